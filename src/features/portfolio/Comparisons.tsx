/** A book against something else: the company's own figures, a pinned basis, or stressed assumptions. */
import { useCallback, useMemo, type ReactNode } from 'react';
import type { Stress } from '../../engine/estimate/stress';
import type { Scenario } from '../../engine/scenario';
import { commit, currentDocument, editView, useView } from '../../state/store';
import { bookText, nameOfGroup } from '../../text/book';
import { describeBookBasis } from '../../text/describe';
import { formatPercent } from '../../text/numbers';
import { JobStatus } from '../../ui/blocks';
import { NumberField } from '../../ui/fields/NumberField';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import type { Report } from './portfolio.worker';
import { figureOf, figureOfRow, type Shown } from './shown';
import { text } from './text';
import { useAnswer, type Query } from './use-answer';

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
      title={title}
      size={rows.length}
      tools={tools}
      columns={[
        { header: headers[0], text: true, value: (row) => rows[row][0], onOpen },
        { header: headers[1], value: (row) => rows[row][1], write },
        { header: headers[2], value: (row) => rows[row][2], write },
        { header: useSay(text)('gap'), value: (row) => rows[row][2] - rows[row][1], write },
      ]}
    />
  );
}

export function Booked({ book, report, compared, write, onOpen }: Shown): ReactNode {
  const [language, say, words, term] = [useLanguage(), useSay(text), useSay(bookText), useTerms()];
  if (!book.setup.layout.columns?.booked) return null;
  const { breakdown, total, mostDiffering } = report;
  return (
    <div className="part">
      <PairTable
        title={say('againstBooked')}
        headers={[words('product'), words('booked'), term(compared)]}
        write={write}
        rows={[...breakdown.product, total].map((row) => [
          row === total ? say('total') : nameOfGroup('product', row.key, language),
          row.booked,
          figureOf(row, compared),
        ])}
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

const pin = (on: boolean): void =>
  commit({ ...currentDocument(), pinned: on ? currentDocument().scenario : undefined });

function Pinned({
  book,
  valuing: { basis, date },
  report,
  compared,
  write,
  pinned,
}: Shown & { pinned: Scenario }): ReactNode {
  const [language, say, words, term] = [useLanguage(), useSay(text), useSay(bookText), useTerms()];
  const answer = useAnswer(
    book,
    useCallback<Query<Report>>(
      (work, onProgress) => work.value({ basis: pinned, date }, {}, onProgress),
      [pinned, date],
    ),
  );
  const before = answer.outcome?.ok ? answer.outcome.value : undefined;
  if (!before) return <JobStatus label={say('valuing')} job={answer} />;
  const [old, now] = [pinned, basis].map((each) => describeBookBasis(each, language));
  const only = (lines: string[], others: string[]): string =>
    lines.filter((line) => !others.includes(line)).join(' · ') || '–';
  const keys = [...new Set([before, report].flatMap(({ breakdown }) => breakdown.product.map(({ key }) => key)))];
  const figures =
    report.bestEstimate && before.bestEstimate && compared !== 'bestEstimate'
      ? ([compared, 'bestEstimate'] as const)
      : [compared];
  return (
    <>
      <p className="aside">
        {String(old) === String(now)
          ? say('changeBasis')
          : say('changed', { before: only(old, now), after: only(now, old) })}
      </p>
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

export function BeforeAndAfter({ pinned, ...shown }: Shown & { pinned?: Scenario }): ReactNode {
  const say = useSay(text);
  return (
    <>
      <div className="row no-print">
        <button type="button" className="link" onClick={() => pin(!pinned)}>
          {say(pinned ? 'unpin' : 'pin')}
        </button>
      </div>
      {pinned && <Pinned {...shown} pinned={pinned} />}
    </>
  );
}

const SIZES = { mortality: 0.1, lapses: 0.5, expenses: 0.1, curve: 0.01 };
const NAMES = Object.keys(SIZES) as (keyof typeof SIZES)[];

function StressTable({ book, valuing, report, stale, write, sizes }: Shown & { sizes: typeof SIZES }): ReactNode {
  const [language, say, words, term] = [useLanguage(), useSay(text), useSay(bookText), useTerms()];
  const cases = useMemo(
    () =>
      NAMES.flatMap((name) =>
        (name === 'expenses' ? [1] : [1, -1]).map((sign) => ({ name, size: sign * sizes[name] })),
      ),
    [sizes],
  );
  const answer = useAnswer(
    book,
    useCallback<Query<{ total: number; floored: number }[]>>(
      (work, onProgress) =>
        work.stresses(
          valuing,
          cases.map(({ name, size }): Stress => ({ [name]: size })),
          onProgress,
        ),
      [valuing, cases],
    ),
    stale,
  );
  const results = answer.outcome?.ok && answer.status === 'done' ? answer.outcome.value : undefined;
  return (
    <>
      <div className="controls">
        {NAMES.map((name) => (
          <NumberField
            key={name}
            label={say(`stress:${name}`)}
            kind="percent"
            within={[0, name === 'curve' ? 0.1 : name === 'mortality' ? 0.99 : 1]}
            value={sizes[name]}
            onChange={(size) => editView({ stresses: { ...sizes, [name]: size } })}
          />
        ))}
      </div>
      <JobStatus label={say('valuing')} job={answer} />
      {results && (
        <DataTable
          title={say('stresses')}
          size={cases.length}
          columns={[
            {
              header: say('stress'),
              text: true,
              value: (row) =>
                `${say(`stress:${cases[row].name}`)} ${cases[row].size < 0 ? '' : '+'}${formatPercent(cases[row].size, language)}`,
            },
            { header: term('bestEstimate'), value: (row) => results[row].total, write },
            { header: say('change'), value: (row) => results[row].total - (report.bestEstimate?.total ?? 0), write },
            { header: words('floored'), value: (row) => results[row].floored, write },
          ]}
        />
      )}
    </>
  );
}

export function Stresses(shown: Shown): ReactNode {
  const [say, sizes] = [useSay(text), useView('stresses')];
  return (
    <>
      <div className="row no-print">
        <button
          type="button"
          aria-expanded={Boolean(sizes)}
          onClick={() => editView({ stresses: sizes ? undefined : SIZES })}
        >
          {say(sizes ? 'hideStresses' : 'stresses')}
        </button>
      </div>
      {sizes && <StressTable {...shown} sizes={sizes} />}
    </>
  );
}
