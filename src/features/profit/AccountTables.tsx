/** The account and the gain by source, year by year, under one way of holding reserves. */
import type { ReactNode } from 'react';
import { PROFIT_FIGURES, type ProfitFigure } from '../../engine/accounts/figures';
import { ACCOUNT_LINES, linesOf } from '../../engine/accounts/lines';
import { profitTesterOf } from '../../engine/accounts/profit';
import type { Model } from '../../engine/model';
import { heldIn } from '../../state/model';
import { useView } from '../../state/store';
import { useAmounts, useSay } from '../../ui/hooks';
import type { Column } from '../../ui/table/Row';
import { YearsTable } from '../../ui/table/YearsTable';
import { opening, Working } from '../../ui/Working';
import { text } from './text';

export function AccountTables({ model }: { model: Model }): ReactNode {
  const say = useSay(text);
  const id = heldIn(model, { held: useView('held'), method: useView('method') });
  const { scale, write, unit } = useAmounts(model.contract.benefit);
  const tester = profitTesterOf(model);
  if (!tester) return null;
  const [held, gains] = [tester.under(id), tester.gains(id)];
  const lines = linesOf(tester.accounts, held);
  const column = (header: string, amounts: (number | null)[], figure?: ProfitFigure): Column => ({
    header,
    write,
    value: (row) => (amounts[row] === null ? undefined : scale * amounts[row]),
    onOpen: figure && opening(figure),
  });
  const account = ACCOUNT_LINES.map((name) =>
    column(
      say(name),
      lines.map((line) => line[name]),
      name === 'profit' ? name : undefined,
    ),
  );
  const sources = (['expected', ...tester.order] as const).map((name) =>
    column(say(`gain:${name}`), gains[name], `gain:${name}`),
  );
  return (
    <>
      <YearsTable
        years={lines.length}
        title={say('account') + unit}
        columns={[...account, column(say('signature'), held.signature, 'signature')]}
      />
      <Working model={model} among={['profit', 'signature']} />
      <YearsTable
        years={lines.length}
        title={say('gains') + unit}
        columns={[
          ...sources,
          column(say('profit'), held.vector),
          column(say('assetShare'), tester.assetShares, 'assetShare'),
        ]}
      />
      <p className="aside">{say('yearZero')}</p>
      <Working model={model} among={PROFIT_FIGURES.filter((figure) => /^(gain|assetShare)/.test(figure))} />
    </>
  );
}
