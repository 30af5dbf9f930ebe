/** Each input as a suspect: a whole number may be off by one, and any other is solved for. */
import { INPUT_IDS, inputById, INPUTS, type InputId } from '../inputs';
import { attempt, type Details } from '../problem';
import { others, withScenario, type Choice, type Dial, type Variant } from './suspect';
import type { Trial } from './trial';

const flatRate = ({ scenario }: Trial): number => INPUTS.interest.valueIn(scenario);

/** The rates that stand near i, and are taken for it. */
function usualRates(_: number, trial: Trial): { value: number; details: Details }[] {
  const i = flatRate(trial);
  const causes = {
    force: Math.log1p(i),
    fromForce: Math.expm1(i),
    discount: i / (1 + i),
    asDiscount: i / (1 - i),
    monthly: (1 + i / 12) ** 12 - 1,
  };
  return Object.entries(causes).map(([cause, value]) => ({ value, details: { cause, rate: i } }));
}

/** A claim factor is usually a power of 1 + i that a wrong C gives, or else √(1+i) or i/δ at some round rate. */
function usualFactors(factor: number, trial: Trial): { value: number; details: Details }[] {
  const growth = 1 + flatRate(trial);
  const powers = [
    { value: growth, details: { cause: 'undiscounted' } },
    { value: 1 / growth, details: { cause: 'twice' } },
    { value: growth ** -0.5, details: { cause: 'divided' } },
  ];
  const round = (rate: number): number => Math.round(rate * 400) / 400;
  const [root, ratio] = [round(factor ** 2 - 1), round(2 * (factor - 1) + (2 * (factor - 1) ** 2) / 3)];
  if (root <= 0) return powers;
  return [
    ...powers,
    { value: Math.sqrt(1 + root), details: { root } },
    { value: ratio / Math.log1p(ratio), details: { ratio } },
  ];
}

/** Where a search has more to go on than the input's own value and range. */
const SEARCHES: Partial<Record<InputId, Partial<Dial>>> = {
  interest: { starts: (trial) => [flatRate(trial), 0.02, 0.12], meant: usualRates },
  claimFactor: { meant: usualFactors },
  multiple: { starts: ({ scenario }) => [INPUTS.multiple.valueIn(scenario), 0.5, 2], range: [0.05, 20] },
  zillmerRate: {
    starts: ({ series, scenario }) => (series === 'zillmer' ? [INPUTS.zillmerRate.valueIn(scenario)] : []),
  },
};

function dialOf(id: InputId): Dial {
  const { valueIn, set, range } = inputById(id);
  return {
    id,
    range,
    starts: ({ scenario }) => [valueIn(scenario) ?? []].flat(),
    set: (trial, value) => withScenario(trial, set(trial.scenario, value)),
    ...SEARCHES[id],
  };
}

function offByOne(id: InputId, trial: Trial, set = inputById(id).set): Variant[] {
  const { valueIn, range } = inputById(id);
  const from = attempt(() => valueIn(trial.scenario));
  if (!from.ok || from.value === undefined) return [];
  const neighbours = [from.value - 1, from.value + 1].filter((to) => to >= range[0]);
  return others(neighbours, from.value, (to) => withScenario(trial, set(trial.scenario, to)));
}

/** Premiums that run for the whole term may have moved with it, or stayed. */
function termOffByOne(trial: Trial): Variant[] {
  const { term, premiumYears = term } = trial.scenario.policy;
  const paidFor = (years?: number): Variant[] =>
    offByOne('term', trial, (scenario, to) => ({
      ...scenario,
      policy: { ...scenario.policy, term: to, premiumYears: years },
    }));
  return [...(premiumYears === term ? paidFor(undefined) : []), ...paidFor(premiumYears)];
}

const isWhole = (id: InputId): boolean => INPUTS[id].kind === 'count';

export const WHOLE_INPUTS = INPUT_IDS.filter(isWhole).map((id): Choice => ({
  id,
  variants: (trial) => (id === 'term' ? termOffByOne(trial) : offByOne(id, trial)),
}));

export const SEARCHED_INPUTS = INPUT_IDS.filter((id) => !isWhole(id)).map(dialOf);
