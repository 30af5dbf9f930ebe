/** Headings, a scale or a currency that come again further down a file and may differ from the first. */
import { namesCurrency } from '../../../files/detect/cell-words';
import { matchHeading } from '../../../files/detect/field-headings';
import { namesColumns, speltAs, textsOf } from '../../../files/detect/list-top';
import { perYearIn, scaleIn, scaleInTitle } from '../../../files/detect/units';
import type { Cell } from '../../../files/grid/sheet';
import { signIn } from '../cells/codes';
import { headingsInUse, type Layout } from '../layout/layout';

/** The same field in the same unit, though perhaps in other words. */
const meaningOf = (heading: string): string =>
  `${matchHeading(heading)?.field ?? heading} ${scaleIn(heading)?.value} ${perYearIn(heading) ?? 1}`;

function startsWithDigit(text: string): boolean {
  const code = (text.charCodeAt(0) <= 32 ? text.trimStart() : text).charCodeAt(0);
  return code >= 48 && code <= 57;
}

/** A row of policies has a number near its start, so this is quick for nearly all of them. */
function isWordsAlone(row: Cell[]): boolean {
  for (let at = 0; at < row.length; at++) {
    const cell = row[at];
    if (typeof cell === 'string' ? startsWithDigit(cell) : cell !== undefined) return false;
  }
  return true;
}

/** What the amounts under a title, or under a line of words, are counted in. */
export interface Unit {
  scale?: number;
  currency?: string;
}

export function unitOfTitle(title: string): Unit {
  const named = title.match(/\p{L}+\$?|[$€£]/gu)?.find(namesCurrency);
  return { scale: scaleInTitle(title), currency: named && (signIn(named) ?? named.toUpperCase()) };
}

/** A list that names no currency is in rupiah, as far as a later line that names rupiah goes. */
export const isOtherUnit = (first: Unit, { scale, currency }: Unit): boolean =>
  (scale !== undefined && scale !== first.scale) || (currency !== undefined && currency !== (first.currency ?? 'IDR'));

export class LaterParts {
  /** Where each of the first headings' columns now stands, if they have moved. */
  order?: number[];
  /** The rows are under a line that changes what their cells mean. */
  changed?: { line: number; text: string };
  private readonly used: string[];

  constructor(
    private readonly headings: string[],
    layout: Layout,
  ) {
    this.used = headingsInUse(layout);
  }

  /** Says whether the row is one of headings, and follows them if so. */
  takeHeadings(row: Cell[], line: number): boolean {
    if (!isWordsAlone(row)) return false;
    const texts = speltAs(this.headings)(textsOf(row));
    if (!namesColumns(texts, this.used)) return false;
    const meanings = texts.map(meaningOf);
    const order = this.headings.map((heading, column) => {
      const name = heading.replace(/ \(#\d+\)$/, '');
      if (texts[column] === name || heading.endsWith(` ${texts[column]}`)) return column;
      return texts.includes(name) ? texts.indexOf(name) : meanings.indexOf(meaningOf(name));
    });
    const isLost = this.used.some((heading) => order[this.headings.indexOf(heading)] < 0);
    const hasMore = texts.some((text, column) => !order.includes(column) && matchHeading(text)?.certainty === 'stated');
    const differs = isLost || hasMore;
    this.order = differs || order.every((column, at) => column === at) ? undefined : order;
    if (differs) this.changed = { line, text: texts.filter(Boolean).join(', ') };
    // A scale that was stated just above these headings still holds under them.
    else if (this.changed && line - this.changed.line > 3) this.changed = undefined;
    return true;
  }

  reset(): void {
    this.order = this.changed = undefined;
  }
}
