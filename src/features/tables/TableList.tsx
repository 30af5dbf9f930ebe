import { useState, type ReactNode } from 'react';
import { BUILT_IN } from '../../engine/mortality/built-in';
import { ratesOf } from '../../engine/mortality/life';
import type { Mortality } from '../../engine/scenario';
import { withAnotherTable } from '../../state/change-table';
import { chooseTable, explorerEditor } from '../../state/editor';
import { deleteTable, saveTable } from '../../state/library';
import { tell } from '../../state/messages';
import { renameTable } from '../../state/places';
import { makeFromTable } from '../../state/start-making';
import { LONGEST_NAME, type StoredTable } from '../../state/stored-table';
import type { TableChoice } from '../../state/table-choices';
import { IconButton, LinkButton, MainButton } from '../../ui/buttons';
import { Dialog } from '../../ui/Dialog';
import { TextArea } from '../../ui/fields/controls';
import { useLanguage, useSay } from '../../ui/hooks';
import { Menu } from '../../ui/Menu';
import { SidewaysHint } from '../../ui/SidewaysHint';
import { uiText } from '../../ui/text';
import { exportItems } from './exports';
import { text } from './text';

function Rename({ table, onClose }: { table: StoredTable; onClose: () => void }): ReactNode {
  const say = useSay(text);
  const [name, setName] = useState(table.name);
  return (
    <Dialog title={say('renameTable', { name: table.name })} onClose={onClose}>
      <form onSubmit={(event) => (event.preventDefault(), renameTable(table, name.trim()), onClose())}>
        <TextArea rows={1} label={say('name')} value={name} maxLength={LONGEST_NAME} onChange={setName} />
        <div className="row actions">
          <MainButton type="submit" disabled={name.trim() === ''} label={say('rename')} />
        </div>
      </form>
    </Dialog>
  );
}

function remove(table: StoredTable): void {
  deleteTable(table);
  tell({
    topic: `deleted ${table.id}`,
    kind: 'note',
    text: text.later('deleted', { name: table.name }),
    action: { label: uiText.later('undo'), run: () => saveTable(table) },
  });
}

interface Props {
  choices: TableChoice[];
  mortality: Mortality;
  current: string;
  compared: string[];
  onCompare: (keys: string[]) => void;
}

export function TableList({ choices, mortality, current, compared, onCompare }: Props): ReactNode {
  const language = useLanguage();
  const say = text(language);
  const [renaming, setRenaming] = useState<StoredTable>();
  function row(choice: TableChoice): ReactNode {
    const { key, name, stored } = choice;
    const table = choice.forSex();
    const { firstAge, q, select } = ratesOf(table);
    return (
      <tr key={key} aria-current={key === current || undefined}>
        <td className="tick-cell">
          <input
            type="checkbox"
            aria-label={say('compareTable', { name })}
            disabled={key === current}
            checked={key === current || compared.includes(key)}
            onChange={({ target }) =>
              onCompare(target.checked ? [...compared, key] : compared.filter((other) => other !== key))
            }
          />
        </td>
        <th scope="row" className="text">
          {name}
        </th>
        <td className="text">{`${firstAge}–${firstAge + q.length - 1}${select ? `, ${say('select')}` : ''}`}</td>
        <td className="text aside">
          {'table' in table
            ? BUILT_IN[table.table].credit
            : say(stored?.deleted ? 'onlyHere' : stored?.recipes ? 'madeHere' : 'uploaded')}
        </td>
        <td>
          {stored && !stored.deleted && (
            <IconButton name="rename" label={say('renameTable', { name })} onClick={() => setRenaming(stored)} />
          )}
          {stored && !stored.deleted && (
            <IconButton name="delete" label={say('deleteTable', { name })} onClick={() => remove(stored)} />
          )}
          <IconButton
            name="steps"
            label={say(stored?.recipes ? 'openRecipe' : 'change', { name })}
            onClick={() => makeFromTable(choice, stored?.recipes ? undefined : 'times')}
          />
          <Menu icon="download" label={say('download', { name })} items={() => exportItems(choice, language)} />
        </td>
        <td>
          {key === current ? (
            say('inUse')
          ) : (
            <LinkButton
              label={say('use')}
              aria-label={say('useTable', { name })}
              onClick={() => chooseTable(explorerEditor, withAnotherTable(mortality, choice))}
            />
          )}
        </td>
      </tr>
    );
  }
  return (
    <div className="table-frame">
      <SidewaysHint />
      <div className="scroller">
        <table aria-label={say('tables')}>
          <thead>
            <tr>
              <th scope="col" className="tick-cell">
                {say('compare')}
              </th>
              {(['name', 'ages', 'source'] as const).map((column) => (
                <th key={column} scope="col" className="text">
                  {say(column)}
                </th>
              ))}
              <th scope="col" colSpan={2}>
                {say('actions')}
              </th>
            </tr>
          </thead>
          <tbody>{choices.toSorted((a, b) => Number(!a.stored) - Number(!b.stored)).map(row)}</tbody>
        </table>
      </div>
      {renaming && <Rename table={renaming} onClose={() => setRenaming(undefined)} />}
    </div>
  );
}
