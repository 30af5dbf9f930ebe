/** The sheets that say what the totals rest on: how the file was read, the products and rules, every table and every curve. */

import { range, uniqBy } from 'es-toolkit';
import { builtInFor } from '../../engine/mortality/built-in';
import { ratesOf } from '../../engine/mortality/life';
import { scenarioTables } from '../../engine/mortality/tables-in';
import { LIMITS, SEXES, type Curve, type Discount, type Mortality, type Product } from '../../engine/scenario';
import { columnName } from '../../files/grid/sheet';
import { writeScenario } from '../../files/scenario-file';
import { onSheet, PERCENT, RATE, type BookSheet } from '../../files/workbook/cells';
import { describeMortality, describeProduct } from '../../text/describe';
import { fieldName, FIELDS } from '../../text/fields';
import type { Language } from '../../text/numbers';
import { wordAnswer, wordQuestion } from '../../text/questions';
import { terms } from '../../text/terms';
import type { Book } from '../book';
import { columnOf, exitHeadings, writeLayout } from '../read/layout/layout';
import { bookText, describeRule, nameOfGroup } from '../words';
import { sheetOf, tableOf, type Entry } from './tables';
import { auditText } from './text';
import type { ValuedBook } from './valued-book';

/** The basis, each product and each rule, with its name. Last period's follow, where there is a movement. */
function partsOf({ basis, portfolio, moved }: ValuedBook, language: Language): [name: string, part: Product][] {
  const [say, words] = [auditText(language), bookText(language)];
  const named = (own: Product, { products, rules }: Book): [string, Product][] => [
    [words('basis'), own],
    ...products,
    ...rules.map((rule, place): [string, Product] => [say('rule', { number: place + 1 }), rule]),
  ];
  const before = moved?.comparison.before;
  const earlier = before ? named(before.basis, before.portfolio.file.book) : [];
  return [
    ...named(basis, portfolio.file.book),
    ...earlier.map(([name, part]): [string, Product] => [say('ofLastPeriod', { name }), part]),
  ];
}

export function assumptionsSheet({ setup: { layout, choices }, summary }: ValuedBook, language: Language): BookSheet {
  const [say, words] = [auditText(language), bookText(language)];
  const fields = FIELDS.flatMap((field): Entry[][] => {
    const [column, every] = [columnOf(layout, field), layout.every?.[field]];
    const value = every === undefined ? undefined : nameOfGroup('plan', String(every), language);
    return column
      ? [[fieldName(field, language), column.heading]]
      : value === undefined
        ? []
        : [[fieldName(field, language), `${say('everyRow')}: ${value}`]];
  });
  const rules = (layout.rules ?? []).map((rule, place) => [
    say('rule', { number: place + 1 }),
    summary.rules?.rows[place],
    describeRule(rule, language),
  ]);
  const answers = choices
    .filter(({ proposed, code }) => proposed >= 0 && code !== 'product')
    .map((choice) => [
      wordQuestion(choice, language),
      wordAnswer(choice.answers[choice.proposed], language),
      choice.open ? say('proposed') : undefined,
    ]);
  return sheetOf(say('assumptions'), 70, [
    ...tableOf(
      [words('product'), ''],
      Object.entries(layout.products ?? {}).map(([code, product]) => [
        code,
        product ? describeProduct(product, language) : words('rejected'),
      ]),
    ),
    ...(rules.length > 0
      ? tableOf([say('rules'), say('rows'), ''], [...rules, [say('noRule'), summary.rules?.none]])
      : []),
    ...tableOf(
      [say('exchange'), ''],
      Object.entries(layout.currencies ?? {}).map(([code, value]) => [code, { value }]),
    ),
    ...tableOf([say('columns'), ''], [...fields, ...exitHeadings(layout).map((name) => [say('exitDate'), name])]),
    ...tableOf([say('answers'), '', ''], answers),
  ]);
}

/** The rates as the tables give them, before any multiple or loading. */
export function ratesSheet(valued: ValuedBook, language: Language): BookSheet {
  const say = auditText(language);
  const tables = partsOf(valued, language)
    .flatMap(([, part]) => scenarioTables(part))
    .filter(Boolean)
    .flatMap(({ multiple, multiples, ...table }): Mortality[] =>
      'table' in table ? SEXES.map((sex) => builtInFor(table.table, sex)) : [table],
    );
  const columns = uniqBy(tables, (table) => JSON.stringify(table)).flatMap((table) => {
    const [{ firstAge, q, select }, name] = [ratesOf(table), describeMortality(table, language)];
    const years = Math.max(0, ...(select?.q.map(({ length }) => length) ?? []));
    return [
      { name, at: (age: number) => q[age - firstAge] },
      ...range(years).map((t) => ({
        name: `${name}, ${say('select', { year: t + 1 })}`,
        at: (age: number) => select?.q[age - select.firstAge]?.[t] ?? undefined,
      })),
    ];
  });
  const rows = range(LIMITS.age + 1).map((age) => [
    age,
    ...columns.map(({ at }) => at(age)).map((value) => (value === undefined ? undefined : { value, format: RATE })),
  ]);
  return sheetOf(
    say('rates'),
    8,
    tableOf(
      [terms(language)('age'), ...columns.map(({ name }) => name)],
      rows.filter((row) => row.slice(1).some(Boolean)),
    ),
    true,
  );
}

/** Every rate or curve that a best estimate is discounted on, side by side. Formulas read them here. */
export class CurveSheet {
  private readonly curves: Curve[] = [];
  /** Whose each curve is. */
  private readonly owners: string[][] = [];

  constructor(
    valued: ValuedBook,
    private readonly language: Language,
  ) {
    for (const [name, { bestEstimate }] of valued.basis.bestEstimate ? partsOf(valued, language) : []) {
      if (!bestEstimate?.discount) continue;
      const curve = pointsOf(bestEstimate.discount);
      if (this.placeOf(curve) < 0) this.curves.push(curve);
      (this.owners[this.placeOf(curve)] ??= []).push(name);
    }
  }

  private placeOf(curve: Curve): number {
    return this.curves.findIndex((each) => JSON.stringify(each) === JSON.stringify(curve));
  }

  /** The spot rate for so many years, as a formula: linear between two points, and flat beyond the ends. */
  spot(discount: Discount, years: number, yearsFormula: string): string {
    const curve = pointsOf(discount);
    const place = this.placeOf(curve);
    const cell = (point: number, column: 0 | 1): string =>
      `${onSheet(auditText(this.language)('curves'))}$${columnName(3 * place + column)}$${point + 2}`;
    const next = curve.findIndex(([term]) => term >= years);
    if (next <= 0) return cell(next === 0 ? 0 : curve.length - 1, 1);
    return `${cell(next - 1, 1)}+(${cell(next, 1)}-${cell(next - 1, 1)})*(${yearsFormula}-${cell(next - 1, 0)})/(${cell(next, 0)}-${cell(next - 1, 0)})`;
  }

  get sheets(): BookSheet[] {
    const { curves } = this;
    if (curves.length === 0) return [];
    const say = auditText(this.language);
    const rows = range(Math.max(...curves.map(({ length }) => length))).map((point) =>
      curves.flatMap((curve): Entry[] =>
        curve[point]
          ? [{ value: curve[point][0] }, { value: curve[point][1], format: PERCENT, look: 'input' }, undefined]
          : [undefined, undefined, undefined],
      ),
    );
    return [
      sheetOf(
        say('curves'),
        21,
        tableOf(
          this.owners.flatMap((names) => [say('years'), `${say('spot')}: ${names.slice(0, 6).join(', ')}`, '']),
          rows,
        ),
      ),
    ];
  }
}

const pointsOf = (discount: Discount): Curve => ('rate' in discount ? [[0, discount.rate]] : discount.curve);

/** The same as the files that the page and the command line open. Their keys are English, so only the English workbook has them. */
export function filesSheet({ setup, basis }: ValuedBook): BookSheet {
  const words = bookText('en');
  const linesOf = (text: string): Entry[][] =>
    text
      .trimEnd()
      .split('\n')
      .flatMap((line) => (line.match(/.{1,30000}/g) ?? []).map((part) => [part]));
  return sheetOf(words('layout'), 100, [
    ...tableOf([words('layout')], linesOf(writeLayout(setup.layout))),
    ...tableOf([words('basis')], linesOf(writeScenario(basis))),
  ]);
}
