/** One row of cells → one policy, in `slots`. It follows the layout, and guesses nothing. */
import type { Day } from '../../../engine/dates';
import { FREQUENCIES, LIMITS, SEXES, type Product } from '../../../engine/scenario';
import { namesSummary } from '../../../files/detect/cell-words';
import { matchesOf } from '../../../files/detect/field-headings';
import { textOf, UNDECODED, type Cell } from '../../../files/grid/sheet';
import { PARTS, recordOf, type Field, type Part } from '../../../text/fields';
import type { Shape } from '../../book';
import { productsOf, readCell, readerFor, type CellReader, type Fault } from '../cells/cell-readers';
import { Amounts, BLANK, codeOf, quantityIn } from '../cells/cells';
import { Dictionary } from '../cells/dictionary';
import { Survey } from '../cells/survey';
import {
  columnOf,
  exitHeadings,
  fieldFor,
  hasTwoAges,
  MEANINGS,
  roleOf,
  ruleHeadings,
  type Column,
  type Layout,
} from '../layout/layout';
import { ENDED, Endings, IN_FORCE, PAID_UP } from './endings';
import { RowRules } from './row-rules';
import { emptySlots, type Slot } from './row-slots';
import { ownKeysOf, RowYears, type OwnKeys } from './row-years';

const SINGLE = MEANINGS.mode.indexOf('single');

/** What the `priced` slot holds. */
const PRICED = { no: 0, yes: 1, unreadable: 2 };

/** The parts whose slot is the cell as it was read, so that an unreadable one simply sets the row aside. */
const AS_READ: Part[] = ['sex', 'mode', 'secondSex', 'extraMortality', 'loanRate', 'interestRate', 'booked'];

const RATE_LIMITS: Partial<Record<Field, [number, number]>> = {
  extra_mortality: [-0.99, 100],
  loan_rate: [LIMITS.lowestRate, LIMITS.highestRate],
  interest_rate: [LIMITS.lowestRate, LIMITS.highestRate],
};

const namesDuration = (heading: string): boolean =>
  matchesOf(heading).some(({ field, partial }) => field === 'duration' && !partial);

interface Source {
  field: Field;
  slot: Slot;
  column: number;
  /** Where no column has the field, the one cell that serves every row. */
  every?: [Cell];
  reader: CellReader;
}

export class RowReader {
  readonly slots = emptySlots();
  readonly survey = new Survey();
  readonly products: [code: string, product: Product][];
  readonly endings: Endings;
  readonly years: RowYears;
  readonly rules: RowRules;

  private readonly sources: Source[];
  private readonly checked: { slot: Slot; field: Field; least: number; most: number }[];
  private readonly unused: { column: number; seen: Dictionary }[];
  private readonly columns: Record<'benefit' | 'premium' | 'booked', Partial<Column> | undefined>;
  private readonly benefits?: Amounts;
  private readonly currencies: string[];
  private readonly rates: number[];
  /** By set of rules, and then by product. */
  private readonly ownKeys: OwnKeys[][] = [];
  /** Most files have no column for most parts, and a million rows are spared the steps for those. */
  private readonly mayEnd: boolean;
  private readonly converts: boolean;
  private readonly spareDurationColumn?: number;
  constructor(
    private readonly layout: Layout,
    private readonly headings: string[],
    date: Day,
  ) {
    const { survey } = this;
    const fieldOf = (part: Part): Field | undefined =>
      fieldFor(layout, part) ?? (part === 'start' && hasTwoAges(layout) ? 'current_age' : undefined);
    this.sources = PARTS.flatMap((part): Source | [] => {
      const field = part === 'id' ? undefined : fieldOf(part);
      if (!field) return [];
      const column = headings.indexOf(columnOf(layout, field)?.heading ?? '');
      const reader = readerFor(field, layout, survey, date);
      return {
        field,
        slot: part,
        reader,
        column: Math.max(0, column),
        every: column < 0 ? [layout.every?.[field]] : undefined,
      };
    });
    this.checked = this.sources
      .filter(({ field }) => AS_READ.includes(recordOf(field).gives))
      .map(({ slot, field }) => {
        const [least, most] = RATE_LIMITS[field] ?? [-Infinity, Infinity];
        return { slot, field, least, most };
      });
    this.products = productsOf(layout);
    this.endings = new Endings(layout, headings, survey, date);
    this.years = new RowYears(layout, this.slots, date, survey, (field, row) => this.cellOf(field, row));
    this.rules = new RowRules(layout, headings);
    const columnFor = (part: Part): Partial<Column> | undefined =>
      [fieldFor(layout, part)].map((field) => field && (columnOf(layout, field) ?? {}))[0];
    this.columns = { benefit: columnFor('benefit'), premium: columnFor('premium'), booked: columnFor('booked') };
    this.benefits = fieldFor(layout, 'currency') ? undefined : survey.amounts.get(this.columns.benefit?.heading ?? '');
    this.currencies = Object.keys(layout.currencies ?? {});
    this.rates = Object.values(layout.currencies ?? {});
    this.mayEnd = fieldFor(layout, 'status') !== undefined || exitHeadings(layout).length > 0;
    this.converts = Boolean(layout.currencies ?? fieldFor(layout, 'currency') ?? fieldFor(layout, 'count'));
    this.unused = headings.flatMap((heading, column) =>
      roleOf(layout, heading) || ruleHeadings(layout).includes(heading) ? [] : { column, seen: new Dictionary(40) },
    );
    for (const { column, seen } of this.unused) survey.codes.set(headings[column], seen);
    const spare = this.unused.find(({ column }) => this.years.dated && namesDuration(headings[column]));
    this.spareDurationColumn = spare?.column;
    if (spare) survey.spareDurations = { heading: headings[spare.column], differing: 0 };
  }

  /** A cell in use with a character that could not be decoded. */
  undecodedIn(row: Cell[]): Cell {
    const columns = [...this.sources.filter(({ every }) => !every), ...this.rules.columns];
    return columns.map(({ column }) => row[column]).find((cell) => textOf(cell).includes(UNDECODED));
  }

  cellOf(field: Field, row: Cell[]): Cell {
    const source = this.sources.find((each) => each.field === field);
    return source && (source.every ?? row)[source.column];
  }

  /** Fills `slots`, or says why it cannot. An ended row is read as far as it goes, and is never set aside. */
  read(row: Cell[]): Fault | undefined {
    const { slots, sources, unused } = this;
    // Every cell is read first, so that the survey sees each of them.
    for (const { column, seen } of unused) if (!seen.full) seen.read(row[column]);
    // These may have been worked out for the row before, and no cell may come to fill them.
    slots.start = slots.age = slots.term = slots.premiumYears = BLANK;
    slots.benefit = slots.premium = slots.booked = slots.currency = BLANK;
    slots.mode = slots.status = slots.priced = slots.rules = BLANK;
    slots.count = 1;
    for (const { slot, reader, every, column } of sources) slots[slot] = readCell(reader, (every ?? row)[column]);
    slots.born = slots.age;
    const listed = slots.status;
    const status = this.mayEnd
      ? this.endings.statusOf(listed, (slots.exit = this.endings.exitOf(row)))
      : this.endings.statusOf(BLANK, BLANK);
    slots.status = status === ENDED ? ENDED : IN_FORCE;
    const fault = this.readPolicy(row, status);
    if (this.endings.hasSpareEnds && !fault && listed !== ENDED && this.years.isRunning)
      this.endings.noteEarlyEnds(row);
    if (!fault && status !== ENDED) this.compareDurations(row);
    if (!fault) return undefined;
    if (status !== ENDED) return this.isSummary(row) ? this.forget(row) : fault;
    slots.age = slots.term = slots.premiumYears = slots.start = BLANK;
    return undefined;
  }

  /** A spare duration may be in years or in months, and agrees with the dates if it does in either. */
  private compareDurations(row: Cell[]): void {
    const spare = this.survey.spareDurations;
    if (!spare) return;
    const stated = quantityIn(row[this.spareDurationColumn ?? -1]);
    if (!Number.isFinite(stated) || [1, 12].some((aYear) => Math.abs(stated / aYear - this.years.duration) <= 1))
      return;
    spare.differing++;
    spare.example ??= `${stated} ≠ ${this.years.duration.toFixed(2)}`;
  }

  /** A row of totals has gaps, and either says what it is, or has neither a product nor a start. */
  private isSummary(row: Cell[]): boolean {
    const isGap = ({ every, column }: Source): boolean => codeOf((every ?? row)[column]) === '';
    let first = 0;
    while (first < row.length - 1 && !row[first]) first++;
    if (namesSummary(row[first])) return this.sources.some(isGap);
    return ['product', 'start'].every((slot) => this.sources.some((source) => source.slot === slot && isGap(source)));
  }

  /** Its cells are no codes, and must raise no questions. */
  private forget(row: Cell[]): Fault {
    for (const [heading, seen] of this.survey.codes) seen.forget(row[this.headings.indexOf(heading)]);
    return { code: 'summaryRow' };
  }

  private readPolicy(row: Cell[], status: number): Fault | undefined {
    const { slots, years, layout } = this;
    const rate = this.converts || this.benefits?.sign ? this.convertAmounts() : 1;
    if (Number.isNaN(slots.exit)) return { code: 'badExit' };
    if (Number.isNaN(status)) return { code: 'badCell', field: 'status' };
    if (!(slots.product >= 0)) return { code: 'unknownProduct', field: 'plan' };
    for (const { slot, field, least, most } of this.checked) {
      if (slots[slot] !== BLANK && !(slots[slot] >= least && slots[slot] <= most)) return { code: 'badCell', field };
    }
    if (Number.isNaN(rate)) return { code: 'noRate', field: this.benefits ? 'benefit' : 'currency' };
    if (!(slots.count >= 0 && slots.count <= 1e12)) return { code: 'badCell', field: 'count' };
    const early = years.readStart();
    if (early) return early;

    const set = layout.rules ? (slots.rules = this.rules.setOf(row, slots.start)) : 0;
    const own = ((this.ownKeys[set] ??= [])[slots.product] ??= ownKeysOf([
      this.products[slots.product][1],
      ...(this.rules.sets[set] ?? []).map((place) => layout.rules?.[place].use ?? {}),
    ]));
    if (status === PAID_UP && own.refunds) return { code: 'paidUpRefund', field: 'status' };
    if (slots.benefit === BLANK) slots.benefit = own.benefit;
    if (!(slots.benefit > 0 && slots.benefit <= LIMITS.benefit))
      return { code: Number.isNaN(slots.benefit) ? 'badCell' : 'badBenefit', field: 'benefit' };
    const once = status === PAID_UP || slots.mode === SINGLE;
    if (once) slots.mode = 0;
    const premium = slots.premium;
    slots.priced =
      premium === BLANK ? PRICED.no : premium >= 0 && premium <= LIMITS.benefit ? PRICED.yes : PRICED.unreadable;
    return years.readYears(row, own, once) ?? (status === ENDED ? undefined : this.checkBlanks(once));
  }

  /** Brings the amounts to one policy, in the currency of the totals. Returns the exchange rate. */
  private convertAmounts(): number {
    const { slots, columns, benefits } = this;
    if (benefits?.sign)
      slots.currency = this.currencies.includes(benefits.sign) ? this.currencies.indexOf(benefits.sign) : NaN;
    const rate = slots.currency === BLANK ? 1 : (this.rates[slots.currency] ?? NaN);
    slots.benefit *= rate / ((columns.benefit?.ofRow && slots.count) || 1);
    slots.premium *= rate / ((columns.premium?.ofRow && slots.count) || 1);
    if (columns.booked?.ownCurrency) slots.booked *= rate;
    return rate;
  }

  private checkBlanks(once: boolean): Fault | undefined {
    const {
      slots,
      columns,
      survey: { counts },
    } = this;
    if (columns.premium && slots.premium === BLANK && !once) {
      counts['blank premium']++;
      if (columns.premium.blank === 'set-aside') return { code: 'badCell', field: fieldFor(this.layout, 'premium') };
    }
    if (!columns.booked || slots.booked !== BLANK) return undefined;
    counts['blank booked']++;
    return columns.booked.blank === 'set-aside' ? { code: 'badCell', field: 'booked' } : undefined;
  }

  /** The contract of the row just read. */
  get shape(): Shape {
    const at = (slot: Slot): number | undefined => (Number.isFinite(this.slots[slot]) ? this.slots[slot] : undefined);
    const [product, { policy: { plan = 'term' } = {} }] = this.products[this.slots.product] ?? ['', {}];
    const [age, term] = [at('age'), at('term')];
    const inMonths = term !== undefined && !Number.isInteger(term);
    return {
      product,
      plan: this.ownKeys[at('rules') ?? 0]?.[this.slots.product]?.plan ?? plan,
      sex: SEXES[this.slots.sex],
      age: age ?? 0,
      term: inMonths ? undefined : term,
      termMonths: inMonths ? Math.round(12 * term) : undefined,
      premiumYears: at('premiumYears'),
      premiumsPerYear: FREQUENCIES[this.slots.mode],
      secondAge: at('secondAge'),
      secondSex: SEXES[this.slots.secondSex],
      extraMortality: at('extraMortality'),
      loanRate: at('loanRate'),
      interestRate: at('interestRate'),
      rules: this.rules.sets[this.slots.rules],
      priced: this.slots.priced === PRICED.yes,
      mispriced: this.slots.priced === PRICED.unreadable,
      ended: this.slots.status === ENDED,
      unread: age === undefined,
    };
  }
}
