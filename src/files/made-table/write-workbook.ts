/** A made table for a reviewer: its recipe, the rates after each step, and the tests of fit. Heavy: load it lazily. */
import { rateAt } from '../../engine/mortality/extend';
import { crudeIntervals, type Counts } from '../../engine/recipe/counts';
import type { FitTests } from '../../engine/recipe/fit-tests';
import { agesOf } from '../../engine/recipe/rates';
import { followRecipe, isCounts, type Followed, type Recipe } from '../../engine/recipe/recipe';
import type { Mortality, Sex } from '../../engine/scenario';
import { describeMortality } from '../../text/describe';
import type { Language } from '../../text/numbers';
import { describeStep, recipeText, wordFound, wordRecipeNotice, wordTests } from '../../text/recipe';
import { terms } from '../../text/terms';
import { heading, PERCENT, RATE, type BookRow, type BookSheet } from '../workbook/cells';
import { writeXlsx } from '../workbook/xlsx';
import { tableRows } from './table-rows';

const textRow = (value: string): BookRow => [{ value }];
const numberCell = (value: number | null | undefined, format = RATE): BookRow[number] =>
  value === undefined || value === null ? undefined : { value, format };

function ratesSheet({ source, stages }: Followed, from: Recipe['from'], language: Language): Omit<BookSheet, 'name'> {
  const say = recipeText(language);
  const columns = [
    ...(source ? [{ title: say(isCounts(from) ? 'crude' : 'source'), rates: source }] : []),
    ...stages.map(({ step, rates }, place) => ({ title: `${place + 1}. ${say(step)}`, rates })),
  ];
  const ages = [...new Set(columns.flatMap(({ rates }) => agesOf(rates)))].sort((a, b) => a - b);
  const rows = ages.map((age) => [{ value: age }, ...columns.map(({ rates }) => numberCell(rateAt(rates, age)))]);
  return {
    frozen: true,
    widths: [8, ...columns.map(() => 18)],
    rows: [[terms(language)('age'), ...columns.map(({ title }) => title)].map(heading), ...rows],
  };
}

function testsSheet(counts: Counts, tests: FitTests, language: Language): Omit<BookSheet, 'name'> {
  const say = recipeText(language);
  const byAge = crudeIntervals(counts).map((crude, place): BookRow => {
    const [row, deviation] = [place + 2, tests.deviations[place]];
    return [
      { value: counts.firstAge + place },
      { value: counts.deaths[place] },
      numberCell(counts.exposure[place], '#,##0.00'),
      numberCell(crude?.q),
      numberCell(crude?.low),
      numberCell(crude?.high),
      numberCell(tests.expected[place], '#,##0.00'),
      deviation === null ? undefined : { value: deviation, format: '0.00', formula: `(B${row}-G${row})/SQRT(G${row})` },
    ];
  });
  const headings = [
    terms(language)('age'),
    say('deaths'),
    `${say('exposure')} (${say(counts.exposureIs ?? 'initial')})`,
    ...(['crude', 'low', 'high', 'expected', 'deviation'] as const).map((key) => say(key)),
  ];
  const bands = tests.bands.map(({ from, to, actual, expected }) => [
    { value: `${from}–${to}` },
    { value: actual },
    numberCell(expected, '#,##0.00'),
    numberCell(expected ? actual / expected : undefined, PERCENT),
  ]);
  return {
    frozen: true,
    widths: headings.map(() => 15),
    rows: [
      headings.map(heading),
      ...byAge,
      [],
      (['ages', 'deaths', 'expected', 'actualOverExpected'] as const).map((key) => heading(say(key))),
      ...bands,
      [],
      ...wordTests(tests, language).map(({ sentence }) => textRow(sentence)),
    ],
  };
}

export function writeRecipeWorkbook(
  name: string,
  parts: { sex?: Sex; recipe: Recipe }[],
  language: Language,
): Uint8Array<ArrayBuffer> {
  const [say, term] = [recipeText(language), terms(language)];
  const about: BookRow[] = [[heading(name)]];
  const made: Mortality[] = [];
  const sheets = parts.flatMap(({ sex, recipe: { from, steps = [] } }) => {
    const followed = followRecipe({ from, steps });
    made.push({ ...followed.mortality, sex });
    const named = (title: string): string => (sex ? `${title}, ${term(sex)}` : title);
    about.push(
      [],
      [heading(named(say('recipe')))],
      ...[
        `${say('source')}: ${isCounts(from) ? `${say('deaths')}, ${say('exposure').toLowerCase()}` : describeMortality(from, language)}`,
        ...steps.map(
          (step, place) =>
            `${place + 1}. ${describeStep(step, language)}. ${wordFound(followed.stages[place], language)}`,
        ),
        ...followed.notices.map((notice) => wordRecipeNotice(notice, language)),
      ].map(textRow),
    );
    const tests = followed.stages[0]?.tests;
    return [
      { name: named(say('rates')), ...ratesSheet(followed, from, language) },
      ...(tests && isCounts(from) ? [{ name: named(say('tests')), ...testsSheet(from, tests, language) }] : []),
    ];
  });
  const table = tableRows(made, language).map((row) =>
    row.map((value) => (value === undefined ? undefined : { value })),
  );
  return writeXlsx([
    { name: term('table'), widths: [10, 20, 20], rows: table },
    { name: say('recipe'), widths: [130], rows: about },
    ...sheets,
  ]);
}
