import { writeFile } from 'node:fs/promises';
import { explain } from '../engine/check/explain';
import { fitModel, yearlyAverages } from '../engine/interest/fit';
import { modelOf, type Model } from '../engine/model';
import { ratesOf } from '../engine/mortality/life';
import { dayOf } from '../engine/portfolio/dates';
import { attempt } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import { parseScenario } from '../engine/schema';
import { METHOD_IDS } from '../engine/valuation';
import { delimited, type Value } from '../files/csv';
import { readFiguresFile } from '../files/figures';
import { dateIn, type DateOrder } from '../files/grid/dates';
import { readGrid } from '../files/grid/read-grid';
import { readHistory } from '../files/history';
import { tablesIn } from '../files/mortality/find-tables';
import { Portfolio } from '../files/portfolio/portfolio';
import { readPolicies } from '../files/portfolio/read-policies';
import { refuseFile } from '../files/refuse';
import { readJson } from '../files/scenario-file';
import { wordExplanation } from '../text/explanations';
import { wordFileNotice, type FileNotice } from '../text/file-notices';
import { wordProblem, wordWithField } from '../text/problems';
import { oneOf, printJson, readBytes, UsageError, withSource } from './io';

export type Flags = Partial<
  Record<'xlsx' | 'model' | 'estimator' | 'basis' | 'date' | 'series' | 'dates' | 'unit', string> &
    Record<'csv' | 'yearly', boolean>
>;

export interface Command {
  files: string[];
  flags: (keyof Flags)[];
  run: (files: string[], flags: Flags) => Promise<void>;
}

const LISTED_REJECTIONS = 100;

const worded = (notices: FileNotice[]): (FileNotice & { message: string })[] =>
  notices.map((notice) => ({ ...notice, message: wordFileNotice(notice, 'en') }));
const dateOrder = ({ dates }: Flags): DateOrder | undefined => oneOf('dates', dates, ['day-first', 'month-first']);

function yearTable({
  scenario,
  valuation: { methods, gross, lossDeviation, nonforfeiture, survivors },
}: Model): Value[][] {
  const columns: [string, (number | null)[] | undefined][] = [
    ['year', lossDeviation.map((_, t) => t)],
    ['age', lossDeviation.map((_, t) => scenario.policy.age + t)],
    ...METHOD_IDS.map((id): [string, number[] | undefined] => [id, methods[id]?.reserves]),
    ['gross', gross?.reserves],
    ['expense-reserve', gross?.expenseReserves],
    ['cash-value', nonforfeiture?.years.map(({ cashValue }) => cashValue)],
    ['loss-deviation', lossDeviation],
    ...METHOD_IDS.map((id): [string, number[] | undefined] => [`deficiency-${id}`, methods[id]?.deficiency]),
    ['first-alive', survivors?.first],
    ['second-alive', survivors?.second],
    ['both-alive', survivors?.both],
  ];
  const present = columns.filter(([, values]) => values);
  return [
    present.map(([name]) => name),
    ...lossDeviation.map((_, t) => present.map(([, values]) => values?.[t] ?? undefined)),
  ];
}

function valueEach(inputs: unknown[]): void {
  const outcomes = inputs.map((input) => attempt(() => modelOf(input).valuation));
  printJson(
    outcomes.map((outcome) =>
      outcome.ok
        ? outcome.value
        : { error: { field: outcome.cause.field, message: wordWithField(outcome.cause, 'en') } },
    ),
  );
  const failed = outcomes.filter(({ ok }) => !ok).length;
  if (failed > 0)
    throw new UsageError(
      `${failed} of ${inputs.length} scenarios could not be valued. Each has its error in the output.`,
    );
}

async function value([path]: string[], { csv, xlsx }: Flags): Promise<void> {
  if (csv && xlsx) throw new UsageError('Choose --csv or --xlsx, not both.');
  const input = readJson(await readBytes(path));
  if (Array.isArray(input)) {
    if (csv || xlsx) throw new UsageError('--csv and --xlsx take one scenario, not an array.');
    return valueEach(input);
  }
  const model = modelOf(input);
  if (xlsx) await writeFile(xlsx, (await import('../files/workbook/write-workbook')).writeWorkbook(model, 'en'));
  if (csv) process.stdout.write(delimited(yearTable(model), 'en').replaceAll('\r', ''));
  else printJson(model.valuation);
}

async function table([path]: string[]): Promise<void> {
  const tables = tablesIn(await readGrid(await readBytes(path)));
  printJson({
    tables: tables.map(({ label, sex, rates, notices }) => ({
      label,
      sex,
      mortality: rates,
      notices: worded(notices),
    })),
  });
}

async function fit([path]: string[], flags: Flags): Promise<void> {
  const model = oneOf('model', flags.model, ['vasicek', 'cir']) ?? 'vasicek';
  const estimator = oneOf('estimator', flags.estimator, ['ordinary', 'weighted']);
  const options = { order: dateOrder(flags), unit: oneOf('unit', flags.unit, ['percent', 'fraction']) };
  const { history, notices } = readHistory(await readGrid(await readBytes(path)), options);
  const { interest, mape, noChangeMape, halfLife, weak } = fitModel(
    flags.yearly ? yearlyAverages(history) : history,
    model,
    estimator,
  );
  printJson({
    interest,
    mape,
    noChangeMape,
    halfLife,
    notices: worded(weak ? [...notices, { code: 'weak-reversion' }] : notices),
  });
}

/** The rows give the plan, age, term and benefit, so a basis may leave them out; and its table, if it has one for each sex. */
function parseBasis(input: unknown): Scenario {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return parseScenario(input);
  const given = input as Partial<Scenario>;
  const basis = parseScenario({
    mortality: given.mortalityBySex?.male,
    ...given,
    policy: { plan: 'whole-life', age: 0, benefit: 1, ...given.policy },
  });
  if ('q' in basis.mortality) ratesOf(basis.mortality);
  return basis;
}

async function portfolio([path]: string[], flags: Flags): Promise<void> {
  if (!flags.basis) throw new UsageError('portfolio needs --basis SCENARIO.json.');
  const date = flags.date && /^\d{4}-\d\d-\d\d$/.test(flags.date) ? dateIn(flags.date) : undefined;
  if (flags.date !== undefined && !date)
    throw new UsageError(`--date must be a date such as 2025-12-31, not "${flags.date}".`);
  const basis = parseBasis(readJson(await readBytes(flags.basis)));
  const book = new Portfolio(
    await withSource(path, (source) =>
      readPolicies(source, { order: dateOrder(flags), preferDates: date !== undefined }),
    ),
  );
  if (book.file.book.dated && !date) refuseFile('needsDate');
  // With durations, the date decides only the issue years, which are not printed.
  const { policies, rejected, totals, counts, fellBack, notices } = book.value(basis, date ?? dayOf(2000, 12, 31) ?? 0);
  const rejections = [];
  for (const { line, cause } of rejected > 0 ? book.rejected(basis) : []) {
    if (rejections.push({ line, message: wordProblem(cause, 'en') }) === LISTED_REJECTIONS) break;
  }
  printJson({ policies, rejected, totals, ...counts, fellBack, rejections, notices: worded(notices) });
}

async function check([scenarioPath, figuresPath]: string[], flags: Flags): Promise<void> {
  const series = oneOf('series', flags.series, [...METHOD_IDS, 'gross']);
  if (!series) throw new UsageError('check needs --series, with a method or gross.');
  const { scenario } = modelOf(readJson(await readBytes(scenarioPath)));
  const { matches, compared, explanations, tried } = explain(
    { scenario, series, of: 'reserve' },
    await readFiguresFile(await readBytes(figuresPath), scenario.policy.age),
  );
  printJson({
    matches,
    firstDifference: compared.find(({ agrees }) => !agrees)?.year,
    explanations: explanations.map((explanation) => {
      const { of, ...trial } = explanation.trial;
      return { change: wordExplanation(explanation, 'en'), ...trial, weak: explanation.weak, slips: explanation.slips };
    }),
    tried: matches ? [] : tried,
  });
}

export const COMMANDS: Record<string, Command> = {
  value: { files: ['SCENARIO.json'], flags: ['csv', 'xlsx'], run: value },
  table: { files: ['FILE'], flags: [], run: table },
  fit: { files: ['FILE'], flags: ['model', 'estimator', 'yearly', 'dates', 'unit'], run: fit },
  portfolio: { files: ['FILE'], flags: ['basis', 'date', 'dates'], run: portfolio },
  check: { files: ['SCENARIO.json', 'FIGURES.csv'], flags: ['series'], run: check },
};
