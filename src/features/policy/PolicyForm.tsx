import { memo, type ReactNode } from 'react';
import type { Mortality } from '../../engine/scenario';
import { useEdited, useEditor, type Editor } from '../../state/editor';
import { useSay, useTerms } from '../../ui/hooks';
import { TableUploadButtons } from '../../ui/TableUploadButtons';
import { InterestField } from './MainFields';
import { MoreOptions } from './MoreOptions';
import { MortalityFields } from './MortalityFields';
import { PlanFields } from './PlanFields';
import { text } from './text';

const isConstant = (mortality: Mortality): boolean => 'law' in mortality && mortality.law === 'constant-force';

/** The constant-force law is constant within the year too, and leaving it brings uniform deaths back. */
export function chooseTable({ scenario, edit }: Editor, mortality: Mortality): void {
  const changes = isConstant(mortality) !== isConstant(scenario().mortality);
  edit({ mortality, ...(changes && { fractionalAges: isConstant(mortality) ? 'constant-force' : undefined }) });
}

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
        <TableUploadButtons />
        <InterestField />
      </fieldset>
      {estimate}
      <MoreOptions />
    </form>
  );
});
