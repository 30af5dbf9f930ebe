/** The distribution of the loss at a duration, given survival to it. It is computed, not simulated. */
import { bisect } from './bisect';
import type { Contract } from './contract';
import { premiumInLoss, yearLoss, type LossKind } from './loss';
import { survival } from './one-year';

/** A stretch of one year in which death may fall, and over which the loss moves one way or not at all. */
interface Stretch {
  /** The years since the valuation at which its year starts. Survival to the end of cover has the year after the last. */
  year: number;
  from: number;
  to: number;
  varies: boolean;
  loss: (s: number) => number;
  /** The chance of death between two moments of it. */
  chance: (from: number, to: number) => number;
}

export interface LossDistribution {
  /** A loss that varies is cut into weeks, and cut again where it passes 0. */
  outcomes: { loss: number; chance: number }[];
  chancePositive: number;
  /** The least loss that is not passed with this chance. It is exact, and does not rest on the weeks. */
  percentile: (share: number) => number;
}

function stretchesOf(
  contract: Contract,
  kind: LossKind,
  from: number,
  premium = premiumInLoss(contract, kind),
): Stretch[] {
  const { basis, paid, coverYears } = contract;
  const { ages } = basis.timing;
  const stretches: Stretch[] = [];
  let soFar = { alive: 1, discount: 1, loss: 0 };
  for (let t = from; t < coverYears; t++) {
    const { alive, discount, loss } = soFar;
    const q = basis.life.q[t];
    const { parts, varies, onDeath, onSurvival } = yearLoss(contract, kind, premium, t);
    const chance = (a: number, b: number): number => alive * (survival(q, a, ages) - survival(q, b, ages));
    for (let part = 0; part < parts; part++)
      stretches.push({
        year: t - from,
        from: part / parts,
        to: (part + 1) / parts,
        varies,
        chance,
        loss: (s) => loss + discount * onDeath(part, s),
      });
    soFar = { alive: alive * (1 - q), discount: discount / (1 + basis.i[t]), loss: loss + discount * onSurvival };
  }
  const matured = {
    year: coverYears - from,
    from: 0,
    to: 1,
    varies: false,
    loss: () => soFar.loss + soFar.discount * paid.maturity,
    chance: () => soFar.alive,
  };
  return [...stretches, matured].filter(({ from: a, to: b, chance }) => chance(a, b) > 0);
}

/** A loss below this share of the benefit is rounding. */
const NO_LOSS = 1e-12;

/** The stretch, in two where its loss passes `amount`. */
function cutAt(stretch: Stretch, amount: number): Stretch[] {
  const { from, to, loss } = stretch;
  const endsAbove = loss(to) > amount;
  if (loss(from) > amount === endsAbove) return [stretch];
  const moment = bisect((s) => loss(s) > amount === endsAbove, from, to);
  return [
    { ...stretch, to: moment },
    { ...stretch, from: moment },
  ];
}

const middleOf = ({ from, to, loss }: Stretch): number => loss((from + to) / 2);

function chanceAbove(stretches: Stretch[], amount: number): number {
  let total = 0;
  for (const stretch of stretches)
    for (const side of cutAt(stretch, amount)) if (middleOf(side) > amount) total += side.chance(side.from, side.to);
  return Math.min(1, total);
}

function inWeeks(stretch: Stretch): Stretch[] {
  const { from, to, varies } = stretch;
  const length = varies ? Math.ceil(52 * (to - from)) : 1;
  const moment = (week: number): number => from + ((to - from) * week) / length;
  return Array.from({ length }, (_, week) => ({ ...stretch, from: moment(week), to: moment(week + 1) }));
}

export function lossDistribution(contract: Contract, year: number, kind: LossKind = 'net'): LossDistribution {
  const stretches = stretchesOf(contract, kind, year);
  const ends = stretches.flatMap(({ from, to, loss }) => [loss(from), loss(to)]).sort((a, b) => a - b);
  return {
    outcomes: stretches
      .flatMap(inWeeks)
      .flatMap((week) => cutAt(week, 0))
      .map((week) => ({ loss: middleOf(week), chance: week.chance(week.from, week.to) })),
    chancePositive: chanceAbove(stretches, NO_LOSS * contract.benefit),
    percentile: (share) => {
      const reached = (amount: number): boolean => chanceAbove(stretches, amount) <= 1 - share + 1e-13;
      // The search is narrowed to two neighbouring ends first, since the loss may span many orders of size.
      const next = Math.floor(bisect((index) => reached(ends[Math.floor(index)]), 0, ends.length - 1));
      return next === 0 ? ends[0] : bisect(reached, ends[next - 1], ends[next]);
    },
  };
}

/** The spans of future lifetime, in years, in which death gives a positive loss. One that ends past the cover takes in survival. */
export function losingSpans(contract: Contract, year: number, kind: LossKind): [from: number, to: number][] {
  const spans: [number, number][] = [];
  const amount = NO_LOSS * contract.benefit;
  let wasLosing = false;
  for (const side of stretchesOf(contract, kind, year).flatMap((stretch) => cutAt(stretch, amount))) {
    const isLosing = middleOf(side) > amount;
    if (isLosing && !wasLosing) spans.push([side.year + side.from, 0]);
    if (isLosing) spans[spans.length - 1][1] = side.year + side.to;
    wasLosing = isLosing;
  }
  return spans;
}

/** The outcome whose loss is this amount: the years of life that it takes, and the value then of all but the premiums. */
export function outcomeOf(
  contract: Contract,
  year: number,
  kind: LossKind,
  amount: number,
): { lifetime: number; outgo: number } {
  const moments = stretchesOf(contract, kind, year).map((stretch, place) => {
    const [side, rest] = cutAt(stretch, amount);
    const moment = rest
      ? side.to
      : Math.abs(side.loss(side.from) - amount) <= Math.abs(side.loss(side.to) - amount)
        ? side.from
        : side.to;
    return { place, moment, miss: Math.abs(side.loss(moment) - amount) };
  });
  const { place, moment } = moments.reduce((nearest, each) => (each.miss < nearest.miss ? each : nearest));
  // The loss is linear in the premium, so twice the premium takes off as much again.
  const doubled = stretchesOf(contract, kind, year, 2 * premiumInLoss(contract, kind))[place];
  return { lifetime: doubled.year + Math.min(moment, 1 - 1e-12), outgo: 2 * amount - doubled.loss(moment) };
}

/** The chance of each year of death, with the loss then, and last the same for survival. A loss that varies within a year is its mean. */
export function lossByYear(contract: Contract, kind: LossKind): { year: number; chance: number; loss: number }[] {
  const years = new Map<number, { chance: number; sum: number }>();
  for (const { year, from, to, loss, chance } of stretchesOf(contract, kind, 0)) {
    const total = years.get(year) ?? { chance: 0, sum: 0 };
    for (let part = 0; part < 52; part++) {
      const [start, end] = [part, part + 1].map((each) => from + (each * (to - from)) / 52);
      const share = chance(start, end);
      total.chance += share;
      total.sum += share * loss((start + end) / 2);
    }
    years.set(year, total);
  }
  return [...years].flatMap(([year, { chance, sum }]) =>
    chance > 0 ? { year: year + 1, chance, loss: sum / chance } : [],
  );
}
