import { useEffect, useState, type ReactNode } from 'react';
import type { TablePick } from '../../files/mortality/pick';
import { CellGrid, run, type CellRole, type CellWindow } from '../../ui/CellGrid';
import type { Job } from '../../ui/job';
import type { Opened, Reader } from './reader.worker';

const ROWS = 170;
const COLUMNS = 14;
const HEADINGS = 4;

/** The file's own cells around the pick, with the ones that were taken marked. */
export function Cells({
  job,
  pick,
  sheets,
}: {
  job: Job<Reader>;
  pick: TablePick;
  sheets: Opened['sheets'];
}): ReactNode {
  const [shown, setShown] = useState<CellWindow>();
  const { sheet, parts } = pick.source;
  const [{ ageColumn, column, rows: taken }] = parts;
  const { height, width, turned } = sheets[sheet];
  const firstRow = Math.max(0, taken[0] - HEADINGS);
  useEffect(() => {
    const rows = run(firstRow, ROWS, height);
    const columns = [...new Set([ageColumn ?? 0, ...run(column < COLUMNS ? 0 : column - 3, COLUMNS, width)])].sort(
      (a, b) => a - b,
    );
    void job
      .call((reader) => reader.cells(sheet, rows, columns))
      .then((outcome) => outcome.ok && setShown({ rows, columns, cells: outcome.value }));
  }, [job, sheet, firstRow, ageColumn, column, height, width]);

  const roleOf = (row: number, at: number): CellRole | undefined => {
    if (parts.some(({ over, rows }) => over?.column === at && rows.includes(row))) return 'value';
    const part = parts.find((each) => (each.column === at || each.ageColumn === at) && each.rows.includes(row));
    return part && (part.column === at ? 'value' : 'key');
  };
  return <CellGrid window={shown} turned={turned} roleOf={roleOf} />;
}
