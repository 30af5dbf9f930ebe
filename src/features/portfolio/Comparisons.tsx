/** A book against something else: the company's own figures, or a pinned valuation. */
import type { ReactNode } from 'react';
import type { BookValuation } from '../../book/valuation';
import { changesSince } from '../../book/value/pin';
import { bookText, nameOfGroup } from '../../book/words';
import { editValuation, useValuation } from '../../state/valuation';
import { JobStatus } from '../../ui/blocks';
import { LinkButton } from '../../ui/buttons';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import { useJob } from '../../ui/use-job';
import { currentValuation } from './book';
import { figureOf, figureOfRow, type Shown } from './shown';
import { text } from './text';

interface PairProps {
  title: string;
  headers: [name: string, one: string, other: string];
  rows: [name: string, one: number, other: number][];
  write: Shown['write'];
  onOpen?: (row: number) => void;
  tools?: ReactNode;
}

function PairTable({ title, headers, rows, write, onOpen, tools }: PairProps): ReactNode {
  return (
    <DataTable
      isList
      title={title}
      rows={rows}
      tools={tools}
      columns={[
        {
          header: headers[0],
          text: true,
          value: ([name]) => name,
          onOpen: onOpen && ((row) => onOpen(rows.indexOf(row))),
        },
        { header: headers[1], value: (row) => row[1], write },
        { header: headers[2], value: (row) => row[2], write },
        { header: useSay(text)('gap'), value: (row) => row[2] - row[1], write },
      ]}
    />
  );
}

export function Booked({ book, report, compared, write, onOpen }: Shown): ReactNode {
  const [language, say, words, term] = [useLanguage(), useSay(text), useSay(bookText), useTerms()];
  if (!book.setup.layout.columns?.booked) return null;
  const { breakdown, total, mostDiffering, leftOut } = report;
  return (
    <div className="part">
      <PairTable
        title={say('againstBooked')}
        headers={[words('product'), words('booked'), term(compared)]}
        write={write}
        rows={[
          ...breakdown.product.map((row): PairProps['rows'][0] => [
            nameOfGroup('product', row.key, language),
            row.booked,
            figureOf(row, compared),
          ]),
          ...(leftOut.booked === 0 ? [] : [[say('setAsideBooked'), leftOut.booked, 0] satisfies PairProps['rows'][0]]),
          [say('total'), total.booked + leftOut.booked, figureOf(total, compared)],
        ]}
      />
      {mostDiffering.length > 0 && (
        <PairTable
          title={say('mostDiffering')}
          headers={[say('id'), words('booked'), term(compared)]}
          write={write}
          onOpen={(row) => onOpen(mostDiffering[row])}
          rows={mostDiffering.map((row) => [
            row.id || `${words('line')} ${row.line}`,
            row.booked ?? 0,
            figureOfRow(row, compared),
          ])}
        />
      )}
    </div>
  );
}

function PinnedTotals({ book, valuing, report, compared, write, pin }: Shown & { pin: BookValuation }): ReactNode {
  const [language, say, words, term] = [useLanguage(), useSay(text), useSay(bookText), useTerms()];
  const { date = valuing.date } = pin;
  const answer = useJob(book.job, 'pinned', [{ ...pin, date }]);
  if (!answer.outcome?.ok) return <JobStatus label={say('valuing')} job={answer} />;

  const { valuation, summary: before } = answer.outcome.value;
  const changes = changesSince(valuation, { ...valuing, layout: book.setup.layout }, language);
  const keys = [...new Set([before, report].flatMap(({ breakdown }) => breakdown.product.map(({ key }) => key)))];
  const figures =
    report.bestEstimate && before.bestEstimate && compared !== 'bestEstimate'
      ? ([compared, 'bestEstimate'] as const)
      : [compared];
  return (
    <>
      {changes.length === 0 ? (
        <p className="aside">{say('changeBasis')}</p>
      ) : (
        <ul className="changes" aria-label={say('changed')}>
          {changes.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
      {before.rejected !== report.rejected && (
        <p className="notes">{say('otherRows', { before: before.rejected, after: report.rejected })}</p>
      )}
      {figures.map((figure) => (
        <PairTable
          key={figure}
          title={say('beforeAndAfter', { method: term(figure) })}
          headers={[words('product'), words('before'), say('after')]}
          write={write}
          rows={[
            ...keys.map((key): PairProps['rows'][0] => {
              const [one, other] = [before, report].map(({ breakdown }) =>
                figureOf(
                  breakdown.product.find((row) => row.key === key),
                  figure,
                ),
              );
              return [nameOfGroup('product', key, language), one, other];
            }),
            [say('total'), figureOf(before.total, figure), figureOf(report.total, figure)],
          ]}
        />
      ))}
    </>
  );
}

export function BeforeAndAfter(shown: Shown): ReactNode {
  const say = useSay(text);
  const pin = useValuation('pin');
  const toggle = (): void => editValuation({ pin: pin ? undefined : currentValuation() });
  return (
    <>
      <div className="row no-print">
        <LinkButton label={say(pin ? 'unpin' : 'pin')} onClick={toggle} />
      </div>
      {pin && <PinnedTotals {...shown} pin={pin} />}
    </>
  );
}
