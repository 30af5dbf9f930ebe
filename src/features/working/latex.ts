import { fold, type Operator } from '../../engine/formula';
import { formatPlain, type Language } from '../../text/numbers';
import type { Step, Sum } from './step';

interface Typeset {
  tex: string;
  /** 1 for a sum or a negative number, 2 for a product, 3 for a fraction, 4 for a single thing. */
  binding: number;
}

/** Plain brackets let a long line break; only a fraction needs tall ones. */
const bracketed = (tex: string): string =>
  tex.includes('\\frac') && tex.length < 300 ? `\\left(${tex}\\right)` : `(${tex})`;
const atLeast = (binding: number, part: Typeset): string => (part.binding < binding ? bracketed(part.tex) : part.tex);

function join(operator: Operator, left: Typeset, right: Typeset, product: string, comma: string): Typeset {
  switch (operator) {
    case '+':
    case '-':
      return {
        tex: `${left.tex} ${operator} ${operator === '-' || right.tex.startsWith('-') ? atLeast(2, right) : right.tex}`,
        binding: 1,
      };
    case '*':
      return {
        tex: `${/^-\d+$/.test(left.tex) ? left.tex : atLeast(2, left)}${product}${atLeast(2, right)}`,
        binding: 2,
      };
    case '/':
      return { tex: `\\frac{${left.tex}}{${right.tex}}`, binding: 3 };
    case '^':
      return { tex: `{${atLeast(4, left)}}^{${right.tex}}`, binding: 3 };
    case 'ln':
      return { tex: `${{ 1: '', '-1': '-' }[left.tex] ?? left.tex}\\ln ${atLeast(4, right)}`, binding: 1 };
    default:
      return { tex: `\\${operator}${bracketed(`${left.tex}${comma}\\ ${right.tex}`)}`, binding: 4 };
  }
}

/** Braces keep a comma within a number from being spaced as punctuation. */
const asTex = (written: string): string => written.replaceAll(',', '{,}').replace('−', '-');

/** The right-hand sides of a step: its formula, the same with the numbers in, and its result. A repeated line is left out. */
export function linesOf(step: Step, write: (step: Step) => string, language: Language): string[] {
  const typeset = (formula: Sum, leaf: (part: Step) => string, product: string): string =>
    fold<Step, Typeset>(
      formula,
      (part) => {
        const tex = typeof part === 'number' ? asTex(formatPlain(part, language)) : leaf(part);
        return { tex, binding: tex.startsWith('-') ? 1 : 4 };
      },
      (operator, left, right) => join(operator, left, right, product, language === 'id' ? ';' : ','),
    ).tex;
  const number = (part: Step): string => asTex(write(part));
  const formula = step.formula?.();
  const lines =
    formula === undefined
      ? []
      : [typeset(formula, ({ symbol }) => symbol, ' \\cdot '), typeset(formula, number, ' \\times ')];
  return [...new Set([...lines, number(step)])];
}

/** For a document with amsmath alone, which has no actuarial angle. */
export function asLatex(step: Step, lines: string[]): string {
  return `\\begin{aligned}\n  ${step.symbol} &= ${lines.join(' \\\\\n  &= ')}\n\\end{aligned}`.replace(
    /\\angl\{\$\\scriptstyle (\d+)\\,\$\}/g,
    '\\overline{$1}|',
  );
}
