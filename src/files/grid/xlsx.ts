/** Reads an XLSX of any size. SheetJS would hold a whole sheet as text, and an object for each of its cells. */
import { SSF, utils } from '@e965/xlsx';
import { refuseFile } from '../refuse';
import type { ZipPart } from '../zip';
import { cleanCell, NO_VALUE, type Cell } from './sheet';
import { numberReader, type StoredSheet } from './stored-cells';
import { elementsOf, linksOf, visit, type Attributes, type Visitor } from './xml-parts';

const MOST_ROWS = 2 ** 20;
const MOST_COLUMNS = 2 ** 14;

const isOn = (flag?: string): boolean => flag === '1' || flag === 'true';

/** Office writes a character that XML forbids as _x000D_. */
const textCell = (text: string): Cell =>
  cleanCell(text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))));

/** Gathers the runs of a string, without any phonetic reading. */
class RichText implements Visitor {
  private runs = '';
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    if (name === 't' && !this.isPhonetic) this.runs += text;
  }

  take(): Cell {
    const cell = textCell(this.runs);
    this.runs = '';
    return cell;
  }
}

async function stringsIn(part?: ZipPart): Promise<Cell[]> {
  const strings: Cell[] = [];
  const rich = new RichText();
  await visit(part, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === 'si' ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

/** The number format of each style of cell. */
async function formatsIn(part?: ZipPart): Promise<string[]> {
  const codes: Attributes = { ...(SSF.get_table() as Attributes) };
  const formats: string[] = [];
  let list = '';
  for (const [name, { numFmtId = '0', formatCode }] of await elementsOf(part)) {
    if (name.endsWith('Xfs')) list = name;
    if (name === 'numFmt' && !list) codes[numFmtId] = formatCode;
    if (name === 'xf' && list === 'cellXfs') formats.push(codes[numFmtId] ?? 'General');
  }
  return formats;
}

interface Lookups {
  strings: Cell[];
  /** By style. */
  numbers: ((value: number) => Cell)[];
}

interface StoredCell {
  attributes: Attributes;
  value?: string;
  hasFormula?: boolean;
}

function cellOf({ attributes, value, hasFormula }: StoredCell, { strings, numbers }: Lookups): Cell {
  const { t: type = 'n', s: style = 0 } = attributes;
  if (!value) return hasFormula && !(type === 'str' && value === '') ? NO_VALUE : undefined;
  if (type === 's') return strings[Number(value)];
  if (type === 'b') return String(isOn(value));
  if (type === 'd') return value.slice(0, 10);
  const number = type === 'n' ? Number(value) : NaN;
  return Number.isFinite(number) ? (numbers[Number(style)]?.(number) ?? number) : textCell(value);
}

async function cellsIn(part: ZipPart, lookups: Lookups): Promise<Omit<StoredSheet, 'name' | 'hidden'>> {
  const sheet: Omit<StoredSheet, 'name' | 'hidden'> = { rows: [], merges: [], hiddenRows: [] };
  const rich = new RichText();
  let cell: StoredCell = { attributes: {} };
  let row = -1;
  let column = -1;

  function startRow({ r: number, hidden }: Attributes): void {
    row = Math.min(MOST_ROWS, Number(number) || row + 2) - 1;
    column = -1;
    while (sheet.rows.length <= row) sheet.rows.push([]);
    if (isOn(hidden)) sheet.hiddenRows.push(row);
  }

  function endCell(): void {
    const { r: address, t: type } = cell.attributes;
    column = address ? utils.decode_cell(address).c : column + 1;
    const value = (type === 'inlineStr' ? rich.take() : undefined) ?? cellOf(cell, lookups);
    if (value === undefined || column >= MOST_COLUMNS) return;
    const cells = sheet.rows[row];
    while (cells.length < column) cells.push(undefined);
    cells[column] = value;
  }

  await visit(part, {
    open(name, attributes) {
      if (name === 'c') cell = { attributes: attributes() };
      else if (name === 'row') startRow(attributes());
      else if (name === 'mergeCell') sheet.merges.push(utils.decode_range(attributes().ref ?? ''));
      else rich.open(name);
    },
    close(name, text) {
      if (name === 'v') cell.value = text;
      else if (name === 'c') endCell();
      else if (name === 'f') cell.hasFormula = true;
      else rich.close(name, text);
    },
  });
  return sheet;
}

/** `path` is that of the workbook's own part. A sheet that is named and not there is a fault, never an empty sheet. */
export async function readXlsx(parts: Map<string, ZipPart>, path: string): Promise<StoredSheet[]> {
  const links = await linksOf(parts, path);
  const partOf = (kind: string): ZipPart | undefined => parts.get(links.find((link) => link.kind === kind)?.path ?? '');
  const elements = await elementsOf(parts.get(path));
  const date1904 = elements.some(([name, attributes]) => name === 'workbookPr' && isOn(attributes.date1904));
  const lookups = {
    strings: await stringsIn(partOf('sharedStrings')),
    numbers: (await formatsIn(partOf('styles'))).map((format) => numberReader(format, date1904)),
  };
  const sheets: StoredSheet[] = [];
  for (const [element, { name = '', id, state = 'visible' }] of elements) {
    if (element !== 'sheet') continue;
    const part = parts.get(links.find((link) => link.id === id)?.path ?? '') ?? refuseFile('badWorkbook');
    sheets.push({ name, hidden: state !== 'visible', ...(await cellsIn(part, lookups)) });
  }
  return sheets.length > 0 ? sheets : refuseFile('badWorkbook');
}
