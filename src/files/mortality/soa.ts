/** The Society of Actuaries' export heads a lone column "1", whether it is a select year or a whole table. */
import type { Cell, Sheet } from '../grid/sheet';

const isHeader = (row: Cell[]): boolean => row[0] === 'Row\\Column';

/** Names that column as a select year where its table has a duration axis, and the ultimate table is still to come. */
export function withSelectYearNamed(sheet: Sheet): Sheet {
  const last = sheet.rows.findLastIndex(isHeader);
  if (last < 0) return sheet;
  let byDuration = false;
  const rows = sheet.rows.map((row, at) => {
    if (typeof row[0] === 'string' && row[0].endsWith('AxisName:')) byDuration = row[2] === 'Duration';
    const isLone = isHeader(row) && row.filter((cell) => cell !== undefined).length === 2 && Number(row[1]) <= 1;
    return isLone && byDuration && at < last ? [row[0], 'q[x]'] : row;
  });
  return { ...sheet, rows };
}
