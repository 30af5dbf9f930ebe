import { paysOnDeath as hasClaims } from '../cash-flows';
import { DEFAULT_ZILLMER_RATE } from '../methods';
import { builtInFor } from '../mortality/built-in';
import { multiplesOf } from '../mortality/life';
import type { Details } from '../problem';
import {
  CLAIM_TIMINGS,
  FRACTIONAL_AGES,
  FREQUENCIES,
  LIMITS,
  SEXES,
  TABLE_IDS,
  type Mortality,
  type OwnTable,
  type Policy,
  type Scenario,
  type YearExpenses,
} from '../scenario';
import { METHOD_IDS } from '../valuation';
import type { Trial } from './trial';

export type SuspectId =
  | 'age'
  | 'term'
  | 'premiumYears'
  | 'sex'
  | 'claims'
  | 'premiumMode'
  | 'fractionalAges'
  | 'method'
  | 'testSkipped'
  | 'shift'
  | 'afterPremium'
  | 'perUnit'
  | 'table'
  | 'rounded'
  | 'interest'
  | 'claimFactor'
  | 'benefit'
  | 'multiple'
  | 'zillmerRate';

export interface Variant {
  trial: Trial;
  details: Details;
}

/** A slip with a few possible outcomes. `tables` are the user's own. */
export interface Choice {
  id: SuspectId;
  variants: (trial: Trial, tables: OwnTable[]) => Variant[];
}

/** A slip in a number, which is solved for. */
export interface Dial {
  id: SuspectId;
  /** Where to start, likeliest first. None where the number plays no part. */
  starts: (trial: Trial) => number[];
  range: [number, number];
  set: (trial: Trial, value: number) => Trial;
  /** Values near `value` that a person would have meant, besides its roundings. */
  meant?: (value: number) => { value: number; details: Details }[];
}

const withScenario = (trial: Trial, change: Partial<Scenario>): Trial => ({
  ...trial,
  scenario: { ...trial.scenario, ...change },
});
const withPolicy = (trial: Trial, change: Partial<Policy>): Trial =>
  withScenario(trial, { policy: { ...trial.scenario.policy, ...change } });

/** Every option but the present one. */
function others<T extends string | number>(options: readonly T[], from: unknown, change: (to: T) => Trial): Variant[] {
  return options.filter((to) => to !== from).map((to) => ({ trial: change(to), details: { from: String(from), to } }));
}

const offByOne = (from: number | undefined, least: number, change: (to: number) => Trial): Variant[] =>
  from === undefined
    ? []
    : others(
        [from - 1, from + 1].filter((to) => to >= least),
        from,
        change,
      );

const sexOf = ({ mortality }: Scenario): OwnTable['sex'] => ('sex' in mortality ? mortality.sex : undefined);

function withTable(trial: Trial, table: Mortality): Trial {
  return withScenario(trial, { mortality: { ...table, ...multiplesOf(trial.scenario.mortality) } });
}

function otherSex(trial: Trial, tables: OwnTable[]): Variant[] {
  const { mortality } = trial.scenario;
  const to = SEXES.find((sex) => sex !== sexOf(trial.scenario));
  if (!to || !sexOf(trial.scenario) || 'law' in mortality) return [];
  const table =
    'table' in mortality
      ? builtInFor(mortality.table, to)
      : tables.find(({ name, sex }) => name === mortality.name && sex === to);
  return table ? [{ trial: withTable(trial, table), details: { to } }] : [];
}

function otherTables(trial: Trial, tables: OwnTable[]): Variant[] {
  const { mortality } = trial.scenario;
  const sex = sexOf(trial.scenario);
  const builtIn = TABLE_IDS.filter((id) => !('table' in mortality && mortality.table === id)).map((id) =>
    builtInFor(id, sex),
  );
  const own = tables.filter(
    (table) =>
      !('id' in mortality && table.id === mortality.id) &&
      (!sex ||
        !table.sex ||
        table.sex === sex ||
        !tables.some((other) => other.name === table.name && other.sex === sex)),
  );
  return [...builtIn, ...own].map((table) => ({ trial: withTable(trial, table), details: {} }));
}

/** Amounts per 1 or per 1,000 are those of a benefit of 1 or 1,000, with the fixed expenses scaled alike. */
function perUnit(trial: Trial, to: number): Trial {
  const { policy, expenses } = trial.scenario;
  const scale = (amount = 0): number => (amount * to) / policy.benefit;
  const year = (given?: YearExpenses): YearExpenses => ({ ...given, perPolicy: scale(given?.perPolicy) });
  const scaled = expenses && {
    expenses: {
      firstYear: year(expenses.firstYear),
      renewal: year(expenses.renewal),
      ...(expenses.byYear && { byYear: expenses.byYear.map(year) }),
      ...(expenses.afterPremiums && { afterPremiums: year(expenses.afterPremiums) }),
      perClaim: scale(expenses.perClaim),
    },
  };
  return withScenario(withPolicy(trial, { benefit: to, ...(policy.premium && { premium: scale(policy.premium) }) }), {
    ...scaled,
  });
}

function roundings(trial: Trial): Variant[] {
  const { benefit } = trial.scenario.policy;
  const steps = [
    1,
    0.01,
    0.1,
    10,
    100,
    1000,
    0.001,
    0.0001,
    0.00001,
    ...[3, 4, 5, 6, 7].map((places) => benefit / 10 ** places),
  ];
  return others(
    [...new Set(steps)].filter((step) => step <= benefit / 500),
    trial.roundTo,
    (roundTo) => ({ ...trial, roundTo }),
  );
}

/** A claim factor is usually √(1+i) or i/δ, at some round rate. */
function usualFactors(factor: number): { value: number; details: Details }[] {
  const round = (rate: number): number => Math.round(rate * 400) / 400;
  const [root, ratio] = [round(factor ** 2 - 1), round(2 * (factor - 1) + (2 * (factor - 1) ** 2) / 3)];
  if (root <= 0) return [];
  return [
    { value: Math.sqrt(1 + root), details: { root } },
    { value: ratio / Math.log1p(ratio), details: { ratio } },
  ];
}

const flatRate = ({ scenario: { interest } }: Trial): number => ('rate' in interest ? interest.rate : 0.05);
const paysOnDeath = ({ scenario }: Trial): boolean => hasClaims(scenario.policy);

/** Every suspect, simplest first. To look for another slip, add it here and word it in `text/explanations`. */
export const SUSPECTS: (Choice | Dial)[] = [
  { id: 'age', variants: (trial) => offByOne(trial.scenario.policy.age, 0, (age) => withPolicy(trial, { age })) },
  {
    id: 'term',
    variants: (trial: Trial): ReturnType<Choice['variants']> => {
      const { term: from, premiumYears } = trial.scenario.policy;
      // Premiums that run for the whole term may have moved with it, or stayed.
      const together =
        (premiumYears ?? from) === from
          ? offByOne(from, 1, (term) => withPolicy(trial, { term, premiumYears: premiumYears && term }))
          : [];
      return [
        ...together,
        ...offByOne(from, 1, (term) => withPolicy(trial, { term, premiumYears: premiumYears ?? from })),
      ];
    },
  },
  {
    id: 'premiumYears',
    variants: (trial) =>
      offByOne(trial.scenario.policy.premiumYears ?? trial.scenario.policy.term, 1, (premiumYears) =>
        withPolicy(trial, { premiumYears }),
      ),
  },
  { id: 'sex', variants: otherSex },
  {
    id: 'claims',
    variants: (trial) =>
      paysOnDeath(trial)
        ? others(CLAIM_TIMINGS, trial.scenario.policy.claims ?? 'year-end', (claims) => withPolicy(trial, { claims }))
        : [],
  },
  {
    id: 'premiumMode',
    variants: (trial) =>
      others(FREQUENCIES, trial.scenario.policy.premiumsPerYear ?? 1, (premiumsPerYear) =>
        withPolicy(trial, { premiumsPerYear }),
      ),
  },
  {
    id: 'method',
    variants: (trial) =>
      others(
        [...METHOD_IDS, ...(trial.scenario.expenses || trial.scenario.policy.premium ? ['gross' as const] : [])],
        trial.series,
        (series) => ({
          ...trial,
          series,
        }),
      ),
  },
  {
    id: 'testSkipped',
    variants: (trial) => [
      {
        trial: withScenario(trial, { forceFormula: !trial.scenario.forceFormula }),
        details: { to: trial.scenario.forceFormula ? 'no' : 'yes' },
      },
    ],
  },
  {
    id: 'shift',
    variants: (trial) =>
      trial.of === 'reserve' ? others([0, -1, 1], trial.shift ?? 0, (shift) => ({ ...trial, shift })) : [],
  },
  {
    id: 'afterPremium',
    variants: (trial) =>
      trial.of === 'reserve' && !trial.afterPremium ? [{ trial: { ...trial, afterPremium: true }, details: {} }] : [],
  },
  { id: 'perUnit', variants: (trial) => others([1, 1000], trial.scenario.policy.benefit, (to) => perUnit(trial, to)) },
  { id: 'table', variants: otherTables },
  {
    id: 'fractionalAges',
    variants: (trial) =>
      others(FRACTIONAL_AGES, trial.scenario.fractionalAges ?? 'udd', (fractionalAges) =>
        withScenario(trial, { fractionalAges }),
      ),
  },
  { id: 'rounded', variants: roundings },
  {
    id: 'interest',
    starts: (trial) => [flatRate(trial), 0.02, 0.12],
    range: [LIMITS.lowestRate, LIMITS.highestRate],
    set: (trial, rate) => withScenario(trial, { interest: { rate } }),
  },
  {
    id: 'claimFactor',
    starts: (trial) => (paysOnDeath(trial) ? [1.03] : []),
    range: [0.5, 2],
    set: (trial, factor) => withPolicy(trial, { claims: { factor } }),
    meant: usualFactors,
  },
  {
    id: 'benefit',
    starts: (trial) => [trial.scenario.policy.benefit],
    range: [1e-6, LIMITS.benefit],
    set: (trial, benefit) => withPolicy(trial, { benefit }),
  },
  {
    id: 'multiple',
    starts: (trial) => [trial.scenario.mortality.multiple ?? 1, 0.5, 2],
    range: [0.05, 20],
    set: (trial, multiple) => withScenario(trial, { mortality: { ...trial.scenario.mortality, multiple } }),
  },
  {
    id: 'zillmerRate',
    starts: ({ series, scenario }) => (series === 'zillmer' ? [scenario.zillmer?.rate ?? DEFAULT_ZILLMER_RATE] : []),
    range: [0, 1],
    set: (trial, rate) => withScenario(trial, { zillmer: { ...trial.scenario.zillmer, rate } }),
  },
];
