/** Undoes what printing does to a table. Every cell keeps its place, so that messages point at the user's own. */
import { PAGE_NUMBER } from '../grid/aligned';
import { numberIn, textOf, type Cell, type Sheet } from '../grid/sheet';
import { median } from './shape';

interface Line {
  row: number;
  /** Its first number. */
  lead: number;
  figures: number;
}

function linesOf({ rows }: Sheet): Line[] {
  return rows.flatMap((cells, row) => {
    const numbers = cells.slice(0, 8).flatMap((cell) => numberIn(cell, '.') ?? []);
    return numbers.length > 0 && !textOf(cells[0]).endsWith(':')
      ? [{ row, lead: numbers[0], figures: numbers.length }]
      : [];
  });
}

/** A page number or a running head has a number with no rate, which the ages around it do not need. */
function withoutPageMarks(sheet: Sheet): Sheet {
  const lines = linesOf(sheet);
  const full = lines.filter(({ figures }) => figures > 1);
  if (
    full.length < 0.7 * lines.length ||
    full.length < 5 ||
    !full.every(({ lead }, at) => at > 3 || Number.isInteger(lead))
  )
    return sheet;
  const step = median(full.slice(1).map(({ lead }, at) => lead - full[at].lead));
  const rows = [...sheet.rows];
  lines.forEach(({ row, lead, figures }, at) => {
    const text = rows[row].map(textOf).join(' ').trim();
    const isPage = PAGE_NUMBER.test(text);
    if ((figures > 1 && !(isPage && /\p{L}/u.test(text))) || !Number.isInteger(lead) || step === 0) return;
    const [before, after] = [lines[at - 1]?.lead, lines[at + 1]?.lead];
    const isAge = [lead - before, after - lead].some((gap) => gap === step || Math.abs(gap) === 1);
    const isBetween =
      (full.find((line) => line.row > row)?.lead ?? NaN) - (full.findLast((line) => line.row < row)?.lead ?? NaN) ===
      step;
    if (isBetween || (isPage && !isAge && lead < 1000)) rows[row] = [];
  });
  return { ...sheet, rows };
}

/** A table that goes on beside itself may have its headings over the first part alone. */
function withHeadingsRepeated(sheet: Sheet): Sheet {
  const first = sheet.rows.findIndex((cells) => cells.length > 3 && numberIn(cells[0]) !== undefined);
  if (first < 1) return sheet;
  const width = sheet.rows[first - 1].findLastIndex((cell) => cell !== undefined) + 1;
  const top = sheet.rows[first];
  const next = top.findIndex((cell, column) => column >= width && cell !== undefined);
  const leads = sheet.rows.slice(first).flatMap((cells) => numberIn(cells[0]) ?? []);
  const jump = (numberIn(top[next]) ?? NaN) - leads[0];
  if (width < 2 || !(jump > 2) || !leads.some((lead) => [1, 5].includes(leads[0] + jump - lead))) return sheet;
  const repeated = (cells: Cell[]): Cell[] => Array.from({ length: top.length }, (_, column) => cells[column % next]);
  const isHeading = (cells: Cell[], row: number): boolean =>
    row < first && cells.length <= next && cells.filter(Boolean).length > 1;
  return { ...sheet, rows: sheet.rows.map((cells, row) => (isHeading(cells, row) ? repeated(cells) : cells)) };
}

/** Ages 2.5, 7.5, 12.5 can only be the middles of bands, and 0.5, 1.5, 2.5 those of years of age. */
function withBandsNamed(sheet: Sheet): Sheet {
  const middles = sheet.rows.flatMap((cells) => numberIn(cells[0], '.') ?? []).filter((value) => value % 1 === 0.5);
  const step = middles[2] - middles[1];
  if (
    middles.length < 8 ||
    (step !== 1 && step !== 5) ||
    middles.slice(1).some((middle, at) => at > 0 && middle - middles[at] !== step)
  )
    return sheet;
  const band = (cell: Cell): Cell => {
    const from = (numberIn(cell, '.') ?? NaN) - step / 2;
    return !Number.isInteger(from) || from < 0 ? cell : step === 1 ? from : `${from}-${from + 4}`;
  };
  return { ...sheet, rows: sheet.rows.map((cells) => (cells.length > 0 ? cells.with(0, band(cells[0])) : cells)) };
}

/** No printed table is longer. */
const MOST_ROWS = 5000;

export const unprinted = (sheet: Sheet): Sheet =>
  sheet.rows.length > MOST_ROWS ? sheet : withBandsNamed(withHeadingsRepeated(withoutPageMarks(sheet)));
