/** Rows of cells → a book in columns. A bad row is set aside with its line and cause. */
import type { Book, Shape } from '../../engine/portfolio/book';
import { FREQUENCIES, SEXES } from '../../engine/scenario';
import { textOf, type Cell } from '../grid/sheet';
import { refuseFile } from '../refuse';
import { BAD, BLANK } from './cells';
import { grown, Ids } from './ids';
import { KeyTable } from './key-table';
import { LINES_A_SHEET } from './listing';
import type { RowReader } from './row-reader';
import { SetAside } from './set-aside';

const MOST_ROWS = 5_000_000;
const LONGEST_ID = 200;

export interface Policies {
  book: Book;
  ids: Ids;
  lines: Int32Array;
  setAside: SetAside;
}

const isEmpty = (cell: Cell): boolean =>
  cell === undefined || (typeof cell === 'string' && (cell.trim() === '' || cell.startsWith('```')));

/** The words of a line that has nothing else. */
function noteIn(row: Cell[]): string | undefined {
  const first = row.findIndex((cell) => !isEmpty(cell));
  const text = row[first];
  const isAlone = row.findLastIndex((cell) => !isEmpty(cell)) === first;
  return isAlone && typeof text === 'string' && /\p{L}{3}/u.test(text) ? text.trim().slice(0, 200) : undefined;
}

export class BookBuilder {
  private readonly book: Book;
  private lines: Int32Array;
  private readonly ids: Ids;
  private sheet = 0;
  private readonly setAside = new SetAside();
  /** Shapes, by their codes and their years. */
  private readonly shapes = new KeyTable();

  /** A row of more than `width` cells has been split wrongly. The columns start with room for the `expected` rows. */
  constructor(
    private readonly reader: RowReader,
    private readonly headings: string[],
    private readonly width: number,
    expected: number,
  ) {
    const room = Math.min(MOST_ROWS, Math.ceil(1.1 * expected) + 1);
    this.lines = new Int32Array(room);
    this.ids = new Ids(room);
    const { sources, premiumFrom } = reader;
    const column = (present: boolean): Float64Array | undefined => (present ? new Float64Array(room) : undefined);
    this.book = {
      size: 0,
      products: new Map(reader.products),
      shapes: [],
      shape: new Int32Array(room),
      benefit: new Float64Array(room),
      when: new Float64Array(room),
      dated: reader.years.dated,
      count: column(sources.count.present),
      premium: column(premiumFrom.present),
      instalments: premiumFrom.field === 'instalment',
      booked: column(sources.booked.present),
    };
  }

  private newShape(): Shape {
    const { product, ended, sex, mode, premium } = this.reader.policy;
    const { age, term, premiumYears } = this.reader.years;
    const [code, { policy: { plan = 'term' } = {} }] = this.reader.products[product] ?? ['', {}];
    if (ended) return { product: code, plan, age: 0, ended };
    const given = (years: number): number | undefined => (years === BLANK ? undefined : years);
    return {
      product: code,
      plan,
      sex: SEXES[sex],
      age,
      term: given(term),
      premiumYears: given(premiumYears),
      premiumsPerYear: FREQUENCIES[mode],
      priced: premium >= 0,
      mispriced: premium === BAD,
    };
  }

  private shapeIndex(): number {
    const { product, ended, sex, mode, premium } = this.reader.policy;
    const { age, term, premiumYears } = this.reader.years;
    const codes = 64 * (product + 2) + (ended ? 63 : ((sex + 1) * 5 + mode + 1) * 3 + (premium < 0 ? -premium : 0));
    const years = ended ? 0 : (age * 153 + term + 1) * 153 + premiumYears + 1;
    const known = this.shapes.get(codes, years);
    return known >= 0 ? known : this.shapes.add(this.book.shapes.push(this.newShape()) - 1, codes, years);
  }

  private grow(): void {
    const { book } = this;
    this.lines = grown(this.lines, book.size);
    book.shape = grown(book.shape, book.size);
    book.benefit = grown(book.benefit, book.size);
    book.when = grown(book.when, book.size);
    for (const name of ['count', 'premium', 'booked'] as const) book[name] &&= grown(book[name], book.size);
  }

  add(row: Cell[], line: number): void {
    const { book, reader } = this;
    // Empty lines, and the headings again at the top of a page, are not policies.
    if ((isEmpty(row[0]) && row.every(isEmpty)) || (row[1] === this.headings[1] && row[0] === this.headings[0])) return;
    if (book.size + this.setAside.size === MOST_ROWS) refuseFile('tooManyRows', { limit: MOST_ROWS });
    if (Math.floor(line / LINES_A_SHEET) !== this.sheet) {
      this.sheet = Math.floor(line / LINES_A_SHEET);
      reader.endings.endSection();
    }
    const note = row[1] && row[2] ? undefined : noteIn(row);
    if (note && reader.endings.note(note)) return;
    const split = row.length > this.width && !row.slice(this.width).every(isEmpty);
    const fault = split
      ? ({ code: 'extraCells', max: this.width } as const)
      : note && /\s/.test(note)
        ? ({ code: 'notAPolicy' } as const)
        : reader.read(row);
    if (fault)
      return this.setAside.add(
        line,
        fault,
        'field' in fault && fault.field ? textOf(reader.sources[fault.field].of(row)).trim() : (note ?? ''),
      );
    reader.endings.countRow();

    const { policy } = reader;
    const index = book.size++;
    if (index === this.lines.length) this.grow();
    this.lines[index] = line;
    book.shape[index] = this.shapeIndex();
    book.benefit[index] = policy.ended ? 0 : policy.benefit;
    book.when[index] = policy.ended ? (book.dated ? 20_000_101 : 0) : reader.years.when;
    if (book.count) book.count[index] = policy.ended ? 0 : policy.count;
    if (book.premium) book.premium[index] = policy.premium;
    if (book.booked) book.booked[index] = policy.booked;
    const id = reader.sources.id.of(row);
    this.ids.push((typeof id === 'string' ? id : textOf(id)).trim().slice(0, LONGEST_ID));
  }

  finish(): Policies {
    const { book, ids, lines, setAside } = this;
    if (book.size + setAside.size === 0) refuseFile('noPolicies');
    return { book, ids, lines, setAside };
  }
}
