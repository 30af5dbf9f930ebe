import { range } from 'es-toolkit';
import { paysOnDeath as hasClaims } from '../cash-flows';
import { methodById } from '../methods';
import { builtInFor } from '../mortality/built-in';
import { multiplesOf } from '../mortality/life';
import { PLANS } from '../plans';
import type { Details } from '../problem';
import {
  CLAIM_TIMINGS,
  FRACTIONAL_AGES,
  FREQUENCIES,
  PLAN_IDS,
  SEXES,
  TABLE_IDS,
  ZILLMER_BASES,
  type Mortality,
  type OwnTable,
  type Scenario,
  type YearExpenses,
} from '../scenario';
import { METHOD_IDS } from '../valuation';
import { contractSlips } from './contract-slips';
import { PERIOD_SLIPS } from './habits';
import { SEARCHED_INPUTS, WHOLE_INPUTS } from './searched-inputs';
import { others, withPolicy, withScenario, type Choice, type Dial, type Variant } from './suspect';
import type { Trial } from './trial';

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

function otherPlans(trial: Trial): Variant[] {
  const { plan: from, term, premiumYears } = trial.scenario.policy;
  return PLAN_IDS.filter((plan) => plan !== from).flatMap((to) =>
    [...new Set([premiumYears ?? term, ...(PLANS[to].hasTerm ? [] : [undefined])])].map((paying) => ({
      trial: withPolicy(trial, {
        plan: to,
        term: PLANS[to].hasTerm ? (term ?? premiumYears) : undefined,
        premiumYears: paying,
      }),
      details: { to },
    })),
  );
}

const habit = (trial: Trial, change: Partial<Trial>, details: Details = {}): Variant[] =>
  trial.of === 'reserve' ? [{ trial: { ...trial, ...change }, details }] : [];

function periodSlips(trial: Trial): Variant[] {
  const { scenario, series, period } = trial;
  const year = series === 'gross' || series === 'net-level' ? undefined : methodById(series).longest?.(scenario);
  if (!year || period || year >= (scenario.policy.premiumYears ?? scenario.policy.term ?? Infinity)) return [];
  return PERIOD_SLIPS.map((slip) => ({ trial: { ...trial, period: slip }, details: { slip, year } }));
}

/** Only a column whose years run on without a gap can have had them counted for it. */
function missingRows(trial: Trial, _: OwnTable[], years: number[]): Variant[] {
  const isCounted = years.every((year, place) => year === years[0] + place);
  return isCounted && trial.missingRow === undefined
    ? years
        .slice(1)
        .map((year) => year + (trial.shift ?? 0))
        .flatMap((year) => habit(trial, { missingRow: year }, { year }))
    : [];
}

const paysOnDeath = ({ scenario }: Trial): boolean => hasClaims(scenario.policy);

/** Every suspect, simplest first. To look for another slip, add it here and word it in `text/explanations`. */
export const SUSPECTS: (Choice | Dial)[] = [
  ...WHOLE_INPUTS,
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
  { id: 'period', variants: periodSlips },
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
  { id: 'floored', variants: (trial) => (trial.floored ? [] : habit(trial, { floored: true })) },
  {
    id: 'arrears',
    variants: (trial) =>
      trial.arrears
        ? []
        : [
            { trial: { ...trial, arrears: 'all' }, details: { to: 'all' } },
            ...habit(trial, { arrears: 'reserve' }, { to: 'reserve' }),
          ],
  },
  {
    id: 'added',
    variants: (trial) =>
      trial.added || trial.series === 'net-level' || trial.series === 'gross' ? [] : habit(trial, { added: true }),
  },
  {
    id: 'zillmerBase',
    variants: (trial) =>
      trial.series === 'zillmer'
        ? others(ZILLMER_BASES, trial.scenario.zillmer?.of ?? 'benefit', (of) =>
            withScenario(trial, { zillmer: { ...trial.scenario.zillmer, of } }),
          )
        : [],
  },
  { id: 'missingRow', variants: missingRows },
  { id: 'plan', variants: otherPlans, wide: true },
  { id: 'contract', variants: contractSlips, wide: true },
  {
    id: 'anyPremiumYears',
    wide: true,
    variants: (trial: Trial): Variant[] => {
      const { term, premiumYears: from = term } = trial.scenario.policy;
      return others(
        range(1, (term ?? 60) + 1).filter((to) => !from || Math.abs(to - from) > 1),
        from,
        (premiumYears) => withPolicy(trial, { premiumYears }),
      );
    },
  },
  {
    id: 'zillmerYears',
    wide: true,
    variants: (trial: Trial): Variant[] => {
      const {
        policy: { term = 30, premiumYears = term },
        zillmer,
      } = trial.scenario;
      return trial.series === 'zillmer'
        ? others(range(2, premiumYears + 1), zillmer?.years ?? premiumYears, (years) =>
            withScenario(trial, { zillmer: { ...zillmer, years } }),
          )
        : [];
    },
  },
  { id: 'rounded', variants: roundings },
  ...SEARCHED_INPUTS,
];
