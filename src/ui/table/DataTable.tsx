import { createColumnHelper, tableFeatures, useTable } from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Value } from '../../files/csv';
import { useStage } from '../../state/stage';
import type { Pen } from '../chart/series';
import { Swatch } from '../chart/Swatch';
import { Rich } from '../Rich';
import { TableFrame } from './TableFrame';

export interface Column {
  header: string;
  /** The cell of the row with this index, as it is exported. */
  value: (row: number) => Value;
  write?: (value: number) => string;
  /** Words, which are set flush left and may wrap. */
  text?: boolean;
  pen?: Pen;
  /** Makes each of its cells a button. */
  onOpen?: (row: number) => void;
}

interface Props {
  title: string;
  columns: Column[];
  size: number;
  chosen?: number;
  onChoose?: (row: number) => void;
  /** Choosing a row leaves the table, so the arrow keys must not do it. */
  clickOnly?: boolean;
  tools?: ReactNode;
}

const features = tableFeatures({});
const helper = createColumnHelper<typeof features, { index: number }>();
const ROW_HEIGHT = 30;
/** A table this short is drawn whole. */
const SHORT = 12;

/** Rows are virtualized. The table's model knows only their number, so new figures during a drag rebuild nothing. */
export function DataTable({ title, columns, size, chosen, onChoose, clickOnly, tools }: Props): ReactNode {
  const whole = useStage(({ printing }) => printing) || size <= SHORT;
  const scroller = useRef<HTMLDivElement>(null);
  const data = useMemo(() => Array.from({ length: size }, (_, index) => ({ index })), [size]);
  const definitions = useMemo(
    () => helper.columns(Array.from({ length: columns.length }, (_, index) => helper.display({ id: String(index) }))),
    [columns.length],
  );
  const table = useTable({ features, columns: definitions, data });
  const virtual = useVirtualizer({
    count: size,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
    scrollPaddingEnd: 2 * ROW_HEIGHT,
    initialRect: { width: 0, height: 300 },
  });
  useEffect(() => {
    if (chosen === undefined || chosen < 0) return;
    // A row far out of sight comes to the top, since the table's foot may itself be below the window.
    const { startIndex = 0, endIndex = 0 } = virtual.range ?? {};
    if (chosen < startIndex - 1 || chosen > endIndex + 1)
      virtual.scrollToIndex(Math.max(0, chosen - 1), { align: 'start' });
    else virtual.scrollToIndex(chosen);
  }, [chosen, virtual]);

  function step(event: KeyboardEvent<HTMLElement>): void {
    const to = (chosen ?? NaN) + ({ ArrowUp: -1, ArrowDown: 1 }[event.key] ?? NaN);
    if (!onChoose || clickOnly || !(to >= 0 && to < size)) return;
    event.preventDefault();
    event.currentTarget.focus({ preventScroll: true });
    onChoose(to);
  }

  const { rows } = table.getRowModel();
  const items = virtual.getVirtualItems();
  const [first, end] = whole ? [0, size] : [items[0]?.index ?? 0, (items.at(-1)?.index ?? -1) + 1];
  const spacer = (count: number): ReactNode =>
    count > 0 && <tr aria-hidden="true" style={{ height: count * ROW_HEIGHT }} />;
  const cells = (): Value[][] => [
    columns.map(({ header }) => header),
    ...data.map(({ index }) => columns.map(({ value }) => value(index))),
  ];
  return (
    <TableFrame title={title} tools={tools} cells={cells}>
      <div
        ref={scroller}
        className={size <= SHORT ? 'scroller short' : 'scroller'}
        role="group"
        aria-label={title}
        tabIndex={0}
        onKeyDown={step}
      >
        <table aria-label={title} aria-rowcount={size + 1}>
          <thead>
            <tr aria-rowindex={1}>
              {table.getFlatHeaders().map(({ id }) => {
                const { header, text, pen } = columns[Number(id)];
                return (
                  <th key={id} scope="col" className={text ? 'text' : undefined}>
                    {pen && <Swatch of={pen} />}
                    <Rich>{header}</Rich>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {spacer(first)}
            {rows.slice(first, end).map((row) => (
              <tr
                key={row.id}
                aria-rowindex={row.index + 2}
                aria-current={row.index === chosen || undefined}
                onClick={onChoose && (() => onChoose(row.index))}
              >
                {row.getAllCells().map(({ column: { id } }) => {
                  const { value, write = String, text, onOpen } = columns[Number(id)];
                  const content = value(row.index);
                  const shown =
                    typeof content === 'number' ? write(content) : content === undefined ? '–' : <Rich>{content}</Rich>;
                  return (
                    <td key={id} className={text ? 'text' : undefined}>
                      {onOpen && content !== undefined ? (
                        <button
                          type="button"
                          className="figure"
                          tabIndex={chosen === undefined || row.index === chosen ? 0 : -1}
                          onClick={(event) => (clickOnly && event.stopPropagation(), onOpen(row.index))}
                        >
                          {shown}
                        </button>
                      ) : (
                        shown
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
            {spacer(size - end)}
          </tbody>
        </table>
      </div>
    </TableFrame>
  );
}
