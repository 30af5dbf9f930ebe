import { ratesByYear } from './interest/rates';
import { jointLife, lastSurvivor, lifeOf, type Life } from './mortality/life';
import { annuityValue, claimValue } from './one-year';
import type { Claims, FractionalAges, Frequency, Scenario } from './scenario';

export interface Timing {
  claims: Claims;
  premiumsPerYear: Frequency;
  annuityPerYear: Frequency;
  annuityInArrears: boolean;
  ages: FractionalAges;
}

/** Rates and one-year values by policy year, to the end of the life. It knows nothing of the plan. */
export interface Basis {
  life: Life;
  timing: Timing;
  i: number[];
  /** v·p: carries a value back one year. */
  carry: number[];
  /** The year's value of a claim of 1, of premiums of 1 a year, and of annuity payments of 1 a year. */
  claim: number[];
  premium: number[];
  payment: number[];
}

export function timingOf({ policy, fractionalAges }: Scenario): Timing {
  return {
    claims: policy.claims ?? 'year-end',
    premiumsPerYear: policy.premiumsPerYear ?? 1,
    annuityPerYear: policy.annuityPerYear ?? 1,
    annuityInArrears: policy.annuityInArrears ?? false,
    ages: fractionalAges ?? 'udd',
  };
}

export function livesOf({ policy, mortality }: Scenario): Life[] {
  const first = lifeOf(mortality, policy.age);
  const second = policy.secondLife;
  return second
    ? [first, lifeOf(second.mortality, second.age, 'policy.secondLife.mortality', 'policy.secondLife.age')]
    : [first];
}

export function basisAt(life: Life, i: number[], timing: Timing): Basis {
  const { claims, premiumsPerYear, annuityPerYear, annuityInArrears, ages } = timing;
  const size = life.q.length;
  const carry = new Array<number>(size);
  const claim = new Array<number>(size);
  const premium = new Array<number>(size);
  const payment = new Array<number>(size);
  for (let t = 0; t < size; t++) {
    const q = life.q[t];
    carry[t] = (1 - q) / (1 + i[t]);
    claim[t] = claimValue(q, i[t], claims, ages);
    premium[t] = annuityValue(q, i[t], premiumsPerYear, ages);
    payment[t] = annuityValue(q, i[t], annuityPerYear, ages, annuityInArrears);
  }
  return { life, timing, i, carry, claim, premium, payment };
}

export const isLastSurvivor = ({ policy }: Scenario): boolean => policy.secondLife?.until === 'last-death';

/** The life that the policy rests on: one person, or a pair that stands for one. */
export const statusOf = (scenario: Scenario): Life =>
  livesOf(scenario).reduce(isLastSurvivor(scenario) ? lastSurvivor : jointLife);

export function basisOf(scenario: Scenario): Basis {
  const life = statusOf(scenario);
  return basisAt(life, ratesByYear(scenario.interest, scenario.policy.age, life.q.length), timingOf(scenario));
}

/**
 * The backward pass: X(t) = flows[t] + v·p·X(t+1), from X(until) = `atEnd` down to X(0).
 * The result reaches at least duration `through`, and is 0 after `until`.
 */
export function backward({ carry }: Basis, flows: number[], until: number, through = until, atEnd = 0): number[] {
  const values = new Array<number>(Math.max(until, through) + 1);
  for (let t = values.length - 1; t > until; t--) values[t] = 0;
  values[until] = atEnd;
  for (let t = until - 1; t >= 0; t--) values[t] = flows[t] + carry[t] * values[t + 1];
  return values;
}
