/** Turns a row from what the file has (dates, ages, spans) into its start, issue ages, term and premium years. */
import { dayOf, durationAt, type Day } from '../../../engine/dates';
import { LIMITS } from '../../../engine/scenario';
import { yearsInLabel } from '../../../files/detect/units';
import type { Cell } from '../../../files/grid/sheet';
import { fieldsGiving, recordOf, type Field, type Part } from '../../../text/fields';
import type { Fault } from '../cells/cell-readers';
import { codeOf, type Read } from '../cells/cells';
import { isSingle } from '../cells/codes';
import { Survey } from '../cells/survey';
import { columnOf, fieldFor, type Column, type Layout } from '../layout/layout';
import type { OwnKeys, Row } from './row';

/** Administration systems write 99 or 999 years for life, and dates before 1901 for none. */
const LIFE_CODE = 99;
export const isPlaceholder = (day: Day): boolean => day < 19_010_000;
const MOST_YEARS = LIMITS.age + 1;

/** Cover often ends on the day before an anniversary. */
const nearWhole = (years: number): number => (Math.abs(years - Math.round(years)) < 0.1 ? Math.round(years) : NaN);

/** The years in a cell with a unit of its own: "180 months", "to age 60" or "s/d 60 th". */
function wordedYears(cell: Cell, age: number): number {
  const text = codeOf(cell);
  const until = /^(to|until|s[/.]?d\.?|sampai|hingga) ?(age|usia)? ?(\d+) ?(th|thn|tahun)?$/i.exec(text);
  if (until) return Number(until[3]) - age;
  return /^\d+ ?\p{L}+$/u.test(text) ? (yearsInLabel(text) ?? NaN) : NaN;
}

const outside = (field: Field, given: Field, min: number, max: number): Fault => ({
  code: field === given ? 'cellOutside' : 'impliedOutside',
  field,
  min,
  max,
});

function faultOfAge(age: number, field: Field): Fault | undefined {
  if (!Number.isInteger(age)) return { code: 'badCell', field };
  return age < 0 || age > LIMITS.age ? outside(field, 'age', 0, LIMITS.age) : undefined;
}

export class RowYears {
  /** The start is an issue date, and not a duration. */
  readonly dated: boolean;
  /** The field that each part comes from. */
  private readonly from: Record<'start' | 'age' | 'term' | 'premiumYears' | 'secondAge', Field>;
  private readonly termUnit: Column['unit'];
  private readonly ageOffset: number;
  /** A policy with five completed years, or in its sixth, is on average half way through that year. */
  private readonly durationOffset: number;

  constructor(
    layout: Layout,

    private readonly date: Day,
    private readonly survey: Survey,
    private readonly cellOf: (field: Field, row: Cell[]) => Cell,
  ) {
    const from = (part: Part): Field => fieldFor(layout, part) ?? fieldsGiving(part)[0];
    this.from = {
      start: fieldFor(layout, 'start') ?? 'current_age',
      age: from('age'),
      term: from('term'),
      premiumYears: from('premiumYears'),
      secondAge: from('secondAge'),
    };
    this.dated = this.from.start === 'issue_date' || this.from.start === 'issue_year';
    this.termUnit = columnOf(layout, this.from.term)?.unit;
    this.durationOffset = { exact: 0, completed: 0.5, 'policy-year': -0.5 }[layout.durations ?? 'exact'];
    this.ageOffset = { nearest: 0.5, last: 0, next: 1 }[layout.ageRule ?? 'nearest'];
  }

  /** Whether the ages or terms that it reads change with the valuation date. */
  get restsOnDate(): boolean {
    const { start, ...others } = this.from;
    return Object.values(others).some((field) =>
      this.dated ? field === 'current_age' || field === 'remaining_term' : recordOf(field).cell === 'date',
    );
  }

  durationOf({ start = NaN }: Row): number {
    return Math.max(0, this.dated ? durationAt(start, this.date) : start);
  }

  /** Whether the row's term has some way still to run. Cover often ends a little before an anniversary. */
  isRunning(row: Row): boolean {
    return row.term === undefined || this.durationOf(row) < row.term - 0.1;
  }

  /** The years from a date to the policy's issue. */
  private yearsToIssue(day: Day, { start = NaN }: Row): number {
    return this.dated ? durationAt(day, start) : durationAt(day, this.date) - start;
  }

  readStart(row: Row): Fault | undefined {
    const field = this.from.start;
    let { start = NaN } = row;
    if (field === 'issue_year') start = (Number.isInteger(start) && dayOf(start, 7, 1)) || NaN;
    if (field === 'current_age') start -= row.age ?? NaN;
    if (!Number.isFinite(start)) return { code: 'badCell', field };
    row.start = start;
    if (this.dated) return isPlaceholder(start) ? { code: 'placeholderDate', field } : undefined;
    if (Number.isInteger(start)) row.start += this.durationOffset;
    else this.survey.hasPartYears = true;
    return Math.abs(row.start) > MOST_YEARS ? outside(field, 'duration', 0, MOST_YEARS) : undefined;
  }

  /** The issue age, from a cell of this field. */
  private ageOf(value: number, field: Field, row: Row): number {
    if (field === 'current_age') return value - Math.floor(this.durationOf(row));
    if (field !== 'birth_date' && field !== 'second_birth_date') return value;
    const exact = value >= 19_010_000 ? this.yearsToIssue(value, row) : NaN;
    return exact < 0 ? -1 : Math.floor(exact + this.ageOffset);
  }

  /** Only term cover can run for a part of a year, to the nearest month. */
  private termOf(row: Row, age: number, byMonth: boolean): Read {
    const field = this.from.term;
    const value = row.term;
    if (value === undefined || (field === 'term' && Number.isInteger(value))) return value;
    if (field === 'end_age') return value - age;
    const elapsed = field === 'remaining_term' ? this.durationOf(row) : 0;
    if (field === 'remaining_term' && Number.isInteger(value) && (this.termUnit ?? 'years') === 'years')
      return value + Math.floor(elapsed);
    const stated = Number.isNaN(value) && field === 'term' ? wordedYears(this.cellOf(field, row.cells), age) : value;
    const years = field === 'end_date' ? -this.yearsToIssue(value, row) : stated + elapsed;
    const months = Math.round(12 * years) / 12;
    if (field === 'remaining_term') return byMonth && Number.isNaN(nearWhole(years)) ? months : Math.round(years);
    if (byMonth) return months;
    return field === 'term' && this.termUnit !== 'days' ? years : nearWhole(years);
  }

  private premiumYearsOf(row: Row, age: number): Read {
    const field = this.from.premiumYears;
    const value = row.premiumYears;
    if (value === undefined) return value;
    // A single premium ends on the day of issue.
    if (field === 'premium_end_date')
      return Math.abs(this.yearsToIssue(value, row)) < 0.1 ? 1 : nearWhole(-this.yearsToIssue(value, row));
    if (!Number.isNaN(value)) return field === 'premium_end_age' ? value - age : value;
    const cell = this.cellOf(field, row.cells);
    return isSingle(codeOf(cell)) || /^sp$/i.test(codeOf(cell)) ? 1 : wordedYears(cell, age);
  }

  /** `own` is what the row's product and rules say. With `once`, it has one premium whatever else is said. */
  readYears(row: Row, own: OwnKeys, once: boolean): Fault | undefined {
    const { from } = this;
    const age = (row.age = row.age === undefined ? (own.age ?? NaN) : this.ageOf(row.age, from.age, row));
    if (row.secondAge !== undefined) row.secondAge = this.ageOf(row.secondAge, from.secondAge, row);
    const fault = faultOfAge(age, from.age) ?? faultOfAge(row.secondAge ?? 0, from.secondAge);
    if (fault) return fault;

    const forLife = own.plan === 'whole-life';
    const byMonth = own.plan === 'term';
    const term = forLife ? NaN : (this.termOf(row, age, byMonth) ?? own.term ?? (own.termMonths ?? NaN) / 12);
    const least = own.plan === 'deferred-annuity' ? 0 : 1;
    row.term = forLife ? undefined : term;
    if (!forLife && !Number.isInteger(byMonth ? Math.ceil(term) : term))
      return { code: Number.isFinite(term) ? 'partYear' : 'badCell', field: from.term };
    if (Math.ceil(term) < least || term > MOST_YEARS) return outside(from.term, 'term', least, MOST_YEARS);

    const stated = once ? 1 : (this.premiumYearsOf(row, age) ?? own.premiumYears);
    row.premiumYears = undefined;
    if (stated === undefined || (forLife && stated >= LIFE_CODE && age + stated > 110)) return undefined;
    // Premiums for all of a term in months run into its last year.
    const years = (row.premiumYears = Math.abs(stated - term) < 1e-9 ? Math.ceil(term) : stated);
    if (!Number.isInteger(years)) return { code: 'badCell', field: from.premiumYears };
    return years < 1 || years > MOST_YEARS ? outside(from.premiumYears, 'premium_years', 1, MOST_YEARS) : undefined;
  }
}
