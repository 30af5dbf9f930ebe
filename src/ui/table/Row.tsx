import type { ReactNode } from 'react';
import type { Value } from '../../files/csv';
import { Button } from '../buttons';
import type { Pen } from '../chart/series';
import { Rich } from '../Rich';

export interface Column {
  /** What a list's owner sorts it by. */
  id?: string;
  header: string;
  /** The cell of the row with this index, as it is exported. */
  value: (row: number) => Value;
  write?: (value: number) => string;
  /** Words, which are set flush left. */
  text?: boolean;
  pen?: Pen;
  /** Makes each of its cells a button. */
  onOpen?: (row: number) => void;
}

interface Props {
  index: number;
  /** Where it stands, once the rows are sorted. */
  place: number;
  cells: [Column, Value][];
  chosen?: number;
  onChoose?: (row: number) => void;
  clickOnly?: boolean;
}

export function Row({ index, place, cells, chosen, onChoose, clickOnly }: Props): ReactNode {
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
                onClick={(event) => (clickOnly && event.stopPropagation(), onOpen(index))}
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
