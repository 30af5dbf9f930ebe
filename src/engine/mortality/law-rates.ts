/** A scenario's law, named or typed, as parameters, as a formula and as rates. */
import { range } from 'es-toolkit';
import { evaluate, type Formula } from '../formula';
import { refuse } from '../problem';
import type { Law, Rates, TypedLaw } from '../scenario';
import { entryOf, LAST_LAW_AGE, NAMED_LAW_IDS, type NamedLaw } from './laws';
import { readFormula } from './read-formula';

export type Values = Record<string, number>;

export const LAW_IDS: Law['law'][] = [...NAMED_LAW_IDS, 'formula'];

/** Within this, S has not risen or passed 1, but has been rounded. */
const ROUNDING = 1e-12;

export function valuesOf(law: Law): Values {
  if (law.law === 'formula') return law.parameters ?? {};
  return Object.fromEntries(
    Object.keys(entryOf(law.law).parameters).map((name) => [name, Reflect.get(law, name) as number]),
  );
}

export function withValues<Kind extends Law>(law: Kind, values: Values): Kind {
  return law.law === 'formula' ? { ...law, parameters: { ...valuesOf(law), ...values } } : { ...law, ...values };
}

/** A parameter as it is written. */
export const symbolOf = (law: Law, name: string): string =>
  (law.law !== 'formula' && entryOf(law.law).parameters[name].symbol) || name;

export function usualLaw(law: Law['law']): Law {
  if (law === 'formula') return { law, survival: '(1 + (x/s)^c)^-k', parameters: { s: 110, c: 6, k: 4 } };
  const values = Object.entries(entryOf(law).parameters).map(([name, { usual }]) => [name, usual]);
  return { law, ...Object.fromEntries(values) } as NamedLaw;
}

/** S(x). It is refused unless each of its parameters has a value. */
export function survivalOf(law: Law, field = 'mortality'): Formula<string> {
  const { formula, parameters } = readFormula(
    law.law === 'formula' ? law.survival : entryOf(law.law).survival,
    `${field}.survival`,
  );
  for (const [text, character] of parameters)
    if (!Object.hasOwn(valuesOf(law), text)) refuse('formulaNeedsValue', `${field}.parameters`, { text, character });
  return formula;
}

export const survivalAt = (formula: Formula<string>, values: Values, age: number): number =>
  evaluate(formula, (name) => (name === 'x' ? age : values[name]));

const isAlive = (survival: number): boolean => survival > 0 && survival < Infinity;

/** q at any age, for any values of a law's parameters. It is below 0 where a typed S rises. */
export function rateRuleOf(law: Law, field?: string): (values: Values, age: number) => number {
  if (law.law !== 'formula') return entryOf(law.law).rate;
  const formula = survivalOf(law, field);
  return (values, age) => {
    const [now, next] = [survivalAt(formula, values, age), survivalAt(formula, values, age + 1)];
    const rate = isAlive(now) && isAlive(next) ? Math.max(-1, 1 - next / now) : 1;
    return rate < 0 && rate > -ROUNDING ? 0 : rate;
  };
}

function typedRates(law: TypedLaw, field: string): Rates {
  const [formula, rate, values] = [survivalOf(law, field), rateRuleOf(law, field), valuesOf(law)];
  const firstAge =
    range(0, LAST_LAW_AGE).find((age) => {
      const survival = survivalAt(formula, values, age);
      return survival > 0 && survival <= 1 + ROUNDING;
    }) ?? refuse('notSurvival', `${field}.survival`);
  const q = range(firstAge, LAST_LAW_AGE).map((age) => rate(values, age));
  return { firstAge, q: q.slice(0, q.indexOf(1) + 1 || undefined) };
}

/** A law's rates up to its last age, where the life is closed with q = 1. */
export function lawRates(law: Law, field = 'mortality'): Rates {
  if (law.law === 'formula') return typedRates(law, field);
  const [{ rate, lastAge }, values] = [entryOf(law.law), valuesOf(law)];
  return { firstAge: 0, q: range(0, lastAge?.(values) ?? LAST_LAW_AGE).map((age) => rate(values, age)) };
}

/** Whether 1 − S(x + 1)/S(x), worked plainly, gives this rate. It does not where the life is closed, or S underflows. */
export function followsFromSurvival(law: Law, age: number, rate: number): boolean {
  const [formula, values] = [survivalOf(law), valuesOf(law)];
  const [now, next] = [survivalAt(formula, values, age), survivalAt(formula, values, age + 1)];
  return next > 1e-200 && Math.abs(1 - next / now - rate) < ROUNDING;
}
