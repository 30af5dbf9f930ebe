import type { ReactNode } from 'react';
import { LIMITS } from '../../engine/scenario';
import { plainPick, withRows, withSettings } from '../../files/mortality/edit-pick';
import type { TablePick } from '../../files/mortality/pick';
import { Checkbox, optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { useSay } from '../../ui/hooks';
import type { Opened } from './reader.worker';
import { text } from './text';

interface Props {
  pick: TablePick;
  /** The pick as it was guessed. */
  guess: TablePick;
  sheets: Opened['sheets'];
  /** The ages go in steps of several years. */
  abridged: boolean;
  /** A question above already asks what the rows of a select table are. */
  asksRows: boolean;
  onChange: (pick: TablePick) => void;
}

const MARKS = { byLook: undefined, point: '.', comma: ',' } as const;

/** Every guess that the reader made, open to change. */
export function PickFields({ pick, guess, sheets, abridged, asksRows, onChange }: Props): ReactNode {
  const say = useSay(text);
  const { sheet, parts } = pick.source;
  const [{ ageColumn, rows, over }] = parts;
  const { height } = sheets[sheet];
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const edit = (change: Partial<TablePick>): void => onChange({ ...pick, ...change });
  const { select } = pick;
  return (
    <>
      {sheets.length > 1 && (
        <SelectField
          label={say('sheet')}
          value={sheet}
          options={sheets.map(({ name, turned: sideways }, value) => ({
            value,
            label: sideways ? say('turned', { name }) : name || String(value + 1),
          }))}
          onChange={(to) => onChange(to === guess.source.sheet ? guess : plainPick(to, sheets[to]))}
        />
      )}
      <NumberField
        label={say('firstRow')}
        kind="count"
        value={first + 1}
        within={[1, height]}
        onChange={(row) => onChange(withRows(pick, row - 1, last))}
      />
      <NumberField
        label={say('lastRow')}
        kind="count"
        value={last + 1}
        within={[first + 1, height]}
        onChange={(row) => onChange(withRows(pick, first, row - 1))}
      />
      <NumberField
        label={say(ageColumn === null ? 'firstAge' : 'ageShift')}
        kind="count"
        value={pick.ageShift}
        within={[-LIMITS.age, LIMITS.age]}
        onChange={(ageShift) => edit({ ageShift })}
      />
      {!over && (
        <SelectField
          label={say('measure')}
          value={pick.measure}
          options={optionsOf(['q', 'p', 'l', 'm'] as const, say)}
          onChange={(measure) => edit({ measure })}
        />
      )}
      {!over && pick.measure !== 'l' && (
        <SelectField
          label={say('unit')}
          value={pick.per}
          options={optionsOf([...new Set([1, 100, 1000, 10_000, 100_000, pick.per])], (per) => say('per', { per }))}
          onChange={(per) => edit({ per })}
        />
      )}
      <SelectField
        label={say('mark')}
        value={pick.mark === '.' ? 'point' : pick.mark ? 'comma' : 'byLook'}
        options={optionsOf(['byLook', 'point', 'comma'] as const, say)}
        onChange={(mark) => edit({ mark: MARKS[mark] })}
      />
      {abridged && pick.measure !== 'l' && (
        <Checkbox label={say('oneYear')} checked={Boolean(pick.oneYear)} onChange={(oneYear) => edit({ oneYear })} />
      )}
      {guess.select && sheet === guess.source.sheet && (
        <Checkbox
          label={say('useSelect')}
          checked={Boolean(select)}
          onChange={(on) => edit({ select: on ? guess.select : undefined })}
        />
      )}
      {select && !asksRows && (
        <Checkbox
          label={say('byAttainedAge')}
          checked={select.byAttainedAge}
          onChange={(on) => onChange(withSettings(pick, { select: on ? 'attained' : 'issue' }))}
        />
      )}
    </>
  );
}
