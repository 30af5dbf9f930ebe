import type { ReactNode } from 'react';
import { lineName } from '../../book/read/list/listing';
import { bookText } from '../../book/words';
import { isoOf } from '../../engine/dates';
import { METHOD_IDS } from '../../engine/valuation';
import { chooseMethod } from '../../state/valuation';
import { formatFixed, formatPlain } from '../../text/numbers';
import { wordProblem } from '../../text/problems';
import { Fact } from '../../ui/blocks';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import { Download } from './Download';
import type { Figure, Shown } from './shown';
import { text } from './text';

/** From the rows read to the rows in force, and what to check those against in the source system. */
export function Reconciliation({ book, report }: Shown): ReactNode {
  const [language, words] = [useLanguage(), useSay(bookText)];
  const { policies, rejected, counts, total, ages, when } = report;
  const count = (value: number): string => formatFixed(value, language, Number.isInteger(value) ? 0 : 2);
  return (
    <>
      <dl className="facts reconciliation">
        <Fact label={words('rowsRead')} value={count(policies + rejected)} />
        <Fact label={`− ${words('rejected')}`} value={count(rejected)} />
        {(['ended', 'matured', 'notIssued'] as const).map((status) => (
          <Fact key={status} label={`− ${words(status)}`} value={count(counts[status])} />
        ))}
        <Fact label={`= ${words('inForce')}`} value={count(counts.inForce)} />
      </dl>
      <dl className="facts reconciliation">
        <Fact label={words('count')} value={count(total.count)} />
        <Fact label={words('benefits')} value={count(Number(total.benefit.toFixed(2)))} />
        {ages && <Fact label={words('ages')} value={ages.join(' – ')} />}
        {when && (
          <Fact
            label={words(book.setup.dated ? 'dates' : 'durations')}
            value={when.map((each) => (book.setup.dated ? isoOf(each) : formatPlain(each, language, 4))).join(' – ')}
          />
        )}
      </dl>
    </>
  );
}

export function Totals({
  report,
  compared,
  write,
  onEstimate,
}: Shown & { onEstimate: (chosen: boolean) => void }): ReactNode {
  const [language, say, words, term] = [useLanguage(), useSay(text), useSay(bookText), useTerms()];
  const { total, fellBack, bestEstimate: estimate } = report;
  const rows: {
    name: string;
    figure: Figure;
    reserve: number;
    negative?: number;
    fellBack?: number;
    apart?: boolean;
  }[] = [
    ...METHOD_IDS.map((id) => ({
      name: term(id),
      figure: id,
      reserve: total.reserves[id],
      negative: total.negative[id],
      fellBack: fellBack[id],
    })),
    ...(estimate
      ? [
          { name: term('bestEstimate'), reserve: estimate.total, negative: estimate.total - estimate.floored },
          { name: words('floored'), reserve: estimate.floored },
          ...(estimate.newBusiness === 0
            ? []
            : [{ name: words('newBusiness'), reserve: estimate.newBusiness, apart: true }]),
        ].map((row) => ({ ...row, figure: 'bestEstimate' as const }))
      : []),
  ];
  function choose(index: number): void {
    const { figure } = rows[index];
    onEstimate(figure === 'bestEstimate');
    if (figure !== 'bestEstimate') chooseMethod(figure);
  }
  return (
    <DataTable
      title={say('totals')}
      rows={rows}
      chosen={rows.findIndex(({ figure }) => figure === compared)}
      onChoose={choose}
      columns={[
        { header: term('method'), text: true, value: (row) => row.name },
        { header: term('reserve'), value: (row) => row.reserve, write },
        {
          header: say('difference'),
          value: (row) => (row.apart ? undefined : row.reserve - total.reserves['net-level']),
          write,
        },
        { header: words('negative'), value: (row) => row.negative, write },
        {
          header: words('fellBack'),
          value: (row) => row.fellBack,
          write: (count) => formatFixed(count, language, 0),
        },
      ]}
    />
  );
}

export function SetAsideRows({ book, valuing, report }: Shown): ReactNode {
  const [language, say, words] = [useLanguage(), useSay(text), useSay(bookText)];
  const { rejected, firstRejected: rows } = report;
  if (rejected === 0) return null;
  return (
    <DataTable
      isList
      title={say(rejected > rows.length ? 'firstRejected' : 'rejectedRows', { shown: rows.length })}
      rows={rows}
      tools={
        <Download
          label={say('downloadRejected')}
          fileName={say('rejectedRows')}
          write={(watch) => book.job.ask('rejected', [valuing.basis, report, language], watch)}
        />
      }
      columns={[
        {
          header: words('line'),
          value: (row) => lineName(row),
        },
        { header: words('cause'), text: true, value: (row) => wordProblem(row.cause, language) },
      ]}
    />
  );
}
