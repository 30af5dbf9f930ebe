import type { ReactNode } from 'react';
import { crossChecks, lastForwardYear } from '../../engine/cross-checks';
import type { Model } from '../../engine/model';
import { resultOf } from '../../engine/valuation';
import { useMethod, useYear } from '../../state/model';
import { look } from '../../state/store';
import { useAmounts, useSay, useTerms } from '../../ui/hooks';
import { DataTable, type Column } from '../../ui/table/DataTable';
import { Working } from '../../ui/Working';
import { text } from './text';

export default function CrossChecks({ model }: { model: Model }): ReactNode {
  const [say, term, year] = [useSay(text), useTerms(), useYear(model)];
  const { contract, valuation } = model;
  const { scale, write, unit } = useAmounts(contract.benefit);
  const method = useMethod(model);
  const prospective = resultOf(valuation, method).reserves[year];
  const rows = [
    { id: 'prospective' as const, reserve: prospective, reason: undefined },
    ...crossChecks(contract, resultOf(valuation, method), year),
  ];
  const amount = (header: string, less: number): Column<(typeof rows)[0]> => ({
    header,
    write,
    value: (row) => (row.reserve === undefined ? undefined : scale * (row.reserve - less)),
  });
  const open = (id: string): void =>
    look(
      id === 'fackler' || id === 'retrospective'
        ? { accountWorking: id }
        : { working: { of: 'reserve', series: method } },
    );
  const columns: Column<(typeof rows)[0]>[] = [
    { header: say('formula'), text: true, value: (row) => say(row.id) },
    { ...amount(term('reserve'), 0), onOpen: (row) => open(row.id) },
    amount(say('difference'), prospective),
    {
      header: say('idea'),
      text: true,
      value: (row) => say(row.reason ?? `${row.id}Idea`, { year: lastForwardYear(contract) }),
    },
  ];
  return (
    <>
      <DataTable title={say('checksAt', { year, method: term(method) }) + unit} columns={columns} rows={rows} />
      <Working model={model} among={['retrospective', 'fackler']} />
    </>
  );
}
