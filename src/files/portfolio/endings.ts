/** Two ways in which a list with no status column tells that a policy has ended: a date of exit, and a line over its section. */
import type { Day } from '../../engine/portfolio/dates';
import { dateIn } from '../grid/dates';
import type { Cell } from '../grid/sheet';
import { BAD, BLANK } from './cells';
import { Dictionary } from './dictionary';
import { statusOfSection } from './statuses';
import { MEANINGS, type Layout } from './layout';

const MOST_NOTES = 30;
const ENDED = MEANINGS.status.indexOf('ended');

/** A line with one cell of words, among or under the policies. */
export interface Note {
  text: string;
  /** The policies between it and the next. */
  rows: number;
}

export class Endings {
  readonly notes: Note[] = [];
  readonly exits: { heading: string; column: number; dates: Dictionary }[];
  private section = BLANK;
  private latest: Note = { text: '', rows: 0 };

  constructor(
    private readonly layout: Layout,
    headings: string[],
    date: Day,
  ) {
    const meaning = (code: string): number => {
      const day = dateIn(code, layout.dates);
      // Systems write such dates as 00/00/0000, 1900-01-01 and 9999-12-31 for none.
      if (day === undefined) return /^[0\W]*$|9999|0001/.test(code) ? BLANK : BAD;
      return day >= 19_010_000 && day <= date ? ENDED : BLANK;
    };
    this.exits = headings.flatMap((heading, column) =>
      layout.exits?.[heading] === true ? { heading, column, dates: new Dictionary(100_000, meaning) } : [],
    );
  }

  /** Returns whether the line was taken as the head of a section. */
  note(text: string): boolean {
    const status = statusOfSection(text);
    if (status) this.latest = { text, rows: 0 };
    if (this.notes.length < MOST_NOTES) this.notes.push(status ? this.latest : { text, rows: 0 });
    if (!status || !this.layout.sections) return false;
    this.section = MEANINGS.status.indexOf(status);
    return true;
  }

  endSection(): void {
    this.section = BLANK;
    this.latest = { text: '', rows: 0 };
  }

  countRow(): void {
    this.latest.rows++;
  }

  /** The row's place in the statuses, `BLANK` where nothing tells, or `BAD` for a date that cannot be read. */
  statusOf(row: Cell[]): number {
    let status = this.section;
    for (const { column, dates } of this.exits) {
      const exit = dates.read(row[column]);
      if (exit !== BLANK && status !== ENDED) status = exit;
    }
    return status;
  }
}
