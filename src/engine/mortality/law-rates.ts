/** A scenario's law as parameters, and as rates. */
import type { Law, Rates } from '../scenario';
import { entryOf, LAST_LAW_AGE, type NamedLaw, type NamedLawId } from './laws';

export type Values = Record<string, number>;

export const agesFrom = (from: number, until: number): number[] =>
  Array.from({ length: until - from }, (_, index) => from + index);

export function valuesOf(law: Law): Values {
  return Object.fromEntries(
    Object.keys(entryOf(law.law).parameters).map((name) => [name, Reflect.get(law, name) as number]),
  );
}

export function withValues<Kind extends Law>(law: Kind, values: Values): Kind {
  return { ...law, ...values };
}

/** A parameter as it is written. */
export const symbolOf = (law: Law, name: string): string => entryOf(law.law).parameters[name].symbol ?? name;

export function usualLaw(law: NamedLawId): Law {
  const values = Object.entries(entryOf(law).parameters).map(([name, { usual }]) => [name, usual]);
  return { law, ...Object.fromEntries(values) } as NamedLaw;
}

/** A law's rates up to its last age, where the life is closed with q = 1. */
export function lawRates(law: Law): Rates {
  const [{ rate, lastAge }, values] = [entryOf(law.law), valuesOf(law)];
  return { firstAge: 0, q: agesFrom(0, lastAge?.(values) ?? LAST_LAW_AGE).map((age) => rate(values, age)) };
}
