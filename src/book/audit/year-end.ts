/** The sheets of a movement and of a study. */

import { isoOf } from '../../engine/dates';
import { columnName } from '../../files/grid/sheet';
import type { BookRow, BookSheet } from '../../files/workbook/cells';
import { describeBookBasis, describeProduct } from '../../text/describe';
import { fieldName } from '../../text/fields';
import type { Language } from '../../text/numbers';
import { wordQuestion } from '../../text/questions';
import { terms } from '../../text/terms';
import { FIGURES } from '../value/row-figures';
import { bookText, describeRule, nameOfGroup } from '../words';
import { DECREMENTS, MEASURES, type Experience } from '../year-end/exposure';
import { amountOf, LINES } from '../year-end/lines';
import { countedLines } from '../year-end/movement';
import type { Studied } from '../year-end/study';
import { yearEndText } from '../year-end/words';
import { cellOf, computed, LongList, plainRowsOf, sheetOf, tableOf, type Entry } from './tables';
import type { ValuedBook } from './valued-book';

/** A row for each policy and line that has an amount, and the totals as formulas over those. */
export function movementSheets(
  { comparison, movement, earlier }: NonNullable<ValuedBook['moved']>,
  language: Language,
  rowsASheet?: number,
): BookSheet[] {
  const [say, words, term] = [yearEndText(language), bookText(language), terms(language)];
  const figures = FIGURES.filter((id) => id !== 'bestEstimate' || movement.hasEstimate);
  const size = LINES.reduce((rows, line) => rows + movement.counts[line], 0);
  const list = new LongList(
    say('movementByPolicy'),
    [fieldName('id', language), say('line'), ...figures.map((id) => term(id))],
    size,
    rowsASheet,
  );
  function* rows(): Generator<BookRow> {
    for (const [policy, amounts] of comparison.policies())
      for (const line of countedLines(amounts))
        yield [
          { value: comparison.listed(policy).id },
          { value: say(line) },
          ...figures.map((id) => cellOf(amountOf(amounts, line, id))),
        ];
  }
  const totals = LINES.map((line, row): Entry[] => [
    say(line),
    movement.counts[line],
    ...figures.map((id, place) =>
      computed(
        amountOf(movement.amounts, line, id),
        list.over((column) => `SUMIFS(${column(place + 2)},${column(1)},$A${row + 2})`),
      ),
    ),
  ]);
  const check = figures
    .map((_, place) => columnName(place + 2))
    .map((column) => computed(0, `SUM(${column}2:${column}${LINES.length})-${column}${LINES.length + 1}`));
  const { before } = comparison;
  return [
    sheetOf(say('movement'), 36, [
      ...tableOf(
        [say('line'), words('policies'), ...figures.map((id) => term(id))],
        [...totals, [say('check'), undefined, ...check]],
      ),
      ...tableOf(
        [words('before'), ''],
        [
          [words('file'), earlier.name],
          [words('fingerprint'), earlier.sha256],
          [words('date'), isoOf(before.date)],
          ...before.portfolio.file.book.currencies.map(([code, value]) => [code, { value }]),
          ...describeBookBasis(before.basis, language).map((line) => [line]),
          ...[...before.portfolio.file.book.products].map(([code, product]) => [
            code,
            describeProduct(product, language),
          ]),
          ...(before.portfolio.file.listing.layout.rules ?? []).map((rule) => [describeRule(rule, language)]),
          ...(movement.hasEstimate ? [[say('unrolled')]] : []),
        ],
      ),
    ]),
    ...list.sheets(rows()),
  ];
}

export function studySheet(study: Studied, language: Language): BookSheet {
  const say = yearEndText(language);
  const rows: BookRow[] = [
    ...plainRowsOf([
      [say('period'), isoOf(study.from), isoOf(study.to)],
      [say('leftOut', study.leftOut)],
      ...study.doubts.map((doubt) => [wordQuestion(doubt, language)]),
      [],
    ]),
  ];
  for (const decrement of DECREMENTS)
    for (const group of ['byProduct', 'bySex', 'byPolicyYear', 'byAge'] as const) {
      const entries = Object.entries(study[decrement][group]);
      const first = rows.length + 2;
      const last = first + entries.length - 1;
      const ratios = ({ actual, expected, actualAmount, expectedAmount }: Experience, row: number): Entry[] =>
        expected > 0
          ? [
              computed(actual / expected, `C${row}/D${row}`, '0.0%'),
              computed(actualAmount / expectedAmount, `E${row}/F${row}`, '0.0%'),
            ]
          : [];
      rows.push(
        ...tableOf(
          [
            `${say(decrement)}: ${say(group).toLowerCase()}`,
            ...MEASURES.map((name) => say(name)),
            say('ratio'),
            say('ratioAmount'),
          ],
          [
            ...entries.map(([key, each], place) => [
              group === 'bySex' ? nameOfGroup('sex', key, language) : key,
              ...MEASURES.map((name) => each[name]),
              ...ratios(each, first + place),
            ]),
            [
              'Total',
              ...MEASURES.map((name, place) =>
                computed(
                  study[decrement][name],
                  `SUM(${columnName(place + 1)}${first}:${columnName(place + 1)}${last})`,
                ),
              ),
              ...ratios(study[decrement], last + 1),
            ],
          ],
        ),
      );
    }
  return sheetOf(say('experience'), 36, rows);
}
