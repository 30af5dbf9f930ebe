import { entryAt } from '../patterns';
import { refuse } from '../problem';
import { LIMITS, type Mortality, type Rates } from '../scenario';
import { BUILT_IN, hasSexes } from './built-in';
import { lawRates } from './law-rates';

/** One q per policy year from issue. Nothing after this point knows whether the table was select, a law or a pair. */
export interface Life {
  /** Ends with the first 1, unless there is a `gap`. */
  q: number[];
  /** The age at which a 1 had to be added, because the rates never reach it. */
  closedAt?: number;
  /** The first rate that the table lacks. It is an error only if it is needed. */
  gap?: { code: 'missingRate' | 'survivalRises'; field: string; age: number; issueAge: number };
}

export function ratesOf(mortality: Mortality, field = 'mortality'): Rates {
  if ('law' in mortality) return lawRates(mortality, field);
  if ('table' in mortality) {
    const { table, sex } = mortality;
    if (hasSexes(table) !== (sex !== undefined)) refuse(sex ? 'sexUnused' : 'sexNeeded', `${field}.sex`, { table });
    return BUILT_IN[table].rates[sex === 'female' ? 1 : 0];
  }
  if (mortality.q.length === 0) refuse('noRates', field, { name: mortality.name ?? field });
  const lastAge = mortality.firstAge + mortality.q.length - 1;
  if (lastAge > LIMITS.age) refuse('tableTooLong', `${field}.q`, { lastAge, max: LIMITS.age });
  return mortality;
}

/** What carries over when a life is moved to another table. */
export const multiplesOf = ({ multiple, multiples }: Mortality): Pick<Mortality, 'multiple' | 'multiples'> => ({
  ...(multiple !== undefined && { multiple }),
  ...(multiples && { multiples }),
});
/** A table with a loading on top of its own multiple. */
export const loaded = (mortality: Mortality, times = 1): Mortality =>
  times === 1 ? mortality : Object.assign({}, mortality, { multiple: (mortality.multiple ?? 1) * times });

/** The issue ages that a table has rates for. */
export function issueAges({ firstAge, q, select }: Rates): { first: number; last: number } {
  if (select) return { first: select.firstAge, last: select.firstAge + select.q.length - 1 };
  const closing = q.includes(1) ? 0 : 1;
  return { first: firstAge, last: Math.min(firstAge + q.length - 1 + closing, LIMITS.age) };
}

export function lifeOf(mortality: Mortality, age: number, field = 'mortality', ageField = 'policy.age'): Life {
  const rates = ratesOf(mortality, field);
  const { first, last } = issueAges(rates);
  if (age > last && 'law' in mortality && mortality.law === 'formula')
    refuse('formulaEndsEarly', `${field}.survival`, { age, last });
  if (age < first || age > last)
    refuse(rates.select ? 'noSelectRow' : 'ageOutsideTable', ageField, { age, first, last });

  const row = rates.select?.q[age - first] ?? [];
  const endOfTable = rates.firstAge + rates.q.length;
  const { multiple = 1, multiples } = mortality;
  const q: number[] = [];
  for (let t = 0; q[t - 1] !== 1; t++) {
    const rate = t < row.length ? row[t] : rates.q[age + t - rates.firstAge];
    if (rate === null || rate === undefined) {
      if (age + t < endOfTable) return { q, gap: { code: 'missingRate', field, age: age + t, issueAge: age } };
      q.push(1);
      return { q, closedAt: age + t };
    }
    if (rate < 0) return { q, gap: { code: 'survivalRises', field: `${field}.survival`, age: age + t, issueAge: age } };
    q.push(rate === 1 ? 1 : Math.min(1, multiple * rate * (multiples ? entryAt(multiples, t) : 1)));
  }
  return { q };
}

/** Closing a table is in doubt where more than this share of lives is still alive at its end. */
export const FEW_ALIVE = 0.01;

/** Whether so many years of cover reach the age at which a rate of 1 had to be added. */
export const runsPastTable = ({ q, closedAt }: Life, coverYears: number): boolean =>
  closedAt !== undefined && coverYears >= q.length;

/** Refuses if any of the first `years` rates is missing. */
export function requireRates({ q, gap }: Life, years: number): void {
  if (gap && years > q.length) refuse(gap.code, gap.field, { age: gap.age, issueAge: gap.issueAge });
}
