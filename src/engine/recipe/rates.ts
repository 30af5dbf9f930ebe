/** What the steps of a recipe do to rates. */
import { mean } from 'es-toolkit';
import { betweenPoints } from '../between-points';
import { lastAgeOf, rateAt } from '../mortality/extend';
import { ratesOf } from '../mortality/life';
import { ultimateRates } from '../mortality/life-table';
import { refuse } from '../problem';
import { LIMITS, type Mortality, type Rates } from '../scenario';

/** A number, or pairs of an age and a number: linear between them, and flat beyond. */
export type ByAge = number | [age: number, value: number][];

export const atAge = (byAge: ByAge, age: number): number =>
  typeof byAge === 'number' ? byAge : betweenPoints(byAge, age);

export const agesOf = ({ firstAge, q }: Rates): number[] => q.map((_, place) => firstAge + place);

/** A table ends at its first 1. */
export const ended = (rates: Rates): Rates => ({ ...rates, q: rates.q.slice(0, rates.q.indexOf(1) + 1 || undefined) });

/** A multiple never lifts a rate past 1, and a rate of 1 stays 1. Select rates go by attained age. */
export function multiplied({ firstAge, q, select }: Rates, multipleAt: (age: number) => number): Rates {
  const times = (rate: number, age: number): number => (rate === 1 ? 1 : Math.min(1, rate * multipleAt(age)));
  const rows = select?.q.map((row, place) => row.map((rate, t) => rate && times(rate, select.firstAge + place + t)));
  return {
    firstAge,
    q: q.map((rate, place) => times(rate, firstAge + place)),
    ...(select && rows && { select: { ...select, q: rows } }),
  };
}

/** Any mortality as plain rates, with its multiple within them. */
export function plainRates(mortality: Mortality, field: string): Rates {
  const rates = ratesOf(mortality, field);
  if ('law' in mortality)
    return { firstAge: rates.firstAge, q: ultimateRates(mortality).q.slice(0, LIMITS.age + 1 - rates.firstAge) };
  return ended(multiplied(rates, () => mortality.multiple ?? 1));
}

export function shiftedBy({ firstAge, q, select }: Rates, years: number): Rates {
  const moved = <Row>(first: number, rows: Row[]): { firstAge: number; q: Row[] } => ({
    firstAge: Math.max(0, first - years),
    q: rows.slice(Math.max(0, years - first)),
  });
  return { ...moved(firstAge, q), ...(select && { select: moved(select.firstAge, select.q) }) };
}

/** Kannisto's law: ln(μ/(1 − μ)) is a straight line in age. It is fitted by least squares, and gives the ages above `to`. */
export function closedByKannisto(
  rates: Rates,
  [from, to]: [number, number],
  lastAge: number,
): { rates: Rates; intercept: number; slope: number } {
  if (from < rates.firstAge || to > lastAgeOf(rates) || from >= to)
    refuse('kannistoAges', 'fit', { from, to, first: rates.firstAge, last: lastAgeOf(rates) });
  if (lastAge <= to) refuse('outOfRange', 'lastAge', { value: lastAge, min: to + 1, max: LIMITS.age });
  const ages = agesOf(rates).filter((age) => age >= from && age <= to);
  const logits = ages.map((age) => {
    const q = rates.q[age - rates.firstAge];
    const force = -Math.log1p(-q);
    return force > 0 && force < 1
      ? Math.log(force / (1 - force))
      : refuse('kannistoForce', 'fit', { age, q: Number(q.toPrecision(4)) });
  });
  const middle = (from + to) / 2;

  const slope =
    mean(ages.map((age, place) => (age - middle) * logits[place])) / mean(ages.map((age) => (age - middle) ** 2));
  const intercept = mean(logits) - slope * middle;
  const older = Array.from(
    { length: lastAge - to - 1 },
    (_, years) => -Math.expm1(-1 / (1 + Math.exp(-intercept - slope * (to + 1 + years)))),
  );
  return {
    rates: { firstAge: rates.firstAge, q: [...rates.q.slice(0, to + 1 - rates.firstAge), ...older, 1] },
    intercept,
    slope,
  };
}

/** There is none where either table lacks the age, or closes at it. */
export function ratioAt(rates: Rates, reference: Rates, age: number): number | undefined {
  const [ours, theirs] = [rateAt(rates, age), rateAt(reference, age)];
  return ours === undefined || ours === 1 || !theirs || theirs === 1 ? undefined : ours / theirs;
}

/** The whole years that a life can expect at each age. A table with no rate of 1 is closed a year after its end. */
export function expectationsOf({ q }: Rates): number[] {
  let later = 0;
  return q
    .toReversed()
    .map((rate) => (later = (1 - rate) * (1 + later)))
    .reverse();
}
