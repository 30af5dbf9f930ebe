/** The parts that a Word document is built of. Heavy: load it lazily. */
import {
  AlignmentType,
  BorderStyle,
  Document,
  Footer,
  HeadingLevel,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  SimpleField,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
  type ParagraphChild,
} from 'docx';
import { sum } from 'es-toolkit';
import type { Language } from '../../text/numbers';

export type Block = Paragraph | Table;

/** The width between A4's margins, in twentieths of a point. */
const WIDTH = 9026;

/** Characters that XML cannot hold, which a table's name might have, are left out. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

/** Subscripts become real ones. */
export const runsOf = (text: string, style: { bold?: boolean; size?: number } = {}): TextRun[] =>
  printable(text)
    .split(/([₀-₉ₓ₊]+)/)
    .map(
      (part, index) =>
        new TextRun({ ...style, text: index % 2 ? part.normalize('NFKC') : part, subScript: index % 2 === 1 }),
    );

export const title = (text: string): Paragraph =>
  new Paragraph({ heading: HeadingLevel.TITLE, children: runsOf(text) });

export const heading = (text: string, level: 1 | 2 = 1, pageBreakBefore = false): Paragraph =>
  new Paragraph({
    heading: level === 1 ? HeadingLevel.HEADING_1 : HeadingLevel.HEADING_2,
    keepNext: true,
    pageBreakBefore,
    children: runsOf(text),
  });

export const paragraph = (text: string, keepNext = false): Paragraph =>
  new Paragraph({ keepNext, spacing: { before: 100, after: 60 }, children: runsOf(text) });

export const note = (text: string): Paragraph =>
  new Paragraph({ spacing: { before: 60 }, children: runsOf(text, { size: 18 }) });

/** Its number is Word's own field, which a list of tables finds, and which renumbers when it is pasted into a thesis. */
export const caption = (word: string, number: number, text: string, keepNext: boolean): Paragraph =>
  new Paragraph({
    style: 'Caption',
    keepNext,
    children: [
      new TextRun(`${word} `),
      new SimpleField(`SEQ ${word} \\* ARABIC`, String(number)),
      ...runsOf(`. ${text}`),
    ],
  });

const RULE = { style: BorderStyle.SINGLE, size: 6, color: '000000' };
const NONE = { style: BorderStyle.NONE, size: 0, color: 'auto' };

/** A table with rules above and below, as journals set them. The first `words` columns are flush left. */
export function table(header: (string | ParagraphChild[])[], rows: string[][], words = 0): Table {
  const needs = header.map(
    (name, column) =>
      3 +
      Math.min(
        60,
        Math.max(
          ...(typeof name === 'string' ? name.split(' ') : ['']).map(({ length }) => length + 2),
          ...rows.map((row) => row[column].length),
        ),
      ),
  );
  const total = sum(needs);
  const widths = needs.map((need) => Math.floor((WIDTH * need) / total));
  const size = (words > 0 && header.length < 4) || total <= 88 ? 20 : total <= 100 ? 18 : 16;
  const row = (cells: (string | ParagraphChild[])[], index: number): TableRow =>
    new TableRow({
      tableHeader: index === 0,
      cantSplit: true,
      children: cells.map(
        (cell, column) =>
          new TableCell({
            width: { size: widths[column], type: WidthType.DXA },
            verticalAlign: index === 0 ? 'bottom' : 'top',
            borders: index === 0 ? { bottom: RULE } : undefined,
            children: [
              new Paragraph({
                alignment: column < words ? AlignmentType.LEFT : AlignmentType.RIGHT,
                keepNext: index < rows.length && (index < 3 || rows.length < 45),
                children: typeof cell === 'string' ? runsOf(cell, { bold: index === 0, size }) : cell,
              }),
            ],
          }),
      ),
    });
  return new Table({
    width: { size: WIDTH, type: WidthType.DXA },
    columnWidths: widths,
    layout: TableLayoutType.FIXED,
    margins: { left: 50, right: 50, top: 15, bottom: 15 },
    borders: { top: RULE, bottom: RULE, left: NONE, right: NONE, insideHorizontal: NONE, insideVertical: NONE },
    rows: [header, ...rows].map(row),
  });
}

export interface Picture {
  title: string;
  png: Uint8Array;
  width: number;
  height: number;
}

export function picture({ title: name, png, width, height }: Picture, tallest = height): Paragraph {
  const scale = Math.min(1, 560 / width, tallest / height);
  const image = new ImageRun({
    type: 'png',
    data: png,
    transformation: { width: width * scale, height: height * scale },
    altText: { name, title: name, description: name },
  });
  return new Paragraph({
    alignment: AlignmentType.CENTER,
    keepNext: true,
    spacing: { before: 160 },
    children: [image],
  });
}

export async function writeDocx(name: string, children: Block[], language: Language): Promise<Uint8Array<ArrayBuffer>> {
  const font = 'Times New Roman';
  const headed = (size: number): { run: object; paragraph: object } => ({
    run: { font, size, bold: true, color: '000000' },
    paragraph: { spacing: { before: 280, after: 100 } },
  });
  const document = new Document({
    title: name,
    creator: 'Reserve Explorer',
    lastModifiedBy: 'Reserve Explorer',
    styles: {
      default: {
        document: { run: { font, size: 22, language: { value: language === 'id' ? 'id-ID' : 'en-GB' } } },
        title: headed(32),
        heading1: headed(26),
        heading2: headed(22),
      },
      paragraphStyles: [
        {
          id: 'Caption',
          name: 'caption',
          basedOn: 'Normal',
          run: { size: 20, bold: true },
          paragraph: { spacing: { before: 200, after: 80 } },
        },
      ],
    },
    sections: [
      {
        children,
        footers: {
          default: new Footer({
            children: [
              new Paragraph({
                alignment: AlignmentType.CENTER,
                children: [new TextRun({ children: [PageNumber.CURRENT] })],
              }),
            ],
          }),
        },
      },
    ],
  });
  return new Uint8Array(await Packer.toArrayBuffer(document));
}
