import { useCallback, useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import type { PolicyRow } from '../../files/portfolio/portfolio';
import { reproduces, totalsOf, writeSavedValuation } from '../../files/portfolio/saved-valuation';
import { useValuation, valuation } from '../../state/valuation';
import { describeBookBasis, describeBookBriefly } from '../../text/describe';
import { wordFileNotice } from '../../text/file-notices';
import { formatDay, formatFixed } from '../../text/numbers';
import { JobStatus, Lead, Notes } from '../../ui/blocks';
import { CashFlows } from '../../ui/CashFlows';
import { Chart } from '../../ui/chart/Chart';
import { methodPen } from '../../ui/chart/series';
import { download } from '../../ui/files';
import { useLanguage, useTerms } from '../../ui/hooks';
import { uiText } from '../../ui/text';
import { needsDate, type Book } from './book';
import { BeforeAndAfter, Booked } from './Comparisons';
import { useDownload } from './Download';
import { fingerprintOf } from './fingerprint';
import { noteTotals, savedValuationOf, useKeeping } from './keeping';
import { PolicyDialog } from './PolicyDialog';
import { PolicyList } from './PolicyList';
import type { Report, Valuing } from './portfolio.worker';
import type { Shown } from './shown';
import { Stresses } from './Stresses';
import { Breakdown, Reconciliation, SetAsideRows, Totals } from './Summaries';
import { text } from './text';
import { useAnswer, type Query } from './use-answer';

export function Results({ book, basis, date }: Valuing & { book: Book }): ReactNode {
  const [language, term, method, savedTotals] = [
    useLanguage(),
    useTerms(),
    useValuation('method'),
    useValuation('savedTotals'),
  ];
  const say = text(language);
  const valuing = useMemo(() => ({ basis, date }), [basis, date]);
  const methods = useMemo(() => METHOD_IDS.filter((id) => id === 'net-level' || id === method), [method]);
  const [ofEstimate, setOfEstimate] = useState(false);
  const compared: MethodId | 'bestEstimate' = ofEstimate && basis.bestEstimate ? 'bestEstimate' : method;
  const answer = useAnswer(
    book,
    useCallback<Query<Report>>(
      (work, onProgress) => work.value(valuing, { runOff: methods, compared }, onProgress),
      [valuing, methods, compared],
    ),
  );
  const [opened, setOpened] = useState<PolicyRow>();

  const [pinned, sizes] = [useValuation('pinned'), useValuation('stresses')];
  const stem = book.file.name.replace(/\.\w+$/, '');
  const workbook = useDownload(book, `${stem} ${term('reserve')}`, 'xlsx', async (work, onProgress) =>
    work.workbook(valuing, { pinned, sizes, fingerprint: await fingerprintOf(book.file) }, language, onProgress),
  );
  const fresh = answer.status === 'done' && answer.outcome?.ok ? answer.outcome.value : undefined;
  const kept = useKeeping(({ wanted }) => wanted);
  useEffect(() => {
    if (fresh) noteTotals(book, valuation.inputs(), totalsOf(fresh));
  }, [book, fresh, kept, pinned, sizes]);

  const saveWorkbook = useEffectEvent(workbook.start);
  useEffect(() => {
    if (!fresh) return undefined;
    const saveValuation = async (): Promise<void> => {
      const saved = await savedValuationOf(book, valuation.inputs(), totalsOf(fresh));
      download(`${stem} ${say('valuation')}`, 'json', new Blob([writeSavedValuation(saved)]));
    };
    useKeeping.setState({ exports: { workbook: () => saveWorkbook(), valuation: () => void saveValuation() } });
    return () => useKeeping.setState({ exports: undefined });
  }, [book, fresh, stem, say]);

  const status = answer.slow && <JobStatus label={say('valuing')} job={answer} />;
  if (!answer.outcome?.ok) return status || <p role="status">{say('valuing')}…</p>;

  const report = answer.outcome.value;
  const { total, policies, bestEstimate } = report;
  const level = total.reserves['net-level'];
  const write = (amount: number): string => formatFixed(amount, language, total.benefit < 1e13 ? 2 : 0);
  const stale = answer.status !== 'done';
  const shown: Shown = { book, valuing, report, stale, methods, compared, write, onOpen: setOpened };

  const dated = needsDate(book) ? [formatDay(date, language)] : [];
  const described = [book.file.name, ...dated, ...describeBookBasis(basis, language)];
  const lead = say(policies === 0 ? 'noneLead' : method === 'net-level' ? 'levelLead' : 'lead', {
    method: term(method),
    total: write(total.reserves[method]),
    difference: write(total.reserves[method] - level),
  });

  const more = [
    bestEstimate && say('estimateLead', { total: write(bestEstimate.total) }),
    report.rejected > 0 && say('partLead', { rows: report.rejected }),
  ];

  return (
    <>
      {status}
      {workbook.progress}
      <div className={stale ? 'stack stale' : 'stack'} aria-busy={stale}>
        <Lead>{[lead, ...(policies > 0 ? more : [])].filter(Boolean).join(' ')}</Lead>
        <p className="aside rests-on">
          {[book.file.name, ...dated, ...describeBookBriefly(basis, language)].join(' · ')}
        </p>
        {savedTotals && fresh && (
          <Notes
            notes={[
              say(reproduces(savedTotals, totalsOf(fresh)) ? 'reproduced' : 'notReproduced', {
                total: write(savedTotals['net-level'] ?? 0),
              }),
            ]}
          />
        )}
        <Reconciliation {...shown} />
        <Totals {...shown} onEstimate={setOfEstimate} />
        <Notes notes={report.notices.map((notice) => wordFileNotice(notice, language))} />
        <SetAsideRows {...shown} />
        <Breakdown {...shown} />
        <Booked {...shown} />
        <BeforeAndAfter {...shown} pinned={pinned} />
        {bestEstimate && (
          <section className="part" aria-label={term('bestEstimate')}>
            <h3>{say('presentValues')}</h3>
            <CashFlows {...bestEstimate} write={write} basis={described} />
            <Stresses {...shown} />
          </section>
        )}
        <Chart
          title={say('runOff')}
          xTitle={uiText(language)('yearsOn')}
          yTitle={term('reserve')}
          write={write}
          basis={described}
          series={methods.map((id) => ({ label: term(id), ...methodPen(id), y: report.runOff[id] ?? [] }))}
        />
        <div className="no-print">
          <PolicyList {...shown} />
        </div>
      </div>
      {opened && <PolicyDialog book={book} basis={basis} row={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}
