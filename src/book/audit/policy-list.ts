import { isoOf, yearOf, yearWithFraction } from '../../engine/dates';
import { METHOD_IDS } from '../../engine/valuation';
import type { Value } from '../../files/cell-text';
import type { BookRow } from '../../files/workbook/cells';
import { fieldName, fieldsOfKind, type Field } from '../../text/fields';
import type { Language } from '../../text/numbers';
import { wordAnswer } from '../../text/questions';
import { terms } from '../../text/terms';
import type { Book, Shape } from '../book';
import type { PolicyRow } from '../value/portfolio';
import { resultColumns } from '../value/results';
import { bookText, nameOfGroup } from '../words';
import { cellOf, LongList } from './tables';
import { auditText } from './text';
import type { ValuedBook } from './valued-book';

/** The Policies sheets: a row for each policy, which every total adds up. */

/** What else a row says that its reserve rests on, where the file has it. */
function ownInputs({ shapes, dated, when, premium, instalments }: Book): [Field, (row: PolicyRow) => Value][] {
  const has = (key: keyof Shape): boolean => shapes.some((shape) => shape[key] !== undefined);
  const inputs: [Field, unknown, (row: PolicyRow) => Value][] = [
    ['issue_date', dated, ({ index, unread }) => (unread ? undefined : isoOf(when[index]))],
    [instalments ? 'instalment' : 'premium', premium, ({ index, priced }) => (priced ? premium?.[index] : undefined)],
    ['mode', has('premiumsPerYear'), ({ premiumsPerYear }) => premiumsPerYear],
    ['extra_mortality', has('extraMortality'), ({ extraMortality }) => extraMortality],
    ['loan_rate', has('loanRate'), ({ loanRate }) => loanRate],
    ['interest_rate', has('interestRate'), ({ interestRate }) => interestRate],
    ['second_age', has('secondAge'), ({ secondAge }) => secondAge],
    ['second_sex', has('secondSex'), ({ secondSex }) => secondSex],
  ];
  return inputs.filter(([, isThere]) => isThere).map(([field, , cell]) => [field, cell]);
}

export class PolicySheets {
  readonly list: LongList;
  private readonly columns: [key: string, title: string, cell: (row: PolicyRow) => Value][];
  /** A formula finds a product by its number, since a user's code may look like a pattern to a spreadsheet. */
  readonly products: Map<string, number>;

  constructor(
    private readonly valued: ValuedBook,
    private readonly language: Language,
  ) {
    const { portfolio, basis, summary, date, rowsASheet } = valued;
    const { book } = portfolio.file;
    const [say, words] = [auditText(language), bookText(language)];
    this.products = new Map(
      [...new Set(book.shapes.map(({ product }) => product))].map((code, place) => [code, place + 1]),
    );
    const now = yearWithFraction(date);
    const english = (name: string, other: string): string => (language === 'en' ? name : other);
    this.columns = [
      ...resultColumns(portfolio, basis).map(([key, cell]): PolicySheets['columns'][0] => [
        key,
        english(key, this.titleOf(key)),
        ['plan', 'sex', 'status'].includes(key) ? (row) => this.wordFor(String(cell(row) ?? '')) : cell,
      ]),
      [
        'issueYear',
        english('issue_year', words('issueYear')),
        ({ index, duration, unread }) =>
          unread ? undefined : book.dated ? yearOf(book.when[index]) : Math.floor(now - duration),
      ],
      [
        'insured',
        english('benefit_in_force', words('benefits')),
        ({ status, count, benefit }) => (status === 'inForce' ? count * benefit : 0),
      ],
      ...ownInputs(book).map(([field, cell]): PolicySheets['columns'][0] => [
        field,
        english(field, fieldName(field, language)),
        field === 'second_sex' ? (row) => this.wordFor(String(cell(row) ?? '')) : cell,
      ]),
      ['number', say('productNumber'), ({ product }) => this.products.get(product)],
    ];
    this.list = new LongList(
      words('policies'),
      this.columns.map(([, title]) => title),
      summary.policies,
      rowsASheet,
    );
  }

  private titleOf(key: string): string {
    const [term, words] = [terms(this.language), bookText(this.language)];
    const method = METHOD_IDS.find((id) => id === key);
    const titles: Record<string, string> = {
      line: words('line'),
      plan: words('plan'),
      product: words('product'),
      'best-estimate': term('bestEstimate'),
      term_months: term('termMonths'),
      rules: auditText(this.language)('rules'),
    };
    return method ? term(method) : (titles[key] ?? fieldName(key, this.language));
  }

  /** English keeps the codes that programs read. */
  wordFor(code: string): string {
    if (this.language === 'en') return code;
    const status = (['inForce', 'matured', 'notIssued', 'ended'] as const).find((each) => each === code);
    if (status)
      return status === 'inForce' ? wordAnswer({ code: 'in-force' }, this.language) : bookText(this.language)(status);
    return code && nameOfGroup('plan', code, this.language);
  }

  private place(key: string): number {
    return this.columns.findIndex(([each]) => each === key);
  }

  /** The sum of a column, or with none the number of rows, over the rows that meet each condition. */
  formula(key: string | undefined, conditions: Record<string, string | number> = {}): string {
    return this.list.over((column) => {
      const tests = Object.entries(conditions).map(
        ([name, wanted]) => `${column(this.place(name))},${typeof wanted === 'number' ? wanted : `"${wanted}"`}`,
      );
      if (key === undefined) return `COUNTIFS(${tests.join()})`;
      return tests.length > 0
        ? `SUMIFS(${column(this.place(key))},${tests.join()})`
        : `SUM(${column(this.place(key))})`;
    });
  }

  *rows(onRow: () => void): Generator<BookRow> {
    const { portfolio, basis, date } = this.valued;
    const plain = new Set(['line', 'issueYear', 'number', ...fieldsOfKind('rate')].map((key) => this.place(key)));
    for (const row of portfolio.rows(basis, date)) {
      onRow();
      yield this.columns.map(([, , cell], place) => {
        const value = cell(row);
        return value === undefined || value === '' ? undefined : plain.has(place) ? { value } : cellOf(value);
      });
    }
  }
}
