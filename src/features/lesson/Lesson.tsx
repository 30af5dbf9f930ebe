import { useEffect, useRef, useState, type ReactNode } from 'react';
import { firstYearCost } from '../../engine/contract';
import type { Model } from '../../engine/model';
import { OPENING } from '../../state/document';
import { resultOf } from '../../state/model';
import { setStage, useStage } from '../../state/stage';
import { borrowPage, returnPage, useStore } from '../../state/store';
import { useAmounts, useSay } from '../../ui/hooks';
import { IconButton } from '../../ui/Icon';
import { STEPS, text, type LessonStep } from './steps';

function perform({ policy, view, showsPremiums, compares = false }: LessonStep): void {
  const { scenario } = OPENING;
  useStore.setState({
    document: {
      scenario: { ...scenario, policy: { ...scenario.policy, ...policy } },
      view: { ...OPENING.view, ...view },
    },
    past: [],
    future: [],
  });
  setStage({ firstChart: showsPremiums ? 'premiums' : 'reserves', comparing: compares, working: undefined });
}

const leave = (): void => setStage({ teaching: false });

/** While this is on the page it drives it. The user's own work is set aside, and comes back when it goes. */
export default function Lesson({ model }: { model?: Model }): ReactNode {
  const say = useSay(text);
  const [at, setAt] = useState(0);
  const next = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const { firstChart, comparing, working } = useStage.getState();
    borrowPage();
    next.current?.focus();
    return () => {
      returnPage();
      setStage({ firstChart, comparing, working });
    };
  }, []);
  useEffect(() => perform(STEPS[at]), [at]);

  const { show } = useAmounts(model?.contract.benefit ?? 1);
  function words({ contract, valuation }: Model): string {
    const { alpha, beta, modificationYears: year } = resultOf(valuation, 'illinois');
    const amounts = {
      premium: contract.netPremium,
      cost: firstYearCost(contract),
      reserve: valuation.methods['net-level'].reserves[1] ?? 0,
      alpha,
      beta,
      relief: contract.netPremium - alpha,
    };
    return say(STEPS[at].id, {
      ...Object.fromEntries(Object.entries(amounts).map(([name, amount]) => [name, show(amount)])),
      year,
      premiumYears: contract.premiumYears,
    });
  }
  const last = at === STEPS.length - 1;
  return (
    <section className="card lesson" aria-label={say('lesson')}>
      <div className="bar">
        <h2>{say(`${STEPS[at].id}Title`)}</h2>
        <span className="aside">{say('step', { at: at + 1, of: STEPS.length })}</span>
        <button type="button" disabled={at === 0} onClick={() => setAt(at - 1)}>
          {say('back')}
        </button>
        <button ref={next} type="button" className="primary" onClick={() => (last ? leave() : setAt(at + 1))}>
          {say(last ? 'finish' : 'next')}
        </button>
        <IconButton name="close" label={say('leave')} onClick={leave} />
      </div>
      <p aria-live="polite">{model && words(model)}</p>
    </section>
  );
}
