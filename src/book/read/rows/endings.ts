/** A row's status, from its status column, its dates of exit and the line over its section. */
import type { Day } from '../../../engine/dates';
import { dateIn } from '../../../files/detect/dates';
import { matchHeading } from '../../../files/detect/field-headings';
import type { Cell } from '../../../files/grid/sheet';
import { dateFormOf } from '../cells/cell-readers';
import { isNoDate, type Read } from '../cells/cells';
import { Dictionary } from '../cells/dictionary';
import { statusOfSection } from '../cells/statuses';
import { Survey } from '../cells/survey';
import { exitHeadings, knownHeadings, MEANINGS, type Layout } from '../layout/layout';
import { isPlaceholder } from './row-years';

export const [IN_FORCE, PAID_UP, ENDED] = (['in-force', 'paid-up', 'ended'] as const).map((status) =>
  MEANINGS.status.indexOf(status),
);

const MOST_SECTIONS = 30;

export class Endings {
  private readonly exits: { column: number; dates: Dictionary }[];
  /** End dates that no field uses, because another column gives the term. */
  readonly spareEnds: { heading: string; column: number; dates: Dictionary }[];
  private section?: number;
  private head = { text: '', rows: 0 };

  constructor(
    private readonly layout: Layout,
    headings: string[],
    private readonly survey: Survey,
    private readonly date: Day,
  ) {
    function dayOfCode(code: string): Read {
      const day = dateIn(code, dateFormOf(layout, undefined, date)) ?? NaN;
      return isNoDate(code) || isPlaceholder(day) ? undefined : day;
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

  /** For a row whose term has not run out. An end date that has passed may then be the day that it lapsed. */
  noteEarlyEnds(row: Cell[]): void {
    for (const { heading, column, dates } of this.spareEnds) {
      const day = dates.read(row[column]);
      if (day && day <= this.date) this.survey.earlyEnds.add(heading);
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
    this.section = undefined;
    this.head = { text: '', rows: 0 };
  }

  /** The earliest of the row's dates of exit. */
  exitOf(row: Cell[]): Read {
    let exit: Read;
    for (const { column, dates } of this.exits) {
      const day = dates.read(row[column]);
      if (day !== undefined && (!exit || day < exit)) exit = day;
    }
    return exit;
  }

  /** An exit that is yet to come leaves the row in force, whatever its status. One that has passed ends it. */
  statusOf(listed: Read, exit: Read): Read {
    const { counts } = this.survey;
    const stated = this.section ?? listed;
    this.head.rows++;
    if (!exit) return stated;
    if (exit > this.date) {
      if (stated === ENDED) counts['exit to come']++;
      return stated === PAID_UP ? stated : IN_FORCE;
    }

    if (stated !== IN_FORCE && stated !== PAID_UP) return ENDED;
    counts['exit in force']++;
    return this.layout.reinstated ? stated : ENDED;
  }
}
