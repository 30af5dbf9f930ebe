/** From rates that were read to a table in the library and in use. */
import type { Sex } from '../../engine/scenario';
import { columnName } from '../../files/grid/sheet';
import type { TablePick } from '../../files/mortality/pick';
import type { Reading } from '../../files/mortality/read-pick';
import { missingTables, saveTable, useLibrary, withRates } from '../../state/library';
import { tell } from '../../state/messages';
import { commit, currentDocument, editScenario } from '../../state/store';
import { partFor, storedTableOf } from '../../state/stored-table';
import { switched } from '../../state/table-choices';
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

/** Keeps every table, and puts the first to use. */
export function keepTables(named: { name: string; parts: ReadTable[] }[], sheets: Opened['sheets']): void {
  const stored = named.map(({ name, parts }) =>
    storedTableOf(
      name,
      parts.map(({ rates, sex }) => ({ ...rates, sex })),
      parts.flatMap(({ notices }) => notices),
    ),
  );
  const replaced = useLibrary
    .getState()
    .tables.filter((old) => stored.some(({ id, name }) => id === old.id && name !== old.name));
  stored.forEach(saveTable);
  const [{ name, notices }] = stored;
  const document = currentDocument();
  // These may be the very rates that a link was waiting for, perhaps for its second life.
  const completed = withRates(document);
  if (missingTables(completed) < missingTables(document)) commit(completed);
  else
    editScenario({
      mortality: switched(document.scenario.mortality, { forSex: (sex = 'male') => partFor(stored[0], sex) }),
    });
  const distinct = [...new Map(notices.map((notice) => [JSON.stringify(notice), notice])).values()];
  tell({
    topic: TOPIC,
    kind: 'note',
    text: (language) => text(language)(stored.length > 1 ? 'kept' : 'inUse', { name, found: stored.length }),
    details: [
      ...replaced.map((old) => (language: Language) => text(language)('replaces', { name: old.name })),
      ...named[0].parts.map((part) => (language: Language) => howRead(part, sheets, language)),
      ...distinct.map((notice) => (language: Language) => wordFileNotice(notice, language)),
    ],
  });
}
