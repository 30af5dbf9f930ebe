/** The future loss, valued at a duration: benefits less net premiums, or benefits and expenses less the charged ones. */
import { basisAt } from './basis';
import type { ExpensesOfYear } from './cash-flows';
import type { Contract } from './contract';
import { isUniform, meanDiscount, survival } from './one-year';
import { chargedPremium, expenseValues, valueOf } from './present-values';
import type { Frequency } from './scenario';

export type LossKind = 'net' | 'gross';

/** One policy year's loss, valued at its start. */
interface YearLoss {
  /** The year has this many equal parts, and a payment falls due only at the start of one. */
  parts: number;
  /** The loss changes with the moment of death within a part. */
  varies: boolean;
  onDeath: (part: number, s: number) => number;
  onSurvival: number;
}

/** Payments at a yearly rate, while the life is alive. */
interface Stream {
  rate: number;
  frequency: Frequency;
  inArrears: boolean;
}

/** What a stream has paid by the moment s, when `part` of the year's parts are over. */
function paidBy({ rate, frequency, inArrears }: Stream, delta: number, s: number, part: number, parts: number): number {
  if (rate === 0 || (frequency === 1 && !inArrears)) return rate;
  if (frequency === 'continuous') return rate * s * meanDiscount(delta * s);
  const span = Math.min(frequency, Math.floor((part * frequency) / parts) + Number(!inArrears)) / frequency;
  const delay = inArrears ? Math.exp(-delta / frequency) : 1;
  return (rate * delay * span * meanDiscount(delta * span)) / meanDiscount(delta / frequency);
}

const partsOf = ({ rate, frequency }: Stream): number => (rate === 0 || frequency === 'continuous' ? 1 : frequency);
const flowsOn = ({ rate, frequency }: Stream): boolean => rate !== 0 && frequency === 'continuous';

export const NO_EXPENSES: ExpensesOfYear = { ofPremium: 0, perPolicy: 0, ofBenefit: 0, perClaim: 0 };

export const premiumInLoss = (contract: Contract, kind: LossKind): number =>
  kind === 'net' ? contract.netPremium : chargedPremium(contract);

export function yearLoss(
  { basis, paid, flows, benefit }: Contract,
  kind: LossKind,
  premium: number,
  t: number,
): YearLoss {
  const { claims, premiumsPerYear, annuityPerYear, annuityInArrears } = basis.timing;
  const { ofPremium, perPolicy, ofBenefit, perClaim } = (kind === 'gross' && flows.expenses?.[t]) || NO_EXPENSES;
  const i = basis.i[t];
  const delta = Math.log1p(i);
  const premiums = { rate: -premium * flows.weight[t] * (1 - ofPremium), frequency: premiumsPerYear, inArrears: false };
  const annuity = { rate: paid.annuity[t], frequency: annuityPerYear, inArrears: annuityInArrears };
  const claim = paid.death[t] + perClaim;
  // Each frequency divides the next, so the finer one has every date of both.
  const parts = Math.max(partsOf(premiums), partsOf(annuity));
  const whileAlive = (part: number, s: number): number =>
    perPolicy + ofBenefit * benefit + paidBy(premiums, delta, s, part, parts) + paidBy(annuity, delta, s, part, parts);
  const discount = (s: number): number => {
    if (claims === 'immediate') return Math.exp(-delta * s);
    if (claims === 'mid-year') return 1 / Math.sqrt(1 + i);
    return (claims === 'year-end' ? 1 : claims.factor) / (1 + i);
  };
  return {
    parts,
    varies: flowsOn(premiums) || flowsOn(annuity) || (claim > 0 && claims === 'immediate'),
    onDeath: (part, s) => claim * discount(s) + whileAlive(part, s),
    onSurvival: whileAlive(parts, 1) + paid.survival[t] / (1 + i),
  };
}

/** Five-point Gauss–Legendre nodes and weights on [0, 1]. */
const GAUSS = [
  [0.046910077030668004, 0.11846344252809454],
  [0.23076534494715845, 0.23931433524968324],
  [0.5, 0.28444444444444444],
  [0.7692346550528415, 0.23931433524968324],
  [0.953089922969332, 0.11846344252809454],
];

/** E[(loss − centre)²; death within the year]. The slices are short enough for the rule to be exact to rounding. */
export function squaredOnDeath(contract: Contract, t: number, year: YearLoss, centre: number): number {
  const q = contract.basis.life.q[t];
  const { ages } = contract.basis.timing;
  let total = 0;
  if (!year.varies) {
    for (let part = 0; part < year.parts; part++) {
      const chance =
        year.parts === 1 ? q : survival(q, part / year.parts, ages) - survival(q, (part + 1) / year.parts, ages);
      total += chance * (year.onDeath(part, 0) - centre) ** 2;
    }
    return total;
  }
  const mu = isUniform(q, ages) ? 0 : -Math.log1p(-q);
  const perPart = Math.ceil((1 + 3 * (mu + 2 * Math.abs(contract.basis.i[t]))) / year.parts);
  const slices = perPart * year.parts;
  for (let slice = 0; slice < slices; slice++) {
    for (const [node, weight] of GAUSS) {
      const s = (slice + node) / slices;
      const density = mu === 0 ? q : mu * Math.exp(-mu * s);
      total += (weight / slices) * density * (year.onDeath(Math.floor(slice / perPart), s) - centre) ** 2;
    }
  }
  return total;
}

/** The mean loss at each duration. It is the reserve, except under Woolhouse, where the loss keeps uniform deaths. */
function meanLoss(contract: Contract, kind: LossKind, premium: number): number[] {
  const { life, i, timing } = contract.basis;
  const exact = timing.ages !== 'woolhouse';
  if (exact && kind === 'net') return contract.benefits.map((value, t) => value - premium * contract.annuity[t]);
  const basis = exact ? contract.basis : basisAt(life, i, { ...timing, ages: 'udd' });
  const flows = kind === 'net' ? { ...contract.flows, expenses: undefined } : contract.flows;
  const { fixed, kept } = expenseValues({ flows, benefit: contract.benefit, basis });
  return valueOf(contract.paid, basis).map((value, t) => value + fixed[t] - premium * kept[t]);
}

/** At each duration. Each year adds its own spread about the mean to v²·p times the next year's variance. */
export function lossMoments(contract: Contract, kind: LossKind): { mean: number[]; deviation: number[] } {
  const { basis, coverYears, lastYear } = contract;
  const premium = premiumInLoss(contract, kind);
  const mean = meanLoss(contract, kind, premium);
  // A premium that balances leaves a crumb of rounding at issue, which a large block would multiply.
  if (Math.abs(mean[0]) < 1e-13 * contract.benefits[0]) mean[0] = 0;
  const deviation = new Array<number>(lastYear + 1).fill(0);
  let variance = 0;
  for (let t = coverYears - 1; t >= 0; t--) {
    const year = yearLoss(contract, kind, premium, t);
    const v = 1 / (1 + basis.i[t]);
    const surprise = year.onSurvival + v * mean[t + 1] - mean[t];
    variance = squaredOnDeath(contract, t, year, mean[t]) + (1 - basis.life.q[t]) * (surprise ** 2 + v * v * variance);
    if (t <= lastYear) deviation[t] = Math.sqrt(variance);
  }
  return { mean, deviation };
}
