/** Why a book's reserve moved between two extracts: every policy's movement, added up. */

import { isoOf, type Day } from '../../engine/dates';
import type { Scenario } from '../../engine/scenario';
import type { Question } from '../../files/detect/question';
import { refuseFile } from '../../files/refuse';
import { columnOf, doubtOf, type Layout } from '../read/layout/layout';
import { readPolicies } from '../read/read-policies';
import { codedColumn } from '../value/groups';
import { Portfolio } from '../value/portfolio';
import { FIGURES } from '../value/row-figures';
import { Sums } from '../value/sums';
import { CHANGES, forEachChange, type ChangeKind } from './changes';
import { AGEING, amountOf, LINES, MOVEMENT_SIZE, START_OF, type Line } from './lines';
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
  /** See `amountOf`. */
  amounts: number[];
  counts: Record<Line, number>;
  hasEstimate: boolean;
  /** For each line and figure, in the order of `amounts`, the policies with the largest amounts. */
  largest: (Listed & { amount: number })[][];
  changes: Record<ChangeKind, { count: number; policies: (Listed & { from: string | number; to: string | number })[] }>;
  /** The rows of either extract whose id is blank, repeated, or on a row that was set aside. */
  unmatchable: number;
  doubts: Question<Layout>[];
}

export const MOST_LISTED_POLICIES = 100;
const ROWS_A_STEP = 10_000;
/** A line that every staying policy passes through counts only those that it moves by more than rounding. */
const COUNTED_IF_MOVED = LINES.map((line) => [...AGEING, 'basis', 'alterations', 'currency'].includes(line));

const noiseIn = (movement: Float64Array): number =>
  1e-13 * (Math.abs(movement[0]) + Math.abs(movement[START_OF.closing]) + 1);

/** The lines in which the policy that a mover holds is counted. */
export const countedLines = ({ movement, lines }: Mover): Line[] =>
  LINES.filter(
    (line, place) =>
      (lines >> place) & 1 &&
      (!COUNTED_IF_MOVED[place] || FIGURES.some((id) => Math.abs(amountOf(movement, line, id)) > noiseIn(movement))),
  );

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

/** A book's rows with those of one shape together, so that few schedules are held at a time. */
function* inShapeOrder({ portfolio, date }: DatedBook): Generator<Int32Array> {
  const { order, starts, ends, index } = portfolio.placedAt(date);
  for (const k of order) yield index.subarray(starts[k], ends[k]);
}

class Totals {
  readonly sums = new Sums(MOVEMENT_SIZE);
  readonly counts = LINES.map(() => 0);
  readonly largest = Array.from({ length: MOVEMENT_SIZE }, (): (Paired & { amount: number })[] => []);
  private readonly least = new Float64Array(MOVEMENT_SIZE).fill(-1);

  add({ movement, lines }: Mover, earlier: number, later: number): void {
    const noise = noiseIn(movement);
    for (let line = 0; lines >> line > 0; line++) {
      if (!((lines >> line) & 1)) continue;
      let counted = !COUNTED_IF_MOVED[line];
      for (let at = line * FIGURES.length; at < (line + 1) * FIGURES.length; at++) {
        const amount = movement[at];
        if (amount !== 0) this.sums.add(at, amount);
        if (COUNTED_IF_MOVED[line] && Math.abs(amount) <= noise) continue;
        counted = true;
        if (
          Math.abs(amount) > this.least[at] &&
          this.largest[at].push({ earlier, later, amount }) === 2 * MOST_LISTED_POLICIES
        )
          this.trim(at);
      }
      if (counted) this.counts[line]++;
    }
  }

  trim(at: number): (Paired & { amount: number })[] {
    const list = this.largest[at].sort((a, b) => Math.abs(b.amount) - Math.abs(a.amount));
    list.length = Math.min(list.length, MOST_LISTED_POLICIES);
    this.least[at] = Math.abs(list.at(-1)?.amount ?? 0);
    return list;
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
    return { earlier, later, id: ids[index], product: book.shapes[book.shape[index]].product };
  }

  /** Each policy in turn, with the mover that holds its movement. */
  *policies(isWanted: (policy: Paired) => boolean = () => true): Generator<Paired & { mover: Mover }> {
    const [mover, { later, earlier }] = [this.mover(), this.pairing];
    for (const side of [this.before, this.now])
      for (const rows of inShapeOrder(side))
        for (const index of rows) {
          if (side === this.now && earlier[index] >= 0) continue;
          const policy =
            side === this.now
              ? { earlier: earlier[index], later: index, mover }
              : { earlier: index, later: later[index], mover };
          if (!isWanted(policy)) continue;
          mover.move(policy.earlier, policy.later);
          yield policy;
        }
  }

  movementOf({ earlier, later }: Paired): number[] {
    const mover = this.mover();
    mover.move(earlier, later);
    return [...mover.movement];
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
    const totals = new Totals();
    const changes = Object.fromEntries(
      CHANGES.map((kind) => [kind, { count: 0, policies: [] as Movement['changes']['sex']['policies'] }]),
    ) as Movement['changes'];
    let [done, unmatchable] = [0, 0];
    for (const { earlier, later, mover } of this.policies(isWanted)) {
      totals.add(mover, earlier, later);
      if (earlier === UNMATCHABLE || later === UNMATCHABLE) unmatchable++;
      else if (mover.stays)
        forEachChange(before, earlier, now, later, (kind, from, to) => {
          if (changes[kind].count++ < MOST_LISTED_POLICIES)
            changes[kind].policies.push({ ...this.listed({ earlier, later }), from, to });
        });
      if (++done % ROWS_A_STEP === 0) yield done / (before.size + now.size - this.pairing.common);
    }
    return {
      amounts: Array.from({ length: MOVEMENT_SIZE }, (_, at) => totals.sums.get(at)),
      counts: Object.fromEntries(LINES.map((line, place) => [line, totals.counts[place]])) as Movement['counts'],
      hasEstimate: Boolean(this.before.basis.bestEstimate && this.now.basis.bestEstimate),
      largest: totals.largest.map((_, at) =>
        totals.trim(at).map((policy) => ({ ...this.listed(policy), amount: policy.amount })),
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
