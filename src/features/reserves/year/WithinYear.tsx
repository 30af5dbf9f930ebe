/** How last year's reserve becomes this one, under the chosen method. */
import type { ReactNode } from 'react';
import { recursionOf } from '../../../engine/accounts/recursion';
import type { Model } from '../../../engine/model';
import { useMethod, useYear } from '../../../state/model';
import { chooseYear } from '../../../state/store';
import { YearField } from '../../../ui/fields/shared';
import { useAmounts, useSay, useTerms } from '../../../ui/hooks';
import { DataTable, type Column } from '../../../ui/table/DataTable';
import { Waterfall } from '../../../ui/Waterfall';
import { opening, Working } from '../../../ui/Working';
import { Between } from './Between';
import { text } from './text';

const STEPS = ['opening', 'premium', 'annuity', 'interest', 'risk', 'survival', 'floor', 'closing'] as const;
const PAID_OUT = ['annuity', 'risk', 'survival'];
const SPLIT = ['amountAtRisk', 'riskPremium', 'savingsPremium'] as const;

export default function WithinYear({ model }: { model: Model }): ReactNode {
  const [say, term, id, chosen] = [useSay(text), useTerms(), useMethod(model), useYear(model)];
  const { contract, valuation } = model;
  const { scale, write, show, unit } = useAmounts(contract.benefit);
  const method = valuation.methods[id] ?? valuation.methods['net-level'];
  const years = Array.from({ length: contract.coverYears }, (_, t) => recursionOf(contract, method, t));
  const year = Math.min(Math.max(1, chosen), years.length);
  const steps = STEPS.filter(
    (step) => step === 'opening' || step === 'closing' || years.some((each) => each[step] !== 0),
  );
  const columns = [...steps, ...SPLIT].map((key): Column => ({
    header: say(key),
    value: (row) => scale * years[row][key],
    write,
    onOpen: opening(
      key === 'savingsPremium'
        ? key
        : key === 'risk' || key === 'riskPremium' || key === 'amountAtRisk'
          ? 'riskPremium'
          : 'recursion',
    ),
  }));
  return (
    <div className="stack">
      <p>{say('lead', { method: term(id), year, before: year - 1 })}</p>
      <div className="controls">
        <YearField model={model} />
      </div>
      <Waterfall
        title={say('table')}
        write={show}
        bars={steps.map((step) => ({
          label: say(step),
          amount: (PAID_OUT.includes(step) ? -1 : 1) * years[year - 1][step],
          onChoose: opening(step === 'risk' ? 'riskPremium' : 'recursion'),
        }))}
      />
      <Working model={model} among={['recursion', 'riskPremium', 'savingsPremium']} />
      <DataTable
        title={say('table') + unit}
        columns={[{ header: term('year'), value: (row) => row + 1 }, ...columns]}
        rows={[...years.keys()]}
        chosen={year - 1}
        onChoose={(row) => chooseYear(row + 1)}
      />
      {!contract.flows.months && <Between contract={contract} method={method} year={year} />}
      <Working model={model} among={['exact', 'interpolated', 'thiele']} />
    </div>
  );
}
