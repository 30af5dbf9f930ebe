import { lazy, Suspense, useState, type ReactNode } from 'react';
import { phrasebook } from '../../text/phrases';
import { useSay } from '../../ui/hooks';

const PracticeSetup = lazy(() => import('./PracticeSetup'));
const text = phrasebook({ practice: ['Practice', 'Latihan'] });

export function PracticeButton(): ReactNode {
  const [say, [open, setOpen]] = [useSay(text), useState(false)];
  return (
    <>
      <button type="button" className="quiet" onClick={() => setOpen(true)}>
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
