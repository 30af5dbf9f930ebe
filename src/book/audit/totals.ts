/** The sheets of totals. Each is a formula over the Policies sheets. */

import { version } from '../../../package.json';
import { isoOf } from '../../engine/dates';
import { FLOWS, METHOD_IDS } from '../../engine/valuation';
import type { BookCell, BookSheet } from '../../files/workbook/cells';
import { creditsOf, describeBookBasis } from '../../text/describe';
import { fieldName } from '../../text/fields';
import { wordFileNotice } from '../../text/file-notices';
import type { Language } from '../../text/numbers';
import { wordQuestion } from '../../text/questions';
import { terms } from '../../text/terms';
import { columnOf } from '../read/layout/layout';
import { converted } from '../value/groups';
import { changesSince } from '../value/pin';
import { GROUPINGS, type Grouping, type Subtotal } from '../value/tally';
import { bookText, nameOfGroup, nameOfStress } from '../words';
import { PolicySheets } from './policy-list';
import { computed, linesUnder, plainRowsOf, sheetOf, tableOf, type Entry } from './tables';
import { auditText } from './text';
import type { ValuedBook } from './valued-book';

export function summarySheet(
  { name, fingerprint, setup, basis, date, summary, guessed = [] }: ValuedBook,
  policies: PolicySheets,
  samples: Entry[][],
  language: Language,
): BookSheet {
  const [say, words, term] = [auditText(language), bookText(language), terms(language)];
  const { total, counts, fellBack, bestEstimate: estimate, ages, when, leftOut } = summary;
  const inForce = { status: policies.wordFor('inForce') };
  const sum = (key: string, value: number, conditions = {}): BookCell =>
    computed(value, policies.formula(key, conditions));
  const notes = [
    ...summary.notices.map((notice) => wordFileNotice(notice, language)),
    ...summary.doubts.map((doubt) => wordQuestion(doubt, language)),
  ];
  const negative = (key: string, value: number): BookCell => sum(key, value, { [key]: '<0' });
  return sheetOf(words('summary'), 38, [
    ...tableOf(
      [words('source'), ''],
      [
        [words('file'), name],
        [words('fingerprint'), fingerprint],
        [words('date'), isoOf(date)],
        ['Reserve Explorer', version],
        [say('guide')],
      ],
    ),
    ...linesUnder(say('guessed'), guessed),
    ...tableOf(
      [words('reconciliation'), ''],
      [
        [words('rowsRead'), summary.policies + summary.rejected],
        [words('rejected'), summary.rejected],
        ...(['ended', 'matured', 'notIssued', 'inForce'] as const).map((status) => [
          words(status),
          computed(counts[status], policies.formula(undefined, { status: policies.wordFor(status) }), '#,##0'),
        ]),
        [words('count'), sum('count', total.count, inForce)],
        [words('benefits'), sum('insured', total.benefit)],
        [words('ages'), ages?.join(' – ')],
        [
          words(setup.dated ? 'dates' : 'durations'),
          when?.map((each) => (setup.dated ? isoOf(each) : each.toFixed(2))).join(' – '),
        ],
      ],
    ),
    ...tableOf(
      [term('method'), term('reserve'), words('negative'), words('fellBack'), say('engine')],
      [
        ...METHOD_IDS.map((id) => [
          term(id),
          sum(id, total.reserves[id]),
          negative(id, total.negative[id]),
          fellBack[id],
          total.reserves[id],
        ]),
        ...(estimate
          ? [
              [
                term('bestEstimate'),
                sum('best-estimate', estimate.total),
                negative('best-estimate', estimate.total - estimate.floored),
                undefined,
                estimate.total,
              ],
              [words('floored'), sum('best-estimate', estimate.floored, { 'best-estimate': '>0' })],
              [words('newBusiness'), estimate.newBusiness],
            ]
          : []),
        ...(columnOf(setup.layout, 'booked')
          ? [
              [words('booked'), sum('booked', total.booked)],
              [say('bookedSetAside'), leftOut.booked],
            ]
          : []),
      ],
    ),
    ...tableOf([say('samples'), fieldName('id', language), words('product'), say('rules'), say('difference')], samples),
    ...linesUnder(words('basis'), [...describeBookBasis(basis, language), ...creditsOf(basis)]),
    ...linesUnder(words('notes'), notes),
  ]);
}

/** Formulas over a million rows for thousands of products would keep a spreadsheet busy for minutes. */
const MOST_SUMMED_GROUPS = 200;

export function breakdownSheet(
  { summary, setup, basis, date, before, grouped }: ValuedBook,
  policies: PolicySheets,
  language: Language,
): BookSheet {
  const [words, term] = [bookText(language), terms(language)];
  const columns: [title: string, key: string | undefined, figure: (row: Subtotal) => number][] = [
    [words('inForce'), undefined, (row) => row.policies],
    [words('count'), 'count', (row) => row.count],
    [words('benefits'), 'insured', (row) => row.benefit],
    ...METHOD_IDS.map((id): (typeof columns)[0] => [term(id), id, (row) => row.reserves[id]]),
  ];
  if (summary.bestEstimate) columns.push([term('bestEstimate'), 'best-estimate', (row) => row.bestEstimate]);
  if (columnOf(setup.layout, 'booked')) columns.push([words('booked'), 'booked', (row) => row.booked]);
  const header = columns.map(([title]) => title);
  const figures = (row: Subtotal): number[] => columns.map(([, , figure]) => figure(row));

  function summed(by: Grouping, row: Subtotal): Entry[] {
    if (summary.breakdown[by].length > MOST_SUMMED_GROUPS || row.key === 'none') return figures(row);
    const group: Record<string, string | number> =
      by === 'product'
        ? { number: policies.products.get(row.key) ?? 0 }
        : { [by]: by === 'issueYear' ? Number(row.key) : policies.wordFor(row.key) };
    const inForce = { ...group, status: policies.wordFor('inForce') };
    // An ended row shows no plan, and may have no year, so its booked reserve is summed by product and sex alone.
    return columns.map(([, key, figure]) =>
      key === 'booked' && (by === 'plan' || by === 'issueYear')
        ? figure(row)
        : computed(figure(row), policies.formula(key, key === 'booked' ? group : inForce)),
    );
  }

  return sheetOf(words('breakdown'), 28, [
    ...GROUPINGS.flatMap((by) =>
      tableOf(
        [words(by), ...header],
        summary.breakdown[by].map((row) => [nameOfGroup(by, row.key, language), ...summed(by, row)]),
      ),
    ),
    ...(grouped
      ? tableOf(
          [grouped.heading, ...header],
          converted(grouped.totals).map((row) => [row.key, ...figures(row)]),
        )
      : []),
    ...(before
      ? [
          ...tableOf(
            [`${words('product')}: ${words('before')}`, ...header],
            before.summary.breakdown.product.map((row) => [row.key, ...figures(row)]),
          ),
          ...plainRowsOf(
            [
              ...describeBookBasis(before.valuation.basis, language),
              ...changesSince(before.valuation, { basis, date, layout: setup.layout }, language),
            ].map((line) => [line]),
          ),
        ]
      : []),
  ]);
}

export function estimateSheets(
  { summary: { bestEstimate: estimate }, stresses }: ValuedBook,
  language: Language,
): BookSheet[] {
  if (!estimate) return [];
  const [words, term] = [bookText(language), terms(language)];
  const { presentValues, cashFlows } = estimate;
  const years = cashFlows.premiums.map((_, year) => [year + 1, ...FLOWS.map((flow) => cashFlows[flow][year])]);
  const flows = tableOf(
    [term('year'), ...FLOWS.map((flow) => term(`flow:${flow}`))],
    [[words('presentValue'), ...FLOWS.map((flow) => presentValues[flow])], ...years],
  );
  const stressed = stresses?.map((each) => [
    nameOfStress(each, language),
    each.total,
    each.total - estimate.total,
    each.floored,
  ]);
  return [
    sheetOf(words('cashFlows'), 18, flows, true),
    ...(stressed
      ? [
          sheetOf(
            words('stresses'),
            28,
            tableOf([words('stress'), term('bestEstimate'), words('change'), words('floored')], stressed),
          ),
        ]
      : []),
  ];
}
