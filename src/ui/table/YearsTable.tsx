import { range } from 'es-toolkit';
import type { ReactNode } from 'react';
import { chooseYear, useView } from '../../state/store';
import { useTerms } from '../hooks';
import { DataTable } from './DataTable';
import type { Column } from './Row';

interface Props {
  title: string;
  /** How many years it has, from year 0. */
  years: number;
  columns: Column[];
  tools?: ReactNode;
}

/** A row for each policy year of the explorer's policy. The chosen year is shared with the charts and the working. */
export function YearsTable({ years, columns, ...props }: Props): ReactNode {
  const year: Column = { header: useTerms()('year'), value: (t) => t };
  const chosen = Math.min(useView('year'), years - 1);
  return (
    <DataTable {...props} rows={range(years)} columns={[year, ...columns]} chosen={chosen} onChoose={chooseYear} />
  );
}
