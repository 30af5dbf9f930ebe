import type { ReactNode } from 'react';
import { ProfitTester, profitTesterOf } from '../../engine/accounts/profit';
import { obstacleOf } from '../../engine/contract';
import type { Model } from '../../engine/model';
import { cashValuesOf } from '../../engine/nonforfeiture';
import { chargedPremium } from '../../engine/present-values';
import type { HeldId, MethodProfit } from '../../engine/valuation';
import { heldIn, useDrawn, useMethod } from '../../state/model';
import { editScenario, editView, useScenario, useView } from '../../state/store';
import { heldName } from '../../text/accounts';
import { formatPercent } from '../../text/numbers';
import { Fact, Facts, Lead, Notes } from '../../ui/blocks';
import { LinkButton } from '../../ui/buttons';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT, methodPen, MUTED, pen } from '../../ui/chart/series';
import { usePolicyField } from '../../ui/fields/bind';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField, OptionalField } from '../../ui/fields/NumberField';
import { useAmounts, useLanguage, useSay, useTerms } from '../../ui/hooks';
import { InSight } from '../../ui/InSight';
import { opening, Working } from '../../ui/Working';
import { AccountTables } from './AccountTables';
import { Invitation } from './Invitation';
import { TestOptions } from './TestOptions';
import { text } from './text';

/** Year 0 is only the moment before the contract starts, so the first year is the two together. */
const firstYear = (signature: number[]): number => signature[0] + signature[1];

function Measures({
  held: { npv, irr, rates, margin, payback },
  benefit,
}: {
  held: Omit<MethodProfit, 'gains'>;
  benefit: number;
}): ReactNode {
  const [say, term, language, { show, unit }] = [useSay(text), useTerms(), useLanguage(), useAmounts(benefit)];
  const percent = (rate: number): string => formatPercent(rate, language, 4);
  return (
    <>
      <Facts>
        <Fact label={say('npv') + unit} value={show(npv)} onClick={opening('npv')} />
        <Fact
          label={say('irr')}
          value={irr === undefined ? (rates.length > 1 ? say('several') : term('none')) : percent(irr)}
          onClick={opening('irr')}
        />
        <Fact label={say('margin')} value={percent(margin)} onClick={opening('margin')} />
        <Fact label={say('payback')} value={String(payback ?? term('none'))} onClick={opening('payback')} />
      </Facts>
      <Notes notes={rates.length > 1 ? [say('manyRates', { rates: rates.map(percent).join('; ') })] : []} />
    </>
  );
}

const tables = (model: Model): ReactNode => <AccountTables model={model} />;

function ProfitTest({ model, tester }: { model: Model; tester: ProfitTester }): ReactNode {
  const [say, term, method, drawn] = [useSay(text), useTerms(), useMethod(model), useDrawn(model)];
  const { profitTest } = useScenario();
  const { scale, scaled, write, show, unit } = useAmounts(model.contract.benefit);
  const id = heldIn(model, { held: useView('held'), method });
  const [level, modified, held] = [tester.signature('net-level'), tester.signature(id), tester.under(id)];
  const language = useLanguage();
  const nameOf = (each: HeldId): string => heldName(each, language);
  const spared = firstYear(modified) - firstYear(level);
  const lead = [
    say(firstYear(level) < 0 ? 'loss' : 'gain', { amount: show(Math.abs(firstYear(level))) }),
    ...(spared > 0 ? [say('spares', { method: nameOf(id), amount: show(spared) })] : []),
  ];
  const cashValues = obstacleOf(model.contract)
    ? undefined
    : cashValuesOf(model).years.map(({ cashValue }) => cashValue);
  const axes = { xTitle: term('policyYear'), yTitle: say('amount') + unit, write };
  return (
    <>
      <Lead>{lead.join(' ')}</Lead>
      <div className="pair">
        <Chart
          {...axes}
          title={say('byYear')}
          nameLoneCurve
          series={drawn.map(([each]) => ({
            label: term(each),
            ...methodPen(each),
            y: scaled(tester.signature(each)),
          }))}
        />
        <Chart
          {...axes}
          title={say('againstReserve')}
          series={[
            { label: say('assetShare'), ...ACCENT, y: scaled(tester.assetShares) },
            { label: nameOf(id), ...MUTED, y: scaled(held.reserves) },
            ...(cashValues ? [{ label: say('cashValue'), ...pen(3), y: scaled(cashValues) }] : []),
          ]}
        />
      </div>
      <div className="controls">
        <OptionalField
          label={say('premium')}
          kind="amount"
          placeholder={show(chargedPremium(model.contract) / scale)}
          {...usePolicyField('premium')}
        />
        <NumberField
          label={term('hurdle')}
          kind="percent"
          field="profitTest.hurdle"
          value={profitTest?.hurdle}
          onChange={(hurdle) => editScenario({ profitTest: { ...profitTest, hurdle } })}
        />
        <SelectField
          label={say('held')}
          value={id}
          options={optionsOf([...tester.held.keys()], nameOf)}
          onChange={(to) => editView({ held: to })}
        />
        <LinkButton label={say('stop')} onClick={() => editScenario({ profitTest: undefined })} />
      </div>
      <Measures held={held} benefit={model.contract.benefit} />
      <Working model={model} among={['npv', 'irr', 'margin', 'payback']} />
      {profitTest && <TestOptions test={profitTest} />}
      <InSight model={model} draw={tables} className="stack" />
    </>
  );
}

export default function ProfitTab({ model }: { model: Model }): ReactNode {
  const tester = profitTesterOf(model);
  return tester ? <ProfitTest model={model} tester={tester} /> : <Invitation model={model} />;
}
