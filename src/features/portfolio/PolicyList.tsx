import { useCallback, useState, type ReactNode } from 'react';
import type { Day } from '../../engine/portfolio/dates';
import { scenarioFor } from '../../engine/portfolio/schedule';
import { LIMITS, type Scenario } from '../../engine/scenario';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import type { PolicyRow } from '../../files/portfolio/portfolio';
import { currentDocument, setScenario } from '../../state/store';
import { formatFixed } from '../../text/numbers';
import { methodPen } from '../../ui/chart/series';
import { TextArea } from '../../ui/fields/controls';
import { useLanguage, useTerms } from '../../ui/hooks';
import { DataTable, type Column } from '../../ui/table/DataTable';
import type { Book } from './book';
import { Download } from './Download';
import { text } from './text';
import { useAnswer, type Question } from './use-answer';

/** A browser cannot scroll a million rows, so the list has pages. */
const PAGE = 5000;

interface Props {
  book: Book;
  basis: Scenario;
  date: Day;
  methods: MethodId[];
  write: (amount: number) => string;
}

export function PolicyList({ book, basis, date, methods, write }: Props): ReactNode {
  const [language, term] = [useLanguage(), useTerms()];
  const say = text(language);
  const [from, setFrom] = useState(0);
  const [sought, setSought] = useState<{ id: string; index?: number }>({ id: '' });
  const { outcome, stale } = useAnswer(
    book,
    useCallback<Question<PolicyRow[]>>((work) => work.rows(basis, date, from, from + PAGE), [basis, date, from]),
  );
  const rows = outcome?.ok ? outcome.value : [];
  const found = rows.findIndex(({ index }) => index === sought.index);

  async function find(): Promise<void> {
    const answer = await book.job.call((work) => work.find(sought.id.trim()));
    const index = answer.ok ? answer.value : -1;
    setSought({ id: sought.id, index });
    if (index >= 0) setFrom(index - (index % PAGE));
  }
  function open(row: number): void {
    const policy = rows[row];
    const year = Math.max(0, Math.min(LIMITS.age, Math.floor(policy.duration)));
    setScenario(
      { ...scenarioFor(basis, policy, policy.benefit), mortalityBySex: currentDocument().scenario.mortalityBySex },
      { tab: 'reserves', year },
    );
  }
  const columns: Column[] = [
    { header: say('id'), value: (row) => rows[row].id || `${say('line')} ${rows[row].line}`, onOpen: open },
    { header: term('plan'), value: (row) => term(rows[row].plan) },
    { header: term('sex'), value: (row) => rows[row].sex && term(rows[row].sex) },
    { header: term('age'), value: (row) => rows[row].age },
    { header: term('termYears'), value: (row) => rows[row].term },
    { header: term('benefit'), value: (row) => rows[row].benefit, write },
    { header: say('duration'), value: (row) => rows[row].duration, write: (years) => formatFixed(years, language, 2) },
    { header: say('status'), value: (row) => say(rows[row].status) },
    ...methods.map((id): Column => ({
      header: term(id),
      pen: methodPen(id),
      value: (row) => rows[row].reserves[METHOD_IDS.indexOf(id)],
      write,
    })),
  ];
  const tools = (
    <>
      {book.size > PAGE && (
        <button type="button" className="link" disabled={from === 0} onClick={() => setFrom(from - PAGE)}>
          {say('back')}
        </button>
      )}
      {book.size > PAGE && (
        <button type="button" className="link" disabled={from + PAGE >= book.size} onClick={() => setFrom(from + PAGE)}>
          {say('next')}
        </button>
      )}
      <form onSubmit={(event) => (event.preventDefault(), void find())}>
        <TextArea
          rows={1}
          label={say('find')}
          value={sought.id}
          onChange={(id) => setSought({ id })}
          error={sought.index !== undefined && found < 0 && !stale ? say('notFound') : undefined}
        />
      </form>
      <Download
        book={book}
        label={say('downloadResults')}
        fileName={say('results')}
        write={(work, onProgress) => work.results(basis, date, language, onProgress)}
      />
    </>
  );
  const title =
    book.size > PAGE
      ? say('page', { from: from + 1, to: Math.min(book.size, from + PAGE), size: book.size })
      : say('policies');
  return (
    <DataTable
      title={title}
      columns={columns}
      size={rows.length}
      chosen={found < 0 ? undefined : found}
      onChoose={open}
      clickOnly
      tools={tools}
    />
  );
}
