import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useReducer, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Value } from '../../files/csv';
import { useStage } from '../../state/stage';
import type { MenuItem } from '../Menu';
import { SidewaysHint } from '../SidewaysHint';
import { Heading } from './Heading';
import { Row, type Column } from './Row';
import { TableFrame } from './TableFrame';
import { useColumns, type Sorted } from './use-columns';

export type { Column };

interface Props<Item> {
  title: string;
  columns: Column<Item>[];
  rows: Item[];
  chosen?: number;
  onChoose?: (row: number) => void;
  /** Choosing a row leaves the table, so the arrow keys must not do it. */
  clickOnly?: boolean;
  /** Every row is in sight, with no scrolling of its own. By default that is so for a short table. */
  unrolled?: boolean;
  tools?: ReactNode;
  /** A list of policies, products or groups, whose columns can be sorted by and chosen. */
  isList?: boolean;
  /** For a list that comes a page at a time, and so is sorted by its owner. */
  sorted?: Sorted;
}

const ROW_HEIGHT = 30;
/** A table this short is drawn whole. */
const SHORT = 12;
const MOST_PRINTED = 1000;

/** Setting text is most of a frame's work. So a drag draws only the rows that the window shows, and holds the columns' widths. */
function heldForDrag(scroller: HTMLElement): { first: number; end: number; widths: number[] } {
  const { top, bottom } = scroller.getBoundingClientRect();
  const rowAt = (y: number): number => Math.max(0, (y - top + scroller.scrollTop) / ROW_HEIGHT - 1);
  const widths = [...scroller.querySelectorAll('th')].map((heading) => heading.getBoundingClientRect().width);
  return { first: Math.floor(rowAt(top + ROW_HEIGHT)), end: Math.ceil(rowAt(Math.min(bottom, innerHeight))), widths };
}

/** Rows are virtualized. `chosen` and `onChoose` count them in the order given. */
export function DataTable<Item>({
  title,
  columns,
  rows: items,
  chosen,
  onChoose,
  clickOnly,
  tools,
  isList = false,
  sorted,
  unrolled = items.length <= SHORT,
}: Props<Item>): ReactNode {
  const size = items.length;
  const printing = useStage((stage) => stage.printing);
  const whole = (printing && size <= MOST_PRINTED) || unrolled;
  const scroller = useRef<HTMLDivElement>(null);
  const table = useColumns(columns, items, isList, sorted);
  const { rows } = table.getRowModel();
  const all = table.getAllLeafColumns().map((model, at) => ({ model, column: columns[at] }));
  const shown = all.filter(({ model }) => model.getIsVisible());
  const place = rows.findIndex(({ index }) => index === chosen);
  const virtual = useVirtualizer({
    count: size,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
    scrollPaddingEnd: 2 * ROW_HEIGHT,
    initialRect: { width: 0, height: 300 },
  });
  useEffect(() => {
    if (place < 0) return;
    // A row far out of sight comes to the top, since the table's foot may itself be below the window.
    const { startIndex = 0, endIndex = 0 } = virtual.range ?? {};
    if (place < startIndex - 1 || place > endIndex + 1)
      virtual.scrollToIndex(Math.max(0, place - 1), { align: 'start' });
    else virtual.scrollToIndex(place);
  }, [place, virtual]);

  function step(event: KeyboardEvent<HTMLElement>): void {
    const to = (chosen ?? NaN) + ({ ArrowUp: -1, ArrowDown: 1 }[event.key] ?? NaN);
    if (!onChoose || clickOnly || !(to >= 0 && to < size)) return;
    event.preventDefault();
    event.currentTarget.focus({ preventScroll: true });
    onChoose(to);
  }

  const dragging = useStage((stage) => stage.dragging);
  const hold = useRef<ReturnType<typeof heldForDrag> & { chosen?: number; size: number }>(undefined);
  if (!dragging || whole) hold.current = undefined;
  else if (scroller.current) hold.current ??= { ...heldForDrag(scroller.current), chosen, size };
  const held = hold.current;
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    if (!dragging) return;
    // The wheel still turns during a drag, and brings other rows into the window.
    const release = (): void => ((hold.current = undefined), redraw());
    addEventListener('scroll', release);
    return () => removeEventListener('scroll', release);
  }, [dragging]);
  const inSight = virtual.getVirtualItems();
  const [from, until] = whole ? [0, size] : [inSight[0]?.index ?? 0, (inSight.at(-1)?.index ?? -1) + 1];
  // A drag that moves the chosen year or the last one may scroll the table, which then lets go.
  const still = held && held.chosen === chosen && held.size === size ? held : undefined;
  const [first, end] = still ? [still.first, Math.min(size, Math.max(still.first, still.end))] : [from, until];
  const spacer = (count: number): ReactNode =>
    count > 0 && <tr aria-hidden="true" style={{ height: count * ROW_HEIGHT }} />;
  const cells = (isWritten = false): Value[][] => [
    shown.map(({ column }) => column.header),
    ...rows.map((row) =>
      shown.map(({ model, column: { write = String } }) => {
        const content = row.getValue<Value>(model.id);
        return isWritten && typeof content === 'number' ? write(content) : content;
      }),
    ),
  ];
  const choices = (): MenuItem[] =>
    all.slice(1).map(({ model, column }) => ({
      label: column.header,
      checked: model.getIsVisible(),
      run: () => model.toggleVisibility(),
    }));
  return (
    <TableFrame title={title} tools={tools} cells={cells} columns={isList ? choices : undefined}>
      <SidewaysHint />
      <div
        ref={scroller}
        className={unrolled ? 'scroller short' : 'scroller'}
        role="group"
        aria-label={title}
        tabIndex={0}
        onKeyDown={step}
      >
        <table aria-label={title} aria-rowcount={size + 1}>
          <thead>
            <tr aria-rowindex={1}>
              {shown.map(({ model, column }, at) => (
                <Heading
                  key={model.id}
                  column={column}
                  width={still?.widths[at]}
                  order={model.getIsSorted()}
                  onSort={model.getCanSort() ? () => model.toggleSorting() : undefined}
                />
              ))}
            </tr>
          </thead>
          <tbody>
            {spacer(first)}
            {rows.slice(first, end).map((row, at) => (
              <Row
                key={row.id}
                item={row.original.item}
                index={row.index}
                place={first + at}
                cells={shown.map(({ model, column }) => [column, row.getValue<Value>(model.id)])}
                chosen={chosen}
                onChoose={onChoose}
                clickOnly={clickOnly}
              />
            ))}
            {spacer(size - end)}
          </tbody>
        </table>
      </div>
    </TableFrame>
  );
}
