import { useState, type ReactNode } from 'react';
import { converted, inOwnCurrency } from '../../book/value/groups';
import { GROUPINGS, type Grouping, type Subtotal } from '../../book/value/tally';
import { bookText, nameOfGroup } from '../../book/words';
import { lettersOf } from '../../files/detect/list-top';
import { lookAt, useValuation } from '../../state/valuation';
import { formatFixed } from '../../text/numbers';
import { JobStatus } from '../../ui/blocks';
import { Checkbox, optionsOf, SelectField, type Option } from '../../ui/fields/controls';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { DataTable, type Column } from '../../ui/table/DataTable';
import { useJob } from '../../ui/use-job';
import type { Book } from './book';
import { figureOf, figuresOf, type Shown } from './shown';
import { text } from './text';

/** A column's heading as a choice, which no fixed grouping can be taken for. */
export const asChoice = (heading: string): string => `#${heading}`;

export const columnChoices = ({ setup }: Book, group: string): Option<string>[] =>
  setup.headings.slice(0, 300).map((heading) => ({ value: asChoice(heading), label: heading, group }));

export function Breakdown(shown: Shown): ReactNode {
  const [language, say, words, term] = [useLanguage(), useSay(text), useSay(bookText), useTerms()];
  const { book, report, write } = shown;
  const [by, setBy] = useState<Grouping>('product');
  const [own, setOwn] = useState(false);
  const wanted = useValuation('groupBy');
  const heading = book.setup.headings.find((each) => wanted !== undefined && lettersOf(each) === lettersOf(wanted));
  const answer = useJob(book.job, 'groups', [shown.valuing, heading ?? ''], shown.stale || heading === undefined);
  const groups = (answer.status === 'done' && answer.value) || [];
  const hasCurrencies = heading !== undefined && Object.keys(book.setup.layout.currencies ?? {}).length > 1;
  const inOwn = own && hasCurrencies ? groups.map(inOwnCurrency) : undefined;
  const rows = heading === undefined ? report.breakdown[by] : (inOwn ?? converted(groups));

  function choose(choice: string): void {
    const fixed = GROUPINGS.find((each) => each === choice);
    setBy(fixed ?? by);
    lookAt({ groupBy: fixed ? undefined : choice.slice(1) });
  }

  const tools = (
    <>
      {hasCurrencies && <Checkbox label={say('ownCurrency')} checked={own} onChange={setOwn} />}
      <SelectField
        label={say('groupBy')}
        value={heading === undefined ? by : asChoice(heading)}
        options={[
          ...optionsOf<string>(GROUPINGS, (each) => words(each as Grouping)),
          ...columnChoices(book, say('ownColumns')),
        ]}
        onChange={choose}
      />
    </>
  );
  const columns: Column<Subtotal>[] = [
    {
      header: heading ?? words(by),
      text: true,
      value: (row) => (heading === undefined ? nameOfGroup(by, row.key, language) : row.key || words('unstated')),
    },
    ...(inOwn
      ? [{ header: say('currency'), text: true, value: (_: unknown, index: number) => inOwn[index].currency }]
      : []),
    { header: words('count'), value: (row) => row.count, write: (count) => formatFixed(count, language, 0) },
    { header: words('benefits'), value: (row) => row.benefit, write },
    ...figuresOf(shown).map((figure): Column<Subtotal> => ({
      header: term(figure),
      value: (row) => figureOf(row, figure),
      write,
    })),
  ];
  return (
    <>
      <DataTable isList title={words('breakdown')} rows={rows} tools={tools} columns={columns} />
      {heading !== undefined && <JobStatus label={say('valuing')} job={answer} />}
    </>
  );
}
