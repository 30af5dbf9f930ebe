import type { ReactNode } from 'react';
import { useEdited, useEditor } from '../../state/editor';
import { Disclosure } from '../../ui/blocks';
import { NumberField } from '../../ui/fields/NumberField';
import { ZillmerFields } from '../../ui/fields/ZillmerFields';
import { useSay, useTerms } from '../../ui/hooks';
import { AddParts } from './ContractParts';
import { OptionalExpenses } from './ExpenseFields';
import { MortalityFields } from './MortalityFields';
import { PlanFields } from './PlanFields';
import { text } from './text';

/** The policy form for a book's product. It edits whatever editor it is put within. */
export function ProductForm(): ReactNode {
  const [say, term, { edit }] = [useSay(text), useTerms(), useEditor()];
  const { mortality, interest } = useEdited(({ scenario }) => scenario());
  return (
    <form className="inputs" aria-label={say('policy')} onSubmit={(event) => event.preventDefault()}>
      <fieldset>
        <PlanFields />
        <AddParts />
      </fieldset>
      <Disclosure title={say('ownBasis')}>
        <fieldset>
          <p className="aside">{say('ownBasisHelp')}</p>
          <MortalityFields
            mortality={mortality}
            field="mortality"
            tableLabel={term('table')}
            onChange={(table) => edit({ mortality: table })}
          />
          <NumberField
            label={term('interestRate')}
            kind="percent"
            field="interest"
            value={'rate' in interest ? interest.rate : undefined}
            onChange={(rate) => edit({ interest: { rate } })}
          />
          <ZillmerFields />
          <OptionalExpenses withClaims />
        </fieldset>
      </Disclosure>
    </form>
  );
}
