import { useState, type ReactNode } from 'react';
import type { PolicyRow } from '../../book/value/portfolio';
import type { RowOrder } from '../../book/value/row-order';
import { bookText, nameOfGroup } from '../../book/words';
import { formatFixed } from '../../text/numbers';
import { LinkButton } from '../../ui/buttons';
import { TextArea } from '../../ui/fields/controls';
import { useLanguage, useTerms } from '../../ui/hooks';
import { DataTable, type Column } from '../../ui/table/DataTable';
import { useJob } from '../../ui/use-job';
import { Download } from './Download';
import { figureOfRow, figuresOf, type Shown } from './shown';
import { text } from './text';

/** A browser cannot scroll a million rows, so the list has pages. */
const PAGE = 5000;

export function PolicyList(shown: Shown): ReactNode {
  const { book, valuing, write, onOpen } = shown;
  const [language, term] = [useLanguage(), useTerms()];
  const [say, words] = [text(language), bookText(language)];
  const [from, setFrom] = useState(0);
  const [order, setOrder] = useState<RowOrder[]>([]);
  const [sought, setSought] = useState<{ id: string; index?: number }>({ id: '' });
  const { value: rows = [], status } = useJob(book.job, 'rows', [valuing, from, from + PAGE, order.at(0)], shown.stale);
  const found = rows.findIndex(({ index }) => index === sought.index);

  async function find(): Promise<void> {
    const answer = await book.job.ask('find', [sought.id.trim()]);
    const index = answer.ok ? answer.value : -1;
    setSought({ id: sought.id, index });
    if (index < 0) return;
    setOrder([]);
    setFrom(index - (index % PAGE));
  }

  function sort(by: RowOrder[]): void {
    setOrder(by);
    setFrom(0);
  }

  const open = (row: number): void => onOpen(rows[row]);
  const valued = (cell: (row: PolicyRow) => number | undefined) => (row: number) =>
    rows[row].ended ? undefined : cell(rows[row]);

  const columns: Column[] = [
    { id: 'id', header: say('id'), value: (row) => rows[row].id || `${words('line')} ${rows[row].line}`, onOpen: open },
    { id: 'product', header: words('product'), value: (row) => nameOfGroup('product', rows[row].product, language) },
    { id: 'age', header: term('age'), value: valued(({ age }) => age) },
    { id: 'benefit', header: term('benefit'), value: valued(({ benefit }) => benefit), write },
    ...(book.setup.layout.columns?.count
      ? [{ id: 'count', header: words('policies'), value: valued(({ count }) => count) }]
      : []),
    {
      id: 'duration',
      header: say('duration'),
      value: valued(({ duration }) => duration),
      write: (years) => formatFixed(years, language, 2),
    },
    {
      id: 'status',
      header: say('status'),
      value: (row) => (rows[row].status === 'inForce' ? say('inForce') : words(rows[row].status)),
    },
    ...figuresOf(shown).map((figure): Column => ({
      id: figure,
      header: term(figure),
      value: (row) => figureOfRow(rows[row], figure),
      write,
    })),
  ];
  const tools = (
    <>
      {book.size > PAGE && (
        <LinkButton label={say('back')} disabled={from === 0} onClick={() => setFrom(from - PAGE)} />
      )}
      {book.size > PAGE && (
        <LinkButton label={say('next')} disabled={from + PAGE >= book.size} onClick={() => setFrom(from + PAGE)} />
      )}
      <form onSubmit={(event) => (event.preventDefault(), void find())}>
        <TextArea
          rows={1}
          label={say('find')}
          value={sought.id}
          onChange={(id) => setSought({ id })}
          error={sought.index !== undefined && found < 0 && status === 'done' ? say('notFound') : undefined}
        />
      </form>
      <Download
        label={say('downloadResults')}
        fileName={say('results')}
        write={(watch) => book.job.ask('results', [valuing, language], watch)}
      />
    </>
  );
  const title =
    book.size > PAGE
      ? say('page', { from: from + 1, to: Math.min(book.size, from + PAGE), size: book.size })
      : words('policies');
  return (
    <DataTable
      title={title}
      columns={columns}
      size={rows.length}
      chosen={found < 0 ? undefined : found}
      onChoose={open}
      clickOnly
      isList
      sorted={{ by: order, onSort: sort }}
      tools={tools}
    />
  );
}
