/** The suspects that are a number to solve for, and the causes that such a number usually has. */
import { paysOnDeath } from '../cash-flows';
import { DEFAULT_ZILLMER_RATE } from '../methods';
import type { Details } from '../problem';
import { LIMITS } from '../scenario';
import { withPolicy, withScenario, type Dial } from './suspect';
import type { Trial } from './trial';

const flatRate = ({ scenario: { interest } }: Trial): number => ('rate' in interest ? interest.rate : 0.05);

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

export const SEARCHED_INPUTS: Dial[] = [
  {
    id: 'interest',
    starts: (trial) => [flatRate(trial), 0.02, 0.12],
    range: [LIMITS.lowestRate, LIMITS.highestRate],
    set: (trial, rate) => withScenario(trial, { interest: { rate } }),
    meant: usualRates,
  },
  {
    id: 'claimFactor',
    starts: (trial) => (paysOnDeath(trial.scenario.policy) ? [1.03] : []),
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
