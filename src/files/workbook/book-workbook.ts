/** A book's valuation as a workbook to audit. Heavy: load it lazily. */
import { version } from '../../../package.json';
import type { Stressed } from '../../engine/estimate/stress';
import { isoOf, type Day } from '../../engine/portfolio/dates';
import { GROUPINGS, type Subtotal } from '../../engine/portfolio/tally';
import type { Scenario } from '../../engine/scenario';
import { FLOWS, METHOD_IDS } from '../../engine/valuation';
import { bookText, nameOfGroup, nameOfStress } from '../../text/book';
import { creditsOf, describeBookBasis, describeProduct } from '../../text/describe';
import { wordFileNotice } from '../../text/file-notices';
import type { Language } from '../../text/numbers';
import { wordProblem } from '../../text/problems';
import { wordAnswer, wordQuestion } from '../../text/questions';
import { terms } from '../../text/terms';
import type { Value } from '../csv';
import { writeLayout } from '../portfolio/layout';
import type { Portfolio, Summary } from '../portfolio/portfolio';
import type { Setup } from '../portfolio/read-policies';
import { resultColumns } from '../portfolio/results';
import { writeScenario } from '../scenario-file';
import { heading, writeXlsx, type BookCell, type BookSheet } from './cells';

export const MOST_LISTED = 100_000;

export interface ValuedBook {
  name: string;
  fingerprint: string;
  portfolio: Portfolio;
  setup: Setup;
  basis: Scenario;
  date: Day;
  summary: Summary;
  /** The same book on a pinned basis. */
  before?: { basis: Scenario; summary: Summary };
  stresses?: Stressed[];
}

const cellOf = (value: Value): BookCell | undefined =>
  value === undefined
    ? undefined
    : { value, format: typeof value === 'number' ? (Number.isInteger(value) ? '#,##0' : '#,##0.00') : undefined };
const plain = (rows: Value[][]): BookSheet['rows'] => rows.map((row) => row.map(cellOf));
const table = (header: string[], rows: Value[][]): BookSheet['rows'] => [header.map(heading), ...plain(rows), []];
const sheetOf = (name: string, first: number, rows: BookSheet['rows'], frozen = false): BookSheet => ({
  name,
  rows,
  frozen,
  widths: Array.from({ length: Math.max(...rows.slice(0, 500).map((row) => row.length)) }, (_, column) =>
    column === 0 ? first : 21,
  ),
});
/** A cell holds only so much text. */
const linesOf = (text: string): Value[][] =>
  text
    .trimEnd()
    .split('\n')
    .flatMap((line) => (line.match(/.{1,30000}/g) ?? []).map((part) => [part]));

function summarySheet({ name, fingerprint, setup, basis, date, summary }: ValuedBook, language: Language): BookSheet {
  const [say, term] = [bookText(language), terms(language)];
  const { total, counts, fellBack, bestEstimate: estimate, ages, when } = summary;
  return sheetOf(say('summary'), 38, [
    ...table(
      [say('source'), ''],
      [
        [say('file'), name],
        [say('fingerprint'), fingerprint],
        [say('date'), isoOf(date)],
        ['Reserve Explorer', version],
      ],
    ),
    ...table(
      [say('reconciliation'), ''],
      [
        [say('rowsRead'), summary.policies + summary.rejected],
        [say('rejected'), summary.rejected],
        ...(['ended', 'matured', 'notIssued', 'inForce'] as const).map((status) => [say(status), counts[status]]),
        [say('count'), total.count],
        [say('benefits'), total.benefit],
        [say('ages'), ages?.join(' – ')],
        [
          say(setup.dated ? 'dates' : 'durations'),
          when?.map((each) => (setup.dated ? isoOf(each) : each.toFixed(2))).join(' – '),
        ],
      ],
    ),
    ...table(
      [term('method'), term('reserve'), say('negative'), say('fellBack')],
      [
        ...METHOD_IDS.map((id) => [term(id), total.reserves[id], total.negative[id], fellBack[id]]),
        ...(estimate
          ? [
              [term('bestEstimate'), estimate.total, estimate.total - estimate.floored],
              [say('floored'), estimate.floored],
              [say('newBusiness'), estimate.newBusiness],
            ]
          : []),
        ...(setup.layout.columns?.booked ? [[say('booked'), total.booked]] : []),
      ],
    ),
    ...table(
      [say('basis'), ''],
      [...describeBookBasis(basis, language), ...creditsOf(basis)].map((line) => [line]),
    ),
    ...table(
      [say('product'), ''],
      Object.entries(setup.layout.products ?? {}).map(([code, product]) => [
        code,
        product ? describeProduct(product, language) : say('rejected'),
      ]),
    ),
    ...table(
      [say('notes'), ''],
      [
        ...summary.notices.map((notice) => [wordFileNotice(notice, language)]),
        ...setup.choices
          .filter(({ open }) => open)
          .map((choice) => [
            `${wordQuestion(choice, language)} → ${wordAnswer(choice.answers[choice.proposed], language)}`,
          ]),
        ...(Math.max(summary.policies, summary.rejected) > MOST_LISTED
          ? [[say('cutShort', { limit: MOST_LISTED })]]
          : []),
      ],
    ),
  ]);
}

function breakdownSheet({ summary, setup, before }: ValuedBook, language: Language): BookSheet {
  const [say, term] = [bookText(language), terms(language)];
  const [estimated, booked] = [summary.bestEstimate !== undefined, Boolean(setup.layout.columns?.booked)];
  const header = [
    say('inForce'),
    say('count'),
    say('benefits'),
    ...METHOD_IDS.map((id) => term(id)),
    ...(estimated ? [term('bestEstimate')] : []),
    ...(booked ? [say('booked')] : []),
  ];
  const figures = (row: Subtotal): Value[] => [
    row.policies,
    row.count,
    row.benefit,
    ...METHOD_IDS.map((id) => row.reserves[id]),
    ...(estimated ? [row.bestEstimate] : []),
    ...(booked ? [row.booked] : []),
  ];
  return sheetOf(say('breakdown'), 28, [
    ...GROUPINGS.flatMap((by) =>
      table(
        [say(by), ...header],
        summary.breakdown[by].map((row) => [nameOfGroup(by, row.key, language), ...figures(row)]),
      ),
    ),
    ...(before
      ? [
          ...table(
            [`${say('product')}: ${say('before')}`, ...header],
            before.summary.breakdown.product.map((row) => [row.key, ...figures(row)]),
          ),
          ...plain(describeBookBasis(before.basis, language).map((line) => [line])),
        ]
      : []),
  ]);
}

function estimateSheets({ summary: { bestEstimate: estimate } }: ValuedBook, language: Language): BookSheet[] {
  if (!estimate) return [];
  const [say, term] = [bookText(language), terms(language)];
  const { presentValues, cashFlows } = estimate;
  const rows = cashFlows.premiums.map((_, year) => [year + 1, ...FLOWS.map((flow) => cashFlows[flow][year])]);
  return [
    sheetOf(
      say('cashFlows'),
      18,
      table(
        [term('year'), ...FLOWS.map((flow) => term(`flow:${flow}`))],
        [[say('presentValue'), ...FLOWS.map((flow) => presentValues[flow])], ...rows],
      ),
      true,
    ),
  ];
}

function stressSheets({ summary: { bestEstimate: estimate }, stresses }: ValuedBook, language: Language): BookSheet[] {
  if (!estimate || !stresses) return [];
  const say = bookText(language);
  const header = [say('stress'), terms(language)('bestEstimate'), say('change'), say('floored')];
  const rows = stresses.map((each) => [
    nameOfStress(each, language),
    each.total,
    each.total - estimate.total,
    each.floored,
  ]);
  return [sheetOf(say('stresses'), 28, table(header, rows))];
}

export function writeBookWorkbook(valued: ValuedBook, language: Language): Uint8Array<ArrayBuffer> {
  const say = bookText(language);
  const { portfolio, setup, basis, date, summary } = valued;
  const columns = resultColumns(portfolio, basis);
  const results = Array.from(portfolio.rows(basis, date, portfolio.indexes(0, MOST_LISTED)), (row) =>
    columns.map(([, cell]) => cell(row)),
  );
  const rejected = portfolio
    .firstRejected(summary, basis, MOST_LISTED)
    .map(({ sheet, line, cause }) => [sheet ? `${sheet}!${line}` : line, wordProblem(cause, language)]);
  return writeXlsx([
    summarySheet(valued, language),
    breakdownSheet(valued, language),
    ...estimateSheets(valued, language),
    ...stressSheets(valued, language),
    sheetOf(
      say('policies'),
      10,
      table(
        columns.map(([name]) => name),
        results,
      ),
      true,
    ),
    { ...sheetOf(say('rejected'), 14, table([say('line'), say('cause')], rejected)), widths: [14, 110] },
    sheetOf(say('layout'), 100, [
      ...table([say('layout')], linesOf(writeLayout(setup.layout))),
      ...table([say('basis')], linesOf(writeScenario(basis))),
    ]),
  ]);
}
