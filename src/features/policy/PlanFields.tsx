/** The fields that say what a policy pays. They edit the page's policy, or a book's product. */
import { memo, type ReactNode } from 'react';
import { paysOnDeath } from '../../engine/cash-flows';
import { choiceOf, CHOICES, withChoice, type Choice } from '../../engine/plan-menu';
import { PLANS } from '../../engine/plans';
import { CLAIM_TIMINGS, FREQUENCIES } from '../../engine/scenario';
import { firstRate, useEdited, useEditor, usePolicy } from '../../state/editor';
import { asTick, binder, usePolicyField } from '../../ui/fields/bind';
import { Checkbox, optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField, OptionalField } from '../../ui/fields/NumberField';
import { useSay, useTerms } from '../../ui/hooks';
import { ContractParts } from './ContractParts';
import { AgeField, PremiumYearsField, TermField, TermUnit } from './MainFields';
import { text } from './text';

export function ClaimFields(): ReactNode {
  const [term, editor] = [useTerms(), useEditor()];
  const { editPolicy } = editor;
  const claims = usePolicy('claims') ?? 'year-end';
  // The factor starts as the one that mid-year claims have, so that choosing it changes little.
  const factor = (): number => Number(Math.sqrt(1 + firstRate(editor)).toFixed(6));
  return (
    <>
      <SelectField
        label={term('claimsPaid')}
        hint="claimsPaid"
        value={typeof claims === 'string' ? claims : 'factor'}
        options={optionsOf([...CLAIM_TIMINGS, 'factor'] as const, term)}
        onChange={(to) => editPolicy({ claims: to === 'factor' ? { factor: factor() } : to })}
      />
      {typeof claims !== 'string' && (
        <NumberField
          label={term('claimFactor')}
          hint="claimFactor"
          kind="decimal"
          field="policy.claims"
          value={claims.factor}
          onChange={(to) => editPolicy({ claims: { factor: to } })}
        />
      )}
    </>
  );
}

/** How often premiums are paid, and any annuity. A book's basis may serve annuities, whatever its own plan. */
export function PaymentModes({ withAnnuity }: { withAnnuity: boolean }): ReactNode {
  const term = useTerms();
  const { editPolicy } = useEditor();
  const bind = binder(
    { premiumsPerYear: usePolicy('premiumsPerYear'), annuityPerYear: usePolicy('annuityPerYear') },
    editPolicy,
  );
  const frequencies = optionsOf(FREQUENCIES, (each) => term(`every${each}`));
  return (
    <>
      <SelectField
        label={term('premiumsPaid')}
        hint="premiumsPaid"
        options={frequencies}
        {...bind('premiumsPerYear', 1)}
      />
      {withAnnuity && (
        <SelectField
          label={term('annuityPaid')}
          hint="annuityPaid"
          options={frequencies}
          {...bind('annuityPerYear', 1)}
        />
      )}
    </>
  );
}

function AnnuityFields(): ReactNode {
  const term = useTerms();
  return (
    <>
      {' '}
      <OptionalField
        label={term('annuityYears')}
        kind="count"
        placeholder={term('forLife')}
        {...usePolicyField('annuityYears')}
      />
      <Checkbox label={term('inArrears')} hint="inArrears" {...asTick(usePolicyField('annuityInArrears'))} />
    </>
  );
}

export const PlanFields = memo(function PlanFields(): ReactNode {
  const [say, term, { scenario, model, plans }] = [useSay(text), useTerms(), useEditor()];
  const { annuity } = PLANS[usePolicy('plan')];

  function choose(choice: Choice): void {
    const lifeYears = model()?.contract.basis.life.q.length ?? Infinity;
    const { policy, shelf } = withChoice(scenario().policy, plans?.shelf(), choice, lifeYears);
    plans?.choose(policy, shelf);
  }
  return (
    <>
      <SelectField
        label={term('plan')}
        hint="plan"
        value={useEdited((editor) => choiceOf(editor.scenario().policy, plans?.shelf()))}
        options={optionsOf(CHOICES, term)}
        onChange={choose}
      />
      <AgeField />
      <TermField />
      <TermUnit />
      <PremiumYearsField />
      <NumberField
        label={annuity ? say('yearlyBenefit') : term('benefit')}
        hint="benefit"
        kind="amount"
        {...usePolicyField('benefit')}
      />
      {annuity && <AnnuityFields />}
      {useEdited((editor) => paysOnDeath(editor.scenario().policy)) && <ClaimFields />}
      <ContractParts />
    </>
  );
});
