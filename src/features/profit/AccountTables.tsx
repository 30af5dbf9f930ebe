/** The account and the gain by source, year by year, under one way of holding reserves. */
import { useMemo, type ReactNode } from 'react';
import { Accounts } from '../../engine/accounts/assumptions';
import { ACCOUNT_LINES, linesOf } from '../../engine/accounts/lines';
import type { Model } from '../../engine/model';
import { GAIN_SOURCES } from '../../engine/scenario';
import type { MethodProfit } from '../../engine/valuation';
import { useAmounts, useSay, useTerms } from '../../ui/hooks';
import { DataTable, type Column } from '../../ui/table/DataTable';
import { text } from './text';

export function AccountTables({ model, held }: { model: Model; held: MethodProfit }): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const { scale, write, unit } = useAmounts(model.contract.benefit);
  const lines = useMemo(() => {
    const { scenario, contract } = model;
    return scenario.bestEstimate ? linesOf(new Accounts(scenario, scenario.bestEstimate, contract), held) : [];
  }, [model, held]);
  const years: Column = { header: term('year'), value: (row) => row };
  const column = (header: string, amounts: number[]): Column => ({
    header,
    value: (row) => scale * amounts[row],
    write,
  });
  const account = ACCOUNT_LINES.map((name) =>
    column(
      say(name),
      lines.map((line) => line[name]),
    ),
  );
  const gains = (['expected', ...GAIN_SOURCES] as const).map((name) => column(say(`gain:${name}`), held.gains[name]));
  return (
    <>
      <DataTable
        title={say('account') + unit}
        columns={[years, ...account, column(say('signature'), held.signature)]}
        size={lines.length}
      />
      <DataTable
        title={say('gains') + unit}
        columns={[years, ...gains, column(say('profit'), held.vector)]}
        size={lines.length}
      />
    </>
  );
}
