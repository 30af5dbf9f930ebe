import { uniqBy } from 'es-toolkit';
import { evaluate, fold, type Formula, type Operator } from '../engine/formula';
import type { Details } from '../engine/problem';
import type { names } from './names';
import { keyOf, type Glyph } from './symbol';

export type StepName = Parameters<ReturnType<typeof names>>[0];

/** One figure of the working. Its value is the engine's; its formula shows how other steps give that value. */
export interface Step {
  symbol: Glyph;
  name: StepName;
  details?: Details;
  value: number;
  /** An amount of money, not a factor. */
  money?: boolean;
  /** It was worked out elsewhere, so it is rounded as a result is, though it has no formula. */
  isResult?: boolean;
  /** Built when it is opened, since a chain of steps runs to the end of the table. Absent for a given. */
  formula?: () => Sum;
  /** What a figure that is read from a table is looked up by. */
  restsOn?: Step[];
}

export type Sum = Formula<Step>;

const chain =
  (operator: Operator, neutral: number) =>
  (...parts: Sum[]): Sum => {
    const [first = neutral, ...rest] = parts.filter((part) => part !== neutral);
    return rest.reduce<Sum>((left, right) => [operator, left, right], first);
  };

/** These leave out a literal 0 or 1 that changes nothing, so that a simple policy gets a simple formula. */
export const plus = chain('+', 0);
export const times = (...parts: Sum[]): Sum => (parts.includes(0) ? 0 : chain('*', 1)(...parts));
export const minus = (from: Sum, ...parts: Sum[]): Sum =>
  parts.reduce<Sum>((left, right) => (right === 0 ? left : ['-', left, right]), from);
export const over = (top: Sum, bottom: Sum): Sum => (bottom === 1 ? top : ['/', top, bottom]);

export const valueOfSum = (sum: Sum): number => evaluate(sum, ({ value }) => value);

/** A formula of the engine's, with a step in place of each of its names. */
export const withSteps = <Leaf>(formula: Formula<Leaf>, stepOf: (leaf: Leaf) => Sum): Sum =>
  fold<Leaf, Sum>(
    formula,
    (part) => (typeof part === 'number' ? part : stepOf(part)),
    (operator, left, right) => (operator === '/' ? over(left, right) : [operator, left, right]),
  );

/** The distinct steps that a formula uses, in order. */
export function partsOf(formula: Sum): Step[] {
  const all = fold<Step, Step[]>(
    formula,
    (part) => (typeof part === 'number' ? [] : [part]),
    (_, left, right) => [...left, ...right],
  );
  return uniqBy(all, ({ symbol }) => keyOf(symbol));
}

/** The steps that a step opens to. */
export const partsIn = ({ formula, restsOn = [] }: Step): Step[] => (formula ? partsOf(formula()) : restsOn);
