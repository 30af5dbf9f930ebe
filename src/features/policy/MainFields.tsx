/** The inputs that have sliders. Each reads only its own part of the scenario, so a drag of one leaves the others alone. */
import { memo, type ReactNode } from 'react';
import { termYearsOf } from '../../engine/periods';
import { PLANS } from '../../engine/plans';
import { firstRate, useEdited, useEditor, usePolicy } from '../../state/editor';
import { look, useView } from '../../state/store';
import { describeInterest } from '../../text/describe';
import { LinkButton } from '../../ui/buttons';
import { usePolicyField } from '../../ui/fields/bind';
import { Checkbox } from '../../ui/fields/controls';
import { NumberField, OptionalField } from '../../ui/fields/NumberField';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { withTerm } from './edits';
import { text } from './text';

export const AgeField = memo(function AgeField(): ReactNode {
  return (
    <NumberField
      label={useTerms()('issueAge')}
      hint="issueAge"
      kind="count"
      slider={{ min: 0, max: 80 }}
      {...usePolicyField('age')}
    />
  );
});

function MonthsField(): ReactNode {
  const { editPolicy, scenario } = useEditor();
  const onChange = (termMonths: number): void =>
    editPolicy({ ...withTerm(scenario().policy, Math.ceil(termMonths / 12)), term: undefined, termMonths });
  return (
    <NumberField
      label={useTerms()('termMonths')}
      kind="count"
      field="policy.termMonths"
      value={usePolicy('termMonths')}
      slider={{ min: 1, max: 360 }}
      onChange={onChange}
    />
  );
}

/** Only term insurance is sold by the month. */
export function TermUnit(): ReactNode {
  const say = useTerms();
  const { editPolicy } = useEditor();
  const plan = usePolicy('plan');
  const term = usePolicy('term');
  const months = usePolicy('termMonths');
  if (plan !== 'term') return null;
  return (
    <Checkbox
      label={say('byTheMonth')}
      checked={months !== undefined}
      onChange={(on) =>
        editPolicy(
          on
            ? { term: undefined, termMonths: 12 * (term ?? 1) }
            : { term: termYearsOf({ termMonths: months }), termMonths: undefined },
        )
      }
    />
  );
}

export const TermField = memo(function TermField(): ReactNode {
  const inMonths = usePolicy('termMonths') !== undefined;
  const [say, plan, term] = [useTerms(), PLANS[usePolicy('plan')], usePolicy('term')];
  const { editPolicy, scenario } = useEditor();
  if (inMonths) return <MonthsField />;
  if (!plan.hasTerm) return null;
  const name = plan.annuity ? 'deferral' : 'termYears';
  const onChange = (years: number): void => editPolicy(withTerm(scenario().policy, years));
  return (
    <NumberField
      label={say(name)}
      hint={name}
      kind="count"
      field="policy.term"
      value={term}
      slider={{ min: plan.annuity ? 0 : 1, max: 60 }}
      onChange={onChange}
    />
  );
});

export const PremiumYearsField = memo(function PremiumYearsField(): ReactNode {
  const [say, term] = [useTerms(), useEdited(({ scenario }) => termYearsOf(scenario().policy))];
  const most = useEdited(({ model }) => Math.min(Math.max(1, model()?.contract.term ?? 60), 100));
  return (
    <OptionalField
      label={say('premiumYears')}
      hint="premiumYears"
      kind="count"
      placeholder={term === undefined ? say('forLife') : String(Math.max(1, term))}
      slider={{ min: 1, max: most }}
      {...usePolicyField('premiumYears')}
    />
  );
});

function FlatRateButton(): ReactNode {
  const editor = useEditor();
  return (
    <LinkButton
      label={useSay(text)('oneRate')}
      onClick={() => editor.edit({ interest: { rate: firstRate(editor) } })}
    />
  );
}

export const InterestField = memo(function InterestField(): ReactNode {
  const [say, language] = [useTerms(), useLanguage()];
  const { edit, ofBook } = useEditor();
  const interest = useEdited(({ scenario }) => scenario().interest);
  const asForce = useView('asForce') && !ofBook;
  const name = asForce ? 'force' : 'interestRate';
  if ('rate' in interest)
    return (
      <NumberField
        label={say(name)}
        hint={name}
        kind="percent"
        field="interest"
        value={asForce ? Number(Math.log1p(interest.rate).toPrecision(13)) : interest.rate}
        slider={{ min: 0, max: 12, step: 0.05 }}
        onChange={(rate) => edit({ interest: { rate: asForce ? Math.expm1(rate) : rate } })}
      />
    );
  return (
    <p className="stated">
      {say('interest')}: {describeInterest(interest, language).replaceAll(' = ', '\u00a0=\u00a0')}{' '}
      {ofBook ? (
        <FlatRateButton />
      ) : (
        <LinkButton label={text(language)('change')} onClick={() => look({ tab: 'interest' })} />
      )}
    </p>
  );
});

export function MainSliders(): ReactNode {
  return (
    <>
      <AgeField />
      <TermField />
      <PremiumYearsField />
      <InterestField />
    </>
  );
}
