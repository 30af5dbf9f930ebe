import type { ReactNode } from 'react';
import { timingOf } from '../../engine/basis';
import { paysOnDeath } from '../../engine/cash-flows';
import { PLANS } from '../../engine/plans';
import { FRACTIONAL_AGES, type Scenario } from '../../engine/scenario';
import { useEdited, useEditor } from '../../state/editor';
import { useTables } from '../../state/library';
import { useView } from '../../state/store';
import { choiceOf, sexOf } from '../../state/table-choices';
import { asTick, binder, useViewField } from '../../ui/fields/bind';
import { Checkbox, optionsOf, SelectField } from '../../ui/fields/controls';
import { OptionalField } from '../../ui/fields/NumberField';
import { TypedField, type Reading } from '../../ui/fields/TypedField';
import { ZillmerFields } from '../../ui/fields/ZillmerFields';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { lazyPart } from '../../ui/Part';
import { AddParts } from './ContractParts';
import { NAMED_TIMINGS, timingName } from './edits';
import { OptionalExpenses } from './ExpenseFields';
import { PaymentModes } from './PlanFields';
import { readMultiples, writeMultiples } from './read-pattern';
import { text } from './text';

function Payments({ scenario }: { scenario: Scenario }): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const { ofBook, edit, editPolicy } = useEditor();
  const plan = {
    annuity: ofBook || PLANS[scenario.policy.plan].annuity,
    onDeath: ofBook || paysOnDeath(scenario.policy),
  };
  const asForce = useViewField('asForce');
  const { claims, premiumsPerYear, annuityPerYear, ages } = timingOf(scenario);
  const named = timingName(scenario.policy);
  const withinYear =
    premiumsPerYear !== 1 || (plan.onDeath && claims === 'immediate') || (plan.annuity && annuityPerYear !== 1);
  return (
    <fieldset>
      <legend>{say('payments')}</legend>
      {plan.onDeath && (
        <SelectField
          label={say('timing')}
          hint="timing"
          value={named}
          options={optionsOf([...new Set(['discrete', 'semi', 'continuous', named] as const)], say)}
          onChange={(name) => name !== 'mixed' && editPolicy(NAMED_TIMINGS[name])}
        />
      )}
      <PaymentModes withAnnuity={plan.annuity} />
      {withinYear && (
        <SelectField
          label={term('fractionalAges')}
          hint="fractionalAges"
          value={ages}
          options={optionsOf(FRACTIONAL_AGES, term)}
          onChange={(fractionalAges) => edit({ fractionalAges })}
        />
      )}
      {!ofBook && 'rate' in scenario.interest && <Checkbox label={say('asForce')} hint="force" {...asTick(asForce)} />}
    </fieldset>
  );
}

const OtherLives = lazyPart(() => import('./OtherLives'));

function Lives({ scenario: { mortality, policy } }: { scenario: Scenario }): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const { edit, editPolicy } = useEditor();
  const choice = choiceOf(mortality, useTables());
  const second = policy.secondLife;
  const spouse = {
    age: policy.age,
    mortality: choice?.forSex(sexOf(mortality) === 'female' ? 'male' : 'female') ?? mortality,
  };
  const language = useLanguage();
  function readByYear(typed: string): Reading {
    const found = typed.trim() === '' ? { list: undefined } : readMultiples(typed, undefined, 1, language);
    return 'error' in found
      ? found
      : { ...found, apply: () => edit({ mortality: { ...mortality, multiples: found.list } }) };
  }
  const bind = binder(mortality, ({ multiple }) => edit({ mortality: { ...mortality, multiple } }), 'mortality');
  return (
    <fieldset>
      <legend>{say('lives')}</legend>
      <OptionalField label={term('multiple')} hint="multiple" kind="decimal" placeholder="1" {...bind('multiple')} />
      <TypedField
        label={term('multiples')}
        field="mortality.multiples"
        placeholder="1-2: 70%; 3+: 100%"
        written={writeMultiples(mortality.multiples ?? [], language).join('; ')}
        read={readByYear}
      />
      <Checkbox
        label={term('secondLife')}
        hint="secondLife"
        checked={Boolean(second)}
        onChange={(on) => editPolicy({ secondLife: on ? spouse : undefined, thirdLife: undefined })}
      />
      {second && <OtherLives second={second} third={policy.thirdLife} />}
    </fieldset>
  );
}

/** What stands behind More options. */
export default function OptionFields(): ReactNode {
  const [say, term, { ofBook, edit }] = [useSay(text), useTerms(), useEditor()];
  const scenario = useEdited((editor) => editor.scenario());

  const [tab, drawn] = [useView('tab'), useView('methods')];
  const onDeath = ofBook || paysOnDeath(scenario.policy);
  const besideChip = tab === 'reserves' && drawn.includes('zillmer');
  return (
    <>
      {!ofBook && (
        <fieldset>
          <legend>{say('addToPolicy')}</legend>
          <AddParts withPremium />
        </fieldset>
      )}
      <Payments scenario={scenario} />
      <Lives scenario={scenario} />
      <fieldset>
        <legend>{say('methods')}</legend>
        {onDeath && (
          <Checkbox
            label={term('forceFormula')}
            hint="forceFormula"
            {...asTick(binder(scenario, edit)('forceFormula'))}
          />
        )}
        {!besideChip && <ZillmerFields />}
      </fieldset>
      <fieldset>
        <legend>{term('expenses')}</legend>
        <OptionalExpenses withClaims={onDeath} />
      </fieldset>
    </>
  );
}
