import { useEffect, useMemo, type ReactNode } from 'react';
import { create } from 'zustand';
import { attempt } from '../../engine/problem';
import { newSet, type HomeworkSet } from '../../homework/set';
import { variantFor } from '../../homework/variant';
import { OPENING } from '../../state/document';
import { homeworkSets } from '../../state/homework';
import { currentModel } from '../../state/model';
import { Refusal } from '../../ui/blocks';
import { optionsOf, Segments } from '../../ui/fields/controls';
import { useSay } from '../../ui/hooks';
import { KeptWorkBar } from '../../ui/KeptWorkBar';
import { DrawFields } from './DrawFields';
import { HandOut } from './HandOut';
import { MarksView } from './MarksView';
import { QuestionList } from './QuestionList';
import { text } from './text';
import '../../ui/styles/preparing.css';

const STEPS = ['questions', 'handOut', 'marks'] as const;
const useStep = create<(typeof STEPS)[number]>(() => 'questions');

/** A new set's basis is a copy of the explorer's last good policy. */
const start = (): HomeworkSet => newSet('', currentModel()?.scenario ?? OPENING.scenario);

function Editor({ set }: { set: HomeworkSet }): ReactNode {
  const [say, step] = [useSay(text), useStep()];
  // Any student can fall back on the first of these, so a set that passes it can be given to all.
  const tried = useMemo(() => attempt(() => ['', '1'].map((student) => variantFor(set, student))[1]), [set]);
  const isReady = tried.ok && set.questions.length > 0;
  return (
    <>
      <KeptWorkBar works={homeworkSets} item={set} start={start} saved={() => set} />
      <div className="row">
        <Segments
          label={say('steps')}
          value={step}
          options={optionsOf(STEPS, say)}
          onChange={(to) => useStep.setState(to)}
        />
      </div>
      {!tried.ok && <Refusal cause={tried.cause} />}
      {step === 'questions' && (
        <>
          <QuestionList set={set} variant={tried.ok ? tried.value : undefined} />
          <DrawFields set={set} />
        </>
      )}
      {step !== 'questions' && set.questions.length === 0 && <p>{say('noQuestions')}</p>}
      {step === 'handOut' && isReady && <HandOut set={set} />}
      {step === 'marks' && isReady && <MarksView set={set} />}
    </>
  );
}

export default function HomeworkEditor(): ReactNode {
  const say = useSay(text);
  const set = homeworkSets.work.useStore(({ document }) => document.open);
  useEffect(() => void (homeworkSets.work.inputs().open ?? homeworkSets.open(start())), []);
  return (
    <main className="preparing" aria-label={say('practice')}>
      {set && <Editor key={set.id} set={set} />}
    </main>
  );
}
