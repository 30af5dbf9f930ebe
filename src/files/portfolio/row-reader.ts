/** One row of cells → one policy. It follows the layout, and guesses nothing. */
import type { Product } from '../../engine/portfolio/book';
import type { Day } from '../../engine/portfolio/dates';
import { LIMITS, type Policy } from '../../engine/scenario';
import { dateIn } from '../grid/dates';
import type { Cell } from '../grid/sheet';
import { Amounts, BAD, BLANK } from './cells';
import { Dictionary } from './dictionary';
import { Endings } from './endings';
import {
  ALTERNATIVES,
  columnOf,
  entryOf,
  FIELDS,
  MEANINGS,
  type Coded,
  type DATE_FIELDS,
  type Field,
  type Layout,
} from './layout';
import type { Survey } from './survey';
import { RowYears } from './row-years';
import { inUse, Source, type Fault, type Sources } from './source';

const [PAID_UP, ENDED] = [MEANINGS.status.indexOf('paid-up'), MEANINGS.status.indexOf('ended')];
const SINGLE = MEANINGS.mode.indexOf('single');

type CodeReader = (row: Cell[]) => number;
const absent: CodeReader = () => BLANK;

export class RowReader {
  readonly sources: Sources;
  readonly products: [code: string, product: Product][];
  readonly endings: Endings;
  readonly survey: Survey;
  readonly premiumFrom: Source;
  readonly years: RowYears;
  /** The last row read. A product, sex and mode are places in their lists, and −1 is none. A premium may be `BLANK` or `BAD`. */
  readonly policy = {
    product: 0,
    ended: false,
    sex: 0,
    mode: 0,
    benefit: 0.5,
    count: 0.5,
    premium: 0.5,
    booked: 0.5,
  };

  private readonly codes: Record<Coded | 'plan' | 'currency' | (typeof DATE_FIELDS)[number], CodeReader>;
  private readonly amounts: Record<'benefit' | 'premium' | 'count' | 'booked', Amounts>;
  private readonly unused: { column: number; seen: Dictionary }[];
  private readonly ofRow: Record<'benefit' | 'premium', boolean>;
  /** Each product's own policy keys. */
  private readonly policies: Partial<Policy>[];

  constructor(
    private readonly layout: Layout,
    headings: string[],
    date: Day,
  ) {
    const sources = Object.fromEntries(FIELDS.map((field) => [field, new Source(field, layout, headings)])) as Sources;
    this.sources = sources;
    this.endings = new Endings(layout, headings, date);
    this.survey = { codes: new Map(), amounts: new Map(), notes: this.endings.notes };
    this.ofRow = {
      benefit: Boolean(columnOf(layout, 'benefit')?.ofRow),
      premium: Boolean(columnOf(layout, inUse(sources, ALTERNATIVES[3]).field)?.ofRow),
    };
    this.years = new RowYears(sources, layout, date);
    this.premiumFrom = inUse(sources, ALTERNATIVES[3]);
    this.products = Object.entries(layout.products ?? {}).flatMap(([code, product]) =>
      product?.policy?.plan ? [[code, product]] : [],
    );

    // With these keys in one order, the products are all of one shape to the machine.
    this.policies = this.products.map(([, { policy: { plan, age, term, premiumYears, benefit, refund } = {} }]) => ({
      plan,
      age,
      term,
      premiumYears,
      benefit,
      refund,
    }));

    const watch = <Reader>(seen: Map<string, Reader>, { column }: Source, reader: Reader): Reader => (
      column >= 0 && seen.set(headings[column], reader),
      reader
    );
    const dictionary = (field: Field, most: number, meaning: (code: string) => number): CodeReader => {
      const source = sources[field];
      const seen = watch(this.survey.codes, source, new Dictionary(most, meaning));
      return source.present ? (row) => seen.read(source.of(row)) : absent;
    };
    const coded = (field: Coded): CodeReader =>
      dictionary(field, 1000, (code) => {
        const meaning = entryOf<string | number>(layout.values?.[field], code);
        return meaning === undefined
          ? code === ''
            ? BLANK
            : BAD
          : MEANINGS[field].findIndex((each) => each === meaning);
      });
    // A bare year would silently become 1 January.
    const dates = (field: Field): CodeReader =>
      dictionary(field, 100_000, (code) =>
        code === '' ? BLANK : /^\d{1,4}$/.test(code) ? BAD : (dateIn(code, layout.dates) ?? BAD),
      );
    const places = new Map(this.products.map(([code], place) => [code, place]));
    this.codes = {
      sex: coded('sex'),
      status: coded('status'),
      mode: coded('mode'),
      plan: dictionary('plan', 5000, (code) => places.get(code) ?? BAD),
      currency: dictionary('currency', 1000, (code) => entryOf(layout.currencies, code) ?? BAD),
      birth_date: dates('birth_date'),
      issue_date: dates('issue_date'),
      end_date: dates('end_date'),
      premium_end_date: dates('premium_end_date'),
    };
    const amounts = (source: Source): Amounts =>
      watch(this.survey.amounts, source, new Amounts(columnOf(layout, source.field)));
    this.amounts = {
      benefit: amounts(sources.benefit),
      premium: amounts(this.premiumFrom),
      count: amounts(sources.count),
      booked: amounts(sources.booked),
    };
    const used = FIELDS.map((field) => sources[field].column);
    this.unused = headings.flatMap((_, column) => (used.includes(column) ? [] : { column, seen: new Dictionary(40) }));
    for (const { column, seen } of this.unused) this.survey.codes.set(headings[column], seen);
  }

  /** Fills `policy`, or says why it cannot. Every coded cell is read first, so that the survey sees each of them. */
  read(row: Cell[]): Fault | undefined {
    const { policy, sources, amounts, codes } = this;
    for (const { column, seen } of this.unused) if (!seen.full) seen.read(row[column]);
    const told = this.endings.statusOf(row);
    const status = told === BLANK || told === BAD ? codes.status(row) : told;
    const currency = sources.currency.present ? codes.currency(row) : 1;
    const born = codes.birth_date(row);
    const issued = codes.issue_date(row);
    const ends = codes.end_date(row);
    const paidTo = codes.premium_end_date(row);
    policy.product = codes.plan(row);
    policy.sex = codes.sex(row);
    policy.mode = codes.mode(row);
    const benefit = amounts.benefit.read(sources.benefit.of(row));
    const premium = this.premiumFrom.present ? amounts.premium.read(this.premiumFrom.of(row)) : undefined;
    const rate =
      amounts.benefit.sign && !sources.currency.present
        ? (entryOf(this.layout.currencies, amounts.benefit.sign) ?? BAD)
        : currency;
    policy.count = sources.count.present ? (amounts.count.read(sources.count.of(row)) ?? NaN) : 1;
    policy.booked = sources.booked.present ? (amounts.booked.read(sources.booked.of(row)) ?? 0) : 0;
    policy.ended = status === ENDED;
    if (policy.ended) return void (policy.booked ||= 0);

    if (told === BAD) return { code: 'badExit' };
    if (status === BAD) return { code: 'badCell', field: 'status' };
    if (policy.product < 0) return { code: 'unknownProduct', field: 'plan' };
    if (policy.sex === BAD) return { code: 'badCell', field: 'sex' };
    if (policy.mode === BAD) return { code: 'badCell', field: 'mode' };
    if (rate < 0) return { code: 'noRate', field: sources.currency.present ? 'currency' : 'benefit' };
    if (!(policy.count >= 0 && policy.count <= 1e12)) return { code: 'badCell', field: 'count' };
    if (Number.isNaN(policy.booked)) return { code: 'badCell', field: 'booked' };
    const own = this.policies[policy.product];
    if (status === PAID_UP && own.refund) return { code: 'paidUpRefund', field: 'status' };

    policy.benefit =
      benefit === undefined ? (own.benefit ?? NaN) : (benefit * rate) / ((this.ofRow.benefit && policy.count) || 1);
    if (!(policy.benefit > 0 && policy.benefit <= LIMITS.benefit))
      return { code: Number.isNaN(policy.benefit) ? 'badCell' : 'badBenefit', field: 'benefit' };
    policy.premium = premium === undefined ? BLANK : (premium * rate) / ((this.ofRow.premium && policy.count) || 1);
    if (premium !== undefined && !(policy.premium >= 0 && policy.premium <= LIMITS.benefit)) policy.premium = BAD;
    const once = status === PAID_UP || policy.mode === SINGLE;
    if (once) policy.mode = 0;
    return this.years.readYears(row, own, born, issued, ends) ?? this.years.readPremiumYears(row, own, once, paidTo);
  }
}
