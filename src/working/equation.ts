/** A step as lines of mathematics, laid out once for every typesetter. */
import { fold, type Operator } from '../engine/formula';
import { formatPlain, type Language } from '../text/numbers';
import type { Step, Sum } from './step';
import type { Glyph } from './symbol';

export type Piece =
  | { symbol: Glyph }
  | { number: string }
  | { sign: '+' | '−' | '·' | '×' | '/' | ',' | ';' }
  | { name: 'min' | 'max' | 'ln' }
  | { top: Piece[]; bottom: Piece[] }
  | { base: Piece[]; power: Piece[] }
  | { inside: Piece[] };

interface Laid {
  pieces: Piece[];
  /** 1 for a sum or a negative number, 2 for a product, 3 for a fraction, 4 for a single thing. */
  binding: number;
}

/** About how many letters wide some pieces are. */
export function widthOf(pieces: Piece[]): number {
  return pieces.reduce((total, piece) => {
    if ('number' in piece) return total + piece.number.length;
    if ('symbol' in piece) return total + 4;
    if ('top' in piece) return total + Math.max(widthOf(piece.top), widthOf(piece.bottom));
    if ('base' in piece) return total + widthOf([...piece.base, ...piece.power]);
    return total + 2 + ('inside' in piece ? widthOf(piece.inside) : 0);
  }, 0);
}

const atLeast = (binding: number, part: Laid): Piece[] =>
  part.binding < binding ? [{ inside: part.pieces }] : part.pieces;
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
      const signed = operator === '-' || ('number' in first && first.number.startsWith('−'));
      return {
        pieces: [...left.pieces, { sign: operator === '+' ? '+' : '−' }, ...atLeast(signed ? 2 : 1, right)],
        binding: 1,
      };
    }
    case '*':
      return {
        pieces: [...atLeast(/^−\d+$/.test(numberOf(left)) ? 1 : 2, left), { sign: product }, ...atLeast(2, right)],
        binding: 2,
      };
    case '/': {
      const pieces = [{ top: left.pieces, bottom: right.pieces }];
      if (widthOf(pieces) <= widest) return { pieces, binding: 3 };
      return { pieces: [...atLeast(2, left), { sign: '/' }, ...atLeast(3, right)], binding: 2 };
    }
    case '^':
      return { pieces: [{ base: atLeast(4, left), power: right.pieces }], binding: 3 };
    case 'ln': {
      const factor = { 1: [], '−1': [{ sign: '−' as const }] }[numberOf(left)] ?? left.pieces;
      return { pieces: [...factor, { name: 'ln' }, ...atLeast(4, right)], binding: 1 };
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
  return [...new Map([...lines, [number(step)]].map((line) => [JSON.stringify(line), line])).values()];
}
