import { useState, type ReactNode } from 'react';
import type { Model } from '../../engine/model';
import type { HeldId, MethodProfit, Profit } from '../../engine/valuation';
import { useDrawn, useMethod } from '../../state/model';
import { editScenario, useScenario } from '../../state/store';
import { formatPercent } from '../../text/numbers';
import { Fact, Facts, Lead, Notes } from '../../ui/blocks';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT, methodPen, MUTED, pen } from '../../ui/chart/series';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { useAmounts, useLanguage, useSay, useTerms } from '../../ui/hooks';
import { AccountTables } from './AccountTables';
import { Invitation } from './Invitation';
import { text } from './text';

/** Year 0 is only the moment before the contract starts, so the first year is the two together. */
const firstYear = ({ signature }: MethodProfit): number => signature[0] + signature[1];

function Measures({
  held: { npv, irr, rates, margin, payback },
  benefit,
}: {
  held: MethodProfit;
  benefit: number;
}): ReactNode {
  const [say, term, language, { show, unit }] = [useSay(text), useTerms(), useLanguage(), useAmounts(benefit)];
  const percent = (rate: number): string => formatPercent(rate, language, 2);
  return (
    <>
      <Facts>
        <Fact label={say('npv') + unit} value={show(npv)} />
        <Fact label={say('irr')} value={irr === undefined ? term('none') : percent(irr)} />
        <Fact label={say('margin')} value={percent(margin)} />
        <Fact label={say('payback')} value={String(payback ?? term('none'))} />
      </Facts>
      <Notes notes={rates.length > 1 ? [say('manyRates', { rates: rates.map(percent).join('; ') })] : []} />
    </>
  );
}

function ProfitTest({ model, profit: { methods, assetShares } }: { model: Model; profit: Profit }): ReactNode {
  const [say, term, method, drawn] = [useSay(text), useTerms(), useMethod(model), useDrawn(model)];
  const { profitTest } = useScenario();
  const { scale, write, show, unit } = useAmounts(model.contract.benefit);
  const [chosen, choose] = useState<HeldId>();
  const id = chosen && methods[chosen] ? chosen : method;
  const [level, modified, held] = [methods['net-level'], methods[method], methods[id]];
  if (!level || !modified || !held) return null;

  const nameOf = (each: HeldId): string =>
    each === 'none' || each === 'zeroised' || each === 'given' ? say(each) : term(each);
  const scaled = (amounts: (number | null)[] = []): (number | undefined)[] =>
    amounts.map((amount) => (amount === null ? undefined : scale * amount));
  const spared = firstYear(modified) - firstYear(level);
  const lead = [
    say(firstYear(level) < 0 ? 'loss' : 'gain', { amount: show(Math.abs(firstYear(level))) }),
    ...(spared > 0 ? [say('spares', { method: term(method), amount: show(spared) })] : []),
  ];
  const cashValues = model.valuation.nonforfeiture?.years.map(({ cashValue }) => cashValue);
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
            y: scaled(methods[each]?.signature),
          }))}
        />
        <Chart
          {...axes}
          title={say('againstReserve')}
          series={[
            { label: say('assetShare'), ...ACCENT, y: scaled(assetShares) },
            { label: nameOf(id), ...MUTED, y: scaled(held.reserves) },
            ...(cashValues ? [{ label: say('cashValue'), ...pen(3), y: scaled(cashValues) }] : []),
          ]}
        />
      </div>
      <div className="controls">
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
          options={optionsOf(Object.keys(methods) as HeldId[], nameOf)}
          onChange={choose}
        />
        <button type="button" className="link" onClick={() => editScenario({ profitTest: undefined })}>
          {say('stop')}
        </button>
      </div>
      <Measures held={held} benefit={model.contract.benefit} />
      <AccountTables model={model} held={held} />
    </>
  );
}

export default function ProfitTab({ model }: { model: Model }): ReactNode {
  const { profit } = model.valuation;
  return profit ? <ProfitTest model={model} profit={profit} /> : <Invitation model={model} />;
}
