import { useMemo, useState, type ReactNode } from 'react';
import type { Model } from '../../../engine/model';
import { attempt } from '../../../engine/problem';
import { EXPOSURE_KINDS, totalDeaths, type Counts, type ExposureKind } from '../../../engine/recipe/counts';
import type { FitTests } from '../../../engine/recipe/fit-tests';
import { areMany, followRecipe, isCounts, type Followed } from '../../../engine/recipe/recipe';
import { SEXES, type Sex } from '../../../engine/scenario';
import { withAnotherTable } from '../../../state/change-table';
import { chooseTable } from '../../../state/editor';
import { saveTable, useTables, withOwnName } from '../../../state/library';
import { making, startOver, type Making } from '../../../state/making';
import { tell } from '../../../state/messages';
import { currentEditor } from '../../../state/places';
import { uploadTable, useStage } from '../../../state/stage';
import { makeFromCounts, makeFromTable } from '../../../state/start-making';
import { look } from '../../../state/store';
import { LONGEST_NAME, storedTableOf, type StoredTable } from '../../../state/stored-table';
import { choiceFor, switched, tableChoices } from '../../../state/table-choices';
import { asGesture } from '../../../state/work';
import { describeMortality } from '../../../text/describe';
import { wordProblem } from '../../../text/problems';
import { recipeText, wordRecipeNotice } from '../../../text/recipe';
import { Lead, Notes } from '../../../ui/blocks';
import { Button, LinkButton, MainButton } from '../../../ui/buttons';
import { optionsOf, Segments, SelectField, TextArea } from '../../../ui/fields/controls';
import { FileButton } from '../../../ui/files';
import { useLanguage, useSay, useTerms, useUndoOf } from '../../../ui/hooks';
import { InSight } from '../../../ui/InSight';
import { Menu } from '../../../ui/Menu';
import { uiText } from '../../../ui/text';
import { exportItems } from '../exports';
import { text } from '../text';
import { FitTestsView } from './FitTestsView';
import { MadeFigures } from './MadeFigures';
import { sampleCounts } from './sample';
import { StepList } from './StepList';
import { makeText } from './text';
import './make.css';

function Invitation(): ReactNode {
  const [say, ui] = [useSay(makeText), useSay(uiText)];
  const choices = tableChoices(useTables());
  return (
    <>
      <Lead>{say('invitation')}</Lead>
      <p>{say('aboutFile')}</p>
      <div className="controls">
        <FileButton label={say('upload')} onFile={uploadTable} />
        <LinkButton label={say('sample')} onClick={() => makeFromCounts(say('sampleName'), sampleCounts())} />
      </div>
      <div className="controls">
        <SelectField
          label={say('fromTable')}
          value={-1}
          options={[{ value: -1, label: ui('choose') }, ...choices.map(({ name }, value) => ({ value, label: name }))]}
          onChange={(place) => makeFromTable(choices[place], choices[place].stored?.recipes ? undefined : 'times')}
        />
      </div>
    </>
  );
}

function Source({ draft, part }: { draft: Making; part: Making['parts'][number] }): ReactNode {
  const [say, words, language] = [useSay(makeText), useSay(recipeText), useLanguage()];
  const { from } = part.recipe;
  if (!isCounts(from)) return <p className="aside">{say('from', { table: describeMortality(from, language) })}</p>;
  const choose = (exposureIs: ExposureKind): void =>
    making.commit({
      ...draft,
      parts: draft.parts.map(({ sex, recipe }) => ({
        sex,
        recipe: { ...recipe, from: { ...recipe.from, exposureIs } as Counts },
      })),
    });
  return (
    <>
      <p className="aside">
        {say('counts', {
          deaths: totalDeaths(from),
          first: from.firstAge,
          last: from.firstAge + from.deaths.length - 1,
        })}{' '}
        {say(areMany(from) ? 'many' : 'few')}
      </p>
      <SelectField
        label={say('exposureIs')}
        value={from.exposureIs ?? 'initial'}
        options={optionsOf(EXPOSURE_KINDS, words)}
        onChange={choose}
      />
    </>
  );
}

/** Its id comes from its rates, so a changed recipe makes another table, and what was valued on the earlier one stays as it was. */
const tableOf = ({ name, parts }: Making, all: Followed[]): StoredTable => ({
  ...storedTableOf(
    name.trim(),
    all.map(({ mortality }, place) => ({ ...mortality, sex: parts[place].sex })),
  ),
  recipes: parts.map(({ recipe }) => recipe),
});

function saveAndUse(made: StoredTable, isForBook: boolean): void {
  const table = withOwnName(made);
  saveTable(table);
  look(isForBook ? { tab: 'portfolio' } : { tablesView: 'compare' });
  const editor = currentEditor();
  chooseTable(editor, (isForBook ? switched : withAnotherTable)(editor.scenario().mortality, choiceFor(table)));
  tell({ topic: 'made', kind: 'brief', text: makeText.later('saved', { name: table.name }) });
}

function Actions({ draft, all }: { draft: Making; all?: Followed[] }): ReactNode {
  const [say, language] = [useSay(makeText), useLanguage()];
  const isReady = useStage(({ unreadable }) => unreadable.length === 0) && all && draft.name.trim() !== '';
  const save = (isForBook: boolean): void => all && saveAndUse(tableOf(draft, all), isForBook);
  return (
    <div className="row no-print">
      <MainButton label={say('useForPolicy')} disabled={!isReady} onClick={() => save(false)} />
      <Button label={say('useForBook')} disabled={!isReady} onClick={() => save(true)} />
      {isReady && (
        <Menu label={text(language)('export')} items={() => exportItems(choiceFor(tableOf(draft, all)), language)} />
      )}
      <LinkButton label={say('startOver')} onClick={startOver} />
    </div>
  );
}

const fitTests = ({ counts, tests }: { counts: Counts; tests: FitTests }): ReactNode => (
  <FitTestsView counts={counts} tests={tests} />
);

function Maker({ model, draft }: { model: Model; draft: Making }): ReactNode {
  const [say, term, language] = [useSay(makeText), useTerms(), useLanguage()];
  const [sex, setSex] = useState<Sex>('male');
  const place = Math.max(
    0,
    draft.parts.findIndex((each) => each.sex === sex),
  );
  const part = draft.parts[place];
  const outcomes = useMemo(() => draft.parts.map(({ recipe }) => attempt(() => followRecipe(recipe))), [draft.parts]);
  const all = outcomes.flatMap((outcome) => (outcome.ok ? outcome.value : []));
  const own = outcomes[place];
  const followed = own.ok ? own.value : undefined;
  const faulty = outcomes.findIndex(({ ok }) => !ok);
  const fault = [own, ...outcomes].find((outcome) => !outcome.ok)?.cause;
  const [{ from }, tests] = [part.recipe, followed?.stages[0]?.tests];
  const faultySex = draft.parts[own.ok ? faulty : place]?.sex;
  return (
    <>
      <Actions draft={draft} all={fault ? undefined : all} />
      <div className="maker">
        <div className="stack">
          <TextArea
            rows={1}
            label={say('name')}
            value={draft.name}
            maxLength={LONGEST_NAME}
            onChange={(name) => asGesture('name', () => making.commit({ ...draft, name }))}
          />
          {draft.parts.length > 1 && (
            <Segments label={term('sex')} value={sex} options={optionsOf(SEXES, term)} onChange={setSex} />
          )}
          <Source draft={draft} part={part} />
          <StepList draft={draft} followed={followed} cause={fault} />
        </div>
        <div className="stack">
          {fault && (
            <Notes
              notes={[[faultySex && `${term(faultySex)}:`, wordProblem(fault, language)].filter(Boolean).join(' ')]}
            />
          )}
          <Notes notes={followed?.notices.map((notice) => wordRecipeNotice(notice, language)) ?? []} />
          {followed && <MadeFigures model={model} part={part} followed={followed} name={draft.name} />}
        </div>
      </div>
      {tests && isCounts(from) && <Tests counts={from} tests={tests} />}
    </>
  );
}

function Tests({ counts, tests }: { counts: Counts; tests: FitTests }): ReactNode {
  return <InSight model={useMemo(() => ({ counts, tests }), [counts, tests])} draw={fitTests} />;
}

export default function MakeTable({ model }: { model: Model }): ReactNode {
  useUndoOf(making);
  const draft = making.useStore(({ document }) => document);
  return draft.parts.length > 0 ? <Maker model={model} draft={draft} /> : <Invitation />;
}
