/** The usual slips with the parts of a contract beyond a level plan. Each is named by its `slip`. */
import { multipleAt } from '../patterns';
import { PLANS } from '../plans';
import { STREAMS, type Pattern, type Policy, type Stream } from '../scenario';
import { withPolicy, withScenario, type Variant } from './suspect';
import type { Trial } from './trial';

/** Long enough for any schedule that is checked by hand. */
const YEARS = 120;

function patternSlips(trial: Trial, stream: Stream, pattern: Pattern): Variant[] {
  const { byYear, term = YEARS, premiumYears = term, annuityYears = YEARS } = trial.scenario.policy;
  const years = stream === 'premium' ? premiumYears : stream === 'annuity' ? annuityYears : term;
  const moved = (by: number): number[] =>
    Array.from({ length: years }, (_, j) =>
      j + by < 0 && Array.isArray(pattern) ? 0 : multipleAt(pattern, Math.max(0, j + by), years),
    );
  const slips: Record<string, Pattern | undefined> = { ignored: undefined, early: moved(1), late: moved(-1) };
  if ('growth' in pattern) slips.simple = { step: pattern.growth };
  if ('step' in pattern && pattern.step > -1) slips.compound = { growth: pattern.step };
  if ('loanRate' in pattern) slips.straight = { loanRate: 0 };
  return Object.entries(slips).map(([slip, to]) => ({
    trial: withPolicy(trial, { byYear: { ...byYear, [stream]: to } }),
    details: { slip, stream },
  }));
}

export function contractSlips(trial: Trial): Variant[] {
  const { policy, expenses } = trial.scenario;
  const { plan, byYear, refund, maturity, premium, secondLife, annuityInArrears } = policy;
  const slip = (name: string, when: unknown, change: Partial<Policy> | Trial): Variant[] =>
    when ? [{ trial: 'scenario' in change ? change : withPolicy(trial, change), details: { slip: name } }] : [];
  const last = secondLife?.until === 'last-death';
  return [
    ...STREAMS.flatMap((stream) => (byYear?.[stream] ? patternSlips(trial, stream, byYear[stream]) : [])),
    ...slip('beforeSurvival', byYear?.survival && trial.of === 'reserve' && !trial.beforeSurvival, {
      ...trial,
      beforeSurvival: true,
    }),
    ...slip('noRefund', refund, { refund: undefined }),
    ...slip('noRefundInterest', refund?.interest, { refund: { ...refund, interest: undefined } }),
    ...slip('planMaturity', maturity !== undefined, { maturity: undefined }),
    ...slip('fairPremium', premium, { premium: undefined }),
    ...slip(annuityInArrears ? 'inAdvance' : 'inArrears', PLANS[plan].annuity, { annuityInArrears: !annuityInArrears }),
    ...slip(last ? 'firstDeath' : 'lastDeath', secondLife, {
      secondLife: secondLife && { ...secondLife, until: last ? 'first-death' : 'last-death' },
    }),
    ...slip('oneLife', secondLife, { secondLife: undefined, thirdLife: undefined }),
    ...slip(
      'noLaterExpenses',
      expenses?.afterPremiums,
      withScenario(trial, { expenses: { ...expenses, afterPremiums: {} } }),
    ),
    ...slip(
      'sameLaterExpenses',
      expenses?.afterPremiums,
      withScenario(trial, { expenses: { ...expenses, afterPremiums: undefined } }),
    ),
  ];
}
