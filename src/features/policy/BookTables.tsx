import { useState, type ReactNode } from 'react';
import { SEXES } from '../../engine/scenario';
import { isOnePair, tablesBySex, withPair } from '../../state/book-tables';
import { chooseTable, useEdited, useEditor } from '../../state/editor';
import { Checkbox } from '../../ui/fields/controls';
import { TableField } from '../../ui/fields/shared';
import { useSay, useTerms } from '../../ui/hooks';
import { MortalityFields } from './MortalityFields';

import { text } from './text';

/** One table that takes each row's sex, or a table for each sex. Only the tables in force are on the form. */
export function BookTables(): ReactNode {
  const [say, term, editor] = [useSay(text), useTerms(), useEditor()];
  const { mortality, mortalityBySex: bySex } = useEdited(({ scenario }) => scenario());
  const [asked, setAsked] = useState(false);
  const apart = bySex && (asked || !isOnePair(bySex)) ? bySex : undefined;

  function toggle(on: boolean): void {
    setAsked(on);
    if (on) editor.edit({ mortalityBySex: bySex ?? tablesBySex(mortality) });
    else editor.edit(withPair({ mortality: bySex?.male ?? mortality, mortalityBySex: undefined }));
  }

  return (
    <>
      {apart ? (
        SEXES.map((sex) => (
          <TableField
            key={sex}
            label={say(`${sex}Table`)}
            mortality={apart[sex]}
            onChange={(table) =>
              editor.edit(withPair({ mortalityBySex: { ...apart, [sex]: tablesBySex(table)[sex] } }))
            }
          />
        ))
      ) : (
        <MortalityFields
          mortality={mortality}
          field="mortality"
          tableLabel={term('table')}
          onChange={(table) => chooseTable(editor, table)}
        />
      )}
      <Checkbox label={say('bySex')} checked={Boolean(apart)} onChange={toggle} />
    </>
  );
}
