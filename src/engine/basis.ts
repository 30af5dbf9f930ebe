import { ratesByYear } from './interest/rates';
import { groupOf } from './mortality/groups';
import { lifeOf, type Life } from './mortality/life';
import { annuityValue, claimValue } from './one-year';
import { refuse } from './problem';
import type { Claims, FractionalAges, Frequency, Insured, Scenario } from './scenario';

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

/** The first life, and any second and third. */
export const insuredOf = ({ policy: { age, secondLife, thirdLife }, mortality }: Scenario): Insured[] =>
  [{ age, mortality }, secondLife ?? [], thirdLife ?? []].flat();

const LIFE_KEYS = ['', 'secondLife', 'thirdLife'];

export function livesOf(scenario: Scenario): Life[] {
  const { secondLife, thirdLife } = scenario.policy;
  if (thirdLife && !secondLife) refuse('thirdNeedsSecond', 'policy.thirdLife');
  if (thirdLife && secondLife?.dependence) refuse('dependenceOfThree', 'policy.secondLife.dependence');
  return insuredOf(scenario).map(({ age, mortality }, place) =>
    place === 0
      ? lifeOf(mortality, age)
      : lifeOf(mortality, age, `policy.${LIFE_KEYS[place]}.mortality`, `policy.${LIFE_KEYS[place]}.age`),
  );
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

export const statusOf = (scenario: Scenario): Life => groupOf(livesOf(scenario), scenario.policy.secondLife);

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
