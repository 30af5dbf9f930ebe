/** A step as lines of mathematics, laid out once for every typesetter. */
import { uniqBy } from 'es-toolkit';
import { fold, type Operator } from '../engine/formula';
import { formatPlain, type Language } from '../text/numbers';
import type { Step, Sum } from './step';
import type { Glyph } from './symbol';

export type Piece =
  | { symbol: Glyph }
  | { number: string }
  | { sign: '+' | '−' | '·' | '×' | '/' | ',' | ';' }
  | { name: 'min' | 'max' | 'ln' | 'exp' }
  | { root: Piece[] }
  | { top: Piece[]; bottom: Piece[] }
  | { base: Piece[]; power: Piece[] }
  | { inside: Piece[] };

interface Laid {
  pieces: Piece[];
  /** 1 for a sum or a negative number, 1.5 for a product with a leading minus, 2 for any other, 3 for a fraction, 4 for a single thing. */
  binding: number;
}

/** About how many letters wide some pieces are. */
export function widthOf(pieces: Piece[]): number {
  return pieces.reduce((total, piece) => {
    if ('number' in piece) return total + piece.number.length;
    if ('symbol' in piece) return total + 4;
    if ('top' in piece) return total + Math.max(widthOf(piece.top), widthOf(piece.bottom));
    if ('base' in piece) return total + widthOf([...piece.base, ...piece.power]);
    if ('name' in piece) return total + piece.name.length;
    return total + 2 + widthOf('inside' in piece ? piece.inside : 'root' in piece ? piece.root : []);
  }, 0);
}

const atLeast = (binding: number, part: Laid): Piece[] =>
  part.binding < binding ? [{ inside: part.pieces }] : part.pieces;
const isNegative = (piece: Piece): boolean => ('number' in piece ? piece.number.startsWith('−') : 'sign' in piece);
const numberOf = ({ pieces: [first, ...rest] }: Laid): string =>
  'number' in first && rest.length === 0 ? first.number : '';

interface Style {
  product: '·' | '×';
  comma: ',' | ';';
  /** A fraction cannot break across lines, so one wider than this many letters is written with a stroke. */
  widest: number;
}

function join(operator: Operator, left: Laid, right: Laid, { product, comma, widest }: Style): Laid {
  switch (operator) {
    case '+':
    case '-': {
      const [first] = right.pieces;
      const signed = operator === '-' || isNegative(first);
      return {
        pieces: [...left.pieces, { sign: operator === '+' ? '+' : '−' }, ...atLeast(signed ? 2 : 1, right)],
        binding: 1,
      };
    }
    case '*':
      if (numberOf(left) === '−1' && right.binding >= 2)
        return { pieces: [{ sign: '−' }, ...right.pieces], binding: 1.5 };
      if (numberOf(left) === '−1') return { pieces: [{ sign: '−' }, { inside: right.pieces }], binding: 1.5 };
      return {
        pieces: [...atLeast(/^−\d+$/.test(numberOf(left)) ? 1 : 1.5, left), { sign: product }, ...atLeast(2, right)],
        binding: left.binding === 1.5 ? 1.5 : 2,
      };
    case '/': {
      const pieces = [{ top: left.pieces, bottom: right.pieces }];
      if (widthOf(pieces) <= widest) return { pieces, binding: 3 };
      return { pieces: [...atLeast(2, left), { sign: '/' }, ...atLeast(3, right)], binding: 2 };
    }
    case '^':
      return { pieces: [{ base: atLeast(4, left), power: right.pieces }], binding: 3 };
    case 'ln':
    case 'exp':
    case 'sqrt': {
      const factor = { 1: [], '−1': [{ sign: '−' as const }] }[numberOf(left)] ?? left.pieces;
      const called: Piece[] =
        operator === 'sqrt'
          ? [{ root: right.pieces }]
          : [{ name: operator }, ...(operator === 'ln' ? atLeast(4, right) : [{ inside: right.pieces }])];
      return { pieces: [...factor, ...called], binding: factor.length > 0 ? 1 : 3 };
    }
    default:
      return {
        pieces: [{ name: operator }, { inside: [...left.pieces, { sign: comma }, ...right.pieces] }],
        binding: 4,
      };
  }
}

/** The right-hand sides of a step: its formula, the same with the numbers in, and its result. A repeated line is left out. */
export function linesOf(step: Step, write: (step: Step) => string, language: Language, widest = Infinity): Piece[][] {
  const laid = (formula: Sum, leaf: (part: Step) => Piece, product: Style['product']): Piece[] =>
    fold<Step, Laid>(
      formula,
      (part) => {
        const piece = typeof part === 'number' ? { number: formatPlain(part, language) } : leaf(part);
        return { pieces: [piece], binding: 'number' in piece && piece.number.startsWith('−') ? 1 : 4 };
      },
      (operator, left, right) => join(operator, left, right, { product, comma: language === 'id' ? ';' : ',', widest }),
    ).pieces;
  const number = (part: Step): Piece => ({ number: write(part) });
  const formula = step.formula?.();
  const lines =
    formula === undefined ? [] : [laid(formula, ({ symbol }) => ({ symbol }), '·'), laid(formula, number, '×')];
  return uniqBy([...lines, [number(step)]], (line) => JSON.stringify(line));
}
