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

  const valued = (key: 'age' | 'benefit' | 'count' | 'duration') => (row: PolicyRow) =>
    row.ended ? undefined : row[key];
  const columns: Column<PolicyRow>[] = [
    { id: 'id', header: say('id'), value: (row) => row.id || `${words('line')} ${row.line}`, onOpen },
    { id: 'product', header: words('product'), value: (row) => nameOfGroup('product', row.product, language) },
    { id: 'age', header: term('age'), value: valued('age') },
    { id: 'benefit', header: term('benefit'), value: valued('benefit'), write },
    ...(book.setup.layout.columns?.count ? [{ id: 'count', header: words('policies'), value: valued('count') }] : []),
    {
      id: 'duration',
      header: say('duration'),
      value: valued('duration'),
      write: (years) => formatFixed(years, language, 2),
    },
    {
      id: 'status',
      header: say('status'),
      value: (row) => (row.status === 'inForce' ? say('inForce') : words(row.status)),
    },
    ...figuresOf(shown).map((figure): Column<PolicyRow> => ({
      id: figure,
      header: term(figure),
      value: (row) => figureOfRow(row, figure),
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
      rows={rows}
      chosen={found < 0 ? undefined : found}
      onChoose={(index) => onOpen(rows[index])}
      clickOnly
      isList
      sorted={{ by: order, onSort: sort }}
      tools={tools}
    />
  );
}
