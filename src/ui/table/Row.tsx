import type { ReactNode } from 'react';
import type { Value } from '../../files/csv';
import { Button } from '../buttons';
import type { Pen } from '../chart/series';
import { Rich } from '../Rich';

/** A table by year or by age has plain numbers as its rows. */
export interface Column<Item = number> {
  /** What a list's owner sorts it by. */
  id?: string;
  header: string;
  /** A row's cell, as it is exported. */
  value: (row: Item, index: number) => Value;
  write?: (value: number) => string;
  /** Words, which are set flush left. */
  text?: boolean;
  pen?: Pen;
  /** Makes each of its cells a button. */
  onOpen?: (row: Item) => void;
}

interface Props<Item> {
  item: Item;
  index: number;
  /** Where it stands, once the rows are sorted. */
  place: number;
  cells: [Column<Item>, Value][];
  chosen?: number;
  onChoose?: (row: number) => void;
  clickOnly?: boolean;
}

export function Row<Item>({ item, index, place, cells, chosen, onChoose, clickOnly }: Props<Item>): ReactNode {
  return (
    <tr
      aria-rowindex={place + 2}
      aria-current={index === chosen || undefined}
      onClick={onChoose && (() => onChoose(index))}
    >
      {cells.map(([{ write = String, text, onOpen }, content], at) => {
        const shown =
          typeof content === 'number' ? write(content) : content === undefined ? '–' : <Rich>{content}</Rich>;
        return (
          <td key={at} className={text ? 'text' : undefined}>
            {onOpen && content !== undefined ? (
              <Button
                className="figure"
                label={shown}
                tabIndex={chosen === undefined || index === chosen ? 0 : -1}
                onClick={(event) => (clickOnly && event.stopPropagation(), onOpen(item))}
              />
            ) : (
              shown
            )}
          </td>
        );
      })}
    </tr>
  );
}
