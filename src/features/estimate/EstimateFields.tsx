/** The best estimate's assumptions. They are on the form only while it is asked for. */
import { memo, type ReactNode } from 'react';
import { claimsOf } from '../../engine/estimate/years';
import {
  CLAIM_MOMENTS,
  ESTIMATE_TIMINGS,
  USUAL_CASH_RULE,
  type BestEstimate,
  type Curve,
  type Discount,
} from '../../engine/scenario';
import { useEdited, useEditor, type Editor } from '../../state/editor';
import { setStage } from '../../state/stage';
import { formatPercent, formatPlain } from '../../text/numbers';
import { readDecimal, readPercent } from '../../text/read-number';
import { LinkButton } from '../../ui/buttons';
import { binder } from '../../ui/fields/bind';
import { Checkbox, optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField, OptionalField } from '../../ui/fields/NumberField';
import { PercentsField } from '../../ui/fields/PercentsField';
import { SexField, TableField } from '../../ui/fields/shared';
import { TypedField, type Reading } from '../../ui/fields/TypedField';
import { YearExpenseFields } from '../../ui/fields/YearExpenseFields';
import { FileButton } from '../../ui/files';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { PasteButton } from '../../ui/PasteButton';
import { text } from './text';

function useEdit(): (change: Partial<BestEstimate>) => void {
  const { scenario, edit } = useEditor();
  return (change) => {
    const { bestEstimate } = scenario();
    if (bestEstimate) edit({ bestEstimate: { ...bestEstimate, ...change } });
  };
}

function CurveField({ curve }: { curve: Curve }): ReactNode {
  const [language, edit] = [useLanguage(), useEdit()];
  const say = text(language);
  function read(typed: string): Reading {
    const lines = typed
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    const points = lines.map((line): Curve[0] => {
      const [, years = '', rate = ''] = /^([\d.,]+)[\s:;=]+(.+)$/.exec(line) ?? [];
      return [readDecimal(years) ?? NaN, readPercent(rate) ?? NaN];
    });
    const bad = points.findIndex((point) => point.some(Number.isNaN));
    if (bad >= 0) return { error: say('badPoint', { text: lines[bad].slice(0, 30) }) };
    return points.length === 0 ? { error: say('noPoints') } : { apply: () => edit({ discount: { curve: points } }) };
  }
  const written = curve
    .map(([years, rate]) => `${formatPlain(years, language)}: ${formatPercent(rate, language, 12)}`)
    .join('\n');
  return <TypedField rows={4} label={say('points')} field="bestEstimate.discount" written={written} read={read} />;
}

function DiscountFields({ discount }: { discount: Discount }): ReactNode {
  const [say, edit] = [useSay(text), useEdit()];
  return (
    <>
      {'rate' in discount ? (
        <NumberField
          label={say('discountRate')}
          kind="percent"
          field="bestEstimate.discount"
          value={discount.rate}
          slider={{ min: 0, max: 12, step: 0.05 }}
          onChange={(rate) => edit({ discount: { rate } })}
        />
      ) : (
        <CurveField curve={discount.curve} />
      )}
      <div className="row links">
        <FileButton
          quiet
          label={say('upload')}
          onFile={(file) => setStage({ curveUpload: { name: file.name, content: file } })}
        />
        <PasteButton
          title={say('pasteTitle')}
          label={say('paste')}
          onPaste={(cells) => void setStage({ curveUpload: { content: new Blob([cells]) } })}
        />
        {'curve' in discount && (
          <LinkButton label={say('flat')} onClick={() => edit({ discount: { rate: discount.curve[0][1] } })} />
        )}
      </div>
    </>
  );
}

function ExpenseFields({ expenses = {} }: Pick<BestEstimate, 'expenses'>): ReactNode {
  const [say, term, edit] = [useSay(text), useTerms(), useEdit()];
  const set = (change: typeof expenses): void => edit({ expenses: { ...expenses, ...change } });
  const bind = binder(expenses, set, 'bestEstimate.expenses');
  return (
    <>
      <PercentsField label={say('commission')} {...bind('commission', [0])} />
      <YearExpenseFields title={say('initial')} ofPremium={say('ofPremium')} {...bind('initial')} />
      <YearExpenseFields title={say('yearly')} {...bind('yearly')} />
      <OptionalField label={term('perClaim')} kind="amount" placeholder="0" {...bind('perClaim')} />
      <OptionalField label={say('inflation')} kind="percent" placeholder="0" {...bind('inflation')} />
    </>
  );
}

function OwnMortality({ mortality }: Pick<BestEstimate, 'mortality'>): ReactNode {
  const [say, edit, { ofBook, scenario }] = [useSay(text), useEdit(), useEditor()];
  const set = (to: typeof mortality): void => edit({ mortality: to, ...(!ofBook && { mortalityBySex: undefined }) });
  const { mortality: usual, mortalityBySex } = scenario();
  return (
    <>
      <Checkbox
        label={say('ownTable')}
        checked={Boolean(mortality)}
        onChange={(on) =>
          edit({ mortality: on ? usual : undefined, mortalityBySex: on && ofBook ? mortalityBySex : undefined })
        }
      />
      {mortality && (
        <>
          <TableField label={say('table')} field="bestEstimate.mortality" mortality={mortality} onChange={set} />
          {!ofBook && <SexField label={say('sex')} mortality={mortality} onChange={set} />}
          <NumberField
            label={say('multiple')}
            kind="percent"
            field="bestEstimate.mortality.multiple"
            value={mortality.multiple ?? 1}
            onChange={(multiple) => set({ ...mortality, multiple })}
          />
        </>
      )}
    </>
  );
}

const SURRENDERS = ['shares', 'ofBenefit', 'cash-value'] as const;

/** The cash value needs a rule, so choosing it brings the one that the Cash values tab shows. */
function chooseSurrender({ scenario, edit }: Editor, kind: (typeof SURRENDERS)[number]): void {
  const { bestEstimate, nonforfeiture = { rule: USUAL_CASH_RULE } } = scenario();
  if (!bestEstimate) return;
  if (kind === 'cash-value') edit({ nonforfeiture, bestEstimate: { ...bestEstimate, surrender: kind } });
  else edit({ bestEstimate: { ...bestEstimate, surrender: kind === 'ofBenefit' ? { ofBenefit: [0] } : undefined } });
}

function CashRuleField(): ReactNode {
  const { edit } = useEditor();
  const given = useEdited(({ scenario }) => scenario().nonforfeiture);
  return (
    <SelectField
      label={useSay(text)('cashRule')}
      hint="cashRule"
      value={given?.rule ?? USUAL_CASH_RULE}
      options={optionsOf(['1941', '1980'] as const, String)}
      onChange={(rule) => edit({ nonforfeiture: { ...given, rule } })}
    />
  );
}

export default memo(function EstimateFields(): ReactNode {
  const [say, term, estimate] = [useSay(text), useTerms(), useEdited(({ scenario }) => scenario().bestEstimate)];
  const [edit, editor] = [useEdit(), useEditor()];
  if (!estimate) return null;
  const { discount, surrender = [], expenses, timing = 'monthly', mortality } = estimate;
  const bind = binder(estimate, edit, 'bestEstimate');
  const byShares = Array.isArray(surrender) ? 'shares' : 'ofBenefit';
  return (
    <fieldset className="estimate">
      <legend>{term('bestEstimate')}</legend>
      <DiscountFields discount={discount} />
      <PercentsField label={say('lapses')} help={say('lastRepeats')} {...bind('lapses', [0])} />
      <SelectField
        label={say('onLapse')}
        field={surrender === 'cash-value' ? 'bestEstimate.surrender' : undefined}
        value={surrender === 'cash-value' ? surrender : byShares}
        options={optionsOf(SURRENDERS, say)}
        onChange={(kind) => chooseSurrender(editor, kind)}
      />
      {surrender === 'cash-value' && <CashRuleField />}
      {typeof surrender === 'object' && 'ofBenefit' in surrender && (
        <PercentsField
          label={say('surrenderOfBenefit')}
          field="bestEstimate.surrender"
          value={surrender.ofBenefit}
          help={say('lastRepeats')}
          onChange={(ofBenefit) => edit({ surrender: { ofBenefit } })}
        />
      )}
      {Array.isArray(surrender) && (
        <PercentsField
          label={say('surrender')}
          field="bestEstimate.surrender"
          value={surrender}
          onChange={(to) => edit({ surrender: to })}
          onClear={() => edit({ surrender: undefined })}
        />
      )}
      <ExpenseFields expenses={expenses} />
      <SelectField
        label={say('timing')}
        value={timing}
        options={optionsOf(ESTIMATE_TIMINGS, (each) => say(`timing:${each}`))}
        onChange={(to) => edit({ timing: to === 'monthly' ? undefined : to })}
      />
      <SelectField
        label={say('claims')}
        options={optionsOf(CLAIM_MOMENTS, say)}
        {...bind('claims', claimsOf(estimate))}
      />
      <OwnMortality mortality={mortality} />
      {estimate.mortalityTimes !== undefined && (
        <NumberField label={term('mortalityTimes')} kind="decimal" {...bind('mortalityTimes')} />
      )}
    </fieldset>
  );
});
