/** Rows of cells → a book in columns. A bad row is set aside with its line and cause. */
import { scaleInTitle } from '../../../files/detect/units';
import { textOf, type Cell } from '../../../files/grid/sheet';
import { refuseFile } from '../../../files/refuse';
import type { Part } from '../../../text/fields';
import type { Book } from '../../book';
import type { Fault } from '../cells/cell-readers';
import type { Read } from '../cells/cells';
import { columnOf, exitHeadings, fieldFor } from '../layout/layout';
import { isOtherUnit, LaterParts, unitOfTitle, type Unit } from '../list/later-parts';
import { LINES_A_SHEET, Listing } from '../list/listing';
import { idIn } from './ids';
import type { Row } from './row';
import { RowReader } from './row-reader';
import { SetAside } from './set-aside';
import { ShapeTable } from './shape-table';

const MOST_ROWS = 5_000_000;
const MOST_NOTES = 30;

export interface Policies {
  book: Book;
  ids: string[];
  lines: number[];
  setAside: SetAside;
}

const isEmpty = (cell: Cell): boolean =>
  typeof cell === 'string' ? cell.trim() === '' || cell === '-' || cell.startsWith('```') : cell === undefined;

/** The words of a line that has nothing else. */
function noteIn(row: Cell[]): string | undefined {
  const first = row.findIndex((cell) => !isEmpty(cell));
  const text = row[first];
  const isAlone = row.findLastIndex((cell) => !isEmpty(cell)) === first;
  if (!isAlone || typeof text !== 'string') return undefined;
  return /\p{L}{3}/u.test(text) || scaleInTitle(text) ? text.trim().slice(0, 200) : undefined;
}

/** Places count from 1 in a book, and 0 is none. */
const fromOne = (place: Read): number => (place ?? NaN) + 1 || 0;

export class BookBuilder {
  readonly book: Book<number[]>;
  private readonly lines: number[] = [];
  private readonly ids: string[] = [];
  private readonly idColumn: number;
  private readonly setAside = new SetAside();
  private readonly later: LaterParts;
  private sheet = -1;
  /** What the first rows' amounts are counted in. */
  private firstUnit: Unit = {};
  /** A row of more cells has been split wrongly. In a workbook none can have been, so a further cell is only a note. */
  private readonly width: number;
  private readonly shapes: ShapeTable;

  constructor(
    private readonly reader: RowReader,
    private readonly listing: Listing,
  ) {
    const { layout, opened } = listing;
    const { headings } = listing.top;
    const has = (part: Part): boolean => fieldFor(layout, part) !== undefined;
    this.idColumn = headings.indexOf(columnOf(layout, 'id')?.heading ?? '');
    this.later = new LaterParts(headings, layout);
    this.width = opened.streamed ? headings.length : Infinity;
    this.shapes = new ShapeTable(layout, reader.products);
    this.book = {
      size: 0,
      products: new Map(reader.products),
      rules: (layout.rules ?? []).map(({ use }) => use),
      currencies: Object.entries(layout.currencies ?? {}),
      shapes: this.shapes.shapes,
      shape: [],
      benefit: [],
      when: [],
      dated: reader.years.dated,
      count: has('count') ? [] : undefined,
      premium: has('premium') ? [] : undefined,
      instalments: fieldFor(layout, 'premium') === 'instalment',
      booked: has('booked') ? [] : undefined,
      currency: layout.currencies ? [] : undefined,
      exit: exitHeadings(layout).length > 0 ? [] : undefined,
      secondLives: has('secondAge'),
      born: fieldFor(layout, 'age') === 'birth_date' ? [] : undefined,
      cause: has('exitCause') ? [] : undefined,
    };
  }

  /** Words over the first rows state their unit. Later words may change it for the rows that follow. */
  private takeUnit(words: string, line: number): void {
    const { scale, currency } = unitOfTitle(words);
    // A column of currencies says more than any title.
    const unit = { scale, currency: this.listing.layout.currencies ? undefined : currency };
    const { firstUnit: first } = this;
    if (this.book.size === 0) this.firstUnit = { scale: scale ?? first.scale, currency: currency ?? first.currency };
    else if (isOtherUnit(first, unit)) this.later.changed = { line, text: words };
  }

  /** A line of words may head a section, or state a unit. Says whether it heads one. */
  private takeNote(note: string, line: number): boolean {
    const { survey, endings } = this.reader;
    this.takeUnit(note, line);
    if (survey.notes.length < MOST_NOTES) survey.notes.push(note);
    return endings.startSection(note);
  }

  /** Among several sheets, a name such as "Lapsed" or "USD" is like a line over its rows. */
  private startSheet(line: number): void {
    const { listing, later, reader } = this;
    this.sheet = Math.floor(line / LINES_A_SHEET);
    const sheet = listing.sheets[this.sheet];
    const name = listing.sheets.length > 1 ? sheet.name : '';
    later.reset();
    reader.endings.endSection();
    reader.endings.startSection(name);
    this.takeUnit([name, listing.wordsOver(sheet)].filter(Boolean).join(' · '), line);
  }

  private laterFault(): Fault | undefined {
    const { changed } = this.later;
    const { survey } = this.reader;
    const { listing } = this;
    if (!changed) return undefined;
    if (!survey.laterPart) survey.notes = survey.notes.filter((note) => note !== changed.text);
    survey.laterPart ??= { line: String(listing.placeOf(changed.line).line), text: changed.text.slice(0, 80) };
    return listing.layout.laterParts === 'as-first' ? undefined : { code: 'laterPart' };
  }

  add(row: Cell[], line: number): void {
    if (row.every(isEmpty)) return;
    if (line >= (this.sheet + 1) * LINES_A_SHEET) this.startSheet(line);
    if (this.book.size + this.setAside.size === MOST_ROWS) refuseFile('tooManyRows', { limit: MOST_ROWS });
    this.addLine(row, line);
  }

  private addLine(cells: Cell[], line: number): void {
    const { later } = this;
    if (later.takeHeadings(cells, line)) return;
    const note = cells[1] && cells[2] ? undefined : noteIn(cells);
    if (note && this.takeNote(note, line)) return;
    if (note && /\s/.test(note)) return this.setAside.add(line, { code: 'notAPolicy' }, note);

    const row = later.order ? later.order.map((column) => cells[column]) : cells;
    const isSplit = row.length > this.width && !row.slice(this.width).every(isEmpty);
    const unread = this.laterFault() ?? (isSplit ? ({ code: 'extraCells', max: this.width } as const) : undefined);
    return unread ? this.setAside.add(line, unread, '') : this.addPolicy(row, line);
  }

  private addPolicy(cells: Cell[], line: number): void {
    const { reader } = this;
    const undecoded = this.listing.hasUndecoded && !reader.survey.undecoded && reader.undecodedIn(cells);
    if (undecoded) reader.survey.undecoded = { line: String(line), text: textOf(undecoded).slice(0, 40) };
    const row = reader.read(cells);
    const { fault, benefit = 0, count = 0, booked } = row;
    if (!fault) return this.push(row, line);
    this.setAside.ids.push(idIn(cells[this.idColumn]));
    const amounts = { benefit: benefit * count || 0, booked: booked || 0 };
    return this.setAside.add(line, fault, fault.field ? textOf(reader.cellOf(fault.field, cells)).trim() : '', amounts);
  }

  /** A cell that is blank, or that an ended row spoils, counts as 0. */
  private push(row: Row, line: number): void {
    const { book } = this;
    book.size++;
    this.lines.push(line);
    this.ids.push(idIn(row.cells[this.idColumn]));
    book.shape.push(this.shapes.placeOf(row));
    book.benefit.push(row.benefit || 0);
    book.when.push(row.start ?? (book.dated ? 20_000_101 : 0));
    book.count?.push(row.count || 0);
    book.premium?.push(row.premium || 0);
    book.booked?.push(row.booked || 0);
    book.currency?.push(fromOne(row.currency));
    book.exit?.push(row.exit || 0);
    book.cause?.push(fromOne(row.exitCause));
    book.born?.push(row.born || 0);
  }

  finish(): Policies {
    const { book, ids, lines, setAside } = this;
    if (book.size + setAside.size === 0) refuseFile('noPolicies');
    // Garbage is left to grow with the size of the heap, and typed arrays lie outside it.
    const [count, premium, booked, exit, cause] = [book.count, book.premium, book.booked, book.exit, book.cause].map(
      (column) => column && Float64Array.from(column),
    );
    const columns = {
      shape: Int32Array.from(book.shape),
      benefit: Float64Array.from(book.benefit),
      when: Float64Array.from(book.when),
    };
    return { book: { ...book, ...columns, count, premium, booked, exit, cause }, ids, lines, setAside };
  }
}
