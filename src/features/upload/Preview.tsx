import { useState, type ReactNode } from 'react';
import type { Outcome } from '../../engine/problem';
import { SEXES, type Sex } from '../../engine/scenario';
import { plainPick, withSettings, type TableSettings } from '../../files/mortality/edit-pick';
import type { Doubt, TablePick } from '../../files/mortality/pick';
import { tableQuestions } from '../../files/mortality/questions';
import type { Reading } from '../../files/mortality/read-pick';
import { LONGEST_NAME } from '../../state/stored-table';
import { wordFileNotice } from '../../text/file-notices';
import { Notes, Refusal } from '../../ui/blocks';
import { Button, MainButton } from '../../ui/buttons';
import { MortalityChart } from '../../ui/chart/MortalityChart';
import { Dialog } from '../../ui/Dialog';
import { optionsOf, Segments, SelectField, TextArea } from '../../ui/fields/controls';
import { useLanguage, useTerms } from '../../ui/hooks';
import type { Job } from '../../ui/job';
import { Questions } from '../../ui/Questions';
import { uiText } from '../../ui/text';
import { Cells } from './Cells';
import { howRead, keepTables, type ReadTable } from './keep';
import { PickFields } from './PickFields';
import type { Opened, Reader } from './reader.worker';
import { text } from './text';

interface Draft {
  guess: TablePick;
  pick: TablePick;
  sex?: Sex;
  doubts?: Doubt[];
  outcome: Outcome<Reading>;
}

const MOST_KEPT_AT_ONCE = 24;

/** A male and a female table go by what their labels have in common, or else by both. */
function sharedLabel(labels: string[]): string {
  const common = labels[0].split(' · ').filter((piece) => labels.every((label) => label.split(' · ').includes(piece)));
  return common.join(' · ') || labels.join(' / ');
}

function draftsOf({ sets, refusal, sheets }: Opened, index: number): Draft[] {
  if (!refusal)
    return sets[index].map(({ pick, sex, rates, counts, notices, doubts }) => ({
      doubts,
      guess: pick,
      pick,
      sex,
      outcome: { ok: true, value: { rates, counts, notices } },
    }));
  const pick = refusal.pick ?? plainPick(0, sheets[0]);
  return [{ guess: pick, pick, outcome: { ok: false, cause: refusal.cause } }];
}

export function Preview({
  fileName,
  opened,
  job,
  onClose,
}: {
  fileName: string;
  opened: Opened;
  job: Job<Reader>;
  onClose: () => void;
}): ReactNode {
  const [language, term] = [useLanguage(), useTerms()];
  const say = text(language);
  const { sets, sheets } = opened;
  const labelOf = (index: number): string => sharedLabel(sets[index].map(({ label }) => label)) || String(index + 1);
  const nameOf = (index: number): string =>
    (sets.length > 1 ? `${fileName} · ${labelOf(index)}` : fileName).slice(0, LONGEST_NAME);
  const start = (set: number): { set: number; part: number; name: string; drafts: Draft[] } => ({
    set,
    part: 0,
    name: nameOf(set),
    drafts: draftsOf(opened, set),
  });
  const [state, setState] = useState(() => start(0));
  const { set, part, name, drafts } = state;
  const draft = drafts[part];

  const change = (test: (each: Draft, index: number) => boolean, to: Partial<Draft>): void =>
    setState((now) => ({
      ...now,
      drafts: now.drafts.map((each, index) => (test(each, index) ? { ...each, ...to } : each)),
    }));
  function repick(pick: TablePick): void {
    // A male and a female column are written in the same way, so a change to how one is read holds for both.
    const shared = Object.fromEntries(
      (['measure', 'per', 'mark', 'ageShift', 'oneYear'] as const)
        .filter((key) => pick[key] !== draft.pick[key])
        .map((key) => [key, pick[key]]),
    );
    drafts.forEach((each, index) => {
      if (index === part) reread(index, pick);
      else if (Object.keys(shared).length > 0)
        reread(index, {
          ...each.pick,
          ...shared,
          select: each.pick.select && {
            ...each.pick.select,
            byAttainedAge: (pick.select ?? each.pick.select).byAttainedAge,
          },
        });
    });
  }
  function reread(index: number, pick: TablePick): void {
    change((_, at) => at === index, { pick });
    void job.ask('read', [pick]).then((outcome) => change((now) => now.pick === pick, { outcome }));
  }
  const answer = (settings: TableSettings): void =>
    drafts.forEach(({ pick }, index) => reread(index, withSettings(pick, settings)));
  // The unit and the first age have fields of their own, and a notice.
  const doubts = (draft.doubts ?? []).filter((doubt) => doubt !== 'per' && doubt !== 'firstAge');

  const read = drafts.flatMap(({ pick, sex, outcome }): ReadTable[] =>
    outcome.ok ? [{ ...outcome.value, pick, sex }] : [],
  );
  const fault = [draft, ...drafts].map(({ outcome }) => outcome).find((outcome) => !outcome.ok);
  function keep(others: number[]): void {
    keepTables(
      [
        { name: name.trim() || fileName, parts: read },
        ...others.map((index) => ({ name: nameOf(index), parts: sets[index] })),
      ],
      sheets,
    );
    onClose();
  }
  const abridged =
    !doubts.includes('span') &&
    (Boolean(draft.pick.oneYear) || read.some(({ notices }) => notices.some(({ code }) => code === 'abridged')));
  return (
    <Dialog wide title={say('title', { name: fileName })} onClose={onClose}>
      <Questions questions={tableQuestions(doubts, draft.pick)} onAnswer={answer} />
      <div className="controls stacked">
        {sets.length > 1 && (
          <SelectField
            label={say('which')}
            value={set}
            options={sets.map((_, value) => ({ value, label: labelOf(value) }))}
            onChange={(to) => setState(start(to))}
          />
        )}
        <TextArea
          rows={1}
          label={say('name')}
          value={name}
          maxLength={LONGEST_NAME}
          onChange={(to) => setState({ ...state, name: to })}
        />
        {drafts.length > 1 ? (
          <Segments
            label={say('editing')}
            value={draft.sex ?? 'male'}
            options={optionsOf(SEXES, term)}
            onChange={(sex) => setState({ ...state, part: drafts.findIndex((each) => each.sex === sex) })}
          />
        ) : (
          <SelectField
            label={term('sex')}
            value={draft.sex ?? 'either'}
            options={[{ value: 'either' as const, label: say('either') }, ...optionsOf(SEXES, term)]}
            onChange={(sex) => change(() => true, { sex: sex === 'either' ? undefined : sex })}
          />
        )}
      </div>
      <div className="controls stacked">
        <PickFields
          key={`${set} ${part}`}
          pick={draft.pick}
          guess={draft.guess}
          sheets={sheets}
          abridged={abridged}
          asksRows={doubts.includes('select')}
          onChange={repick}
        />
      </div>
      <div className="pair">
        <Cells job={job} pick={draft.pick} sheets={sheets} onChange={repick} />
        <MortalityChart
          basis={[name]}
          tables={[
            { table: 'tmi-2019', sex: draft.sex ?? 'male' },
            ...read.map(({ rates, sex }) => ({ ...rates, sex, name: name.slice(0, 30) })),
          ]}
        />
      </div>
      {fault ? (
        <Refusal cause={fault.cause} />
      ) : (
        <p className="aside">{read.map((table) => howRead(table, sheets, language)).join(' ')}</p>
      )}
      <Notes notes={read.flatMap(({ notices }) => notices.map((notice) => wordFileNotice(notice, language)))} />
      <div className="row actions">
        <Button label={uiText(language)('cancel')} onClick={onClose} />
        {sets.length > 1 && sets.length <= MOST_KEPT_AT_ONCE && doubts.length === 0 && (
          <Button
            label={say('keepAll', { found: sets.length })}
            disabled={Boolean(fault)}
            onClick={() => keep(sets.map((_, index) => index).filter((index) => index !== set))}
          />
        )}
        <MainButton
          label={say(read[0]?.counts ? 'makeTable' : 'use')}
          disabled={Boolean(fault)}
          onClick={() => keep([])}
        />
      </div>
    </Dialog>
  );
}
