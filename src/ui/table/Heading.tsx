import type { ReactNode } from 'react';
import { Swatch } from '../chart/Swatch';
import { Rich } from '../Rich';
import type { Column } from './Row';

interface Props {
  column: Pick<Column, 'header' | 'text' | 'pen'>;
  width?: number;
  order: 'asc' | 'desc' | false;
  onSort?: () => void;
}

const ORDERS = { asc: 'ascending', desc: 'descending' } as const;

export function Heading({ column: { header, text, pen }, width, order, onSort }: Props): ReactNode {
  return (
    <th
      scope="col"
      style={{ width }}
      className={text ? 'text' : undefined}
      aria-sort={order ? ORDERS[order] : undefined}
    >
      {pen && <Swatch of={pen} />}
      {onSort ? (
        <button type="button" className="sort" onClick={onSort}>
          <Rich>{header}</Rich>
        </button>
      ) : (
        <Rich>{header}</Rich>
      )}
    </th>
  );
}
