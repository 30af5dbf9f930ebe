import { useEffect, useState, type ReactNode } from 'react';
import { firstYearCost } from '../../engine/contract';
import { modelOf } from '../../engine/model';
import { resultOf } from '../../engine/valuation';
import type { Series } from '../../ui/chart/series';
import { OPENING } from '../../state/document';
import { comeBack, openLesson, useAway } from '../../state/places';
import { formatFixed } from '../../text/numbers';
import { Chart } from '../../ui/chart/Chart';
import { methodPen } from '../../ui/chart/series';
import { NumberField } from '../../ui/fields/NumberField';
import { useLanguage, useTerms } from '../../ui/hooks';
import { IconButton } from '../../ui/Icon';
import { STEPS, text } from './steps';

const MOST_PREMIUM_YEARS = 30;

/** The lesson has a policy of its own, and changes nothing in the explorer. */
export default function Lesson(): ReactNode {
  const [language, term, at] = [
    useLanguage(),
    useTerms(),
    Math.min(
      useAway(({ scene }) => scene),
      STEPS.length - 1,
    ),
  ];
  const say = text(language);
  const { id, policy, methods = ['net-level', 'illinois'] } = STEPS[at];
  const [premiumYears, setPremiumYears] = useState(12);
  const own = { ...OPENING.scenario.policy, ...policy, ...(id === 'meet' && { premiumYears }) };
  const { contract, valuation } = modelOf({ ...OPENING.scenario, policy: own });
  const { alpha, beta, modificationYears: year } = resultOf(valuation, 'illinois');
  const level = valuation.methods['net-level'].reserves;
  const write = (amount: number): string => formatFixed(amount, language, 2);
  const amounts = {
    premium: contract.netPremium,
    cost: firstYearCost(contract),
    yardstick: valuation.yardsticks?.twentyPayLife ?? 0,
    reserve: level[1],
    alpha,
    beta,
    relief: contract.netPremium - alpha,
  };
  const details = {
    ...Object.fromEntries(Object.entries(amounts).map(([name, amount]) => [name, write(amount)])),
    year,
    premiumYears: contract.premiumYears,
  };
  const go = (to: number): void => (to in STEPS ? openLesson(to) : comeBack());
  useEffect(() => {
    const press = ({ key }: KeyboardEvent): void =>
      void (key.startsWith('Page') && go(Math.max(0, at + (key === 'PageUp' ? -1 : 1))));
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  });
  const series = (less: boolean): Series[] =>
    methods.map((method) => ({
      label: term(method),
      ...methodPen(method),
      y: resultOf(valuation, method).reserves.map((reserve, t) => reserve - (less ? level[t] : 0)),
    }));
  return (
    <main className="practice" aria-label={say('lesson')}>
      <div className="bar">
        <h2>{say(`${id}Title`)}</h2>
        <button type="button" disabled={at === 0} onClick={() => go(at - 1)}>
          {say('back')}
        </button>
        <button type="button" className="primary" onClick={() => go(at + 1)}>
          {say(at === STEPS.length - 1 ? 'finish' : 'next')}
        </button>
        <IconButton name="close" label={say('leave')} onClick={comeBack} />
      </div>
      <p aria-live="polite">{say(id, details)}</p>
      {id === 'meet' && (
        <NumberField
          label={term('premiumYears')}
          kind="count"
          value={premiumYears}
          within={[2, MOST_PREMIUM_YEARS]}
          slider={{ min: 2, max: MOST_PREMIUM_YEARS }}
          onChange={setPremiumYears}
        />
      )}
      <Chart
        title={term('reserve')}
        xTitle={term('policyYear')}
        yTitle={term('reserve')}
        write={write}
        series={series(methods.length > 1)}
        basis={[]}
      />
    </main>
  );
}
