import { useEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { firstYearCost } from '../../engine/contract';
import type { Model } from '../../engine/model';
import { resultOf } from '../../engine/valuation';
import { OPENING } from '../../state/document';
import { setStage, useStage } from '../../state/stage';
import { borrowPage, returnPage, useStore } from '../../state/store';
import { useAmounts, useSay } from '../../ui/hooks';
import { IconButton } from '../../ui/Icon';
import { STEPS, text } from './steps';

const BUTTON_ID = 'lesson';
const usePlace = create(() => ({ at: 0 }));
/** The lesson runs for as long as the user's own work is set aside. */
const useRunning = (): boolean => useStore(({ setAside }) => setAside !== undefined);

function goTo(at: number): void {
  const [{ scenario }, { policy, view }] = [OPENING, STEPS[at]];
  borrowPage();
  usePlace.setState({ at });
  setStage({ revealed: Infinity });
  useStore.setState({
    past: [],
    future: [],
    document: {
      scenario: { ...scenario, policy: { ...scenario.policy, ...policy } },
      view: { ...OPENING.view, ...view },
    },
  });
}

function leave(): void {
  returnPage();
  document.getElementById(BUTTON_ID)?.focus();
}

export function LessonButton(): ReactNode {
  const [say, running] = [useSay(text), useRunning()];
  return (
    <button
      id={BUTTON_ID}
      type="button"
      className="quiet"
      aria-pressed={running}
      onClick={() => (running ? leave() : goTo(0))}
    >
      {say('lesson')}
    </button>
  );
}

/** A clicker sends PageDown and PageUp. While a lesson is presented, they step it, before anything else sees them. */
function useClicker(running: boolean): void {
  const presenting = useStage((stage) => stage.presenting);
  useEffect(() => {
    function press(event: KeyboardEvent): void {
      const by = { PageUp: -1, PageDown: 1 }[event.key];
      if (!by) return;
      event.preventDefault();
      const to = usePlace.getState().at + by;
      if (to in STEPS) goTo(to);
    }
    if (running && presenting) addEventListener('keydown', press, true);
    return () => removeEventListener('keydown', press, true);
  }, [running, presenting]);
}
export function Lesson({ model: { contract, valuation } }: { model: Model }): ReactNode {
  const [say, running, { at }, { show }] = [useSay(text), useRunning(), usePlace(), useAmounts(contract.benefit)];
  useClicker(running);
  if (!running) return null;
  const { id, rule = 'illinois' } = STEPS[at];
  const { alpha, beta, modificationYears: year, rule: used } = resultOf(valuation, 'illinois');
  const amounts = {
    premium: contract.netPremium,
    cost: firstYearCost(contract),
    yardstick: valuation.yardsticks?.twentyPayLife ?? 0,
    reserve: valuation.methods['net-level'].reserves[1] ?? 0,
    alpha,
    beta,
    relief: contract.netPremium - alpha,
  };
  const details = {
    ...Object.fromEntries(Object.entries(amounts).map(([name, amount]) => [name, show(amount)])),
    year,
    premiumYears: contract.premiumYears,
  };
  const last = at === STEPS.length - 1;
  return (
    <section className="card lesson" aria-label={say('lesson')}>
      <div className="bar">
        <h2>{say(`${id}Title`)}</h2>
        <span className="aside">{say('step', { at: at + 1, of: STEPS.length })}</span>
        <button type="button" disabled={at === 0} onClick={() => goTo(at - 1)}>
          {say('back')}
        </button>
        <button autoFocus type="button" className="primary" onClick={() => (last ? leave() : goTo(at + 1))}>
          {say(last ? 'finish' : 'next')}
        </button>
        <IconButton name="close" label={say('leave')} onClick={leave} />
      </div>
      <p aria-live="polite">
        {used === rule ? (
          say(id, details)
        ) : (
          <>
            {say('strayed')}{' '}
            <button type="button" className="link" onClick={() => goTo(at)}>
              {say('again')}
            </button>
          </>
        )}
      </p>
    </section>
  );
}
