/** An instructor's works of one kind. All are kept in the browser, and one is open, with its own Undo. */
import * as v from 'valibot';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { attempt } from '../engine/problem';
import { phrasebook } from '../text/phrases';
import { tell } from './messages';
import { keep, recall, watchKept } from './web-storage';
import { createWork, type Work } from './work';

const text = phrasebook({
  notKept: [
    'This browser’s storage is full or switched off, so this will be gone when you close the tab. Save it as a file.',
    'Penyimpanan peramban ini penuh atau dimatikan, sehingga ini akan hilang saat tab ditutup. Simpanlah sebagai berkas.',
  ],
});

export interface Titled {
  id: string;
  title: string;
}

export interface KeptWorks<Item> {
  work: Work<{ open?: Item }>;
  useAll: UseBoundStore<StoreApi<Item[]>>;
  /** Opens it, and keeps it. */
  open: (item: Item) => void;
  /** Keeps it, in place of any with its id. */
  put: (item: Item) => void;
  remove: (item: Item) => void;
  edit: (change: Partial<Item>) => void;
}

/** Each change reads storage afresh and replaces one record, so two tabs lose nothing. A record that cannot be read is left as it is. */
export function createKeptWorks<Item extends Titled>(key: string, parse: (record: unknown) => Item): KeptWorks<Item> {
  const records = (): { id?: unknown }[] => recall('localStorage', key, v.array(v.looseObject({}))) ?? [];
  const stored = (): Item[] =>
    records()
      .map((record) => attempt(() => parse(record)))
      .flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
  const useAll = create(stored);
  const openId = recall('localStorage', `${key}.open`, v.string());
  const work = createWork<{ open?: Item }>({
    open: useAll.getState().find(({ id }) => id === openId) ?? useAll.getState().at(-1),
  });

  function store(id: string, item?: Item): void {
    const replaced = <Record extends { id?: unknown }>(all: Record[]): (Record | Item)[] => {
      const place = all.findIndex((each) => each.id === id);
      return (all as (Record | Item)[]).toSpliced(place < 0 ? all.length : place, 1, ...(item ? [item] : []));
    };
    useAll.setState(replaced(useAll.getState()), true);
    if (!keep('localStorage', key, replaced(records())))
      tell({ topic: 'storage', kind: 'note', text: text.later('notKept') });
  }

  work.useStore.subscribe(({ document: { open } }) => {
    if (open && !useAll.getState().includes(open)) store(open.id, open);
    keep('localStorage', `${key}.open`, open?.id);
  });
  watchKept(key, () => {
    useAll.setState(stored(), true);
    const { open } = work.inputs();
    const theirs = useAll.getState().find(({ id }) => id === open?.id);
    if (theirs && JSON.stringify(theirs) !== JSON.stringify(parse(open))) work.commit({ open: theirs });
  });
  return {
    work,
    useAll,
    open: (open) => work.reset({ open }),
    put: (item) =>
      work.inputs().open && work.inputs().open?.id !== item.id ? store(item.id, item) : work.commit({ open: item }),
    remove({ id }) {
      store(id);
      work.reset({ open: useAll.getState().at(-1) });
    },
    edit(change) {
      const { open } = work.inputs();
      if (open) work.commit({ open: { ...open, ...change } });
    },
  };
}
