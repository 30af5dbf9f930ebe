import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { isSettled, needsDate } from '../../book/read/read-policies';
import { reproduces, totalsOf, writeSavedValuation, type SavedTotals } from '../../book/saved-valuation';
import type { Valuing } from '../../book/valuation';
import type { PolicyRow } from '../../book/value/portfolio';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import { openOnes } from '../../files/detect/question';
import { inputsFor, lookAt, useValuation, valuation } from '../../state/valuation';
import { describeBookBasis, describeBookBriefly } from '../../text/describe';
import { wordFileNotice } from '../../text/file-notices';
import { formatDay, formatFixed } from '../../text/numbers';
import { wordQuestion } from '../../text/questions';
import { JobStatus, Lead, Notes } from '../../ui/blocks';
import { CashFlows } from '../../ui/CashFlows';
import { Chart } from '../../ui/chart/Chart';
import { methodPen } from '../../ui/chart/series';
import { optionsOf, Segments } from '../../ui/fields/controls';
import { download } from '../../ui/files';
import { useLanguage, useTerms } from '../../ui/hooks';
import { Icon } from '../../ui/Icon';
import { lazyPart } from '../../ui/Part';
import { uiText } from '../../ui/text';
import { useJob } from '../../ui/use-job';
import { useRunning } from '../../ui/use-running';
import { answerDoubt, currentValuation, useBook, type Book } from './book';
import { Breakdown } from './Breakdown';
import { BeforeAndAfter, Booked } from './Comparisons';
import { Doubts } from './Doubts';
import { sourceOf } from './fingerprint';
import { PolicyDialog } from './PolicyDialog';
import { PolicyList } from './PolicyList';
import { describeLayoutBriefly } from './rests-on';
import type { Shown } from './shown';
import { Stresses } from './Stresses';
import { Reconciliation, SetAsideRows, Totals } from './Summaries';
import { text } from './text';

const MovementView = lazyPart(() => import('./year-end/MovementView'));
const ExperienceView = lazyPart(() => import('./year-end/ExperienceView'));

function AgainstSaved({
  saved,
  now,
  write,
}: {
  saved: SavedTotals;
  now: SavedTotals;
  write: Shown['write'];
}): ReactNode {
  const say = text(useLanguage());
  if (!reproduces(saved, now))
    return <Notes notes={[say('notReproduced', { total: write(saved['net-level'] ?? 0) })]} />;
  return (
    <p className="row" role="status">
      <Icon name="check" /> {say('reproduced')}
    </p>
  );
}

export function Results({ book, basis, date }: Valuing & { book: Book }): ReactNode {
  const language = useLanguage();
  const term = useTerms();
  const method = useValuation('method');
  const savedTotals = useValuation('totals');
  const say = text(language);
  const valuing = { basis, date };
  const methods = METHOD_IDS.filter((id) => id === 'net-level' || id === method);
  const [ofEstimate, setOfEstimate] = useState(false);
  const compared: MethodId | 'bestEstimate' = ofEstimate && basis.bestEstimate ? 'bestEstimate' : method;
  const answer = useJob(book.job, 'value', [valuing, { runOff: methods, compared }]);
  const [opened, setOpened] = useState<PolicyRow>();

  const part = useValuation('part');
  const wasValued = useValuation('wasValued');
  const stem = book.file.name.replace(/\.\w+$/, '');
  const workbook = useRunning(say('writing'));
  const latest = answer.status === 'done' ? answer.value : undefined;
  const fresh = latest && isSettled(book.setup) && openOnes(latest.doubts).length === 0 ? latest : undefined;
  const saveWorkbook = useEffectEvent(async () => {
    const { earlier, earlierFile: file, ...parts } = inputsFor('exported', valuation.inputs());
    const written = await workbook.run((watch) =>
      book.job.ask('workbook', [valuing, parts, language, earlier && file && { ...earlier, file }], watch),
    );
    if (written) download(`${stem} ${term('reserve')}`, 'xlsx', written);
  });
  useEffect(() => {
    if (!fresh) return undefined;
    const saveValuation = async (): Promise<void> => {
      const setUp = { ...inputsFor('saved', valuation.inputs()), ...currentValuation() };
      const saved = { ...setUp, source: await sourceOf(book.file), totals: totalsOf(fresh) };
      download(`${stem} ${say('valuation')}`, 'json', writeSavedValuation(saved));
    };
    useBook.setState({ exports: { workbook: () => void saveWorkbook(), valuation: () => void saveValuation() } });
    return () => useBook.setState({ exports: undefined });
  }, [book, fresh, stem, say]);

  const status = answer.slow && <JobStatus label={say('valuing')} job={answer} />;
  if (!answer.outcome?.ok) return status || <p role="status">{say('valuing')}…</p>;

  const report = answer.outcome.value;
  const { total, policies, bestEstimate } = report;
  const level = total.reserves['net-level'];
  const write = (amount: number): string => formatFixed(amount, language, total.benefit < 1e13 ? 2 : 0);
  const stale = answer.status !== 'done';
  const shown: Shown = { book, valuing, report, stale, methods, compared, write, onOpen: setOpened };

  if (!isSettled(book.setup) || openOnes(report.doubts).length > 0)
    return (
      <>
        {status}
        {isSettled(book.setup) && <Doubts doubts={report.doubts} onAnswer={(sets) => answerDoubt(book, sets)} />}
        {wasValued && <p>{say('asStored')}</p>}
        {wasValued && <Totals {...shown} onEstimate={setOfEstimate} />}
        {wasValued && <Reconciliation {...shown} />}
        <SetAsideRows {...shown} />
      </>
    );

  const dated = needsDate(book.setup) ? [formatDay(date, language)] : [];
  const described = [book.file.name, ...dated, ...describeBookBasis(basis, language)];
  const lead = say(policies === 0 ? 'noneLead' : method === 'net-level' ? 'levelLead' : 'lead', {
    method: term(method),
    total: write(total.reserves[method]),
    difference: write(total.reserves[method] - level),
  });

  const more = [
    bestEstimate && say('estimateLead', { total: write(bestEstimate.total) }),
    report.leftOut.rows > 0 &&
      say('partLead', {
        rows: report.leftOut.rows,
        benefit: write(report.leftOut.benefit),
        context: report.leftOut.benefit ? '' : 'unread',
      }),
  ];
  const parts = (
    <Segments
      label={say('parts')}
      value={part ?? 'totals'}
      options={optionsOf(['totals', 'movement', 'experience'] as const, (each) => say(`part:${each}`))}
      onChange={(to) => lookAt({ part: to === 'totals' ? undefined : to })}
    />
  );
  if (part)
    return (
      <>
        <div className="row no-print">{parts}</div>
        {workbook.progress}
        {part === 'movement' ? <MovementView {...shown} /> : <ExperienceView {...shown} />}
      </>
    );

  return (
    <>
      <div className="row no-print">{parts}</div>
      {status}
      {workbook.progress}
      <div className={stale ? 'stack stale' : 'stack'} aria-busy={stale}>
        <Lead>{[lead, ...(policies > 0 ? more : [])].filter(Boolean).join(' ')}</Lead>
        <p className="aside rests-on">
          {[
            book.file.name,
            ...dated,
            ...describeBookBriefly(basis, language),
            ...describeLayoutBriefly(book.setup.layout, language),
          ].join(' · ')}
        </p>
        {savedTotals && fresh && <AgainstSaved saved={savedTotals} now={totalsOf(fresh)} write={write} />}
        <Reconciliation {...shown} />
        <Totals {...shown} onEstimate={setOfEstimate} />
        <Notes
          notes={[
            ...report.doubts.map((doubt) => wordQuestion(doubt, language)),
            ...report.notices.map((notice) => wordFileNotice(notice, language)),
          ]}
        />
        <SetAsideRows {...shown} />
        <Breakdown {...shown} />
        <Booked {...shown} />
        <BeforeAndAfter {...shown} />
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
