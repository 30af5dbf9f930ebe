import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { isoOf } from '../../engine/portfolio/dates';
import type { PlanId, Sex } from '../../engine/scenario';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import { useLibrary } from '../../state/library';
import { focusMethod, useView } from '../../state/store';
import { choiceOf } from '../../state/table-choices';
import { describeBookBasis } from '../../text/describe';
import { wordFileNotice } from '../../text/file-notices';
import { formatFixed } from '../../text/numbers';
import { wordProblem } from '../../text/problems';
import { Fact, Facts, Lead, Notes, Refusal } from '../../ui/blocks';
import { Chart } from '../../ui/chart/Chart';
import { methodPen } from '../../ui/chart/series';
import { optionsOf, Segments } from '../../ui/fields/controls';
import { useLanguage, useTerms } from '../../ui/hooks';
import { DataTable, type Column } from '../../ui/table/DataTable';
import { useBook, type Book } from './book';
import { tablesBySex } from './BookFields';
import { Download } from './Download';
import { PolicyList } from './PolicyList';
import type { Report } from './portfolio.worker';
import { text } from './text';
import { useAnswer, type Question } from './use-answer';

function Breakdown({
  report,
  methods,
  write,
}: {
  report: Report;
  methods: MethodId[];
  write: (amount: number) => string;
}): ReactNode {
  const [language, term] = [useLanguage(), useTerms()];
  const say = text(language);
  const [by, setBy] = useState<keyof Report['breakdown']>('plan');
  const nameOf = (each: typeof by): string => (each === 'issueYear' ? say(each) : term(each));
  const rows = report.breakdown[by];
  const keyOf = (key: string): string => (by === 'issueYear' ? key : (term(key as PlanId | Sex) ?? say('unstated')));
  const columns: Column[] = [
    { header: nameOf(by), text: true, value: (row) => keyOf(rows[row].key) },
    { header: say('inForce'), value: (row) => rows[row].policies, write: (count) => formatFixed(count, language, 0) },
    { header: term('benefit'), value: (row) => rows[row].benefit, write },
    ...methods.map((id): Column => ({
      header: term(id),
      pen: methodPen(id),
      value: (row) => rows[row].reserves[id],
      write,
    })),
  ];
  return (
    <DataTable
      title={say('breakdown')}
      columns={columns}
      size={rows.length}
      tools={
        <Segments
          label={say('breakdown')}
          value={by}
          options={optionsOf(['plan', 'sex', 'issueYear'] as const, nameOf)}
          onChange={setBy}
        />
      }
    />
  );
}

export function Results({ model: { scenario }, book }: { model: Model; book: Book }): ReactNode {
  const [language, term, method, ticked, decimals] = [
    useLanguage(),
    useTerms(),
    useView('method'),
    useView('methods'),
    useView('decimals'),
  ];
  const say = text(language);
  const [library, date] = [useLibrary(({ tables }) => tables), useBook((state) => state.date)];
  // The engine finds each sex in a built-in table by itself; an uploaded pair has to be named.
  const basis = useMemo(
    () =>
      !scenario.mortalityBySex && choiceOf(scenario.mortality, library)?.stored?.parts[1]
        ? { ...scenario, mortalityBySex: tablesBySex(scenario, library) }
        : scenario,
    [scenario, library],
  );
  const methods = useMemo(
    () => METHOD_IDS.filter((id) => id === 'net-level' || id === method || ticked.includes(id)),
    [method, ticked],
  );
  const { outcome, stale } = useAnswer(
    book,
    useCallback<Question<Report>>((work) => work.value(basis, date, methods), [basis, date, methods]),
  );
  if (!outcome) return <p role="status">{say('valuing')}</p>;
  if (!outcome.ok) return <Refusal cause={outcome.cause} />;

  const report = outcome.value;
  const { totals, fellBack, counts, policies, rejected, firstRejected } = report;
  const level = totals['net-level'];
  const write = (amount: number): string => formatFixed(amount, language, decimals ?? (Math.abs(level) < 1e9 ? 2 : 0));
  const count = (value: number): string => formatFixed(value, language, 0);
  return (
    <div className={stale ? 'stack stale' : 'stack'} aria-busy={stale}>
      <Lead>
        {say(policies === 0 ? 'noneLead' : method === 'net-level' ? 'levelLead' : 'lead', {
          method: term(method),
          total: write(totals[method]),
          difference: write(totals[method] - level),
        })}
      </Lead>
      <Facts>
        <Fact label={say('rowsRead')} value={count(policies + rejected)} />
        <Fact label={say('valued')} value={count(policies)} />
        <Fact label={say('rejected')} value={count(rejected)} />
        {(['inForce', 'matured', 'notIssued'] as const).map((status) => (
          <Fact key={status} label={say(status)} value={count(counts[status])} />
        ))}
      </Facts>
      <div className="pair with-working">
        <DataTable
          title={say('totals')}
          size={METHOD_IDS.length}
          chosen={METHOD_IDS.indexOf(method)}
          onChoose={(row) => focusMethod(METHOD_IDS[row])}
          columns={[
            { header: term('method'), text: true, value: (row) => term(METHOD_IDS[row]) },
            { header: term('reserve'), value: (row) => totals[METHOD_IDS[row]], write },
            { header: say('difference'), value: (row) => totals[METHOD_IDS[row]] - level, write },
            { header: say('fellBack'), value: (row) => fellBack[METHOD_IDS[row]], write: count },
          ]}
        />
        <Chart
          title={say('runOff')}
          xTitle={say('yearsOn')}
          yTitle={term('reserve')}
          write={write}
          series={methods.map((id) => ({ label: term(id), ...methodPen(id), y: report.runOff[id] ?? [] }))}
          basis={[book.file.name, `${say('date')}: ${isoOf(date)}`, ...describeBookBasis(scenario, language)]}
        />
      </div>
      <Notes notes={report.notices.map((notice) => wordFileNotice(notice, language))} />
      {rejected > 0 && (
        <DataTable
          title={say(rejected > firstRejected.length ? 'firstRejected' : 'rejectedRows', {
            shown: firstRejected.length,
          })}
          size={firstRejected.length}
          columns={[
            { header: say('line'), value: (row) => firstRejected[row].line },
            { header: say('cause'), text: true, value: (row) => wordProblem(firstRejected[row].cause, language) },
          ]}
          tools={
            <Download
              book={book}
              label={say('downloadRejected')}
              fileName={say('rejectedRows')}
              write={(work, onProgress) => work.rejected(basis, rejected, language, onProgress)}
            />
          }
        />
      )}
      <Breakdown report={report} methods={methods} write={write} />
      <div className="no-print">
        <PolicyList book={book} basis={basis} date={date} methods={methods} write={write} />
      </div>
    </div>
  );
}
