import { useState, type ReactNode } from 'react';
import { merged, type Layout } from '../../../book/read/layout/layout';
import { needsDate } from '../../../book/read/read-policies';
import { wholeOf, type Earlier } from '../../../book/valuation';
import { openOnes, proposedAnswer, type Answer } from '../../../files/detect/question';
import { editValuation, useValuation, valuation } from '../../../state/valuation';
import { describeBookBriefly } from '../../../text/describe';
import { JobStatus, Lead, Notes } from '../../../ui/blocks';
import { IconButton, MainButton } from '../../../ui/buttons';
import { DateField } from '../../../ui/fields/DateField';
import { DropZone, FileButton } from '../../../ui/files';
import { useLanguage, useSay } from '../../../ui/hooks';
import { useJob } from '../../../ui/use-job';
import { currentValuation, readSavedValuation } from '../book';
import { Doubts } from '../Doubts';
import type { EarlierFile } from '../portfolio.worker';
import { Decisions } from '../setup/Decisions';
import type { Decision } from '../setup/picks';
import type { Shown } from '../shown';
import { CauseOffer } from './CauseOffer';
import { Moved } from './Moved';
import { text } from './text';

function editEarlier(change: Partial<Earlier>): void {
  const { earlier } = valuation.inputs();
  editValuation({ earlier: earlier && { ...earlier, ...change } });
}

async function addSaved(file: File): Promise<void> {
  const saved = await readSavedValuation(file);
  if (saved) editValuation({ earlier: { valuation: wholeOf(saved), name: valuation.inputs().earlier?.name } });
}

/** Last period starts as a copy of this one, so that a later change here is a change of basis. */
function addFile(file: File): void {
  if (/\.json$/i.test(file.name)) return void addSaved(file);
  const { earlier, earlierFile } = valuation.inputs();
  const isAwaited = !earlierFile && earlier?.name === file.name;
  const setUp = earlier ?? { valuation: { ...currentValuation(), date: undefined }, isCopy: true };
  return editValuation({
    earlier: { ...setUp, name: file.name, ...(!isAwaited && { answers: undefined, date: undefined }) },
    earlierFile: file,
  });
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
  const answerTo = (decision: Decision): Answer<Layout> | undefined => picked.get(decision) ?? proposedAnswer(decision);
  const answers = open.flatMap((decision) => answerTo(decision)?.sets ?? []);
  return (
    <section className="card asking" aria-label={say('earlierFile')}>
      <h3>{earlier.name}</h3>
      <Decisions
        decisions={open}
        picks={{ answerTo, pick: (decision, answer) => setPicked(new Map(picked).set(decision, answer)) }}
      />
      <div className="row actions">
        <MainButton
          label={say('accept')}
          disabled={answers.length < open.length}
          onClick={() => editEarlier({ answers: merged(earlier.answers ?? {}, ...answers) })}
        />
      </div>
    </section>
  );
}

/** Reads the earlier extract, and asks what it must before any figure is shown. */
function WithEarlier({ earlier, ...shown }: Shown & { earlier: EarlierFile }): ReactNode {
  const [language, say, ownDate] = [useLanguage(), useSay(text), useValuation('date')];
  const answer = useJob(shown.book.job, 'earlier', [earlier]);
  const read = answer.status === 'done' ? answer.value : undefined;
  const open = openOnes(read?.setup.choices ?? []);
  const doubts = openOnes(read?.doubts ?? []);
  const obstacle =
    read && (read.setup.missing.length > 0 ? 'otherColumns' : !read.date ? 'needsDate' : !ownDate && 'needsOwnDate');
  return (
    <>
      <div className="controls">
        <b className="file-name">{earlier.name}</b>
        <DateField
          label={say('earlierDate')}
          value={earlier.date ?? read?.date}
          onChange={(date) => editEarlier({ date })}
        />
        {!needsDate(shown.book.setup) && (
          <DateField label={say('thisDate')} value={ownDate} onChange={(date) => editValuation({ date })} />
        )}
        <FileButtons quiet />
        <IconButton
          name="delete"
          label={say('remove')}
          onClick={() => editValuation({ earlier: undefined, earlierFile: undefined })}
        />
      </div>
      {earlier.isCopy && (
        <p className="aside">
          {say('copiedBasis', { basis: describeBookBriefly(earlier.valuation.basis, language).join(' · ') })}
        </p>
      )}
      <JobStatus label={say('working')} job={answer} />
      {read?.origin === 'other' && !earlier.isCopy && (obstacle || open.length > 0) && (
        <Notes notes={[say('otherFile')]} />
      )}
      {obstacle && <Notes notes={[say(obstacle)]} />}
      {open.length > 0 && obstacle !== 'otherColumns' && <EarlierQuestions earlier={earlier} open={open} />}
      {!obstacle && doubts.length > 0 && (
        <Doubts
          doubts={doubts}
          ofFile={earlier.name}
          onAnswer={(sets) => editEarlier({ answers: merged(earlier.answers ?? {}, sets) })}
        />
      )}
      {read && !obstacle && open.length + doubts.length === 0 && <Moved {...shown} earlier={earlier} />}
    </>
  );
}

export default function MovementView(shown: Shown): ReactNode {
  const say = useSay(text);
  const earlier = useValuation('earlier');
  const file = useValuation('earlierFile');
  const withFile = earlier && file && { ...earlier, file };
  return (
    <DropZone className="stack" onFile={addFile}>
      <CauseOffer book={shown.book} />
      {withFile ? (
        <WithEarlier {...shown} earlier={withFile} />
      ) : (
        <>
          <Lead>{say('movementLead')}</Lead>
          <div className="invitation">
            <p>{say('movementHelp')}</p>
            <div className="row">
              <FileButtons />
            </div>
            {earlier?.name && <Notes notes={[say('chooseAgain', { name: earlier.name })]} />}
            {earlier && !earlier.isCopy && (
              <p className="aside">{say('savedOf', { name: earlier.valuation.source?.name ?? '' })}</p>
            )}
          </div>
        </>
      )}
    </DropZone>
  );
}
