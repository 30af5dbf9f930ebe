/** One row of cells → one policy. It follows the layout, and guesses nothing. */
import type { Product } from '../../engine/portfolio/book';
import { dayOf, durationAt, yearOf, type Day } from '../../engine/portfolio/dates';
import { LIMITS, PLAN_IDS } from '../../engine/scenario';
import type { FileCode } from '../../text/file-problems';
import { dateIn } from '../grid/dates';
import type { Cell } from '../grid/sheet';
import { Amounts, BAD, BLANK, Dictionary, quantityIn } from './cells';
import { ALTERNATIVES, columnOf, entryOf, FIELDS, MEANINGS, type Coded, type Field, type Layout } from './layout';
import type { Survey } from './propose-cells';

/** Why a row is set aside. */
export interface Fault {
  code: FileCode;
  field?: Field;
  min?: number;
  max?: number;
}

/** Administration systems write 99 or 999 years for life, and such dates as these for none. */
const LIFE_CODE = 99;
const isPlaceholder = (day: Day): boolean => day < 19_010_000;
const MOST_YEARS = LIMITS.age + 1;
const A_YEAR = { years: 1, months: 12, days: 365.25 };
const [PAID_UP, ENDED] = [MEANINGS.status.indexOf('paid-up'), MEANINGS.status.indexOf('ended')];
const SINGLE = MEANINGS.mode.indexOf('single');

/** A field's cell in a row: its column's, or the one that every row has. */
class Source {
  readonly column: number;
  readonly present: boolean;
  readonly perYear: number;
  private readonly every: Cell;

  constructor(
    readonly field: Field,
    layout: Layout,
    headings: string[],
  ) {
    const { heading, unit = 'years' } = columnOf(layout, field) ?? {};
    this.column = heading === undefined ? -1 : headings.indexOf(heading);
    this.every = layout.every?.[field];
    this.present = this.column >= 0 || this.every !== undefined;
    this.perYear = A_YEAR[unit];
  }

  of(row: Cell[]): Cell {
    return this.column < 0 ? this.every : row[this.column];
  }
}

export class RowReader {
  readonly sources: Record<Field, Source>;
  readonly products: [code: string, product: Product][];
  readonly survey: Survey = { codes: new Map(), amounts: new Map() };
  /** The field in use, of those that say the same thing. */
  readonly ageFrom: Source;
  readonly termFrom: Source;
  readonly whenFrom: Source;
  readonly premiumFrom: Source;
  readonly dated: boolean;
  /** The last row read. A product, sex and mode are places in their lists, and −1 is none. */
  readonly policy = {
    product: 0,
    ended: false,
    sex: 0,
    mode: 0,
    age: 0,
    term: 0,
    premiumYears: 0,
    benefit: 0.5,
    when: 0.5,
    count: 0.5,
    premium: 0.5,
    booked: 0.5,
  };

  private readonly codes: Record<Coded | 'plan' | 'currency' | 'birth_date' | 'issue_date' | 'end_date', Dictionary>;
  private readonly amounts: Record<'benefit' | 'premium' | 'count' | 'booked', Amounts>;
  private readonly unused: [column: number, seen: Dictionary][];

  constructor(
    private readonly layout: Layout,
    headings: string[],
    private readonly date: Day,
  ) {
    const sources = Object.fromEntries(FIELDS.map((field) => [field, new Source(field, layout, headings)])) as Record<
      Field,
      Source
    >;
    const inUse = (group: Field[]): Source => sources[group.find((field) => sources[field].present) ?? group[0]];
    this.sources = sources;
    [this.ageFrom, this.termFrom, this.whenFrom, this.premiumFrom] = ALTERNATIVES.map(inUse);
    this.dated = this.whenFrom.field !== 'duration';
    this.products = Object.entries(layout.products ?? {}).flatMap(([code, product]) =>
      product?.policy?.plan ? [[code, product]] : [],
    );

    const watch = <Reader>(seen: Map<string, Reader>, { column }: Source, reader: Reader): Reader => (
      column >= 0 && seen.set(headings[column], reader),
      reader
    );
    const dictionary = (field: Field, most: number, meaning: (code: string) => number): Dictionary =>
      watch(this.survey.codes, sources[field], new Dictionary(most, meaning));
    const coded = (field: Coded): Dictionary =>
      dictionary(field, 1000, (code) => {
        const meaning = entryOf<string | number>(layout.values?.[field], code);
        return meaning === undefined
          ? code === ''
            ? BLANK
            : BAD
          : MEANINGS[field].findIndex((each) => each === meaning);
      });
    // A bare year would silently become 1 January.
    const dates = (field: Field): Dictionary =>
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
    this.unused = headings.flatMap((_, column) => (used.includes(column) ? [] : [[column, new Dictionary(40)]]));
    for (const [column, seen] of this.unused) this.survey.codes.set(headings[column], seen);
  }

  /** Whether the ages or terms that it reads change with the valuation date. */
  get restsOnDate(): boolean {
    const fields = [this.ageFrom.field, this.termFrom.field];
    return this.dated
      ? fields.includes('current_age') || fields.includes('remaining_term')
      : fields.includes('birth_date') || fields.includes('end_date');
  }

  private code(field: keyof RowReader['codes'], row: Cell[]): number {
    const source = this.sources[field];
    return source.present ? this.codes[field].read(source.of(row)) : BLANK;
  }

  private whenIn(row: Cell[], issued: number): number {
    const { whenFrom } = this;
    if (whenFrom.field === 'issue_date') return issued < 0 ? NaN : issued;
    const value = quantityIn(whenFrom.of(row)) ?? NaN;
    return this.dated ? (Number.isInteger(value) && dayOf(value, 7, 1)) || NaN : value / whenFrom.perYear;
  }

  private durationOf(when: number): number {
    return this.dated ? durationAt(when, this.date) : when;
  }

  /** The years from a date to the policy's issue. */
  private yearsToIssue(day: Day, when: number): number {
    return this.dated ? durationAt(day, when) : durationAt(day, this.date) - when;
  }

  private ageIn(row: Cell[], born: number, when: number): number | undefined {
    const { ageFrom } = this;
    if (ageFrom.field !== 'birth_date') {
      const age = quantityIn(ageFrom.of(row));
      return ageFrom.field === 'age' || age === undefined ? age : age - Math.max(0, Math.floor(this.durationOf(when)));
    }
    if (born < 0) return born === BLANK ? undefined : NaN;
    // A year of two digits that lies ahead is of the last century.
    const century =
      yearOf(born) > yearOf(this.date) && !/\d{4}/.test(String(ageFrom.of(row) as string)) ? 1_000_000 : 0;
    const exact = isPlaceholder(born) ? NaN : this.yearsToIssue(born - century, when);
    return exact < 0 ? -1 : Math.floor(exact + { nearest: 0.5, last: 0, next: 1 }[this.layout.ageRule ?? 'nearest']);
  }

  private termIn(row: Cell[], ends: number, age: number, when: number): number | undefined {
    const { termFrom } = this;
    // Cover often ends on the day before an anniversary.
    const whole = (years: number): number => (Math.abs(years - Math.round(years)) < 0.1 ? Math.round(years) : NaN);
    if (termFrom.field === 'end_date')
      return ends < 0 ? (ends === BLANK ? undefined : NaN) : whole(-this.yearsToIssue(ends, when));
    const value = quantityIn(termFrom.of(row));
    if (value === undefined || termFrom.field === 'end_age') return value && value - age;
    const years = value / termFrom.perYear;
    if (termFrom.field === 'term') return termFrom.perYear === A_YEAR.days ? whole(years) : years;
    const duration = Math.max(0, this.durationOf(when));
    return termFrom.perYear === 1 && Number.isInteger(years)
      ? years + Math.floor(duration)
      : Math.round(years + duration);
  }

  /** Fills `policy`, or says why it cannot. Every coded cell is read first, so that the survey sees each of them. */
  read(row: Cell[]): Fault | undefined {
    const { policy, sources, amounts } = this;
    for (const [column, seen] of this.unused) if (!seen.full) seen.read(row[column]);
    const status = this.code('status', row);
    const currency = sources.currency.present ? this.code('currency', row) : 1;
    const [born, issued, ends] = [
      this.code('birth_date', row),
      this.code('issue_date', row),
      this.code('end_date', row),
    ];
    policy.product = this.code('plan', row);
    policy.sex = this.code('sex', row);
    policy.mode = this.code('mode', row);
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

    if (status === BAD) return { code: 'badCell', field: 'status' };
    if (policy.product < 0) return { code: 'unknownProduct', field: 'plan' };
    if (policy.sex === BAD) return { code: 'badCell', field: 'sex' };
    if (policy.mode === BAD) return { code: 'badCell', field: 'mode' };
    if (rate < 0) return { code: 'noRate', field: sources.currency.present ? 'currency' : 'benefit' };
    if (!(policy.count >= 0 && policy.count <= 1e12)) return { code: 'badCell', field: 'count' };
    if (Number.isNaN(policy.booked)) return { code: 'badCell', field: 'booked' };
    const own = this.products[policy.product][1].policy ?? {};
    if (status === PAID_UP && own.refund) return { code: 'paidUpRefund', field: 'status' };

    policy.benefit = benefit === undefined ? (own.benefit ?? NaN) : benefit * rate;
    if (!(policy.benefit > 0 && policy.benefit <= LIMITS.benefit))
      return { code: Number.isNaN(policy.benefit) ? 'badCell' : 'badBenefit', field: 'benefit' };
    policy.premium = premium === undefined ? BLANK : premium * rate;
    if (premium !== undefined && !(policy.premium >= 0 && policy.premium <= LIMITS.benefit))
      return { code: 'badCell', field: this.premiumFrom.field };
    return (
      this.readYears(row, own, born, issued, ends) ??
      this.readPremiumYears(row, own, status === PAID_UP || policy.mode === SINGLE)
    );
  }

  private readYears(
    row: Cell[],
    own: NonNullable<Product['policy']>,
    born: number,
    issued: number,
    ends: number,
  ): Fault | undefined {
    const { policy, whenFrom, ageFrom, termFrom } = this;
    const when = (policy.when = this.whenIn(row, issued));
    if (Number.isNaN(when)) return { code: 'badCell', field: whenFrom.field };
    if (this.dated && isPlaceholder(when)) return { code: 'placeholderDate', field: whenFrom.field };
    if (!this.dated && Math.abs(when) > MOST_YEARS)
      return { code: 'cellOutside', field: 'duration', min: 0, max: MOST_YEARS };

    const age = this.ageIn(row, born, when) ?? own.age ?? NaN;
    if (!Number.isInteger(age)) return { code: 'badCell', field: ageFrom.field };
    if (age < 0 || age > LIMITS.age)
      return {
        code: ageFrom.field === 'age' ? 'cellOutside' : 'impliedOutside',
        field: ageFrom.field,
        min: 0,
        max: LIMITS.age,
      };
    policy.age = age;

    const term = own.plan === 'whole-life' ? BLANK : (this.termIn(row, ends, age, when) ?? own.term ?? NaN);
    const min = Number(own.plan !== PLAN_IDS[4]);
    if (!Number.isInteger(term)) return { code: 'badCell', field: termFrom.field };
    if (own.plan !== 'whole-life' && (term < min || term > MOST_YEARS))
      return {
        code: termFrom.field === 'term' ? 'cellOutside' : 'impliedOutside',
        field: termFrom.field,
        min,
        max: MOST_YEARS,
      };
    policy.term = term;
    return undefined;
  }

  private readPremiumYears(row: Cell[], own: NonNullable<Product['policy']>, once: boolean): Fault | undefined {
    const {
      policy,
      sources: { premium_years: source },
    } = this;
    if (once) policy.mode = 0;
    const value = once ? source.perYear : quantityIn(source.of(row));
    const years = value === undefined ? own.premiumYears : value / source.perYear;
    const forLife =
      years === undefined || (own.plan === 'whole-life' && years >= LIFE_CODE && policy.age + years > 110);
    policy.premiumYears = forLife ? BLANK : years;
    if (forLife) return undefined;
    if (!Number.isInteger(years)) return { code: 'badCell', field: 'premium_years' };
    return years < 1 || years > MOST_YEARS
      ? { code: 'cellOutside', field: 'premium_years', min: 1, max: MOST_YEARS }
      : undefined;
  }
}
