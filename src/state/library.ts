/** The user's uploaded tables, kept in IndexedDB where the browser allows it. */
import { uniq, uniqBy } from 'es-toolkit';
import { createStore, del, set, values, type UseStore } from 'idb-keyval';
import { create } from 'zustand';
import { scenarioTables, type TableHolder } from '../engine/mortality/tables-in';
import { SEXES, type Mortality, type OwnTable } from '../engine/scenario';
import { idOfRates } from '../files/fingerprint';
import { phrasebook } from '../text/phrases';
import { mapTables, tablesOf, type Document } from './document';
import { EXAMPLE_TABLES } from './example-tables';
import { askAndSay } from './lasting-storage';
import { tell } from './messages';
import { parseStoredTable, partFor, storedTableOf, type StoredTable } from './stored-table';

const text = phrasebook({
  notKept: [
    "This browser's storage is full or switched off. Your tables work now, but will be gone when you close this tab.",
    'Penyimpanan peramban ini penuh atau dimatikan. Tabel Anda tetap dapat dipakai, tetapi akan hilang saat tab ini ditutup.',
  ],
  notOpened: [
    'Stored tables that are damaged or from a newer version, and were left as they are: {{found}}.',
    'Tabel tersimpan yang rusak atau dari versi lebih baru, dan dibiarkan apa adanya: {{found}}.',
  ],
});

export const useLibrary = create<{ tables: StoredTable[] }>(() => ({ tables: [] }));
const library = (): StoredTable[] => useLibrary.getState().tables;

let opened: UseStore | undefined;
const database = (): UseStore => (opened ??= createStore('reserve-explorer', 'tables'));

/** Of two tables with one id, the first stays. */
const setLibrary = (...tables: StoredTable[]): void =>
  useLibrary.setState({ tables: uniqBy(tables, ({ id }) => id).sort((a, b) => a.name.localeCompare(b.name)) });

const markDeleted = (id: string): void =>
  useLibrary.setState({ tables: library().map((table) => (table.id === id ? { ...table, deleted: true } : table)) });

/** Tells the other tabs what changed. */
const otherTabs = typeof window === 'undefined' ? undefined : new BroadcastChannel('reserve-explorer-tables');
otherTabs?.addEventListener('message', ({ data: { id, record } }: MessageEvent<{ id: string; record?: unknown }>) => {
  const table = parseStoredTable(record);
  if (table) setLibrary(table, ...library());
  else markDeleted(id);
});
async function persist(write: (store: UseStore) => Promise<void>): Promise<void> {
  try {
    await write(database());
  } catch {
    tell({ topic: 'storage', kind: 'note', text: text.later('notKept') });
  }
}

/** The stored table that these rates are part of. */
export function ownerOf(mortality: Mortality, tables = library()): StoredTable | undefined {
  const owners = 'q' in mortality ? tables.filter(({ parts }) => parts.some(({ id }) => id === mortality.id)) : [];
  return owners.find(({ name }) => 'name' in mortality && name === mortality.name) ?? owners[0];
}

export const ownTables = (): OwnTable[] =>
  library().flatMap((table) => table.parts.map(({ sex }) => partFor(table, sex)));

export const isUsers = (table: Mortality): table is OwnTable =>
  'q' in table && table.q.length > 0 && !EXAMPLE_TABLES.some(({ id }) => id === table.id);

/** Gives each table that is only named its rates, where these very rates are at hand. */
export function withRates(document: Document, known = ownTables()): Document {
  return mapTables(document, (table) => {
    const found =
      'q' in table && table.q.length === 0 && [...known, ...EXAMPLE_TABLES].find(({ id }) => id === table.id);
    return found ? { ...table, firstAge: found.firstAge, q: found.q, select: found.select } : table;
  });
}

export const missingTables = (document: Document): number =>
  tablesOf(document).filter((table) => 'q' in table && table.q.length === 0).length;

/** Other rates under a name that is taken get a number, so that a menu can tell the two apart. */
export function withOwnName(table: StoredTable): StoredTable {
  const taken = library().flatMap(({ id, name, deleted }) => (deleted || id === table.id ? [] : name));
  let { name } = table;
  for (let copy = 2; taken.includes(name); copy++) name = `${table.name} (${copy})`;
  return { ...table, name };
}

/** Adds a table, or replaces the one with the same rates, whose recipe stays unless it brings its own. */
export function saveTable({ deleted, ...given }: StoredTable): void {
  const recipes = given.recipes ?? library().find(({ id }) => id === given.id)?.recipes;
  const table = recipes ? { ...given, recipes } : given;
  setLibrary(table, ...library());
  void persist((store) => set(table.id, table, store).then(askAndSay));
  otherTabs?.postMessage({ id: table.id, record: table });
}

export function deleteTable({ id }: StoredTable): void {
  markDeleted(id);
  void persist((store) => del(id, store));
  otherTabs?.postMessage({ id });
}

/** Makes these tables available to the work that uses them, without putting them back in the library. */
export function holdTables(tables: StoredTable[]): void {
  setLibrary(...library(), ...tables.map((table) => ({ ...table, deleted: true as const })));
}

/** The whole tables that these rates are parts of. */
export const ownersOf = (tables: Mortality[]): StoredTable[] => uniq(tables.flatMap((table) => ownerOf(table) ?? []));

/** Keeps rates that came inside a link or a file, so that they can be chosen again. A table for each sex makes one pair. */
export function adoptTablesOf(holder: TableHolder, fallbackName: string): void {
  const isNew = (table: Mortality): table is OwnTable => isUsers(table) && !ownerOf({ ...table, id: idOfRates(table) });
  for (const pair of [holder.mortalityBySex, holder.bestEstimate?.mortalityBySex]) {
    const parts = SEXES.flatMap((sex) => (pair && isUsers(pair[sex]) ? { ...pair[sex], sex } : []));
    if (parts.length === 2 && parts.some(isNew)) saveTable(storedTableOf(parts[0].name ?? fallbackName, parts));
  }
  for (const table of scenarioTables(holder))
    if (isNew(table)) saveTable(storedTableOf(table.name ?? fallbackName, [table]));
}

export function adoptTables({ scenario, pinned, cases = [], view }: Document, fallbackName: string): void {
  const holders = [scenario, pinned ?? {}, ...cases.map((each) => each.scenario), { mortality: view.lawFit?.table }];
  for (const holder of holders) adoptTablesOf(holder, fallbackName);
}

export async function loadLibrary(): Promise<void> {
  try {
    const records = await values<unknown>(database());
    const tables = records.flatMap((record) => parseStoredTable(record) ?? []);
    setLibrary(...library(), ...tables);
    const found = records.length - tables.length;
    if (found > 0) tell({ topic: 'storage', kind: 'note', text: text.later('notOpened', { found }) });
  } catch {
    // With storage off there is nothing to load. The user is told when there is something to keep.
  }
}

export const useTables = (): StoredTable[] => useLibrary(({ tables }) => tables);
