import { useEffect, useState, type ReactNode } from 'react';
import { columnName } from '../../files/grid/sheet';
import type { TablePick } from '../../files/mortality/pick';
import { useSay } from '../../ui/hooks';
import type { Job } from '../../ui/job';
import type { Opened, Reader } from './reader.worker';
import { text } from './text';

const ROWS = 170;
const COLUMNS = 14;
const HEADINGS = 4;

const run = (from: number, count: number, end: number): number[] =>
  Array.from({ length: Math.max(0, Math.min(count, end - from)) }, (_, index) => from + index);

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
  const say = useSay(text);
  const [shown, setShown] = useState<{ rows: number[]; columns: number[]; cells: string[][] }>();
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

  const roleOf = (row: number, at: number): string | undefined => {
    const part = parts.find((each) => (each.column === at || each.ageColumn === at) && each.rows.includes(row));
    return part && (part.column === at ? 'rate' : 'age');
  };
  return (
    <div className="scroller cells" role="group" aria-label={say('cells')} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <td />
            {shown?.columns.map((at) => (
              <th key={at} scope="col">
                {turned ? at + 1 : columnName(at)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown?.rows.map((row, down) => (
            <tr key={row}>
              <th scope="row">{row + 1}</th>
              {shown.columns.map((at, across) => (
                <td key={at} className={roleOf(row, at)}>
                  {shown.cells[down][across]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
