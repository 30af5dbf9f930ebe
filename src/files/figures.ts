/** Sheets → someone's own figures by year, each with the precision that it was given to. */
import type { Figure } from '../engine/check/trial';
import { LIMITS } from '../engine/scenario';
import { readWritten, shifted, type DecimalMark, type Written } from '../text/read-number';
import { decode, withUnixLines } from './grid/decode';
import { textToRows } from './grid/delimited';
import { columnsOf, commonMark, isBlank, numberIn, quoteCell, textOf, type Cell, type Sheet } from './grid/sheet';
import { isWorkbook, readGrid } from './grid/read-grid';
import { namesAge } from './mortality/headings';
import { checkSize, refuseFile } from './refuse';

function written(cell: Cell, mark?: DecimalMark): Written | undefined {
  return typeof cell === 'number' ? readWritten(String(cell), '.') : readWritten(textOf(cell), mark);
}

/** A lone column such as 1,579,454.65 or 1579454,65 has commas of its own, which must not split it. */
export function sheetOfFigures(text: string): Sheet {
  const unix = withUnixLines(text);
  const lines = unix
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^[^a-z]*\d/i.test(line));
  const years = lines.map((line) => Number(/^(\d{1,3}),/.exec(line)?.[1] ?? NaN));
  const headed = /^[^\d,\n]+,[^\n]*[a-z]/im.test(unix);
  const whole = lines.every((line) => readWritten(line));
  // "1,237" and "2,553" are years and figures only under a header of two columns, or where the years count up from 0 or 1.
  const counts =
    lines.length > 1 && years[0] <= 1 && years.every((year, index) => index === 0 || year === years[index - 1] + 1);
  const alone = whole && !headed && !counts && !lines.some((line) => /\d\s+\d/.test(line));
  return { name: '', rows: textToRows(unix, alone ? '\t' : undefined) };
}

/** Spreadsheets drop trailing zeros, and people round to thousands: a column whose figures all end in zeros is that coarse. */
function coarsest(figures: Figure[]): Figure[] {
  const sized = figures.filter(({ value }) => value !== 0);
  const finest = sized[0]?.unit ?? 1;
  const endsInZeros =
    (size: number) =>
    ({ value, unit }: Figure): boolean =>
      unit === finest && Math.round(value / finest) % size === 0;
  let size = 1;
  while (sized.length >= 5 && size < 1e9 && sized.every(endsInZeros(10 * size))) size *= 10;
  const unit = shifted(finest, Math.log10(size));
  if (size > 1) return figures.map((figure) => ({ ...figure, unit }));
  // A bare 0 or 100000000 among decimals has only lost its zeros.
  const units = figures.map((figure) => figure.unit).sort((a, b) => a - b);
  const usual = units[units.length >> 1];
  return figures.map((figure) => (figure.unit > 100 * usual ? { ...figure, unit: usual } : figure));
}

/** A column that is headed as ages counts from `issueAge`. */
export function readFigures(sheets: Sheet[], issueAge: number): Figure[] {
  const numbersIn = (sheet: Sheet): number =>
    sheet.rows.filter((row) => row.some((cell) => numberIn(cell) !== undefined)).length;
  const [sheet] = sheets.toSorted((a, b) => numbersIn(b) - numbersIn(a));
  const size = sheet ? numbersIn(sheet) : 0;
  if (size === 0) refuseFile('noFigures');
  const holds = (column: number): number => sheet.rows.filter((row) => numberIn(row[column]) !== undefined).length;
  const columns = columnsOf(sheet).filter((column) => holds(column) > size / 2);
  if (columns.length === 0) refuseFile('noFigures');
  if (columns.length > 2) refuseFile('manyColumns', { found: columns.length });

  const isYear = (cell: Cell): boolean =>
    Number.isInteger(numberIn(cell, '.')) && Math.abs(numberIn(cell, '.') ?? 0) <= LIMITS.age + 1;
  const yearsIn = (column: number): number => sheet.rows.filter((row) => isYear(row[column])).length;
  const [column, yearColumn] =
    columns.length === 2 && yearsIn(columns[1]) <= yearsIn(columns[0]) ? columns.toReversed() : columns;
  const isData = (row: Cell[]): boolean =>
    !/:$/.test(textOf(row[0])) && numberIn(row[yearColumn ?? column]) !== undefined;
  const [first, last] = [sheet.rows.findIndex(isData), sheet.rows.findLastIndex(isData)];
  const mark = commonMark(sheet.rows.map((row) => row[column]));

  if (yearColumn === undefined && /^(year|tahun|t)$/i.test(textOf(sheet.rows[first - 1]?.[column])))
    refuseFile('noFigures');
  const byAge =
    yearColumn !== undefined &&
    namesAge(textOf(sheet.rows[first - 1]?.[yearColumn])) &&
    (numberIn(sheet.rows[first][yearColumn]) ?? 0) >= issueAge;

  const figures = new Map<number, Figure>();
  for (let row = Math.max(0, first); row <= last; row++) {
    const cells = sheet.rows[row];
    if (isBlank(cells[column])) continue;
    if (yearColumn !== undefined && !isYear(cells[yearColumn]))
      refuseFile('notAYear', quoteCell(sheet, row, yearColumn));
    const year =
      yearColumn === undefined ? row - first + 1 : (numberIn(cells[yearColumn], '.') ?? 0) - (byAge ? issueAge : 0);
    if (year < 0 || year > LIMITS.age + 1)
      refuseFile('notAYear', { ...quoteCell(sheet, row, yearColumn ?? column), text: year });
    if (figures.has(year)) refuseFile('repeatedYear', { ...quoteCell(sheet, row, yearColumn), year });
    figures.set(year, {
      year,
      ...(written(cells[column], mark) ?? refuseFile('notANumber', quoteCell(sheet, row, column))),
    });
  }
  return figures.size > 0 ? coarsest([...figures.values()].sort((a, b) => a.year - b.year)) : refuseFile('noFigures');
}

export async function readFiguresFile(bytes: Uint8Array, issueAge: number): Promise<Figure[]> {
  checkSize(bytes.length);
  return readFigures(isWorkbook(bytes) ? await readGrid(bytes) : [sheetOfFigures(decode(bytes))], issueAge);
}
