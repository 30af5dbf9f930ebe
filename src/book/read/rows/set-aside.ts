/** The rows that could not be read. Millions may be, so they share their faults, and only the first keep their text. */
import { memoize } from 'es-toolkit';
import type { Cause } from '../../../engine/problem';
import { NO_VALUE } from '../../../files/grid/sheet';
import type { Fault } from '../cells/cell-readers';

export const LISTED_ROWS = 1000;

type Found = Fault & { blank: boolean };

export class SetAside {
  readonly lines: number[] = [];
  private readonly faults: Found[] = [];
  private readonly shared = memoize((found: Found) => found, { getCacheKey: (found) => Object.values(found).join() });
  /** The ids of those that have one, so that a movement does not take them for gone. */
  readonly ids: string[] = [];
  private readonly texts: string[] = [];

  /** How many of them may be policies in force, and what could be read of their benefits and booked reserves. */
  readonly totals = { rows: 0, benefit: 0, booked: 0 };

  add(line: number, fault: Fault, text: string, amounts?: { benefit: number; booked: number }): void {
    if (fault.code !== 'notAPolicy' && fault.code !== 'summaryRow') {
      this.totals.rows++;
      this.totals.benefit += amounts?.benefit ?? 0;
      this.totals.booked += amounts?.booked ?? 0;
    }
    if (this.size < LISTED_ROWS) this.texts.push(text.slice(0, 40));
    this.lines.push(line);
    this.faults.push(this.shared({ ...fault, blank: text === '' }));
  }

  get size(): number {
    return this.lines.length;
  }

  faultAt(index: number): Fault {
    return this.faults[index];
  }

  /** `text` is the cell at fault, for a row that did not keep it. */
  causeAt(index: number, text = this.texts[index] ?? '…'): Cause {
    const { code, field = '', blank, ...limits } = this.faults[index];
    return {
      code: field && blank ? 'blankCell' : text === NO_VALUE ? 'noValue' : code,
      field: '',
      details: { column: field, text, ...limits },
    };
  }
}
