/** A workbook as plain cells, and its writing as XLSX. */
import { utils, write, type CellObject, type WorkSheet } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { columnName } from '../grid/sheet';

export interface BookCell {
  /** Text is always stored as text, whatever it starts with. */
  value: number | string;
  formula?: string;
  format?: string;
  look?: 'heading' | 'input';
  /** Formulas may refer to the cell by this name. */
  name?: string;
}

export interface BookSheet {
  name: string;
  widths: number[];
  rows: (BookCell | undefined)[][];
  /** The first row and column stay in view. */
  frozen?: boolean;
}

export const heading = (value: string): BookCell => ({ value, look: 'heading' });

function worksheetOf({ rows, widths, frozen }: BookSheet): WorkSheet {
  const sheet: WorkSheet = {
    '!ref': `A1:${columnName(widths.length - 1)}${rows.length}`,
    '!cols': widths.map((wch) => ({ wch })),
    '!rows': frozen ? [{ hpt: 48 }] : [],
  };
  rows.forEach((row, r) =>
    row.forEach((cell, c) => {
      if (cell)
        sheet[columnName(c) + (r + 1)] = {
          t: typeof cell.value === 'number' ? 'n' : 's',
          v: cell.value,
          f: cell.formula,
          z: cell.format,
        } satisfies CellObject;
    }),
  );
  return sheet;
}

const FROZEN =
  '<sheetView workbookViewId="0"><pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView>';
const fill = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;

const TWINS = ['plain', 'text', 'input', 'overText', 'overFigures'] as const;
type Twin = (typeof TWINS)[number];

function twinOf(rows: BookSheet['rows'], r: number, c: number): Twin {
  const { look, value } = rows[r][c] ?? {};
  if (look !== 'heading') return look ?? (typeof value === 'string' ? 'text' : 'plain');
  return rows.slice(r + 1, r + 3).some((row) => typeof row[c]?.value === 'number') ? 'overFigures' : 'overText';
}

/** The library writes no fonts, fills, frozen panes or page set-up, so they are added to its XML. Each number format gains a twin for each look. */
function dressed(bytes: Uint8Array, sheets: BookSheet[]): Uint8Array<ArrayBuffer> {
  const files = unzipSync(bytes);
  const edit = (path: string, change: (xml: string) => string): void =>
    void (files[path] = strToU8(change(strFromU8(files[path]))));
  let plain = 0;
  edit('xl/styles.xml', (xml) =>
    xml
      .replace(
        /<fonts count="1">(.*?)<\/fonts>/,
        (_, font: string) => `<fonts count="2">${font}${font.replace('<font>', '<font><b/>')}</fonts>`,
      )
      .replace(/<fills count="2">(.*?)<\/fills>/, `<fills count="4">$1${fill('E8EEF4')}${fill('FFF6CC')}</fills>`)
      .replace(/<cellXfs count="(\d+)">(.*?)<\/cellXfs>/, (_, count: string, styles: string) => {
        plain = Number(count);
        const aligned = (xfs: string, how: string): string =>
          xfs.replaceAll('/>', ` applyAlignment="1"><alignment ${how}/></xf>`);
        const bold = styles.replaceAll('fontId="0" fillId="0"', 'fontId="1" fillId="2" applyFont="1" applyFill="1"');
        const twins: Record<Twin, string> = {
          plain: styles,
          text: aligned(styles, 'horizontal="left" indent="1"'),
          input: styles.replaceAll('fillId="0"', 'fillId="3" applyFill="1"'),
          overText: aligned(bold, 'horizontal="left" indent="1" wrapText="1" vertical="center"'),
          overFigures: aligned(bold, 'horizontal="right" wrapText="1" vertical="center"'),
        };
        return `<cellXfs count="${TWINS.length * plain}">${TWINS.map((twin) => twins[twin]).join('')}</cellXfs>`;
      }),
  );
  sheets.forEach(({ rows, frozen }, index) =>
    edit(`xl/worksheets/sheet${index + 1}.xml`, (xml) =>
      xml
        .replace('<dimension', '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>$&')
        .replace('</sheetData>', '$&<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>')
        .replace(/<sheetView [^>]*\/>/, (view) => (frozen ? FROZEN : view))
        // The library files a formula's text among the shared strings, which Excel takes for damage.
        .replace(
          /(<c r="([A-Z]+\d+)"[^>]*) t="s">(<f>[^<]*<\/f>)<v>\d+/g,
          (_, start: string, address: string, formula: string) => {
            const { r, c } = utils.decode_cell(address);
            const text = String(rows[r][c]?.value ?? '').replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
            return `${start} t="str">${formula}<v>${text}`;
          },
        )
        .replace(/<c r="([A-Z]+\d+)"(?: s="(\d+)")?/g, (_, address: string, style = '0') => {
          const { r, c } = utils.decode_cell(address);
          return `<c r="${address}" s="${Number(style) + plain * TWINS.indexOf(twinOf(rows, r, c))}"`;
        }),
    ),
  );
  return new Uint8Array(zipSync(files));
}

export function writeXlsx(sheets: BookSheet[]): Uint8Array<ArrayBuffer> {
  const book = utils.book_new();
  for (const sheet of sheets) utils.book_append_sheet(book, worksheetOf(sheet), sheet.name);
  const Names = sheets.flatMap(({ name, rows }) =>
    rows.flatMap((row, r) =>
      row.flatMap((cell, c) => (cell?.name ? [{ Name: cell.name, Ref: `${name}!$${columnName(c)}$${r + 1}` }] : [])),
    ),
  );
  book.Workbook = { Names };
  return dressed(
    new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', bookSST: true }) as ArrayBuffer),
    sheets,
  );
}

export const RATE = '0.00000000';
export const MULTIPLE = '0.000000';
export const PERCENT = '0.0000%';
