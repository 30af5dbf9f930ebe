/** A row's status, from its status column, its dates of exit and the line over its section. */
import type { Day } from '../../../engine/dates';
import { dateIn } from '../../../files/detect/dates';
import { matchHeading } from '../../../files/detect/field-headings';
import type { Cell } from '../../../files/grid/sheet';
import { dateFormOf } from '../cells/cell-readers';
import { BLANK, isNoDate } from '../cells/cells';
import { Dictionary } from '../cells/dictionary';
import { statusOfSection } from '../cells/statuses';
import { Survey } from '../cells/survey';
import { exitHeadings, knownHeadings, MEANINGS, type Layout } from '../layout/layout';

export const [IN_FORCE, PAID_UP, ENDED] = (['in-force', 'paid-up', 'ended'] as const).map((status) =>
  MEANINGS.status.indexOf(status),
);

const MOST_SECTIONS = 30;

export class Endings {
  private readonly exits: { column: number; dates: Dictionary }[];
  /** End dates that no field uses, because another column gives the term. */
  private readonly spareEnds: { heading: string; column: number; dates: Dictionary }[];
  private section = BLANK;
  private head = { text: '', rows: 0 };

  constructor(
    private readonly layout: Layout,
    headings: string[],
    private readonly survey: Survey,
    private readonly date: Day,
  ) {
    function dayOfCode(code: string): number {
      const day = isNoDate(code) ? BLANK : (dateIn(code, dateFormOf(layout, undefined, date)) ?? NaN);
      // 1900-01-01 is a placeholder too.
      return day < 19_010_000 ? BLANK : day;
    }
    const named = exitHeadings(layout).filter((heading) => headings.includes(heading));
    this.exits = named.map((heading) => ({
      column: headings.indexOf(heading),
      dates: new Dictionary(100_000, dayOfCode),
    }));
    this.exits.forEach(({ dates }, place) => survey.codes.set(named[place], dates));
    this.spareEnds = headings.flatMap((heading, column) =>
      matchHeading(heading)?.field === 'end_date' && !knownHeadings(layout).includes(heading)
        ? { heading, column, dates: new Dictionary(100_000, dayOfCode) }
        : [],
    );
  }

  get hasSpareEnds(): boolean {
    return this.spareEnds.length > 0;
  }

  /** For a row whose term has not run out. An end date that has passed may then be the day that it lapsed. */
  noteEarlyEnds(row: Cell[]): void {
    for (const { heading, column, dates } of this.spareEnds) {
      const day = dates.read(row[column]);
      if (day > 0 && day <= this.date) this.survey.earlyEnds.add(heading);
    }
  }

  /** Says whether the line was taken as the head of a section. */
  startSection(text: string): boolean {
    const status = statusOfSection(text);
    if (!status) return false;
    this.head = { text, rows: 0 };
    if (this.survey.sections.length < MOST_SECTIONS) this.survey.sections.push(this.head);
    if (this.layout.sections) this.section = MEANINGS.status.indexOf(status);
    return this.layout.sections === true;
  }

  endSection(): void {
    this.section = BLANK;
    this.head = { text: '', rows: 0 };
  }

  /** The earliest of the row's dates of exit. */
  exitOf(row: Cell[]): number {
    let exit = BLANK;
    for (const { column, dates } of this.exits) {
      const day = dates.read(row[column]);
      if (day !== BLANK && (exit === BLANK || day < exit || Number.isNaN(exit))) exit = day;
    }
    return exit;
  }

  /** An exit that is yet to come leaves the row in force, whatever its status. One that has passed ends it. */
  statusOf(listed: number, exit: number): number {
    const { counts } = this.survey;
    const stated = this.section === BLANK ? listed : this.section;
    this.head.rows++;
    if (exit > this.date) {
      if (stated === ENDED) counts['exit to come']++;
      return stated === PAID_UP ? stated : IN_FORCE;
    }
    if (!(exit > 0)) return stated;
    if (stated !== IN_FORCE && stated !== PAID_UP) return ENDED;
    counts['exit in force']++;
    return this.layout.reinstated ? stated : ENDED;
  }
}
