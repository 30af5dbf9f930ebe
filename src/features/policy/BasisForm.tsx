import type { ReactNode } from 'react';
import { useEdited, useEditor } from '../../state/editor';
import { toggleEstimate } from '../../state/estimate';
import { explorersBasis, setBasis } from '../../state/valuation';
import { LinkButton } from '../../ui/buttons';
import { Checkbox } from '../../ui/fields/controls';
import { useSay, useTerms } from '../../ui/hooks';
import { TableUploadButtons } from '../../ui/TableUploadButtons';
import { BookTables } from './BookTables';
import { InterestField } from './MainFields';
import { MoreOptions } from './MoreOptions';
import { ClaimFields } from './PlanFields';
import { text } from './text';

/** A valuation's form. Its policies come from the file, so it has only the basis. */
export default function BasisForm({ estimate }: { estimate: ReactNode }): ReactNode {
  const [say, term, editor] = [useSay(text), useTerms(), useEditor()];
  const basis = useEdited(({ scenario }) => scenario());
  const differs = useEdited(({ scenario }) => JSON.stringify(scenario()) !== JSON.stringify(explorersBasis()));
  return (
    <form className="inputs" aria-label={say('basis')} onSubmit={(event) => event.preventDefault()}>
      <fieldset>
        <legend>{say('basis')}</legend>
        <BookTables />
        <TableUploadButtons />
        <InterestField />
        <ClaimFields />
        <Checkbox
          label={term('bestEstimate')}
          hint="bestEstimate"
          checked={Boolean(basis.bestEstimate)}
          onChange={(on) => toggleEstimate(editor, on)}
        />
      </fieldset>
      {basis.bestEstimate && estimate}
      <MoreOptions />
      {differs && (
        <p>
          <LinkButton label={say('copyBasis')} onClick={() => setBasis(explorersBasis())} />
        </p>
      )}
    </form>
  );
}
