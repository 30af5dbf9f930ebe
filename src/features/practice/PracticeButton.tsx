import { lazy, Suspense, useState, type ReactNode } from 'react';
import { editHomework, homework, homeworkBasisOf } from '../../state/homework';
import { currentDocument } from '../../state/store';
import { phrasebook } from '../../text/phrases';
import { mayExport } from '../../ui/export-guard';
import { useSay } from '../../ui/hooks';

const PracticeSetup = lazy(() => import('./PracticeSetup'));
const text = phrasebook({ practice: ['Set homework', 'Buat tugas'] });

/** The set's first basis is a copy of the explorer's. Says whether it has one. */
function startHomework(): boolean {
  if (!homework.inputs().basis && mayExport()) editHomework({ basis: homeworkBasisOf(currentDocument().scenario) });
  return homework.inputs().basis !== undefined;
}

export function PracticeButton(): ReactNode {
  const [say, [open, setOpen]] = [useSay(text), useState(false)];
  return (
    <>
      <button type="button" onClick={() => setOpen(startHomework())}>
        {say('practice')}
      </button>
      {open && (
        <Suspense>
          <PracticeSetup onClose={() => setOpen(false)} />
        </Suspense>
      )}
    </>
  );
}
