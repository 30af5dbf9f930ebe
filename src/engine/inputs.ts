/** The numbers of a scenario that Sensitivity sweeps, Check my figures suspects and Solve finds. Each is one entry here. */
import { statusOf } from './basis';
import { paysOnDeath } from './cash-flows';
import { DEFAULT_ZILLMER_RATE } from './methods';
import { periodsOf } from './periods';
import { LIMITS, type Policy, type Scenario } from './scenario';

export interface NumberInput {
  /** Its dotted path in a scenario. */
  path: string;
  kind: 'count' | 'percent' | 'decimal' | 'amount';
  range: [least: number, most: number];
  /** Its value, stated or implied. It has none where it plays no part in the scenario. */
  valueIn: (scenario: Scenario) => number | undefined;
  set: (scenario: Scenario, value: number) => Scenario;
  /** What a sweep covers until the user says otherwise. */
  usual: (value: number) => [from: number, to: number, step: number];
}

const withPolicy = (scenario: Scenario, change: Partial<Policy>): Scenario => ({
  ...scenario,
  policy: { ...scenario.policy, ...change },
});

/** A shorter term takes the premium years along. */
const premiumYearsWithin = ({ policy: { premiumYears } }: Scenario, term: number): number | undefined =>
  premiumYears !== undefined && term > 0 ? Math.min(premiumYears, term) : premiumYears;

const halfToDouble = (amount: number): [number, number, number] => [amount / 2, 2 * amount, amount / 4];

export const INPUTS = {
  interest: {
    path: 'interest.rate',
    kind: 'percent',
    range: [LIMITS.lowestRate, LIMITS.highestRate],
    valueIn: ({ interest }) => ('rate' in interest ? interest.rate : 0.05),
    set: (scenario, rate) => ({ ...scenario, interest: { rate } }),
    usual: () => [0.02, 0.08, 0.01],
  },
  age: {
    path: 'policy.age',
    kind: 'count',
    range: [0, LIMITS.age],
    valueIn: ({ policy }) => policy.age,
    set: (scenario, age) => withPolicy(scenario, { age }),
    usual: () => [20, 60, 5],
  },
  term: {
    path: 'policy.term',
    kind: 'count',
    range: [0, LIMITS.age + 1],
    valueIn: ({ policy }) => policy.term,
    set: (scenario, term) => withPolicy(scenario, { term, premiumYears: premiumYearsWithin(scenario, term) }),
    usual: () => [10, 40, 5],
  },
  termMonths: {
    path: 'policy.termMonths',
    kind: 'count',
    range: [1, 12 * (LIMITS.age + 1)],
    valueIn: ({ policy }) => policy.termMonths,
    set: (scenario, termMonths) =>
      withPolicy(scenario, { termMonths, premiumYears: premiumYearsWithin(scenario, Math.ceil(termMonths / 12)) }),
    usual: () => [12, 120, 12],
  },
  premiumYears: {
    path: 'policy.premiumYears',
    kind: 'count',
    range: [1, LIMITS.age + 1],
    valueIn: (scenario) => scenario.policy.premiumYears ?? periodsOf(scenario.policy, statusOf(scenario)).premiumYears,
    set: (scenario, premiumYears) => withPolicy(scenario, { premiumYears }),
    usual: (years) => [Math.min(2, years), years, 1],
  },
  secondAge: {
    path: 'policy.secondLife.age',
    kind: 'count',
    range: [0, LIMITS.age],
    valueIn: ({ policy }) => policy.secondLife?.age,
    set(scenario, age) {
      const { secondLife } = scenario.policy;
      return withPolicy(scenario, { secondLife: secondLife && { ...secondLife, age } });
    },
    usual: () => [20, 60, 5],
  },
  thirdAge: {
    path: 'policy.thirdLife.age',
    kind: 'count',
    range: [0, LIMITS.age],
    valueIn: ({ policy }) => policy.thirdLife?.age,
    set(scenario, age) {
      const { thirdLife } = scenario.policy;
      return withPolicy(scenario, { thirdLife: thirdLife && { ...thirdLife, age } });
    },
    usual: () => [0, 40, 5],
  },
  claimFactor: {
    path: 'policy.claims.factor',
    kind: 'decimal',
    range: [0.5, 2],
    valueIn: ({ policy }) =>
      paysOnDeath(policy) ? (typeof policy.claims === 'object' ? policy.claims.factor : 1.03) : undefined,
    set: (scenario, factor) => withPolicy(scenario, { claims: { factor } }),
    usual: () => [1, 1.1, 0.02],
  },
  benefit: {
    path: 'policy.benefit',
    kind: 'amount',
    range: [1e-6, LIMITS.benefit],
    valueIn: ({ policy }) => policy.benefit,
    set: (scenario, benefit) => withPolicy(scenario, { benefit }),
    usual: halfToDouble,
  },
  multiple: {
    path: 'mortality.multiple',
    kind: 'decimal',
    range: [0.001, 1000],
    valueIn: ({ mortality }) => mortality.multiple ?? 1,
    set: (scenario, multiple) => ({ ...scenario, mortality: { ...scenario.mortality, multiple } }),
    usual: () => [0.5, 2, 0.25],
  },
  zillmerRate: {
    path: 'zillmer.rate',
    kind: 'percent',
    range: [0, 1],
    valueIn: ({ zillmer }) => zillmer?.rate ?? DEFAULT_ZILLMER_RATE,
    set: (scenario, rate) => ({ ...scenario, zillmer: { ...scenario.zillmer, rate } }),
    usual: () => [0, 0.05, 0.01],
  },
} satisfies Record<string, NumberInput>;

export type InputId = keyof typeof INPUTS;
export const INPUT_IDS = Object.keys(INPUTS) as InputId[];
export const inputById = (id: InputId): NumberInput => INPUTS[id];
