import type { Cell } from '../../../files/grid/sheet';
import { codeOf, type Read } from './cells';

interface Entry {
  code: string;
  value: Read;
  rows: number;
}

/** Reads each distinct text of a column once, and counts its rows. Most columns have only a few. */
export class Dictionary {
  private readonly entries = new Map<Cell, Entry>();
  /** It has met more texts than it keeps. */
  full = false;

  constructor(
    private readonly most: number,
    private readonly meaning: (code: string) => Read = () => 0,
  ) {}

  read(cell: Cell): Read {
    const entry = this.entries.get(cell) ?? this.add(cell);
    entry.rows++;
    return entry.value;
  }

  private add(cell: Cell): Entry {
    const code = codeOf(cell);
    const entry = { code, value: this.meaning(code), rows: 0 };
    this.full = this.entries.size === this.most;
    if (!this.full) this.entries.set(cell, entry);
    return entry;
  }

  /** Takes back a cell that was read. */
  forget(cell: Cell): void {
    const entry = this.entries.get(cell);
    if (entry && !this.full) entry.rows--;
  }

  /** The rows of each code. */
  get codes(): Map<string, number> {
    const codes = new Map<string, number>();
    for (const { code, rows } of this.entries.values()) if (rows > 0) codes.set(code, (codes.get(code) ?? 0) + rows);
    return codes;
  }
}
