/** One row of cells → one policy. It follows the layout, and guesses nothing. */
import type { Day } from '../../../engine/dates';
import { LIMITS, type Product } from '../../../engine/scenario';
import { namesSummary } from '../../../files/detect/cell-words';
import { matchesOf } from '../../../files/detect/field-headings';
import { textOf, UNDECODED, type Cell } from '../../../files/grid/sheet';
import { PARTS, type Field, type Part } from '../../../text/fields';
import { productsOf, readerFor, type Fault } from '../cells/cell-readers';
import { Amounts, codeOf, quantityIn, scaled, type Read } from '../cells/cells';
import { Dictionary } from '../cells/dictionary';
import { Survey } from '../cells/survey';
import {
  columnOf,
  fieldFor,
  hasTwoAges,
  MEANINGS,
  roleOf,
  ruleHeadings,
  type Column,
  type Layout,
} from '../layout/layout';
import { ENDED, Endings, IN_FORCE, PAID_UP } from './endings';
import { KeyTree } from './key-tree';
import { rowOf, type OwnKeys, type PartReaders, type Row } from './row';
import { RowRules } from './row-rules';
import { RowYears } from './row-years';

const SINGLE = MEANINGS.mode.indexOf('single');

/** The parts that stay as they were read, so that an unreadable one simply sets the row aside. */
const AS_READ: Part[] = ['sex', 'mode', 'secondSex', 'extraMortality', 'loanRate', 'interestRate', 'booked'];

const RATE_LIMITS: Partial<Record<Field, [number, number]>> = {
  extra_mortality: [-0.99, 100],
  loan_rate: [LIMITS.lowestRate, LIMITS.highestRate],
  interest_rate: [LIMITS.lowestRate, LIMITS.highestRate],
};

const isWithin = (value: number, least: number, most: number): boolean => value >= least && value <= most;

const namesDuration = (heading: string): boolean =>
  matchesOf(heading).some(({ field, partial }) => field === 'duration' && !partial);

interface Source {
  field: Field;
  part: Part;
  /** It is −1 where one value serves every row. */
  column: number;
}

export class RowReader {
  readonly survey = new Survey();
  readonly products: [code: string, product: Product][];
  readonly endings: Endings;
  readonly years: RowYears;
  readonly rules: RowRules;

  private readonly sources: Source[];
  private readonly checked: (Source & { least: number; most: number })[];
  private readonly readers: PartReaders = {};
  private readonly unused: { column: number; seen: Dictionary }[];
  private readonly columns: Record<'benefit' | 'premium' | 'booked', Partial<Column> | undefined>;
  private readonly benefits?: Amounts;
  private readonly currencies: string[];
  private readonly rates: number[];
  /** By set of rules, and then by product. */
  private readonly ownKeys = new KeyTree<OwnKeys>();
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
      const read = readerFor(field, layout, survey, date);
      this.readers[part] = column < 0 ? () => read(layout.every?.[field]) : (cells) => read(cells[column]);
      return { field, part, column };
    });
    this.checked = this.sources
      .filter(({ part }) => AS_READ.includes(part))
      .map((source) => {
        const [least, most] = RATE_LIMITS[source.field] ?? [-Infinity, Infinity];
        return { ...source, least, most };
      });
    this.products = productsOf(layout);
    this.endings = new Endings(layout, headings, survey, date);
    this.years = new RowYears(layout, date, survey, (field, row) => this.cellOf(field, row));
    this.rules = new RowRules(layout, headings);
    const columnFor = (part: Part): Partial<Column> | undefined =>
      [fieldFor(layout, part)].map((field) => field && (columnOf(layout, field) ?? {}))[0];
    this.columns = { benefit: columnFor('benefit'), premium: columnFor('premium'), booked: columnFor('booked') };
    this.benefits = fieldFor(layout, 'currency') ? undefined : survey.amounts.get(this.columns.benefit?.heading ?? '');
    this.currencies = Object.keys(layout.currencies ?? {});
    this.rates = Object.values(layout.currencies ?? {});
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
    const columns = [...this.sources, ...this.rules.columns];
    return columns.map(({ column }) => row[column]).find((cell) => textOf(cell).includes(UNDECODED));
  }

  cellOf(field: Field, row: Cell[]): Cell {
    const source = this.sources.find((each) => each.field === field);
    return source && (source.column < 0 ? this.layout.every?.[field] : row[source.column]);
  }

  /** A row that is to be set aside has a `fault`. An ended row is read as far as it goes, and never has one. */
  read(cells: Cell[]): Row {
    // Every cell is read first, so that the survey sees each of them.
    for (const { column, seen } of this.unused) if (!seen.full) seen.read(cells[column]);
    const row = rowOf(cells, this.readers);
    row.exit = this.endings.exitOf(cells);
    const listed = row.status;
    const status = this.endings.statusOf(listed, row.exit);
    row.status = status === ENDED ? ENDED : IN_FORCE;
    const fault = this.readPolicy(row, status);
    if (fault && status === ENDED) row.age = row.term = row.premiumYears = row.start = undefined;
    else if (fault) row.fault = this.isSummary(cells) ? this.forget(cells) : fault;
    if (!fault && listed !== ENDED && this.endings.spareEnds.length > 0 && this.years.isRunning(row))
      this.endings.noteEarlyEnds(cells);
    if (!fault && status !== ENDED) this.compareDurations(row);
    return row;
  }

  /** A spare duration may be in years or in months, and agrees with the dates if it does in either. */
  private compareDurations(row: Row): void {
    const spare = this.survey.spareDurations;
    if (!spare) return;
    const stated = quantityIn(row.cells[this.spareDurationColumn ?? -1]) ?? NaN;
    const duration = this.years.durationOf(row);
    if (Number.isNaN(stated) || [1, 12].some((aYear) => Math.abs(stated / aYear - duration) <= 1)) return;
    spare.differing++;
    spare.example ??= `${stated} ≠ ${duration.toFixed(2)}`;
  }

  /** A row of totals has gaps, and either says what it is, or has neither a product nor a start. */
  private isSummary(cells: Cell[]): boolean {
    const gaps = this.sources.filter(({ field }) => codeOf(this.cellOf(field, cells)) === '').map(({ part }) => part);
    return namesSummary(cells.find(Boolean)) ? gaps.length > 0 : gaps.includes('product') && gaps.includes('start');
  }

  /** Its cells are no codes, and must raise no questions. */
  private forget(cells: Cell[]): Fault {
    for (const [heading, seen] of this.survey.codes) seen.forget(cells[this.headings.indexOf(heading)]);
    return { code: 'summaryRow' };
  }

  private readPolicy(row: Row, status: Read): Fault | undefined {
    const { years, layout } = this;
    const { product = NaN, count = NaN } = row;
    const rate = this.convertAmounts(row);
    if (Number.isNaN(row.exit)) return { code: 'badExit' };
    if (Number.isNaN(status)) return { code: 'badCell', field: 'status' };
    if (Number.isNaN(product)) return { code: 'unknownProduct', field: 'plan' };
    for (const { part, field, least, most } of this.checked)
      if (!isWithin(row[part] ?? 0, least, most)) return { code: 'badCell', field };
    if (Number.isNaN(rate)) return { code: 'noRate', field: this.benefits ? 'benefit' : 'currency' };
    if (!(count >= 0 && count <= 1e12)) return { code: 'badCell', field: 'count' };
    const early = years.readStart(row);
    if (early) return early;
    row.rules = layout.rules && this.rules.setOf(row.cells, row.start ?? NaN);
    const own = (row.own = this.ownKeys.branch(row.rules).branch(product).value ??= this.ownKeysOf(product, row.rules));
    if (status === PAID_UP && own.refund) return { code: 'paidUpRefund', field: 'status' };
    const benefit = (row.benefit ??= own.benefit ?? NaN);
    if (!(benefit > 0 && benefit <= LIMITS.benefit))
      return { code: Number.isNaN(benefit) ? 'badCell' : 'badBenefit', field: 'benefit' };
    const once = status === PAID_UP || row.mode === SINGLE;
    if (once) row.mode = 0;
    if (row.premium !== undefined) row.priced = isWithin(row.premium, 0, LIMITS.benefit) ? 'yes' : 'unreadable';
    return years.readYears(row, own, once) ?? (status === ENDED ? undefined : this.checkBlanks(row, once));
  }

  private ownKeysOf(product: number, rules: number[] = []): OwnKeys {
    const ofRules = rules.map((place) => this.layout.rules?.[place].use.policy);
    const { plan, age, term, termMonths, premiumYears, benefit, refund } = Object.assign(
      {},
      this.products[product][1].policy,
      ...ofRules,
    ) as OwnKeys;
    return { plan, age, term, termMonths, premiumYears, benefit, refund };
  }

  /** Brings the amounts to one policy, in the currency of the totals. Returns the exchange rate. */
  private convertAmounts(row: Row): number {
    const { columns, benefits, currencies } = this;
    if (benefits?.sign) row.currency = currencies.includes(benefits.sign) ? currencies.indexOf(benefits.sign) : NaN;
    const rate = row.currency === undefined ? 1 : (this.rates[row.currency] ?? NaN);
    row.benefit = scaled(row.benefit, rate / ((columns.benefit?.ofRow && row.count) || 1));
    row.premium = scaled(row.premium, rate / ((columns.premium?.ofRow && row.count) || 1));
    if (columns.booked?.ownCurrency) row.booked = scaled(row.booked, rate);
    return rate;
  }

  private checkBlanks({ premium, booked }: Row, once: boolean): Fault | undefined {
    const { columns, survey } = this;
    if (columns.premium && premium === undefined && !once) {
      survey.counts['blank premium']++;
      if (columns.premium.blank === 'set-aside') return { code: 'badCell', field: fieldFor(this.layout, 'premium') };
    }
    if (!columns.booked || booked !== undefined) return undefined;
    survey.counts['blank booked']++;
    return columns.booked.blank === 'set-aside' ? { code: 'badCell', field: 'booked' } : undefined;
  }
}
