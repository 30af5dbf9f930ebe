/** Why a book's reserve moved between two extracts: every policy's movement, added up. */

import { mapValues } from 'es-toolkit';
import { isoOf, type Day } from '../../engine/dates';
import { recordFor } from '../../engine/record-for';
import type { Scenario } from '../../engine/scenario';
import type { Question } from '../../files/detect/question';
import { refuseFile } from '../../files/refuse';
import { shapeAt } from '../book';
import { columnOf, doubtOf, type Layout } from '../read/layout/layout';
import { readPolicies } from '../read/read-policies';
import { codedColumn } from '../value/groups';
import { Largest } from '../value/largest';
import { Portfolio } from '../value/portfolio';
import { FIGURES } from '../value/row-figures';
import { Sums } from '../value/sums';
import { CHANGES, forEachChange, type ChangeKind } from './changes';
import { AGEING, LINES, type Line, type LineAmounts } from './lines';
import { ABSENT, Mover, UNMATCHABLE, type Rebased } from './mover';
import { pairingOf, type Pairing } from './pairing';

export interface DatedBook {
  portfolio: Portfolio;
  basis: Scenario;
  date: Day;
}

/** A policy, by its indexes in the two extracts. */
export interface Paired {
  earlier: number;
  later: number;
}

/** The policies that have this code under this heading. */
export interface Group {
  heading: string;
  code: string;
}

export type Listed = Paired & { id: string; product: string };

export interface Movement {
  amounts: LineAmounts;
  counts: Record<Line, number>;
  hasEstimate: boolean;
  /** For each line and figure, the policies with the largest amounts. */
  largest: Record<Line, (Listed & { amount: number })[][]>;
  changes: Record<ChangeKind, { count: number; policies: (Listed & { from: string | number; to: string | number })[] }>;
  /** The rows of either extract whose id is blank, repeated, or on a row that was set aside. */
  unmatchable: number;
  doubts: Question<Layout>[];
}

export const MOST_LISTED_POLICIES = 100;
const ROWS_A_STEP = 10_000;
/** A line that every staying policy passes through counts only those that it moves by more than rounding. */
const COUNTED_IF_MOVED = new Set<Line>([...AGEING, 'basis', 'alterations', 'currency']);

/** A policy's amount in a line is counted if it is larger than this. */
const leastIn = ({ opening = [0], closing = [0] }: LineAmounts, line: Line): number =>
  COUNTED_IF_MOVED.has(line) ? 1e-13 * (Math.abs(opening[0]) + Math.abs(closing[0]) + 1) : -1;

/** The lines in which a policy with this movement is counted. */
export const countedLines = (amounts: LineAmounts): Line[] =>
  LINES.filter((line) => amounts[line]?.some((amount) => Math.abs(amount) > leastIn(amounts, line)));

/** The earlier extract, read again where the later one has other products or rules. */
async function rebasedOf({ portfolio: { file }, date }: DatedBook, { products, rules }: Layout): Promise<Rebased> {
  const { layout, opened } = file.listing;
  const later = { ...layout, products: { ...layout.products, ...products }, rules };
  const isSame =
    JSON.stringify(rules ?? []) === JSON.stringify(layout.rules ?? []) &&
    Object.entries(layout.products ?? {}).every(
      ([code, product]) => JSON.stringify(product) === JSON.stringify(later.products[code]),
    );
  const indexes = new Int32Array(file.book.size);
  if (isSame) return { book: file.book, indexes: indexes.map((_, index) => index) };
  const again = (await readPolicies(opened.source, { layout: later, date })).file ?? refuseFile('noPolicies');
  for (let index = 0, other = 0; index < indexes.length; index++) {
    while (other < again.book.size && again.lines[other] < file.lines[index]) other++;
    indexes[index] = other < again.book.size && again.lines[other] === file.lines[index] ? other++ : ABSENT;
  }
  return { book: again.book, indexes };
}

class LineTotal {
  count = 0;
  readonly sums = new Sums(FIGURES.length);
  readonly largest = FIGURES.map(() => new Largest<Paired>(MOST_LISTED_POLICIES));

  add(policy: Paired, figures: number[], least: number): void {
    let isCounted = false;
    figures.forEach((amount, figure) => {
      this.sums.add(figure, amount);
      if (Math.abs(amount) <= least) return;
      isCounted = true;
      this.largest[figure].offer(policy, amount);
    });
    if (isCounted) this.count++;
  }
}

export class Comparison {
  private constructor(
    readonly before: DatedBook,
    readonly now: DatedBook,
    private readonly pairing: Pairing,
    private readonly rebased: Rebased,
  ) {}

  static async of(before: DatedBook, now: DatedBook): Promise<Comparison> {
    if (before.date > now.date) refuseFile('datesReversed', { from: isoOf(before.date), to: isoOf(now.date) });
    if ([before, now].some(({ portfolio }) => !columnOf(portfolio.file.listing.layout, 'id'))) refuseFile('needsIds');
    const pairing = pairingOf(before.portfolio.file, now.portfolio.file);
    if (pairing.common === 0)
      refuseFile('noCommonIds', { one: before.portfolio.file.ids[0], other: now.portfolio.file.ids[0] });
    return new Comparison(before, now, pairing, await rebasedOf(before, now.portfolio.file.listing.layout));
  }

  private mover(): Mover {
    const [before, now] = [this.before, this.now].map(({ portfolio, basis, date }) => ({
      book: portfolio.file.book,
      basis,
      date,
    }));
    return new Mover(before, now, this.rebased);
  }

  listed({ earlier, later }: Paired): Listed {
    const [{ ids, book }, index] =
      later >= 0 ? [this.now.portfolio.file, later] : [this.before.portfolio.file, earlier];
    return { earlier, later, id: ids[index], product: shapeAt(book, index).product };
  }

  /** Each policy in turn, with its movement. Those of one shape come together, so that few schedules are held at a time. */
  *policies(isWanted: (policy: Paired) => boolean = () => true): Generator<[Paired, LineAmounts]> {
    const { before, now, pairing } = this;
    const mover = this.mover();
    for (const side of [before, now])
      for (const index of side.portfolio.placedAt(side.date).index) {
        const policy =
          side === now
            ? { earlier: pairing.earlier[index], later: index }
            : { earlier: index, later: pairing.later[index] };
        if ((side === before || policy.earlier < 0) && isWanted(policy))
          yield [policy, mover.move(policy.earlier, policy.later)];
      }
  }

  movementOf({ earlier, later }: Paired): LineAmounts {
    return this.mover().move(earlier, later);
  }

  /** A policy belongs to the group that its later row does, and to its earlier row's if it has no other. */
  async inGroup({ heading, code }: Group): Promise<(policy: Paired) => boolean> {
    const testOn = async ({ portfolio: { file } }: DatedBook): Promise<(index: number) => boolean> => {
      const { codes, places } = await codedColumn(file, heading);
      const place = codes.findIndex(([each]) => each === code);
      return (index) => places[index] === place;
    };
    const [before, now] = [await testOn(this.before), await testOn(this.now)];
    return ({ earlier, later }) => (later >= 0 ? now(later) : before(earlier));
  }

  *movement(isWanted?: (policy: Paired) => boolean): Generator<number, Movement> {
    const [before, now] = [this.before.portfolio.file.book, this.now.portfolio.file.book];
    const totals = recordFor(LINES, () => new LineTotal());
    const changes: Movement['changes'] = recordFor(CHANGES, () => ({ count: 0, policies: [] }));
    let [done, unmatchable] = [0, 0];
    for (const [policy, amounts] of this.policies(isWanted)) {
      const { earlier, later } = policy;
      for (const line of Object.keys(amounts) as Line[])
        totals[line].add(policy, amounts[line] ?? [], leastIn(amounts, line));
      if (earlier === UNMATCHABLE || later === UNMATCHABLE) unmatchable++;
      else if (amounts.opening && amounts.closing)
        forEachChange(before, earlier, now, later, (kind, from, to) => {
          if (changes[kind].count++ < MOST_LISTED_POLICIES)
            changes[kind].policies.push({ ...this.listed(policy), from, to });
        });
      if (++done % ROWS_A_STEP === 0) yield done / (before.size + now.size - this.pairing.common);
    }
    return {
      amounts: mapValues(totals, ({ sums }) => sums.all),
      counts: mapValues(totals, ({ count }) => count),
      hasEstimate: Boolean(this.before.basis.bestEstimate && this.now.basis.bestEstimate),
      largest: mapValues(totals, ({ largest }) =>
        largest.map(({ list }) => list.map(({ item, amount }) => ({ ...this.listed(item), amount }))),
      ),
      changes,
      unmatchable,
      doubts:
        unmatchable > 0
          ? [doubtOf(this.now.portfolio.file.listing.layout, 'unmatched-ids', { rows: unmatchable })]
          : [],
    };
  }
}
