/** The future net-premium loss: benefits paid less premiums received, valued at a duration. */
import type { Contract } from './contract';
import { isUniform, meanDiscount, survival } from './one-year';
import type { Frequency } from './scenario';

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
}

/** What a stream has paid by the moment s, which lies in the given one of the year's parts. */
function paidBy({ rate, frequency }: Stream, delta: number, s: number, part: number, parts: number): number {
  if (rate === 0 || frequency === 1) return rate;
  if (frequency === 'continuous') return rate * s * meanDiscount(delta * s);
  const span = (Math.floor((part * frequency) / parts) + 1) / frequency;
  return (rate * span * meanDiscount(delta * span)) / meanDiscount(delta / frequency);
}

const partsOf = ({ rate, frequency }: Stream): number => (rate === 0 || frequency === 'continuous' ? 1 : frequency);
const flowsOn = ({ rate, frequency }: Stream): boolean => rate !== 0 && frequency === 'continuous';

function yearLoss({ basis, paid, flows, netPremium }: Contract, t: number): YearLoss {
  const { claims, premiumsPerYear, annuityPerYear } = basis.timing;
  const i = basis.i[t];
  const delta = Math.log1p(i);
  const premiums = { rate: -netPremium * flows.weight[t], frequency: premiumsPerYear };
  const annuity = { rate: paid.annuity[t], frequency: annuityPerYear };
  const claim = paid.death[t];
  // Each frequency divides the next, so the finer one has every date of both.
  const parts = Math.max(partsOf(premiums), partsOf(annuity));
  const whileAlive = (part: number, s: number): number =>
    paidBy(premiums, delta, s, part, parts) + paidBy(annuity, delta, s, part, parts);
  const discount = (s: number): number => {
    if (claims === 'immediate') return Math.exp(-delta * s);
    if (claims === 'mid-year') return 1 / Math.sqrt(1 + i);
    return (claims === 'year-end' ? 1 : claims.factor) / (1 + i);
  };
  return {
    parts,
    varies: flowsOn(premiums) || flowsOn(annuity) || (claim > 0 && claims === 'immediate'),
    onDeath: (part, s) => claim * discount(s) + whileAlive(part, s),
    onSurvival: whileAlive(parts - 1, 1) + paid.survival[t] / (1 + i),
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
function squaredOnDeath(contract: Contract, t: number, year: YearLoss, centre: number): number {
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

/** The standard deviation at each duration. Each year adds its own spread about V(t) to v²·p times the next year's variance. */
export function lossDeviation(contract: Contract): number[] {
  const { basis, benefits, annuity, netPremium, coverYears, lastYear } = contract;
  const deviations = new Array<number>(lastYear + 1).fill(0);
  let variance = 0;
  for (let t = coverYears - 1; t >= 0; t--) {
    const year = yearLoss(contract, t);
    const v = 1 / (1 + basis.i[t]);
    const reserve = benefits[t] - netPremium * annuity[t];
    const surprise = year.onSurvival + v * (benefits[t + 1] - netPremium * annuity[t + 1]) - reserve;
    variance = squaredOnDeath(contract, t, year, reserve) + (1 - basis.life.q[t]) * (surprise ** 2 + v * v * variance);
    if (t <= lastYear) deviations[t] = Math.sqrt(variance);
  }
  return deviations;
}

export interface LossDistribution {
  outcomes: { loss: number; chance: number }[];
  chancePositive: number;
}

/** The moment in [from, to] at which a monotone loss changes sign. */
function crossing(loss: (s: number) => number, from: number, to: number): number {
  const startsPositive = loss(from) > 0;
  for (let step = 0; step < 50; step++) {
    const middle = (from + to) / 2;
    if (loss(middle) > 0 === startsPositive) from = middle;
    else to = middle;
  }
  return from;
}

/** The loss at duration `from`, given survival to it. A loss that varies is cut into weeks, and cut again exactly where it passes 0. */
export function lossDistribution(contract: Contract, from: number): LossDistribution {
  const { basis, paid, benefit, coverYears } = contract;
  const outcomes: LossDistribution['outcomes'] = [];
  let alive = 1;
  let discount = 1;
  let past = 0;
  for (let t = from; t < coverYears; t++) {
    const q = basis.life.q[t];
    const year = yearLoss(contract, t);
    const perPart = year.varies ? Math.ceil(52 / year.parts) : 1;
    const slices = perPart * year.parts;
    for (let slice = 0; slice < slices; slice++) {
      const loss = (s: number): number => past + discount * year.onDeath(Math.floor(slice / perPart), s);
      const cuts = [slice / slices, (slice + 1) / slices];
      if (loss(cuts[0]) > 0 !== loss(cuts[1]) > 0) cuts.splice(1, 0, crossing(loss, cuts[0], cuts[1]));
      for (let cut = 1; cut < cuts.length; cut++) {
        const dying = survival(q, cuts[cut - 1], basis.timing.ages) - survival(q, cuts[cut], basis.timing.ages);
        outcomes.push({ loss: loss((cuts[cut - 1] + cuts[cut]) / 2), chance: alive * dying });
      }
    }
    past += discount * year.onSurvival;
    discount /= 1 + basis.i[t];
    alive *= 1 - q;
  }
  outcomes.push({ loss: past + discount * paid.maturity, chance: alive });
  const possible = outcomes.filter(({ chance }) => chance > 0);
  const chancePositive = possible.reduce((total, { loss, chance }) => total + (loss > 1e-12 * benefit ? chance : 0), 0);
  return { outcomes: possible, chancePositive: Math.min(1, chancePositive) };
}
