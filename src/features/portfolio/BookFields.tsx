import { useId, type ReactNode } from 'react';
import { isoOf } from '../../engine/portfolio/dates';
import { SEXES } from '../../engine/scenario';
import { dateIn } from '../../files/grid/dates';
import { useLibrary } from '../../state/library';
import { editScenario, look, useScenario } from '../../state/store';
import { bookText } from '../../text/book';
import { Checkbox, FieldLabel } from '../../ui/fields/controls';
import { TableField } from '../../ui/fields/shared';
import { useSay } from '../../ui/hooks';
import { tablesBySex } from './basis';
import { useDate } from './book';
import { text } from './text';

export function SexTables(): ReactNode {
  const [say, library, { mortality, mortalityBySex: bySex }] = [
    useSay(text),
    useLibrary(({ tables }) => tables),
    useScenario(),
  ];
  return (
    <>
      <Checkbox
        label={say('bySex')}
        checked={Boolean(bySex)}
        onChange={(on) => editScenario({ mortalityBySex: on ? tablesBySex(mortality, library) : undefined })}
      />
      {bySex &&
        SEXES.map((sex) => (
          <TableField
            key={sex}
            label={say(`${sex}Table`)}
            mortality={bySex[sex]}
            onChange={(table) =>
              editScenario({ mortalityBySex: { ...bySex, [sex]: tablesBySex(table, library)[sex] } })
            }
          />
        ))}
    </>
  );
}

export function DateField(): ReactNode {
  const [id, shown] = [useId(), isoOf(useDate())];
  function choose(typed: string): void {
    const date = dateIn(typed);
    if (date) look({ date });
  }
  return (
    <div className="field">
      <FieldLabel id={id} label={useSay(bookText)('date')} />
      <input
        id={id}
        type="date"
        defaultValue={shown}
        onChange={({ target }) => choose(target.value)}
        onBlur={({ target }) => (target.value = shown)}
      />
    </div>
  );
}
