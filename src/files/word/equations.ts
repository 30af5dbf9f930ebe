/** Symbols and lines of working as Word's own equations. */
import { ImportedXmlComponent, Math as Equation, Paragraph, type MathComponent, type ParagraphChild } from 'docx';
import { widthOf, type Piece } from '../../working/equation';
import type { Glyph, Mark } from '../../working/symbol';
import { TextRun } from 'docx';
import { runsOf } from './blocks';

type Node = ImportedXmlComponent;

function node(name: string, children: (Node | string)[] = [], attributes?: Record<string, string>): Node {
  const made = new ImportedXmlComponent(`m:${name}`, attributes);
  for (const child of children) made.push(child);
  return made;
}

const setting = (name: string, value: string): Node => node(name, [], { 'm:val': value });

/** Words and numbers are upright text, so that a comma within a number is not spaced as punctuation. */
const run = (text: string, upright = false): Node =>
  node('r', [...(upright ? [node('rPr', [node('nor')])] : []), node('t', [text], { 'xml:space': 'preserve' })]);

const overlined = (inside: Node[]): Node => node('bar', [node('barPr', [setting('pos', 'top')]), node('e', inside)]);

function markOf(mark: Mark): Node[] {
  if (typeof mark === 'string') return [run(mark, !/^[a-zτ]+$/i.test(mark))];
  if ('upright' in mark) return [run(mark.upright, true)];
  return 'barred' in mark
    ? [overlined(markOf(mark.barred))]
    : [overlined([run(String(mark.angle), true)]), run('|', true)];
}

function symbolOf({ letter, accent, before, under, over: marks }: Glyph): Node {
  // A prime is raised already, and as a superscript it is too small to see.
  const primed = !accent && marks?.length === 1 && marks[0] === '′';
  const over = primed ? undefined : marks;
  const script = (name: string, marks: Mark[] = []): Node => node(name, marks.flatMap(markOf));
  const plain = run(primed ? `${letter}′` : letter);
  const body = accent
    ? node('acc', [node('accPr', [setting('chr', accent === 'bar' ? '\u0305' : '\u0308')]), node('e', [plain])])
    : plain;
  const scripts = [...(under ? [script('sub', under)] : []), ...(over ? [script('sup', over)] : [])];
  const whole =
    scripts.length > 0
      ? node(under && over ? 'sSubSup' : under ? 'sSub' : 'sSup', [node('e', [body]), ...scripts])
      : body;
  // An empty superscript would show as a dotted box.
  return before ? node('sPre', [script('sub', before), node('sup', [run('\u200b', true)]), node('e', [whole])]) : whole;
}

function piecesOf(pieces: Piece[]): Node[] {
  return pieces.map((piece) => {
    if ('symbol' in piece) return symbolOf(piece.symbol);
    if ('number' in piece) return run(piece.number, true);
    if ('sign' in piece)
      return run(
        { '·': '⋅', ',': ', ', ';': '; ' }[piece.sign as string] ?? piece.sign,
        piece.sign === ',' || piece.sign === ';',
      );
    if ('name' in piece) return run(piece.name, true);
    if ('root' in piece)
      return node('rad', [node('radPr', [setting('degHide', '1')]), node('deg'), node('e', piecesOf(piece.root))]);
    if ('top' in piece) return node('f', [node('num', piecesOf(piece.top)), node('den', piecesOf(piece.bottom))]);
    if ('base' in piece) return node('sSup', [node('e', piecesOf(piece.base)), node('sup', piecesOf(piece.power))]);
    return node('d', [
      node('dPr', [setting('begChr', '('), setting('endChr', ')')]),
      node('e', piecesOf(piece.inside)),
    ]);
  });
}

const equation = (children: Node[]): ParagraphChild => new Equation({ children: children as MathComponent[] });

/** Word centres an equation that is alone in its paragraph, in a table's cell too. A run beside it keeps it inline. */
const inline = (children: Node[]): ParagraphChild[] => [equation(children), new TextRun('\u200a')];

export const inlineSymbol = (symbol: Glyph): ParagraphChild[] => inline([symbolOf(symbol)]);

/** A symbol, and what it stands for. */
export const symbolNote = (symbol: Glyph, words: string): Paragraph =>
  new Paragraph({ indent: { left: 800 }, children: [equation([symbolOf(symbol)]), ...runsOf(words, { size: 18 })] });

/** About how many letters fit across the page. */
export const LINE = 55;

/** Not every program breaks a long equation, so it is broken here, before a sign. Brackets too long for a line are opened out. */
function broken(pieces: Piece[]): Piece[][] {
  const opened = (inside: Piece[]): Piece[] => [{ number: '(' }, ...flat(inside), { number: ')' }];
  const flat = (list: Piece[]): Piece[] =>
    list.flatMap((piece): Piece[] => {
      if (widthOf([piece]) <= LINE - 14) return [piece];
      if ('inside' in piece) return opened(piece.inside);
      if ('root' in piece) return [{ number: '√' }, ...opened(piece.root)];
      if (!('base' in piece)) return [piece];
      const base = flat(piece.base);
      return [
        ...base.slice(0, -1),
        ...(widthOf(piece.power) > LINE / 2
          ? [...base.slice(-1), { number: '^' }, ...opened(piece.power)]
          : [{ base: base.slice(-1), power: piece.power }]),
      ];
    });
  const lines: Piece[][] = [[]];
  const all = flat(pieces);
  all.forEach((piece, at) => {
    const next = all.findIndex((other, index) => index > at && 'sign' in other);
    if ('sign' in piece && widthOf([...lines[lines.length - 1], ...all.slice(at, next < 0 ? undefined : next)]) > LINE)
      lines.push([]);
    lines[lines.length - 1].push(piece);
  });
  return lines;
}

/** A step's lines, each an equation of its own. */
export function equationsOf(symbol: Glyph, lines: Piece[][]): Paragraph[] {
  const parts = lines.flatMap((line, index) =>
    broken(line).map((pieces, part) => ({ pieces, first: index === 0 && part === 0, runsOn: part > 0 })),
  );
  return parts.map(
    ({ pieces, first, runsOn }, index) =>
      new Paragraph({
        keepNext: index < parts.length - 1,
        indent: { left: first ? 360 : runsOn ? 1200 : 800 },
        spacing: { after: 70 },
        children: inline([
          first ? symbolOf(symbol) : run('\u200b', true),
          ...(runsOn ? [] : [run('=')]),
          ...piecesOf(pieces),
        ]),
      }),
  );
}
