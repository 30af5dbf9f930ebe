import { memo, type ReactNode } from 'react';
import { PLANS } from '../../engine/plans';
import { CLAIM_TIMINGS, PLAN_IDS, type PlanId } from '../../engine/scenario';
import { currentCause, currentModel } from '../../state/model';
import { currentDocument, editPolicy, editScenario, usePolicy, useStore } from '../../state/store';
import { Disclosure } from '../../ui/blocks';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { useSay, useTerms } from '../../ui/hooks';
import { TableUploadButtons } from '../../ui/TableUploadButtons';
import { withPlan } from './edits';
import { AgeField, InterestField, PremiumYearsField, TermField } from './MainFields';
import { MoreOptions } from './MoreOptions';
import { MortalityFields } from './MortalityFields';
import { text } from './text';

function ClaimFields(): ReactNode {
  const term = useTerms();
  const claims = usePolicy('claims') ?? 'year-end';
  // The factor starts as the one that mid-year claims have, so that choosing it changes little.
  const factor = (): number => Number(Math.sqrt(1 + (currentModel()?.contract.basis.i[0] ?? 0)).toFixed(6));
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

const choosePlan = (plan: PlanId): void =>
  editPolicy(
    withPlan(currentDocument().scenario.policy, plan, currentModel()?.contract.basis.life.q.length ?? Infinity),
  );

const BEHIND_MORE = /^(expenses|zillmer|policy\.secondLife|mortality\.multiple)/;

export const PolicyForm = memo(function PolicyForm(): ReactNode {
  const [say, term, plan] = [useSay(text), useTerms(), usePolicy('plan')];
  const mortality = useStore(({ document }) => document.scenario.mortality);
  const faultBehindMore = useStore(() => BEHIND_MORE.test(currentCause()?.field ?? ''));
  return (
    <form className="inputs" aria-label={say('policy')} onSubmit={(event) => event.preventDefault()}>
      <fieldset>
        <legend>{say('policy')}</legend>
        <SelectField
          label={term('plan')}
          hint="plan"
          value={plan}
          options={optionsOf(PLAN_IDS, term)}
          onChange={choosePlan}
        />
        <AgeField />
        <TermField />
        <PremiumYearsField />
        <NumberField
          label={PLANS[plan].annuity ? say('yearlyBenefit') : term('benefit')}
          hint="benefit"
          kind="amount"
          field="policy.benefit"
          value={usePolicy('benefit')}
          onChange={(benefit) => editPolicy({ benefit })}
        />
        {PLANS[plan].onDeath && <ClaimFields />}
      </fieldset>
      <fieldset>
        <legend>{say('basis')}</legend>
        <MortalityFields
          mortality={mortality}
          field="mortality"
          tableLabel={term('table')}
          sexLabel={term('sex')}
          onChange={(table) => editScenario({ mortality: table })}
        />
        <TableUploadButtons />
        <InterestField />
      </fieldset>
      <Disclosure title={say('more')} open={faultBehindMore}>
        <MoreOptions />
      </Disclosure>
    </form>
  );
});
