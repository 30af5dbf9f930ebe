import type { Field } from '../../../text/fields';
import { columnOf, type Layout } from '../layout/layout';
import { Amounts } from './cells';
import { Dictionary } from './dictionary';

/** What a pass over the rows saw, from which the next proposal is made. */
export class Survey {
  /** The first cell in use that has a character which could not be decoded. */
  undecoded?: { line: string; text: string };
  /** Each column's cells, by its heading. */
  readonly codes = new Map<string, Dictionary>();
  readonly amounts = new Map<string, Amounts>();
  /** Lines with one cell of words, above the first policy or under the last. */
  notes: string[] = [];
  /** Lines that name a status, each with the policies between it and the next. */
  readonly sections: { text: string; rows: number }[] = [];
  /** The first line from which the file's headings or scale change. */
  laterPart?: { line: string; text: string };
  /** The columns of end dates, beside a term, in which some policy ended before its term was over. */
  readonly earlyEnds = new Set<string>();
  /** Durations that are not used beside the issue dates, with the rows in which the two are over a year apart. */
  spareDurations?: { heading: string; differing: number; example?: string };
  hasPartYears = false;
  /** Rows that raise a doubt: a blank amount, or a date of exit that is yet to come or stands beside a status in force. */
  readonly counts = { 'blank premium': 0, 'blank booked': 0, 'exit to come': 0, 'exit in force': 0 };
}

/** A field's codes with their rows, commonest first. */
export function codesOf({ layout }: { layout: Layout }, survey: Survey, field: Field): [code: string, rows: number][] {
  const heading = columnOf(layout, field)?.heading;
  const every = layout.every?.[field];
  if (heading === undefined) return every === undefined ? [] : [[String(every), 0]];
  return [...(survey.codes.get(heading)?.codes ?? [])]
    .filter(([code]) => code !== heading && !code.startsWith('#'))
    .sort((a, b) => b[1] - a[1]);
}
