import type { ReactNode } from 'react';
import { withColumns, withExposureIn, withRows } from '../../files/mortality/edit-pick';
import type { TablePick } from '../../files/mortality/pick';
import { CellGrid, run, type CellRole } from '../../ui/CellGrid';
import { optionsOf } from '../../ui/fields/controls';
import { useSay } from '../../ui/hooks';
import type { Job } from '../../ui/job';
import { useJob } from '../../ui/use-job';
import type { Opened, Reader } from './reader.worker';
import { text } from './text';

const ROWS = 170;
const COLUMNS = 40;
const HEADINGS = 4;

/** The file's own cells around the pick, with the ones that were taken marked. */
export function Cells({
  job,
  pick,
  sheets,
  onChange,
}: {
  job: Job<Reader>;
  pick: TablePick;
  sheets: Opened['sheets'];
  onChange: (pick: TablePick) => void;
}): ReactNode {
  const { sheet, parts } = pick.source;
  const [{ ageColumn, column, rows: taken, over }] = parts;
  const say = useSay(text);
  const { height, width, turned } = sheets[sheet];
  const firstRow = Math.max(0, taken[0] - HEADINGS);
  const columns = [...new Set([ageColumn ?? 0, ...run(Math.max(0, column - COLUMNS / 2), COLUMNS, width)])];
  const shown = useJob(job, 'cells', [sheet, run(firstRow, ROWS, height), columns.sort((a, b) => a - b)]).value;

  const roleOf = (row: number, at: number): CellRole | undefined => {
    if (parts.some(({ over, rows }) => over?.column === at && rows.includes(row))) return 'value';
    const part = parts.find((each) => (each.column === at || each.ageColumn === at) && each.rows.includes(row));
    return part && (part.column === at ? 'value' : 'key');
  };
  function give(to: number, role?: 'ages' | 'rates' | 'exposure'): void {
    if (role === 'exposure') onChange(withExposureIn(pick, to));
    else if (role === 'rates')
      onChange(withColumns(pick, { ageColumn: to === ageColumn ? column : ageColumn, column: to }));
    else if (role === 'ages')
      onChange(withColumns(pick, { ageColumn: to, column: to === column ? (ageColumn ?? to + 1) : column }));
    else onChange(withColumns(pick, { ageColumn: to === ageColumn ? null : ageColumn, column }));
  }
  return (
    <CellGrid
      window={shown}
      turned={turned}
      roleOf={roleOf}
      onChooseRow={(row) => onChange(withRows(pick, row, taken[taken.length - 1]))}
      roles={{
        options: optionsOf(over ? (['ages', 'rates', 'exposure'] as const) : (['ages', 'rates'] as const), (role) =>
          say(over && role === 'rates' ? 'deaths' : role),
        ),
        of: (at) =>
          at === column ? 'rates' : at === ageColumn ? 'ages' : at === over?.column ? 'exposure' : undefined,
        isNeeded: (role) => role !== 'ages',
        onChoose: give,
      }}
    />
  );
}
