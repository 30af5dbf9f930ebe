/** A table's columns and rows in react-table, which sorts them and hides them. */
import {
  columnVisibilityFeature,
  createColumnHelper,
  createSortedRowModel,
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
});

export function useColumns<Item>(
  columns: Column<Item>[],
  items: Item[],
  isList: boolean,
  sorted?: Sorted,
): ReactTable<typeof features, { item: Item }> {
  const [own, setOwn] = useState<SortingState>([]);
  const { by: sorting, onSort } = sorted ?? { by: own, onSort: setOwn };
  // react-table keeps each value that it has read, so new columns need new rows.
  const content = useMemo(() => {
    const helper = createColumnHelper<typeof features, { item: Item }>();
    const definitions = columns.map((column, place) =>
      helper.accessor(({ item }, index) => column.value(item, index), {
        id: column.id ?? (isList ? column.header : String(place)),
        sortUndefined: 'last',
        sortFn: (one, other, id) => compareValues(one.getValue(id), other.getValue(id)),
      }),
    );
    return { data: items.map((item) => ({ item })), columns: helper.columns(definitions) };
  }, [columns, items, isList]);
  return useTable({
    features,
    ...content,
    enableSorting: isList,
    manualSorting: sorted !== undefined,
    state: { sorting },
    onSortingChange: (change) => onSort(typeof change === 'function' ? change(sorting) : change),
  });
}
