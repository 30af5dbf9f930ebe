/** The prospective reserve between anniversaries, for a life then alive, just before any payment due then. */
import { reserveBetween } from '../between';
import type { Contract } from '../contract';
import { annuityValue, claimValue, isUniform, survival } from '../one-year';
import { refuse } from '../problem';
import { premiumAt } from '../reserves';
import type { Frequency } from '../scenario';
import type { GrossValuation, MethodValuation, Valuation } from '../valuation';

/** What the rest of a policy year is worth: 1 to those who reach its end, 1 on death, and premiums or an annuity of 1 a year. */
export type RestOfYear = Record<'carry' | 'claim' | 'premium' | 'payment', number>;

export function restOfYear({ basis }: Contract, t: number, s: number): RestOfYear {
  const { claims, premiumsPerYear, annuityPerYear, annuityInArrears } = basis.timing;
  const ages = basis.timing.ages === 'woolhouse' ? 'udd' : basis.timing.ages;
  const rest = 1 - s;
  const carried = (to: number): number =>
    (survival(basis.life.q[t], to, ages) / survival(basis.life.q[t], s, ages)) * (1 + basis.i[t]) ** (s - to);
  // The rest of the year is like a whole one, with rates of its own.
  const i = (1 + basis.i[t]) ** rest - 1;
  const q = 1 - carried(1) * (1 + i);
  function instalments(frequency: Frequency, inArrears = false): number {
    if (frequency === 'continuous') return rest * annuityValue(q, i, frequency, ages);
    const times = Array.from({ length: frequency }, (_, place) => (place + Number(inArrears)) / frequency);
    return times.reduce((total, time) => total + (time > s - 1e-9 ? carried(time) / frequency : 0), 0);
  }
  return {
    carry: carried(1),
    claim: claimValue(q, i, typeof claims === 'object' ? { factor: claims.factor ** rest } : claims, ages),
    premium: instalments(premiumsPerYear),
    payment: instalments(annuityPerYear, annuityInArrears),
  };
}

export function exactReserve(contract: Contract, held: MethodValuation | GrossValuation, duration: number): number {
  const { paid, flows, coverYears } = contract;
  const t = Math.floor(duration);
  if (t === duration || t >= coverYears) return held.reserves[t] ?? 0;
  const rest = restOfYear(contract, t, duration - t);
  const isGross = 'loading' in held;
  const expenses = isGross ? flows.expenses?.[t] : undefined;
  const premium = isGross ? held.premium * (1 - (expenses?.ofPremium ?? 0)) : premiumAt(contract, held, t);
  return (
    (paid.death[t] + (expenses?.perClaim ?? 0)) * rest.claim +
    paid.annuity[t] * rest.payment +
    ((held.reserves[t + 1] ?? 0) + paid.survival[t]) * rest.carry -
    premium * flows.weight[t] * rest.premium
  );
}

/** δ and μ at a duration, for Thiele's equation. */
export function forcesAt({ basis }: Contract, duration: number): { delta: number; mu: number } {
  const t = Math.floor(duration);
  const q = basis.life.q[t];
  const mu = isUniform(q, basis.timing.ages) ? q / (1 - (duration - t) * q) : -Math.log1p(-q);
  return { delta: Math.log1p(basis.i[t]), mu };
}

export function checkDurations({ flows, coverYears }: Contract, durations: number[]): void {
  if (flows.months) refuse('atNeedsYears', 'at');
  const value = durations.find((duration) => !(duration >= 0 && duration <= coverYears));
  if (value !== undefined) refuse('atOutside', 'at', { value: String(value), max: coverYears });
}

/** Adds `at` to each method, and to `gross`. */
export function withDurations(contract: Contract, valuation: Valuation, durations: number[]): Valuation {
  checkDurations(contract, durations);
  const { methods, gross } = valuation;
  const between = (method: MethodValuation): MethodValuation => ({
    ...method,
    at: durations.map((duration) => ({
      exact: exactReserve(contract, method, duration),
      interpolated: reserveBetween(contract, method, duration),
    })),
  });
  return {
    ...valuation,
    methods: {
      ...methods,
      ...Object.fromEntries(Object.entries(methods).map(([id, method]) => [id, between(method)])),
    },
    ...(gross && {
      gross: { ...gross, at: durations.map((duration) => ({ exact: exactReserve(contract, gross, duration) })) },
    }),
  };
}

const JUST_AFTER = 1e-4;

/** The reserve jumps with each payment, so a drawing takes each due date, and again about an hour later. */
export function sawtoothDurations({ basis: { timing } }: Contract, first: number, last: number): number[] {
  const perYear = Math.max(
    4,
    ...[timing.premiumsPerYear, timing.annuityPerYear].filter((each) => each !== 'continuous'),
  );
  const dates = Array.from({ length: perYear * (last - first) }, (_, place) => first + place / perYear);
  return [...dates.flatMap((date) => [date, date + JUST_AFTER]), last];
}
