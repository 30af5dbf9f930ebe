/** Turns a row's slots from what the file has (dates, ages, spans) into its start, issue ages, term and premium years. */
import { dayOf, durationAt, type Day } from '../../../engine/dates';
import { LIMITS, type PlanId, type Policy, type Product } from '../../../engine/scenario';
import { yearsInLabel } from '../../../files/detect/units';
import type { Cell } from '../../../files/grid/sheet';
import { fieldsGiving, recordOf, type Field, type Part } from '../../../text/fields';
import type { Fault } from '../cells/cell-readers';
import { BLANK, codeOf } from '../cells/cells';
import { isSingle } from '../cells/codes';
import { Survey } from '../cells/survey';
import { columnOf, fieldFor, type Column, type Layout } from '../layout/layout';
import type { Slots } from './row-slots';

/** Administration systems write 99 or 999 years for life, and dates before 1901 for none. */
const LIFE_CODE = 99;
const isPlaceholder = (day: Day): boolean => day < 19_010_000;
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
    private readonly slots: Slots,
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

  get duration(): number {
    return Math.max(0, this.dated ? durationAt(this.slots.start, this.date) : this.slots.start);
  }

  /** Whether the term that was just read has some way still to run. Cover often ends a little before an anniversary. */
  get isRunning(): boolean {
    return this.slots.term === BLANK || this.duration < this.slots.term - 0.1;
  }

  /** The years from a date to the policy's issue. */
  private yearsToIssue(day: Day): number {
    return this.dated ? durationAt(day, this.slots.start) : durationAt(day, this.date) - this.slots.start;
  }

  readStart(): Fault | undefined {
    const {
      slots,
      from: { start: field },
    } = this;
    const value = slots.start;
    if (field === 'issue_year') slots.start = (Number.isInteger(value) && dayOf(value, 7, 1)) || NaN;
    if (field === 'current_age') slots.start = value - slots.age;
    if (!Number.isFinite(slots.start)) return { code: 'badCell', field };
    if (this.dated) return isPlaceholder(slots.start) ? { code: 'placeholderDate', field } : undefined;
    if (Number.isInteger(slots.start)) slots.start += this.durationOffset;
    else this.survey.hasPartYears = true;
    return Math.abs(slots.start) > MOST_YEARS ? outside(field, 'duration', 0, MOST_YEARS) : undefined;
  }

  private readAge(slot: 'age' | 'secondAge', field: Field, usual: number): Fault | undefined {
    let age = this.slots[slot];
    if (age === BLANK) age = usual;
    else if (field === 'current_age') age -= Math.floor(this.duration);
    else if (field === 'birth_date' || field === 'second_birth_date') {
      const exact = age >= 19_010_000 ? this.yearsToIssue(age) : NaN;
      age = exact < 0 ? -1 : Math.floor(exact + this.ageOffset);
    }
    this.slots[slot] = age;
    if (age === BLANK) return undefined;
    if (!Number.isInteger(age)) return { code: 'badCell', field };
    return age < 0 || age > LIMITS.age ? outside(field, 'age', 0, LIMITS.age) : undefined;
  }

  /** Only term cover can run for a part of a year, to the nearest month. */
  private termOf(row: Cell[], byMonth: boolean): number {
    const {
      slots,
      from: { term: field },
    } = this;
    const value = slots.term;
    if (value === BLANK || (field === 'term' && Number.isInteger(value))) return value;
    if (field === 'end_age') return value - slots.age;
    if (field === 'remaining_term' && Number.isInteger(value) && (this.termUnit ?? 'years') === 'years')
      return value + Math.floor(this.duration);
    const stated = Number.isNaN(value) && field === 'term' ? wordedYears(this.cellOf(field, row), slots.age) : value;
    const years =
      field === 'end_date' ? -this.yearsToIssue(value) : stated + (field === 'remaining_term' ? this.duration : 0);
    const months = Math.round(12 * years) / 12;
    if (field === 'remaining_term') return byMonth && Number.isNaN(nearWhole(years)) ? months : Math.round(years);
    if (byMonth) return months;
    return field === 'term' && this.termUnit !== 'days' ? years : nearWhole(years);
  }

  private premiumYearsOf(row: Cell[]): number {
    const {
      slots,
      from: { premiumYears: field },
    } = this;
    const value = slots.premiumYears;
    if (value === BLANK) return value;
    // A single premium ends on the day of issue.
    if (field === 'premium_end_date')
      return Math.abs(this.yearsToIssue(value)) < 0.1 ? 1 : nearWhole(-this.yearsToIssue(value));
    if (!Number.isNaN(value)) return field === 'premium_end_age' ? value - slots.age : value;
    const cell = this.cellOf(field, row);
    return isSingle(codeOf(cell)) || /^sp$/i.test(codeOf(cell)) ? 1 : wordedYears(cell, slots.age);
  }

  /** `own` is what the row's product and rules say. With `once`, it has one premium whatever else is said. */
  readYears(row: Cell[], own: OwnKeys, once: boolean): Fault | undefined {
    const { slots, from } = this;
    const fault =
      this.readAge('age', from.age, own.age) ??
      (slots.secondAge === BLANK ? undefined : this.readAge('secondAge', from.secondAge, BLANK));
    if (fault) return fault;

    const forLife = own.plan === 'whole-life';
    const stated = forLife ? BLANK : this.termOf(row, own.plan === 'term');
    const term = (slots.term = stated === BLANK && !forLife ? own.term : stated);
    const least = own.plan === 'deferred-annuity' ? 0 : 1;
    if (!forLife && !Number.isInteger(own.plan === 'term' ? Math.ceil(term) : term))
      return { code: Number.isFinite(term) ? 'partYear' : 'badCell', field: from.term };
    if (!forLife && (Math.ceil(term) < least || term > MOST_YEARS))
      return outside(from.term, 'term', least, MOST_YEARS);

    const paying = once ? 1 : this.premiumYearsOf(row);
    let years = paying === BLANK ? own.premiumYears : paying;
    // Premiums for all of a term in months run into its last year.
    if (Math.abs(years - term) < 1e-9) years = Math.ceil(term);
    slots.premiumYears = forLife && years >= LIFE_CODE && slots.age + years > 110 ? BLANK : years;
    if (slots.premiumYears === BLANK) return undefined;
    if (!Number.isInteger(years)) return { code: 'badCell', field: from.premiumYears };
    return years < 1 || years > MOST_YEARS ? outside(from.premiumYears, 'premium_years', 1, MOST_YEARS) : undefined;
  }
}

/** The keys of a product, with its rules, that stand in for a row's blank cells. One that it lacks is NaN, or `BLANK` if it may. */
export interface OwnKeys {
  plan: PlanId;
  age: number;
  term: number;
  premiumYears: number;
  benefit: number;
  refunds: boolean;
}

export function ownKeysOf(parts: Product[]): OwnKeys {
  const policy: Partial<Policy> = Object.assign({}, ...parts.map((part) => part.policy));
  const {
    plan = 'term',
    age = NaN,
    term = (policy.termMonths ?? NaN) / 12,
    premiumYears = BLANK,
    benefit = NaN,
  } = policy;
  return { plan, age, term, premiumYears, benefit, refunds: Boolean(policy.refund) };
}
