/** A table's columns and rows in react-table, which sorts them and hides them. */
import {
  columnVisibilityFeature,
  createColumnHelper,
  createSortedRowModel,
  metaHelper,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type ReactTable,
  type SortingState,
} from '@tanstack/react-table';
import { useMemo, useState } from 'react';
import { compareValues } from '../../files/cell-text';
import type { Column } from './Row';

export interface Sorted {
  by: SortingState;
  onSort: (by: SortingState) => void;
}

const features = tableFeatures({
  columnVisibilityFeature,
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
  columnMeta: metaHelper<Column>(),
});

interface Numbered {
  index: number;
}

const helper = createColumnHelper<typeof features, Numbered>();

export const columnOf = ({ columnDef }: { columnDef: { meta?: Column } }): Column => columnDef.meta as Column;

export function useColumns(
  columns: Column[],
  size: number,
  isList: boolean,
  sorted?: Sorted,
): ReactTable<typeof features, Numbered> {
  const [own, setOwn] = useState<SortingState>([]);
  const { by: sorting, onSort } = sorted ?? { by: own, onSort: setOwn };
  // react-table keeps each value that it has read, so new columns need new rows.
  const content = useMemo(
    () => ({
      data: Array.from({ length: size }, (_, index) => ({ index })),
      columns: helper.columns(
        columns.map((column, place) =>
          helper.accessor(({ index }) => column.value(index), {
            id: column.id ?? (isList ? column.header : String(place)),
            meta: column,
            sortUndefined: 'last',
            sortFn: (one, other, id) => compareValues(one.getValue(id), other.getValue(id)),
          }),
        ),
      ),
    }),
    [columns, size, isList],
  );
  return useTable({
    features,
    ...content,
    enableSorting: isList,
    manualSorting: sorted !== undefined,
    state: { sorting },
    onSortingChange: (change) => onSort(typeof change === 'function' ? change(sorting) : change),
  });
}
