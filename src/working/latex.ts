import type { Piece } from './equation';
import { GREEK, type Glyph, type Mark } from './symbol';

const COMMANDS: Record<string, string> = {
  ...Object.fromEntries(Object.entries(GREEK).map(([name, letter]) => [letter, `\\${name}`])),
  φ: '\\varphi',
  Φ: '\\Phi',
  Π: '\\Pi',
  ℓ: '\\ell',
  '′': '\\prime',
  '″': '\\prime\\prime',
  '−': '-',
  '·': '\\cdot',
  '×': '\\times',
  '/': '\\,/\\,\\allowbreak',
  ',': ',\\ ',
  ';': ';\\ ',
};

/** KaTeX has the actuarial angle; a document with amsmath alone has not. */
type Dialect = 'katex' | 'amsmath';

function markOf(mark: Mark, dialect: Dialect): string {
  if (typeof mark === 'string') return /^[′″α-ω]$/.test(mark) ? COMMANDS[mark] : mark;
  if ('upright' in mark) return `\\mathrm{${mark.upright}}`;
  if ('barred' in mark) return `\\overline{${mark.barred}}`;
  return dialect === 'katex' ? `\\angl{$\\scriptstyle ${mark.angle}\\,$}` : `\\overline{${mark.angle}}|`;
}

export function symbolTex({ letter, accent, before, under, over }: Glyph, dialect: Dialect = 'katex'): string {
  const script = (sign: string, marks?: Mark[]): string =>
    marks ? `${sign}{${marks.map((mark) => markOf(mark, dialect)).join('')}}` : '';
  const plain = letter.length > 1 ? `\\mathit{${letter}}` : (COMMANDS[letter] ?? letter);
  const body = accent ? `\\${accent === 'bar' ? 'bar' : 'ddot'}{${plain}}` : plain;
  return script('{}_', before) + body + script('^', over) + script('_', under);
}

const isTall = (pieces: Piece[]): boolean =>
  pieces.some(
    (piece) => 'top' in piece || isTall('inside' in piece ? piece.inside : 'base' in piece ? piece.base : []),
  );

export function lineTex(pieces: Piece[], dialect: Dialect = 'katex'): string {
  const tex = (part: Piece[]): string => lineTex(part, dialect);
  const set = (piece: Piece): string => {
    if ('symbol' in piece) return symbolTex(piece.symbol, dialect);
    // Braces keep a comma within a number from being spaced as punctuation.
    if ('number' in piece) return piece.number.replaceAll(',', '{,}').replace('−', '-');
    if ('sign' in piece) return COMMANDS[piece.sign] ?? piece.sign;
    if ('name' in piece) return `\\${piece.name}`;
    if ('root' in piece) return `\\sqrt{${tex(piece.root)}}`;
    if ('top' in piece) return `\\frac{${tex(piece.top)}}{${tex(piece.bottom)}}`;
    if ('base' in piece) return `{${tex(piece.base)}}^{${tex(piece.power)}}`;
    // These brackets are tall enough for a fraction, and unlike \left( they let a long line break.
    return isTall(piece.inside) ? `\\biggl(${tex(piece.inside)}\\biggr)` : `(${tex(piece.inside)})`;
  };
  return pieces.map(set).join(' ');
}

export const asLatex = (symbol: Glyph, lines: Piece[][]): string =>
  `\\begin{aligned}\n  ${symbolTex(symbol, 'amsmath')} &= ${lines.map((line) => lineTex(line, 'amsmath')).join(' \\\\\n  &= ')}\n\\end{aligned}`;
