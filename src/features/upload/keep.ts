/** From rates that were read to a table in the library and in use. */
import { uniqBy } from 'es-toolkit';
import type { Sex } from '../../engine/scenario';
import { columnName } from '../../files/grid/sheet';
import type { TablePick } from '../../files/mortality/pick';
import type { Reading } from '../../files/mortality/read-pick';
import { bookBasisOf, isOnePair, withPair } from '../../state/book-tables';
import { withAnotherTable } from '../../state/change-table';
import { OPENING } from '../../state/document';
import { missingTables, saveTable, useLibrary, withOwnName, withRates } from '../../state/library';
import { dismiss, tell } from '../../state/messages';
import { currentEditor } from '../../state/places';
import { makeFromCounts, makeFromTable } from '../../state/start-making';
import { commit, currentDocument } from '../../state/store';
import { partFor, storedTableOf, type StoredTable } from '../../state/stored-table';
import { choiceFor, switched } from '../../state/table-choices';
import { setBasis } from '../../state/valuation';
import { wordFileNotice } from '../../text/file-notices';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import type { Opened } from './reader.worker';
import { text } from './text';

export const TOPIC = 'upload';
export type ReadTable = Reading & { pick: TablePick; sex?: Sex };

export function howRead({ pick, rates, sex }: ReadTable, sheets: Opened['sheets'], language: Language): string {
  const say = text(language);
  const { name, turned } = sheets[pick.source.sheet];
  const [{ column }] = pick.source.parts;
  const line = say(turned ? 'howReadRow' : 'howRead', {
    measure: say(pick.measure),
    unit: pick.measure === 'l' ? say('anyRadix') : say('per', { per: pick.per }),
    column: turned ? column + 1 : columnName(column),
    first: rates.firstAge,
    last: rates.firstAge + rates.q.length - 1,
  });
  const more = [
    rates.select && say('selectYears', { years: rates.select.q[0].length }),
    sheets.length > 1 && name && say('onSheet', { name }),
  ];
  return `${sex ? `${terms(language)(sex)}: ` : ''}${[line, ...more].filter(Boolean).join('; ')}.`;
}

/** Says whether it could. A book with a table for each sex cannot tell whom a table of no stated sex is for. */
function putToUse(table: StoredTable): boolean {
  const editor = currentEditor();
  const { mortality, mortalityBySex: bySex } = editor.scenario();
  const choice = { forSex: (sex: Sex = 'male') => partFor(table, sex) };
  // These may be the very rates that a link was waiting for, perhaps for its second life.
  const waiting = {
    ...OPENING,
    scenario: editor.scenario(),
    pinned: editor.ofBook ? undefined : currentDocument().pinned,
  };
  const completed = withRates(waiting);
  if (missingTables(completed) < missingTables(waiting)) {
    if (editor.ofBook) setBasis(bookBasisOf(completed.scenario));
    else commit(withRates(currentDocument()));
  } else if (editor.ofBook && bySex && !isOnePair(bySex) && table.parts.length === 1) {
    const [{ sex }] = table.parts;
    if (!sex) return false;
    editor.edit(withPair({ mortalityBySex: { ...bySex, [sex]: switched(bySex[sex], choice, sex) } }));
  } else editor.edit({ mortality: (editor.ofBook ? switched : withAnotherTable)(mortality, choice) });
  return true;
}

/** A table that was made here, and comes back from a file, keeps the name that it was given. */
const madeAlready = ({ id }: StoredTable): StoredTable | undefined =>
  useLibrary.getState().tables.find((old) => old.id === id && old.recipes && !old.deleted);

/** Keeps every table, and puts the first to use. Counts are no table yet, and go on to be made into one. */
export function keepTables(named: { name: string; parts: ReadTable[] }[], sheets: Opened['sheets']): void {
  const counted = named[0].parts.flatMap(({ sex, counts }) => (counts ? { sex, counts } : []));
  if (named.length === 1 && counted.length === named[0].parts.length) {
    dismiss(TOPIC);
    return makeFromCounts(named[0].name, counted);
  }
  const stored = named
    .map(({ name, parts }) =>
      storedTableOf(
        name,
        parts.map(({ rates, sex }) => ({ ...rates, sex })),
        parts.flatMap(({ notices }) => notices),
      ),
    )
    .map((table) => madeAlready(table) ?? withOwnName(table));
  const replaced = useLibrary
    .getState()
    .tables.filter((old) => !old.deleted && stored.some(({ id, name }) => id === old.id && name !== old.name));
  stored.forEach(saveTable);
  const [{ name, notices }] = stored;
  const inUse = putToUse(stored[0]);
  const distinct = uniqBy(notices, (notice) => JSON.stringify(notice));
  tell({
    topic: TOPIC,
    kind: 'note',
    action: notices.some(({ code }) => code === 'not-closed')
      ? { label: text.later('extendOrClose'), run: () => makeFromTable(choiceFor(stored[0]), 'extend') }
      : undefined,
    text: (language) =>
      text(language)(inUse ? (stored.length > 1 ? 'kept' : 'inUse') : 'forWhom', { name, found: stored.length }),
    details: [
      ...replaced.map((old) => text.later('replaces', { name: old.name })),
      ...named[0].parts.map((part) => (language: Language) => howRead(part, sheets, language)),
      ...distinct.map((notice) => (language: Language) => wordFileNotice(notice, language)),
    ],
  });
}
