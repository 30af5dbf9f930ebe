/** A rate book for people: its basis, its grids, and the same rows as the CSV. Policies are valued again for each sheet, so that none is held. */
import { groupBy, range } from 'es-toolkit';
import type { Cause } from '../../engine/problem';
import { RateBook, tableFor, type Combination, type RateRow } from '../../engine/rate-book';
import { LIMITS } from '../../engine/scenario';
import { creditsOf, describeMortality, describeScenario } from '../../text/describe';
import { decimalsFor, formatPlain, type Language } from '../../text/numbers';
import { wordProblem } from '../../text/problems';
import { terms } from '../../text/terms';
import { heading, type BookRow, type BookSheet } from '../workbook/cells';
import { streamXlsx } from '../workbook/xlsx';
import { describeCombination, figureName, rateBookText } from './text';
import type { Skipped } from './write-csv';

/** A sheet holds 1,048,576 rows. */
const MOST_ROWS_A_SHEET = 1_000_000;

const groupsOf = (combinations: Combination[], keyOf: (each: Combination) => string): Combination[][] =>
  Object.values(groupBy(combinations, keyOf));

class RateSheets {
  readonly skipped = new Map<Combination, Cause>();
  private readonly format: string;
  private valued = 0;

  constructor(
    private readonly book: RateBook,
    private readonly language: Language,
    private readonly onProgress?: (share: number) => void,
  ) {
    const { decimals = decimalsFor(book.options.per ?? 1000) } = book.options;
    this.format = decimals > 0 ? `#,##0.${'0'.repeat(decimals)}` : '#,##0';
  }

  private rowsOf(combination: Combination): RateRow[] {
    const { book } = this;
    if (++this.valued % 100 === 0)
      this.onProgress?.(this.valued / (book.combinations.length * (book.figures.length + 1)));
    const outcome = book.rowsOf(combination);
    if (!outcome.ok) this.skipped.set(combination, outcome.cause);
    return outcome.ok ? outcome.value : [];
  }

  private cell(value: RateRow[number], isFigure = true): BookRow[number] {
    return value === undefined ? undefined : { value, format: isFigure ? this.format : undefined };
  }

  /** Ages down, and terms across. */
  private *premiumGrid(column: number): Generator<BookRow> {
    for (const ofSex of groupsOf(this.book.combinations, ({ sex }) => String(sex))) {
      const ages = groupsOf(ofSex, ({ age }) => String(age));
      const across = ages[0].map(({ term, premiumYears }) =>
        heading(describeCombination({ term, premiumYears }, this.language)),
      );
      yield [
        heading(
          [terms(this.language)('age'), describeCombination({ sex: ofSex[0].sex }, this.language)]
            .filter(Boolean)
            .join(', '),
        ),
        ...across,
      ];
      for (const ofAge of ages)
        yield [{ value: ofAge[0].age }, ...ofAge.map((each) => this.cell(this.rowsOf(each)[0]?.[column]))];
      yield [];
    }
  }

  /** Ages down, and durations across. */
  private *yearGrid(column: number): Generator<BookRow> {
    for (const ages of groupsOf(this.book.combinations, ({ sex, term, premiumYears }) =>
      [sex, term, premiumYears].join(),
    )) {
      const rows = ages.map((each) => [{ value: each.age }, ...this.rowsOf(each).map((row) => this.cell(row[column]))]);
      const durations = range(Math.max(...rows.map(({ length }) => length)) - 1).map((t) => ({
        value: t,
        look: 'heading' as const,
      }));
      yield [
        heading(describeCombination({ ...ages[0], age: undefined }, this.language) || terms(this.language)('age')),
        ...durations,
      ];
      yield* rows;
      yield [];
    }
  }

  private *flatRows(): Generator<BookRow> {
    for (const combination of this.book.combinations)
      for (const row of this.rowsOf(combination))
        yield row.map((value, column) => this.cell(value, column >= this.book.keys.length));
  }

  *sheets(): Generator<BookSheet> {
    const { language } = this;
    const { keys, figures, scenario, options, rowCount } = this.book;
    const say = rateBookText(language);
    const varied = {
      issueAge: undefined,
      ...(options.terms && { termYears: undefined, deferral: undefined }),
      premiumYears: undefined,
    };
    const tables = [...new Set(this.book.combinations.map(({ sex }) => sex))].map((sex) =>
      describeMortality(tableFor(scenario, sex), language),
    );
    const basis = [
      ...describeScenario(scenario, language, { ...varied, table: tables.join('; ') }),
      `${say('per')} ${formatPlain(options.per ?? 1000, language)}`,
      ...creditsOf(scenario),
    ];
    yield { name: say('basis'), widths: [110], rows: [[heading(say('title'))], ...basis.map((value) => [{ value }])] };
    for (const [place, figure] of figures.entries()) {
      const more = this[figure.endsWith('_premium') ? 'premiumGrid' : 'yearGrid'](keys.length + place);
      yield {
        name: figureName(figure, language),
        widths: [38, ...range(LIMITS.age + 1).map(() => 14)],
        rows: [],
        more,
      };
    }
    const flat = this.flatRows();
    const next = function* (): Generator<BookRow> {
      for (let count = 0, row = flat.next(); !row.done; row = flat.next()) {
        yield row.value;
        if (++count === MOST_ROWS_A_SHEET) return;
      }
    };
    for (const part of range(Math.max(1, Math.ceil(rowCount / MOST_ROWS_A_SHEET))))
      yield {
        name: say('rows') + (part > 0 ? ` ${part + 1}` : ''),
        frozen: true,
        widths: [...keys, ...figures].map(() => 14),
        rows: [[...keys, ...figures].map(heading)],
        more: next(),
      };
    const reasons = [...this.skipped].map(([combination, cause]) => [
      { value: describeCombination(combination, language) },
      { value: wordProblem(cause, language) },
    ]);
    if (reasons.length > 0) yield { name: say('skipped'), widths: [44, 110], rows: reasons };
  }
}

export function writeRateWorkbook(
  book: RateBook,
  language: Language,
  write: (piece: Uint8Array<ArrayBuffer>) => void,
  onProgress?: (share: number) => void,
): Skipped[] {
  const sheets = new RateSheets(book, language, onProgress);
  Array.from(streamXlsx(sheets.sheets(), write));
  return [...sheets.skipped].map(([combination, cause]) => ({ ...combination, cause }));
}
