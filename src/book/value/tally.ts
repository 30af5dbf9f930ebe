/** What a group of policies adds up to. */
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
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

export type Rows = Pick<Subtotal, 'policies' | 'count' | 'benefit' | 'bestEstimate'>;

const FIGURES = { policies: 0, count: 1, benefit: 2, booked: 3, bestEstimate: 4 } as const;

export class Tally {
  private readonly figures = new Sums(Object.keys(FIGURES).length);
  private readonly reserves = new Sums(METHOD_IDS.length);
  private readonly negative = new Sums(METHOD_IDS.length);

  addRows({ policies, count, benefit, bestEstimate }: Rows): void {
    this.figures.add(FIGURES.policies, policies);
    this.figures.add(FIGURES.count, count);
    this.figures.add(FIGURES.benefit, benefit);
    this.figures.add(FIGURES.bestEstimate, bestEstimate);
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

/** Tallies by the number of their group: see `PlacedBook`. */
export class ByYear {
  readonly all = new Map<number, Tally>();

  at(year: number): Tally {
    return this.all.get(year) ?? this.add(year);
  }

  private add(year: number): Tally {
    const tally = new Tally();
    this.all.set(year, tally);
    return tally;
  }
}

interface Group {
  keys: Keys;
  byYear: ByYear;
}

/** A tally for each product, sex and issue year. Every breakdown is a sum of these. */
export class Tallies {
  private readonly byProduct = new Map<string, Group[]>();
  private readonly groups: Group[] = [];

  /** A group's tallies, by issue year. */
  of(keys: Keys): ByYear {
    const kin = this.byProduct.get(keys.product) ?? [];
    for (const group of kin) if (group.keys.sex === keys.sex && group.keys.plan === keys.plan) return group.byYear;
    const group = { keys, byYear: new ByYear() };
    this.byProduct.set(keys.product, [...kin, group]);
    this.groups.push(group);
    return group.byYear;
  }

  get total(): Subtotal {
    return Tally.sum(
      '',
      this.groups.flatMap(({ byYear }) => [...byYear.all.values()]),
    );
  }

  /** A group with nothing in force is listed only by product, or `withEnded`, and then only for its booked reserve. */
  by(grouping: Grouping, withEnded = false): Subtotal[] {
    const parts = new Map<string, Tally[]>();
    for (const { keys, byYear } of this.groups)
      for (const [year, tally] of byYear.all) {
        const key = grouping === 'issueYear' ? String(year) : keys[grouping];
        if (!parts.get(key)?.push(tally)) parts.set(key, [tally]);
      }
    return [...parts]
      .map(([key, tallies]) => Tally.sum(key, tallies))
      .filter(({ policies, booked }) => policies > 0 || (booked !== 0 && (grouping === 'product' || withEnded)))
      .sort((a, b) => (a.key < b.key ? -1 : 1));
  }
}
