/** Rows of cells → a book in columns. A bad row is set aside with its line and cause. */
import type { Book, Shape } from '../../engine/portfolio/book';
import type { Cause, Details } from '../../engine/problem';
import { LIMITS, PLAN_IDS, SEXES } from '../../engine/scenario';
import type { FileCode } from '../../text/file-problems';
import { readAmount, readDecimal, readWritten, type DecimalMark } from '../../text/read-number';
import { dateIn, orderOf, type DateOrder } from '../grid/dates';
import { cleanCell, commonMark, textOf, type Cell } from '../grid/sheet';
import { refuseFile } from '../refuse';
import { BAD, BLANK, plainNumber, remembering, yearsIn } from './cells';
import type { Units } from './column-units';
import { planIn, sexOfCell, type Column, type Mapping } from './columns';
import { grown, Ids } from './ids';

export const MOST_ROWS = 5_000_000;
const LONGEST_ID = 200;

export interface Rejected {
  line: number;
  cause: Cause;
  cells: string[];
}

export interface Policies {
  book: Book;
  ids: Ids;
  lines: Int32Array;
  rejected: Rejected[];
}

/** Administration systems write 99 or 999 years for life. */
const LIFE_CODE = 99;
const WHOLE_LIFE = PLAN_IDS.indexOf('whole-life');

export class BookBuilder {
  private size = 0;
  private shape = new Int32Array(1 << 12);
  private lines = new Int32Array(1 << 12);
  private benefit = new Float64Array(1 << 12);
  private when = new Float64Array(1 << 12);
  private readonly ids = new Ids();
  private readonly rejected: Rejected[] = [];
  private readonly shapes: Shape[] = [];
  private readonly shapeByKey = new Map<number, number>();
  private readonly at: Record<Column, number>;
  /** Sex is 1 or 2, as in ISO 5218. */
  readonly sexCodes: boolean;
  private readonly dated: boolean;
  private readonly mark?: DecimalMark;
  private readonly planOf = remembering((text) => {
    const plan = planIn(text);
    return plan ? PLAN_IDS.indexOf(plan) : BAD;
  });
  private readonly sexOf: (cell: Cell) => number;
  private readonly dayOf: (cell: Cell) => number;

  /** `sample` is the first rows, from which the file's habits are learnt. `width` is the header's. */
  constructor(
    mapping: Mapping,
    sample: Cell[][],
    private readonly width: number,
    private readonly units: Units,
    order?: DateOrder,
  ) {
    // A column that the file lacks is read from beyond the end of the row, where every cell is empty.
    const absent = width + 1000;
    const {
      id = absent,
      plan = absent,
      sex = absent,
      age = absent,
      term = absent,
      premium_years = absent,
      benefit = absent,
      duration = absent,
      issue_date = absent,
    } = mapping;
    this.at = { id, plan, sex, age, term, premium_years, benefit, duration, issue_date };
    this.dated = mapping.duration === undefined;
    const sampled = (column: number): Cell[] => sample.map((row) => cleanCell(textOf(row[column])));
    this.mark = commonMark(sample.map((row) => row[benefit]));
    this.sexCodes =
      sampled(sex).includes('2') && sampled(sex).every((cell) => cell === undefined || cell === '1' || cell === '2');
    const hasW = sampled(sex).some((cell) => cell === 'W' || cell === 'w');
    this.sexOf = remembering((text) => {
      if (this.sexCodes && (text === '1' || text === '2')) return Number(text) - 1;
      const found = sexOfCell(text, hasW);
      return found ? SEXES.indexOf(found) : BAD;
    });
    const settled = this.dated ? (order ?? orderOf(sampled(issue_date))) : undefined;
    // A bare year would silently become 1 January.
    this.dayOf = remembering((text) => (/^\d{4}$/.test(text) ? BAD : (dateIn(text, settled) ?? BAD)));
  }

  get rowsRead(): number {
    return this.size + this.rejected.length;
  }

  private amountIn(cell: Cell): number {
    if (typeof cell !== 'string') return typeof cell === 'number' ? cell : NaN;
    const plain = plainNumber(cell, this.mark === '.' ? 46 : 0);
    return Number.isNaN(plain)
      ? (readWritten(cell, this.mark)?.value ?? readAmount(cell, this.mark === ',' ? 'id' : 'en') ?? NaN)
      : plain;
  }

  private whenIn(row: Cell[]): number {
    if (this.dated) {
      const day = this.dayOf(row[this.at.issue_date]);
      return day < 0 ? NaN : day;
    }
    const cell = row[this.at.duration];
    if (typeof cell !== 'string') return typeof cell === 'number' ? cell : NaN;
    const plain = plainNumber(cell, 46);
    return Number.isNaN(plain) ? (readDecimal(cell) ?? NaN) : plain;
  }

  private reject(row: Cell[], line: number, code: FileCode, column?: Column, limits?: Details): void {
    const cells = row.map(textOf);
    if (cells.every((cell) => cell.trim() === '' || cell.startsWith('```'))) return;
    const text = column ? (cells[this.at[column]] ?? '').trim().slice(0, 40) : '';
    const cause = {
      code: column && text === '' ? 'blankCell' : code,
      field: '',
      details: { column: column ?? '', text, ...limits },
    };
    this.rejected.push({ line, cause, cells });
  }

  private shapeIndex(plan: number, sex: number, age: number, term: number, premiumYears: number): number {
    const key = (((plan * 3 + sex + 1) * 151 + age) * 153 + term + 1) * 153 + premiumYears + 1;
    let index = this.shapeByKey.get(key);
    if (index === undefined) {
      this.shapeByKey.set(key, (index = this.shapes.length));
      this.shapes.push({
        plan: PLAN_IDS[plan],
        sex: SEXES[sex],
        age,
        term: term < 0 ? undefined : term,
        premiumYears: premiumYears < 0 ? undefined : premiumYears,
      });
    }
    return index;
  }

  add(row: Cell[], line: number): void {
    const { at, units } = this;
    if (row.length > this.width && row.slice(this.width).some((cell) => textOf(cell).trim() !== '')) {
      return this.reject(row, line, 'extraCells', undefined, { found: row.length, expected: this.width });
    }
    const plan = this.planOf(row[at.plan]);
    if (plan < 0) return this.reject(row, line, 'badCell', 'plan');
    const sex = this.sexOf(row[at.sex]);
    if (sex === BAD) return this.reject(row, line, 'badCell', 'sex');
    const age = yearsIn(row[at.age]);
    if (age < 0) return this.reject(row, line, 'badCell', 'age');
    if (age > LIMITS.age) return this.reject(row, line, 'cellOutside', 'age', { min: 0, max: LIMITS.age });
    let term = yearsIn(row[at.term], units.term);
    if (plan === WHOLE_LIFE && (term === 0 || term >= LIFE_CODE)) term = BLANK;
    if (term === BAD || (term === BLANK && plan !== WHOLE_LIFE)) return this.reject(row, line, 'badCell', 'term');
    if (term === 0 || term > LIMITS.age + 1)
      return this.reject(row, line, 'cellOutside', 'term', { min: 1, max: LIMITS.age + 1 });
    let premiumYears = yearsIn(row[at.premium_years], units.premium_years);
    if (plan === WHOLE_LIFE && premiumYears >= LIFE_CODE && age + premiumYears > 110) premiumYears = BLANK;
    if (premiumYears === BAD) return this.reject(row, line, 'badCell', 'premium_years');
    if (premiumYears === 0 || premiumYears > LIMITS.age + 1)
      return this.reject(row, line, 'cellOutside', 'premium_years', { min: 1, max: LIMITS.age + 1 });
    const benefit = this.amountIn(row[at.benefit]) * (units.benefit ?? 1);
    if (!(benefit > 0 && benefit <= LIMITS.benefit))
      return this.reject(row, line, Number.isNaN(benefit) ? 'badCell' : 'badBenefit', 'benefit');
    const when = units.duration ? this.whenIn(row) / 12 : this.whenIn(row);
    if (Number.isNaN(when)) return this.reject(row, line, 'badCell', this.dated ? 'issue_date' : 'duration');
    if (!this.dated && Math.abs(when) > LIMITS.age + 1)
      return this.reject(row, line, 'cellOutside', 'duration', { min: 0, max: LIMITS.age + 1 });

    const index = this.size++;
    if (index === this.shape.length) {
      this.shape = grown(this.shape, this.size);
      this.lines = grown(this.lines, this.size);
      this.benefit = grown(this.benefit, this.size);
      this.when = grown(this.when, this.size);
    }
    this.shape[index] = this.shapeIndex(plan, sex, age, term, premiumYears);
    this.lines[index] = line;
    this.benefit[index] = benefit;
    this.when[index] = when;
    const id = row[at.id];
    this.ids.push((typeof id === 'string' ? id : textOf(id)).trim().slice(0, LONGEST_ID));
  }

  checkLimit(): void {
    if (this.rowsRead > MOST_ROWS) refuseFile('tooManyRows', { limit: MOST_ROWS });
  }

  finish(): Policies {
    if (this.rowsRead === 0) refuseFile('noPolicies');
    const { size, shapes, shape, benefit, when, dated, ids, lines, rejected } = this;
    return { book: { size, shapes, shape, benefit, when, dated }, ids, lines, rejected };
  }
}
