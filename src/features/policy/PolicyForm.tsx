import { memo, type ReactNode } from 'react';
import { chooseTable, useEdited, useEditor } from '../../state/editor';
import { useView } from '../../state/store';
import { useSay, useTerms } from '../../ui/hooks';
import { TableUploadButtons } from '../../ui/TableUploadButtons';
import { InterestField } from './MainFields';
import { MoreOptions } from './MoreOptions';
import { MortalityFields } from './MortalityFields';
import { PlanFields } from './PlanFields';
import { text } from './text';

/** The explorer's form. `estimate` holds the best estimate's fields. */
export const PolicyForm = memo(function PolicyForm({ estimate }: { estimate: ReactNode }): ReactNode {
  const [say, term, editor] = [useSay(text), useTerms(), useEditor()];
  return (
    <form className="inputs" aria-label={say('policy')} onSubmit={(event) => event.preventDefault()}>
      <fieldset>
        <legend>{say('policy')}</legend>
        <PlanFields />
      </fieldset>
      <fieldset>
        <legend>{say('basis')}</legend>
        <MortalityFields
          mortality={useEdited(({ scenario }) => scenario().mortality)}
          field="mortality"
          tableLabel={term('table')}
          sexLabel={term('sex')}
          onChange={(table) => chooseTable(editor, table)}
        />
        <TableUploadButtons isBrief={useView('tab') !== 'tables'} />
        <InterestField />
      </fieldset>
      {estimate}
      <MoreOptions />
    </form>
  );
});
