import { useCallback, useState, type ReactNode } from 'react';
import { merged, type Layout } from '../../../book/read/layout/layout';
import { parseSavedValuation } from '../../../book/saved-valuation';
import type { Earlier, ReadEarlier } from '../../../book/year-end/earlier';
import { attemptAsync } from '../../../engine/problem';
import { openOnes, type Answer } from '../../../files/detect/question';
import { readBlob } from '../../../files/read-blob';
import { readJson } from '../../../files/scenario-file';
import { tellRefusal } from '../../../state/messages';
import { currentBasis, editValuation, useValuation, valuation } from '../../../state/valuation';
import { describeBookBriefly } from '../../../text/describe';
import { JobStatus, Lead, Notes } from '../../../ui/blocks';
import { DateField } from '../../../ui/fields/DateField';
import { DropZone, FileButton } from '../../../ui/files';
import { useLanguage, useSay } from '../../../ui/hooks';
import { IconButton } from '../../../ui/Icon';
import { needsDate } from '../book';
import { Decisions } from '../setup/Decisions';
import type { Decision } from '../setup/picks';
import type { Shown } from '../shown';
import { useAnswer, type Query } from '../use-answer';
import { CauseOffer } from './CauseOffer';
import { Moved } from './Moved';
import { text } from './text';

const editEarlier = (change: Partial<Earlier>): void =>
  editValuation({ earlier: { basis: currentBasis(), answers: {}, ...valuation.inputs().earlier, ...change } });

async function addSaved(file: File): Promise<void> {
  const saved = await attemptAsync(async () => parseSavedValuation(readJson(await readBlob(file))));
  if (saved.ok) editEarlier({ saved: saved.value, basis: saved.value.basis, answers: {}, date: undefined });
  else tellRefusal('open', saved.cause);
}

function addFile(file: File): void {
  if (/\.json$/i.test(file.name)) return void addSaved(file);
  const { earlier } = valuation.inputs();
  const isAwaited = !earlier?.file && earlier?.name === file.name;
  return editEarlier({ file, name: file.name, ...(!isAwaited && { answers: {}, date: undefined }) });
}

function FileButtons({ quiet }: { quiet?: boolean }): ReactNode {
  const say = useSay(text);
  return (
    <>
      <FileButton quiet={quiet} label={say('earlierFile')} onFile={addFile} />
      <FileButton quiet={quiet} label={say('earlierSaved')} onFile={(file) => void addSaved(file)} />
    </>
  );
}

function EarlierQuestions({ earlier, open }: { earlier: Earlier; open: Decision[] }): ReactNode {
  const say = useSay(text);
  const [picked, setPicked] = useState(new Map<Decision, Answer<Layout>>());
  const answerTo = (decision: Decision): Answer<Layout> | undefined =>
    picked.get(decision) ?? decision.answers[decision.proposed];
  const answers = open.flatMap((decision) => answerTo(decision)?.sets ?? []);
  return (
    <section className="card asking" aria-label={say('earlierFile')}>
      <h3>{earlier.file?.name}</h3>
      <Decisions
        decisions={open}
        picks={{ answerTo, pick: (decision, answer) => setPicked(new Map(picked).set(decision, answer)) }}
      />
      <div className="row actions">
        <button
          type="button"
          className="primary"
          disabled={answers.length < open.length}
          onClick={() => editEarlier({ answers: merged(earlier.answers, ...answers) })}
        >
          {say('accept')}
        </button>
      </div>
    </section>
  );
}

/** Reads the earlier extract, and asks what it must before any figure is shown. */
function WithEarlier({ earlier, ...shown }: Shown & { earlier: Earlier }): ReactNode {
  const [language, say, ownDate] = [useLanguage(), useSay(text), useValuation('date')];
  const answer = useAnswer(
    shown.book,
    useCallback<Query<Omit<ReadEarlier, 'portfolio'>>>((work) => work.earlier(earlier), [earlier]),
  );
  const read = answer.status === 'done' && answer.outcome?.ok ? answer.outcome.value : undefined;
  const open = openOnes(read?.setup.choices ?? []);
  const obstacle =
    read && (read.setup.missing.length > 0 ? 'otherColumns' : !read.date ? 'needsDate' : !ownDate && 'needsOwnDate');
  return (
    <>
      <div className="controls">
        <b className="file-name">{earlier.file?.name}</b>
        <DateField
          label={say('earlierDate')}
          value={earlier.date ?? read?.date}
          onChange={(date) => editEarlier({ date })}
        />
        {!needsDate(shown.book) && (
          <DateField label={say('thisDate')} value={ownDate} onChange={(date) => editValuation({ date })} />
        )}
        <FileButtons quiet />
        <IconButton name="delete" label={say('remove')} onClick={() => editValuation({ earlier: undefined })} />
      </div>
      {!earlier.saved && (
        <p className="aside">
          {say('copiedBasis', { basis: describeBookBriefly(earlier.basis, language).join(' · ') })}
        </p>
      )}
      <JobStatus label={say('working')} job={answer} />
      {read && earlier.saved && !read.isOwnSource && (obstacle || open.length > 0) && (
        <Notes notes={[say('otherFile')]} />
      )}
      {obstacle && <Notes notes={[say(obstacle)]} />}
      {open.length > 0 && obstacle !== 'otherColumns' && <EarlierQuestions earlier={earlier} open={open} />}
      {read && !obstacle && open.length === 0 && <Moved {...shown} earlier={earlier} />}
    </>
  );
}

export default function MovementView(shown: Shown): ReactNode {
  const [say, earlier] = [useSay(text), useValuation('earlier')];
  return (
    <DropZone className="stack" onFile={addFile}>
      <CauseOffer book={shown.book} />
      {earlier?.file ? (
        <WithEarlier {...shown} earlier={earlier} />
      ) : (
        <>
          <Lead>{say('movementLead')}</Lead>
          <div className="invitation">
            <p>{say('movementHelp')}</p>
            <div className="row">
              <FileButtons />
            </div>
            {earlier?.name && <Notes notes={[say('chooseAgain', { name: earlier.name })]} />}
            {earlier?.saved && <p className="aside">{say('savedOf', { name: earlier.saved.source?.name ?? '' })}</p>}
          </div>
        </>
      )}
    </DropZone>
  );
}
