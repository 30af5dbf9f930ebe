/** A row's issue, age, term and premium years, from whichever dates and counts the file has. */
import { dayOf, durationAt, yearOf, type Day } from '../../engine/portfolio/dates';
import { LIMITS, type Policy } from '../../engine/scenario';
import type { Cell } from '../grid/sheet';
import { BLANK, codeOf, quantityIn } from './cells';
import { ALTERNATIVES, type Layout } from './layout';
import { A_YEAR, inUse, type Fault, type Source, type Sources } from './source';

/** Administration systems write 99 or 999 years for life, and such dates as these for none. */
const LIFE_CODE = 99;
const isPlaceholder = (day: Day): boolean => day < 19_010_000;
const MOST_YEARS = LIMITS.age + 1;

/** Cover often ends on the day before an anniversary. */
const whole = (years: number): number => (Math.abs(years - Math.round(years)) < 0.1 ? Math.round(years) : NaN);

/** The years in a cell with a unit of its own: "180 months", "to age 60" or "s/d 60 th". */
function wordedYears(cell: Cell, age: number): number {
  const text = codeOf(cell);
  const months = /^(\d+) ?(m|mos?|mths?|months?|bln|bulan)$/i.exec(text);
  const until = /^(to|until|s[/.]?d\.?|sampai|hingga) ?(age|usia)? ?(\d+) ?(th|thn|tahun)?$/i.exec(text);
  return months ? Number(months[1]) / 12 : until ? Number(until[3]) - age : NaN;
}

export class RowYears {
  readonly dated: boolean;
  /** Of the last row read. */
  when = 0.5;
  age = 0;
  term = 0;
  premiumYears = 0;

  private readonly ageFrom: Source;
  private readonly termFrom: Source;
  private readonly whenFrom: Source;
  private readonly premiumYearsFrom: Source;

  constructor(
    sources: Sources,
    private readonly layout: Layout,
    private readonly date: Day,
  ) {
    [this.ageFrom, this.termFrom, this.whenFrom, , this.premiumYearsFrom] = ALTERNATIVES.map((group) =>
      inUse(sources, group),
    );
    this.dated = this.whenFrom.field !== 'duration';
  }

  /** Whether the ages or terms that it reads change with the valuation date. */
  get restsOnDate(): boolean {
    const fields = [this.ageFrom.field, this.termFrom.field, this.premiumYearsFrom.field];
    return this.dated
      ? fields.includes('current_age') || fields.includes('remaining_term')
      : fields.some((field) => field.endsWith('_date'));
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

  private yearsUntil(day: Day, when: number): number | undefined {
    return day < 0 ? (day === BLANK ? undefined : NaN) : whole(-this.yearsToIssue(day, when));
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
    if (termFrom.field === 'end_date') return this.yearsUntil(ends, when);
    const value = quantityIn(termFrom.of(row));
    if (Number.isNaN(value) && termFrom.field === 'term') return wordedYears(termFrom.of(row), age);
    if (value === undefined || termFrom.field === 'end_age') return value && value - age;
    const years = value / termFrom.perYear;
    if (termFrom.field === 'term') return termFrom.perYear === A_YEAR.days ? whole(years) : years;
    const duration = Math.max(0, this.durationOf(when));
    return termFrom.perYear === 1 && Number.isInteger(years)
      ? years + Math.floor(duration)
      : Math.round(years + duration);
  }

  readYears(row: Cell[], own: Partial<Policy>, born: number, issued: number, ends: number): Fault | undefined {
    const { whenFrom, ageFrom, termFrom } = this;
    const when = (this.when = this.whenIn(row, issued));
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
    this.age = age;

    const term = own.plan === 'whole-life' ? BLANK : (this.termIn(row, ends, age, when) ?? own.term ?? NaN);
    const min = Number(own.plan !== 'deferred-annuity');
    if (!Number.isInteger(term)) return { code: 'badCell', field: termFrom.field };
    if (own.plan !== 'whole-life' && (term < min || term > MOST_YEARS))
      return {
        code: termFrom.field === 'term' ? 'cellOutside' : 'impliedOutside',
        field: termFrom.field,
        min,
        max: MOST_YEARS,
      };
    this.term = term;
    return undefined;
  }

  private premiumYearsIn(row: Cell[], paidTo: number): number | undefined {
    const source = this.premiumYearsFrom;
    if (source.field === 'premium_end_date') {
      const years = this.yearsUntil(paidTo, this.when);
      // A single premium ends on the day of issue.
      return years === 0 ? 1 : years;
    }
    const cell = source.of(row);
    const value = quantityIn(cell);
    if (Number.isNaN(value))
      return /^(single|sp|sekaligus|tunggal)$/i.test(codeOf(cell)) ? 1 : wordedYears(cell, this.age);
    return value && (source.field === 'premium_end_age' ? value - this.age : value / source.perYear);
  }

  readPremiumYears(row: Cell[], own: Partial<Policy>, once: boolean, paidTo: number): Fault | undefined {
    const { field } = this.premiumYearsFrom;
    const years = once ? 1 : (this.premiumYearsIn(row, paidTo) ?? own.premiumYears);
    const forLife = years === undefined || (own.plan === 'whole-life' && years >= LIFE_CODE && this.age + years > 110);
    this.premiumYears = forLife ? BLANK : years;
    if (forLife) return undefined;
    if (!Number.isInteger(years)) return { code: 'badCell', field };
    return years < 1 || years > MOST_YEARS
      ? { code: field === 'premium_years' ? 'cellOutside' : 'impliedOutside', field, min: 1, max: MOST_YEARS }
      : undefined;
  }
}
