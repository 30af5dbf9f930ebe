import { range } from 'es-toolkit';
import type { ReactNode } from 'react';
import { columnName, type Place } from '../files/grid/sheet';
import type { CellWindow } from '../files/grid/window';
import { Button } from './buttons';
import type { Option } from './fields/controls';
import { useSay } from './hooks';
import { SidewaysHint } from './SidewaysHint';
import { uiText } from './text';
import './styles/grid.css';

/** How a cell is marked: as the ages, terms or dates, as a figure that is read, as a heading, or as passed over. */
export type CellRole = 'key' | 'value' | 'heading' | 'unread';

/** The one way to point at cells: a menu over each column says what it holds, and a row's number says where they start. */
export interface Roles<Role extends string> {
  options: Option<Role>[];
  of: (column: number) => Role | undefined;
  /** The menu's name, where the column has a heading. */
  label?: (column: number) => string;
  /** The column's role is a guess. The first such menu is brought into view. */
  isDoubted?: (column: number) => boolean;
  /** A role that some column must have can be given to another, but not just taken away. */
  isNeeded?: (role: Role) => boolean;
  onChoose: (column: number, role: Role | undefined, menu: HTMLSelectElement) => void;
  onLeave?: () => void;
}

interface Props<Role extends string> {
  window?: CellWindow;
  /** Its columns are the file's rows. */
  turned?: boolean;
  roleOf: (row: number, column: number) => CellRole | undefined;
  /** A cell that could not be read. It is brought into view. */
  fault?: Place;
  roles: Roles<Role>;
  /** By default a row's number is called the place to start from. */
  rowLabel?: (row: number) => string;
  onChooseRow?: (row: number) => void;
}

export const run = (from: number, count: number, end: number): number[] => range(from, Math.min(from + count, end));

/** Scrolls the grid alone, so that the message above it stays in sight. */
function centre(cell: HTMLElement | null): void {
  const grid = cell?.closest('.scroller');
  if (!cell || !grid) return;
  const [own, frame] = [cell.getBoundingClientRect(), grid.getBoundingClientRect()];
  grid.scrollBy(Math.max(0, own.right - frame.right), own.top - frame.top - frame.height / 2);
}

/** Scrolls the grid sideways, and not the page, until this column's menu is in sight. */
function bringAcross(menu: HTMLElement | null): void {
  const scroller = menu?.closest('.scroller');
  if (!menu || !scroller) return;
  scroller.scrollLeft += Math.max(0, menu.getBoundingClientRect().right + 8 - scroller.getBoundingClientRect().right);
}

function RoleMenu<Role extends string>({
  roles,
  column,
  name,
  isFirstDoubt,
}: {
  roles: Roles<Role>;
  column: number;
  name: string;
  isFirstDoubt: boolean;
}): ReactNode {
  const say = useSay(uiText);
  const [role, mark] = [roles.of(column), roles.isDoubted?.(column) ? '?' : ''];
  return (
    <select
      ref={isFirstDoubt ? bringAcross : undefined}
      aria-label={roles.label?.(column) ?? say('columnHolds', { name })}
      className={mark ? 'doubt' : role ? undefined : 'unused'}
      value={role ?? ''}
      onChange={({ target }) =>
        roles.onChoose(column, roles.options.find(({ value }) => value === target.value)?.value, target)
      }
      onBlur={roles.onLeave}
    >
      <option value="" disabled={role && roles.isNeeded?.(role)}>
        {say('notUsed') + (role ? '' : mark)}
      </option>
      {roles.options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label + (value === role ? mark : '')}
        </option>
      ))}
    </select>
  );
}

/** A file's own cells. Every reader shows them in this one grid. */
export function CellGrid<Role extends string>({
  window,
  turned,
  roleOf,
  fault,
  roles,
  rowLabel,
  onChooseRow,
}: Props<Role>): ReactNode {
  const say = useSay(uiText);
  const nameOf = (column: number): string => (turned ? String(column + 1) : columnName(column));
  const nameOfRow = rowLabel ?? ((row: number): string => say('startAt', { row: row + 1 }));
  const firstDoubt = window?.columns.find((column) => roles.isDoubted?.(column));
  return (
    <div className="cell-grid">
      <SidewaysHint />
      <div className="scroller cells" role="group" aria-label={say('cells')} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <td />
              {window?.columns.map((column) => (
                <th key={column} scope="col">
                  <span>{nameOf(column)}</span>
                  <RoleMenu roles={roles} column={column} name={nameOf(column)} isFirstDoubt={column === firstDoubt} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {window?.rows.map((row, down) => (
              <tr key={row}>
                <th scope="row">
                  {onChooseRow ? (
                    <Button
                      className="figure"
                      label={row + 1}
                      tabIndex={-1}
                      title={nameOfRow(row)}
                      aria-label={nameOfRow(row)}
                      onClick={() => onChooseRow(row)}
                    />
                  ) : (
                    row + 1
                  )}
                </th>
                {window.columns.map((column, across) =>
                  row === fault?.row && column === fault.column ? (
                    <td key={column} className="fault" aria-invalid ref={centre}>
                      {window.cells[down][across]}
                    </td>
                  ) : (
                    <td key={column} className={roleOf(row, column)}>
                      {window.cells[down][across]}
                    </td>
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
