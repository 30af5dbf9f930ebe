import type { ReactNode } from 'react';
import { timingOf } from '../../engine/basis';
import { DEFAULT_ZILLMER_RATE } from '../../engine/methods';
import { PLANS } from '../../engine/plans';
import { FRACTIONAL_AGES, FREQUENCIES, type Scenario } from '../../engine/scenario';
import { useLibrary } from '../../state/library';
import { editPolicy, editScenario, useScenario } from '../../state/store';
import { choiceOf, sexOf } from '../../state/table-choices';
import { Checkbox, optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { useSay, useTerms } from '../../ui/hooks';
import { NAMED_TIMINGS, timingName } from './edits';
import { ExpenseFields } from './ExpenseFields';
import { MortalityFields } from './MortalityFields';
import { text } from './text';

function Payments({ scenario }: { scenario: Scenario }): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const plan = PLANS[scenario.policy.plan];
  const { claims, premiumsPerYear, annuityPerYear, ages } = timingOf(scenario);
  const named = timingName(scenario.policy);
  const frequencies = optionsOf(FREQUENCIES, (each) => term(`every${each}`));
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
      <SelectField
        label={term('premiumsPaid')}
        hint="premiumsPaid"
        value={premiumsPerYear}
        options={frequencies}
        onChange={(to) => editPolicy({ premiumsPerYear: to })}
      />
      {plan.annuity && (
        <SelectField
          label={term('annuityPaid')}
          hint="annuityPaid"
          value={annuityPerYear}
          options={frequencies}
          onChange={(to) => editPolicy({ annuityPerYear: to })}
        />
      )}
      {withinYear && (
        <SelectField
          label={term('fractionalAges')}
          hint="fractionalAges"
          value={ages}
          options={optionsOf(FRACTIONAL_AGES, term)}
          onChange={(fractionalAges) => editScenario({ fractionalAges })}
        />
      )}
    </fieldset>
  );
}

function Lives({ scenario: { mortality, policy } }: { scenario: Scenario }): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const choice = choiceOf(
    mortality,
    useLibrary(({ tables }) => tables),
  );
  const second = policy.secondLife;
  const spouse = {
    age: policy.age,
    mortality: choice?.forSex(sexOf(mortality) === 'female' ? 'male' : 'female') ?? mortality,
  };
  const setMultiple = (multiple?: number): void => editScenario({ mortality: { ...mortality, multiple } });
  return (
    <fieldset>
      <legend>{say('lives')}</legend>
      <NumberField
        label={term('multiple')}
        hint="multiple"
        kind="decimal"
        field="mortality.multiple"
        placeholder="1"
        value={mortality.multiple}
        onChange={setMultiple}
        onClear={setMultiple}
      />
      <Checkbox
        label={term('secondLife')}
        hint="secondLife"
        checked={Boolean(second)}
        onChange={(on) => editPolicy({ secondLife: on ? spouse : undefined })}
      />
      {second && (
        <>
          <NumberField
            label={say('secondAge')}
            kind="count"
            field="policy.secondLife.age"
            value={second.age}
            onChange={(age) => editPolicy({ secondLife: { ...second, age } })}
          />
          <MortalityFields
            mortality={second.mortality}
            field="policy.secondLife.mortality"
            tableLabel={say('secondTable')}
            sexLabel={say('secondSex')}
            onChange={(table) => editPolicy({ secondLife: { ...second, mortality: table } })}
          />
        </>
      )}
    </fieldset>
  );
}

const SOME_EXPENSES = { firstYear: { ofPremium: 0.4 }, renewal: { ofPremium: 0.05 } };

export function MoreOptions(): ReactNode {
  const [say, term, scenario] = [useSay(text), useTerms(), useScenario()];
  const { zillmer, expenses, forceFormula = false } = scenario;
  const { onDeath } = PLANS[scenario.policy.plan];
  const setYears = (years?: number): void => editScenario({ zillmer: { ...zillmer, years } });
  return (
    <>
      <Payments scenario={scenario} />
      <Lives scenario={scenario} />
      <fieldset>
        <legend>{say('methods')}</legend>
        {onDeath && (
          <Checkbox
            label={term('forceFormula')}
            hint="forceFormula"
            checked={forceFormula}
            onChange={(on) => editScenario({ forceFormula: on || undefined })}
          />
        )}
        <NumberField
          label={term('zillmerRate')}
          hint="zillmerRate"
          kind="percent"
          field="zillmer.rate"
          value={zillmer?.rate ?? DEFAULT_ZILLMER_RATE}
          onChange={(rate) => editScenario({ zillmer: { ...zillmer, rate } })}
        />
        <NumberField
          label={term('zillmerYears')}
          hint="zillmerYears"
          kind="count"
          field="zillmer.years"
          placeholder={String(scenario.policy.premiumYears ?? scenario.policy.term ?? term('forLife'))}
          value={zillmer?.years}
          onChange={setYears}
          onClear={setYears}
        />
      </fieldset>
      <fieldset>
        <legend>{term('expenses')}</legend>
        <Checkbox
          label={say('withExpenses')}
          hint="expenses"
          checked={Boolean(expenses)}
          onChange={(on) => editScenario({ expenses: on ? SOME_EXPENSES : undefined })}
        />
        {expenses && <ExpenseFields expenses={expenses} withClaims={onDeath} />}
      </fieldset>
    </>
  );
}
