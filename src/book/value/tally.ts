/** What a group of policies adds up to. */
import { groups } from 'd3-array';
import { sumBy } from 'es-toolkit';
import { recordFor } from '../../engine/record-for';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import { ESTIMATE, FIGURES } from './row-figures';
import { Sums } from './sums';

export type ByMethod = Record<MethodId, number>;

export const byMethod = (figure: (id: MethodId, method: number) => number): ByMethod => recordFor(METHOD_IDS, figure);

/** For policies in force, except `booked`, which is for every row that was not set aside. */
export interface Subtotal {
  key: string;
  /** Rows, and the policies that they stand for. */
  policies: number;
  count: number;
  benefit: number;
  booked: number;
  bestEstimate: number;
  reserves: ByMethod;
  /** The part of each reserve that is negative. */
  negative: ByMethod;
}

/** The sum of several subtotals, with its amounts divided by `rate`. */
export function combined(key: string, parts: Subtotal[], rate = 1): Subtotal {
  const amount = (figure: (part: Subtotal) => number): number => sumBy(parts, figure) / rate;
  return {
    key,
    policies: sumBy(parts, ({ policies }) => policies),
    count: sumBy(parts, ({ count }) => count),
    benefit: amount(({ benefit }) => benefit),
    booked: amount(({ booked }) => booked),
    bestEstimate: amount(({ bestEstimate }) => bestEstimate),
    reserves: byMethod((id) => amount(({ reserves }) => reserves[id])),
    negative: byMethod((id) => amount(({ negative }) => negative[id])),
  };
}

export const GROUPINGS = ['product', 'plan', 'sex', 'issueYear'] as const;
export type Grouping = (typeof GROUPINGS)[number];

const [COUNT, BENEFIT, BOOKED] = [0, 1, 2];

/** The running sums of one product, plan, sex and issue year. Every breakdown is a sum of these. */
export class Tally {
  private policies = 0;
  private readonly sizes = new Sums(3);
  private readonly figures = new Sums(FIGURES.length);
  private readonly negative = new Sums(FIGURES.length);

  constructor(readonly keys: Record<Grouping, string>) {}

  addInForce(count: number, benefit: number, figures: number[]): void {
    this.policies++;
    this.sizes.add(COUNT, count);
    this.sizes.add(BENEFIT, benefit);
    figures.forEach((figure, place) => {
      this.figures.add(place, figure);
      if (figure < 0) this.negative.add(place, figure);
    });
  }

  addBooked(booked: number): void {
    this.sizes.add(BOOKED, booked);
  }

  get subtotal(): Subtotal {
    const [count, benefit, booked] = this.sizes.all;
    const reserves = byMethod((_, method) => this.figures.get(method));
    const negative = byMethod((_, method) => this.negative.get(method));
    return {
      key: '',
      policies: this.policies,
      count,
      benefit,
      booked,
      bestEstimate: this.figures.get(ESTIMATE),
      reserves,
      negative,
    };
  }
}

/** A group with nothing in force is listed only `withEnded`, and then only for its booked reserve. */
export const breakdownOf = (tallies: Tally[], grouping: Grouping, withEnded: boolean): Subtotal[] =>
  groups(tallies, ({ keys }) => keys[grouping])
    .map(([key, parts]) =>
      combined(
        key,
        parts.map(({ subtotal }) => subtotal),
      ),
    )
    .filter(({ policies, booked }) => policies > 0 || (booked !== 0 && withEnded))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
