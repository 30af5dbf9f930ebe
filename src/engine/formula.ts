/**
 * Arithmetic kept as data. A method's rule is written once in this form; the engine evaluates it,
 * the working typesets it, and the workbook turns it into a spreadsheet formula.
 */
export type Operator = '+' | '-' | '*' | '/' | '^' | 'min' | 'max' | 'ln' | 'exp' | 'sqrt';
/** A function has a factor: `['ln', a, b]` is a·ln b. */
export type Formula<Leaf> = number | Leaf | [Operator, Formula<Leaf>, Formula<Leaf>];

function apply(operator: Operator, a: number, b: number): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '^':
      return a ** b;
    case 'ln':
      return a * Math.log(b);
    case 'exp':
      return a * Math.exp(b);
    case 'sqrt':
      return a * Math.sqrt(b);
    case 'min':
      return Math.min(a, b);
    case 'max':
      return Math.max(a, b);
  }
}

/** Reduces a formula from its leaves upwards. */
export function fold<Leaf, Result>(
  formula: Formula<Leaf>,
  leaf: (part: Leaf | number) => Result,
  join: (operator: Operator, left: Result, right: Result) => Result,
): Result {
  if (!Array.isArray(formula)) return leaf(formula);
  return join(formula[0], fold(formula[1], leaf, join), fold(formula[2], leaf, join));
}

/** For example, `['-', 'P', 1]` is 2 where P is 3. It runs for each shape of a book, where `fold` is slower. */
export function evaluate<Leaf>(formula: Formula<Leaf>, valueOf: (leaf: Leaf) => number): number {
  if (!Array.isArray(formula)) return typeof formula === 'number' ? formula : valueOf(formula);
  return apply(formula[0], evaluate(formula[1], valueOf), evaluate(formula[2], valueOf));
}
