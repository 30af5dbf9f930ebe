/** Dates as the number yyyymmdd, which sorts rightly and needs no clock or time zone. */
export type Day = number;

const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
const daysIn = (year: number, month: number): number =>
  DAYS_BEFORE[month] - DAYS_BEFORE[month - 1] + (month === 2 && isLeap(year) ? 1 : 0);

export const yearOf = (day: Day): number => Math.floor(day / 10_000);
export const monthOf = (day: Day): number => Math.floor(day / 100) % 100;

export function dayOf(year: number, month: number, date: number): Day | undefined {
  const exists = year >= 1700 && year <= 2300 && month >= 1 && month <= 12 && date >= 1 && date <= daysIn(year, month);
  return exists ? year * 10_000 + month * 100 + date : undefined;
}

export const isoOf = (day: Day): string => String(day).replace(/(\d\d)(\d\d)$/, '-$1-$2');

/** Reads 2025-12-31, and nothing else. */
export function dayOfIso(text: string): Day | undefined {
  const [, year, month, date] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? [];
  return dayOf(year, month, date);
}

/** The last day of the month before this day's. */
export function lastMonthEnd(day: Day): Day {
  const [year, month] = monthOf(day) === 1 ? [yearOf(day) - 1, 12] : [yearOf(day), monthOf(day) - 1];
  return year * 10_000 + month * 100 + daysIn(year, month);
}

/** Counts days to the anniversary of `day` in `year`. That of 29 February is the 28th in a common year. */
function anniversary(day: Day, year: number): number {
  const month = monthOf(day);
  const past = year - 1;
  const leapDays =
    Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400) + (month > 2 && isLeap(year) ? 1 : 0);
  return 365 * past + leapDays + DAYS_BEFORE[month - 1] + Math.min(day % 100, daysIn(year, month));
}

/** The same day of a later month, or that month's last. */
export function monthsAfter(day: Day, months: number): Day {
  const count = 12 * yearOf(day) + monthOf(day) - 1 + months;
  const [year, month] = [Math.floor(count / 12), (count % 12) + 1];
  return year * 10_000 + month * 100 + Math.min(day % 100, daysIn(year, month));
}

export const daysBetween = (from: Day, to: Day): number =>
  anniversary(to, yearOf(to)) - anniversary(from, yearOf(from));

/** Whole policy years, plus the days since the last anniversary over the days in that policy year. Negative before issue. */
export function durationAt(issue: Day, date: Day): number {
  const today = anniversary(date, yearOf(date));
  const year = yearOf(date) - (anniversary(issue, yearOf(date)) > today ? 1 : 0);
  const last = anniversary(issue, year);
  return year - yearOf(issue) + (today - last) / (anniversary(issue, year + 1) - last);
}

/** The least whole number of months from issue that does not fall before the date, and whether it falls after it. */
export function monthsAt(issue: Day, date: Day): { month: number; early: boolean } {
  const months = 12 * (yearOf(date) - yearOf(issue)) + monthOf(date) - monthOf(issue);
  const due = Math.min(issue % 100, daysIn(yearOf(date), monthOf(date)));
  return { month: due < date % 100 ? months + 1 : months, early: due !== date % 100 };
}

/** The calendar year, with the part of it that has passed. */
export const yearWithFraction = (date: Day): number => yearOf(date) + durationAt(yearOf(date) * 10_000 + 101, date);
