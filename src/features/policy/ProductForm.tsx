import type { ReactNode } from 'react';
import { PLANS } from '../../engine/plans';
import { useEdited, useEditor } from '../../state/editor';
import { Disclosure } from '../../ui/blocks';
import { NumberField } from '../../ui/fields/NumberField';
import { ZillmerFields } from '../../ui/fields/ZillmerFields';
import { useSay, useTerms } from '../../ui/hooks';
import { BookTables } from './BookTables';
import { AddParts } from './ContractParts';
import { OptionalExpenses } from './ExpenseFields';
import { PaymentModes, PlanFields } from './PlanFields';
import { text } from './text';

/** The policy form for a book's product. It edits whatever editor it is put within. */
export default function ProductForm(): ReactNode {
  const [say, term, { edit }] = [useSay(text), useTerms(), useEditor()];
  const { interest, policy } = useEdited(({ scenario }) => scenario());
  return (
    <form className="inputs" aria-label={say('policy')} onSubmit={(event) => event.preventDefault()}>
      <fieldset>
        <PlanFields />
        <PaymentModes withAnnuity={PLANS[policy.plan].annuity} />
        <AddParts />
      </fieldset>
      <Disclosure title={say('ownBasis')}>
        <fieldset>
          <p className="aside">{say('ownBasisHelp')}</p>
          <BookTables />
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
