import type { ReactNode } from 'react';
import { columnName, type Place } from '../files/grid/sheet';
import { useSay } from './hooks';
import { SidewaysHint } from './SidewaysHint';
import { uiText } from './text';
import './styles/grid.css';

/** A part of a sheet: the places of its rows and columns, counted from 0, and the text of their cells. */
export interface CellWindow {
  rows: number[];
  columns: number[];
  cells: string[][];
}

/** How a cell is marked: as the ages, terms or dates, as a figure that is read, as a heading, or as passed over. */
export type CellRole = 'key' | 'value' | 'heading' | 'unread';

interface Props {
  window?: CellWindow;
  /** Its columns are the file's rows. */
  turned?: boolean;
  roleOf: (row: number, column: number) => CellRole | undefined;
  /** A cell that could not be read. It is brought into view. */
  fault?: Place;
  /** A control to stand over each column. */
  over?: (column: number) => ReactNode;
  /** Makes each row's number a button. */
  rowChoice?: { label: (row: number) => string; onChoose: (row: number) => void };
}

export const run = (from: number, count: number, end: number): number[] =>
  Array.from({ length: Math.max(0, Math.min(count, end - from)) }, (_, index) => from + index);

/** Scrolls the grid alone, so that the message above it stays in sight. */
function centre(cell: HTMLElement | null): void {
  const grid = cell?.closest('.scroller');
  if (!cell || !grid) return;
  const [own, frame] = [cell.getBoundingClientRect(), grid.getBoundingClientRect()];
  grid.scrollBy(Math.max(0, own.right - frame.right), own.top - frame.top - frame.height / 2);
}

/** A file's own cells. Every reader shows them in this one grid. */
export function CellGrid({ window, turned, roleOf, fault, over, rowChoice }: Props): ReactNode {
  const say = useSay(uiText);
  return (
    <div className="cell-grid">
      <SidewaysHint />
      <div
        className={over ? 'scroller cells pointed' : 'scroller cells'}
        role="group"
        aria-label={say('cells')}
        tabIndex={0}
      >
        <table>
          <thead>
            <tr>
              <td />
              {window?.columns.map((column) => (
                <th key={column} scope="col">
                  <span>{turned ? column + 1 : columnName(column)}</span>
                  {over?.(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {window?.rows.map((row, down) => (
              <tr key={row}>
                <th scope="row">
                  {rowChoice ? (
                    <button
                      type="button"
                      className="figure"
                      tabIndex={-1}
                      title={rowChoice.label(row)}
                      aria-label={rowChoice.label(row)}
                      onClick={() => rowChoice.onChoose(row)}
                    >
                      {row + 1}
                    </button>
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
