import { range } from 'es-toolkit';
import { columnName } from '../grid/sheet';
import { heading, type BookCell, type BookRow, type BookSheet } from './cells';

/** A sheet with one row for each duration, built column by column, in which formulas refer to columns by key. */
export class Columns {
  private readonly keys: string[] = [];
  readonly rows: BookRow[] = [[]];

  /** With a `firstColumn`, they are one block of a sheet that has the others too. */
  constructor(
    readonly name: string,
    readonly firstColumn = 0,
  ) {}

  /** The column after its last. */
  get end(): number {
    return this.firstColumn + this.keys.length;
  }

  has(key: string): boolean {
    return this.keys.includes(key);
  }

  /** The address of a column's cell at duration t, on this sheet. */
  at(key: string, t: number): string {
    return columnName(this.firstColumn + this.keys.indexOf(key)) + (t + 2);
  }

  /** The same, from another sheet. */
  from(key: string, t: number): string {
    return (this.firstColumn > 0 ? '' : `${this.name}!`) + this.at(key, t);
  }

  /** `values` are the engine's, and are stored with the formulas. A column without formulas is plain numbers. */
  add(
    key: string,
    title: string,
    values: number[],
    format: string,
    formula?: (t: number) => string | undefined,
    look?: BookCell['look'],
  ): void {
    const column = this.firstColumn + this.keys.push(key) - 1;
    this.rows[0][column] = heading(title);
    values.forEach((value, t) => ((this.rows[t + 1] ??= [])[column] = { value, format, formula: formula?.(t), look }));
  }

  /** A column that the user may change, and that the formulas follow. */
  addInput(key: string, title: string, values: number[], format: string): void {
    this.add(key, title, values, format, undefined, 'input');
  }

  /** The first two columns: so many durations, and the age at each. */
  addDurations(titles: [duration: string, age: string], count: number, age: number): void {
    this.add('t', titles[0], range(count), '0');
    this.add('age', titles[1], range(age, age + count), '0');
  }

  /** The backward pass, X(t) = flow + v·p·X(t+1), up to `until`. */
  pass(
    key: string,
    title: string,
    values: number[],
    format: string,
    until: number,
    flow: (t: number) => string,
    atEnd?: string,
  ): void {
    this.add(key, title, values, format, (t) =>
      t < until ? `${flow(t)}+${this.at('carry', t)}*${this.at(key, t + 1)}` : t === until ? atEnd : undefined,
    );
  }
  sheet(width: number): BookSheet {
    return {
      name: this.name,
      rows: this.rows,
      frozen: true,
      widths: this.keys.map((_, column) => (column < 2 ? 10 : width)),
    };
  }
}
