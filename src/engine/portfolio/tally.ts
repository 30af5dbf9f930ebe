/** What a group of policies adds up to. */
import { METHOD_IDS, type MethodId } from '../valuation';
import { Sums } from './sums';

export type ByMethod = Record<MethodId, number>;

export const byMethod = (figure: (method: number) => number): ByMethod =>
  Object.fromEntries(METHOD_IDS.map((id, method) => [id, figure(method)])) as ByMethod;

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

const FIGURES = { policies: 0, count: 1, benefit: 2, booked: 3, bestEstimate: 4 } as const;

export class Tally {
  private readonly figures = new Sums(Object.keys(FIGURES).length);
  private readonly reserves = new Sums(METHOD_IDS.length);
  private readonly negative = new Sums(METHOD_IDS.length);

  addRow(count: number, benefit: number): void {
    this.figures.add(FIGURES.policies, 1);
    this.figures.add(FIGURES.count, count);
    this.figures.add(FIGURES.benefit, count * benefit);
  }

  addReserve(method: number, reserve: number): void {
    this.reserves.add(method, reserve);
  }

  addNegative(method: number, reserve: number): void {
    this.negative.add(method, reserve);
  }

  addBooked(booked: number): void {
    this.figures.add(FIGURES.booked, booked);
  }

  addEstimate(reserve: number): void {
    this.figures.add(FIGURES.bestEstimate, reserve);
  }

  static sum(key: string, tallies: Tally[]): Subtotal {
    const total = (figure: (tally: Tally) => number): number => tallies.reduce((sum, tally) => sum + figure(tally), 0);
    const [policies, count, benefit, booked, bestEstimate] = Object.values(FIGURES).map((column) =>
      total(({ figures }) => figures.get(column)),
    );
    return {
      key,
      policies,
      count,
      benefit,
      booked,
      bestEstimate,
      reserves: byMethod((method) => total(({ reserves }) => reserves.get(method))),
      negative: byMethod((method) => total(({ negative }) => negative.get(method))),
    };
  }
}

export const GROUPINGS = ['product', 'plan', 'sex', 'issueYear'] as const;
export type Grouping = (typeof GROUPINGS)[number];
type Keys = Record<Exclude<Grouping, 'issueYear'>, string>;

/** A tally for each product, sex and issue year. Every breakdown is a sum of these. */
export class Tallies {
  private readonly groups = new Map<string, { keys: Keys; byYear: Map<number, Tally> }>();

  /** A group's tallies, by issue year. */
  of(keys: Keys): (issueYear: number) => Tally {
    const name = `${keys.sex} ${keys.product}`;
    const group = this.groups.get(name) ?? { keys, byYear: new Map<number, Tally>() };
    this.groups.set(name, group);
    return (year) => {
      let tally = group.byYear.get(year);
      if (!tally) group.byYear.set(year, (tally = new Tally()));
      return tally;
    };
  }

  get total(): Subtotal {
    return Tally.sum(
      '',
      [...this.groups.values()].flatMap(({ byYear }) => [...byYear.values()]),
    );
  }

  by(grouping: Grouping): Subtotal[] {
    const parts = new Map<string, Tally[]>();
    for (const { keys, byYear } of this.groups.values())
      for (const [year, tally] of byYear) {
        const key = grouping === 'issueYear' ? String(year) : keys[grouping];
        parts.set(key, [...(parts.get(key) ?? []), tally]);
      }
    return [...parts]
      .map(([key, tallies]) => Tally.sum(key, tallies))
      .filter(({ policies, booked }) => policies > 0 || (booked !== 0 && grouping === 'product'))
      .sort((a, b) => (a.key < b.key ? -1 : 1));
  }
}
