/** A policy shape valued per unit of benefit, and its reserve between anniversaries. */
import { basisOf, type Basis } from '../basis';
import type { Contract } from '../contract';
import { reservesOf } from '../model';
import { builtInFor, hasSexes } from '../mortality/built-in';
import { attempt, refuse, type Outcome } from '../problem';
import { premiumAt } from '../reserves';
import type { Frequency, Mortality, Scenario } from '../scenario';
import { METHOD_IDS, resultOf, type MethodValuation } from '../valuation';
import type { Shape } from './book';

function mortalityFor({ mortality, mortalityBySex }: Scenario, { sex }: Shape): Mortality {
  if (mortalityBySex) return sex ? mortalityBySex[sex] : refuse('sexNeeded', 'sex', { table: 'mortalityBySex' });
  if (!('table' in mortality) || !hasSexes(mortality.table)) return mortality;
  return sex
    ? { ...mortality, ...builtInFor(mortality.table, sex) }
    : refuse('sexNeeded', 'sex', { table: mortality.table });
}

export const hasOneTable = ({ mortality, mortalityBySex }: Scenario): boolean =>
  !mortalityBySex && !('table' in mortality && hasSexes(mortality.table));

/** One policy of the book as a scenario: the row's own terms, and everything else from the basis. */
export function scenarioFor(basis: Scenario, shape: Shape, benefit: number): Scenario {
  const { plan, age, term, premiumYears } = shape;
  const { claims, premiumsPerYear, annuityPerYear, secondLife } = basis.policy;
  return {
    ...basis,
    mortality: mortalityFor(basis, shape),
    policy: { plan, age, term, premiumYears, benefit, claims, premiumsPerYear, annuityPerYear, secondLife },
  };
}

export interface Schedule {
  contract: Contract;
  /** In the order of `METHOD_IDS`. A method that does not apply to the plan has the net level figures. */
  methods: MethodValuation[];
}

/** Values shapes on one basis. Those of the same sex and age share their rates by year. */
export function scheduler(basis: Scenario): (shape: Shape) => Outcome<Schedule> {
  const bases = new Map<string, Basis>();
  return (shape) =>
    attempt(() => {
      const scenario = scenarioFor(basis, shape, 1);
      const key = `${shape.sex}${shape.age}`;
      const years = bases.get(key) ?? basisOf(scenario);
      bases.set(key, years);
      const { contract, methods } = reservesOf(scenario, years);
      return { contract, methods: METHOD_IDS.map((id) => resultOf({ methods }, id)) };
    });
}

export type Status = 'inForce' | 'matured' | 'notIssued';

export function statusAt({ lifelong, coverYears }: Contract, duration: number): Status {
  if (duration < 0) return 'notIssued';
  return !lifelong && duration >= coverYears ? 'matured' : 'inForce';
}

/** The part of a year that the last instalment still covers. One that falls due at s itself is not yet paid. */
export const unexpired = (s: number, frequency: Frequency): number =>
  frequency === 'continuous' ? 0 : Math.max(0, Math.ceil(s * frequency - 1e-9) / frequency - s);

/** Past the last age, V is the benefit for whole life and 0 for an annuity. */
export const terminal = ({ lastYear, paid }: Contract, { reserves }: MethodValuation, t: number): number =>
  t <= lastYear ? reserves[t] : paid.death[lastYear];

export const paymentAt = ({ paid, lastYear }: Contract, t: number): number =>
  t <= lastYear ? (paid.annuity[t] ?? 0) : 0;

/** (1 − s)·V(t) + s·V(t+1), plus the unearned premium, less the unexpired annuity payment. */
export function reserveAt(contract: Contract, method: MethodValuation, duration: number): number {
  if (statusAt(contract, duration) !== 'inForce') return 0;
  const t = Math.floor(duration);
  const s = duration - t;
  const { premiumsPerYear, annuityPerYear } = contract.basis.timing;
  const between = (1 - s) * terminal(contract, method, t) + s * terminal(contract, method, t + 1);
  return (
    between +
    unexpired(s, premiumsPerYear) * premiumAt(contract, method, t) -
    unexpired(s, annuityPerYear) * paymentAt(contract, t)
  );
}
