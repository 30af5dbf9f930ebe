/** Reads a file's tables off the page's thread. The cells stay here, and the page asks for those in sight. */

import { readGrid } from '../../files/grid/read-grid';
import { widthOf, type Sheet } from '../../files/grid/sheet';
import { windowOf } from '../../files/grid/window';
import { findTablesIn } from '../../files/kinds';
import { isClear, pairUp, type Findings, type FoundTable } from '../../files/mortality/find-tables';
import type { TablePick } from '../../files/mortality/pick';
import { readPick } from '../../files/mortality/read-pick';
import { readBlob } from '../../files/read-blob';
import { serve } from '../../ui/serve';

export interface Opened {
  sheets: { name: string; turned?: boolean; height: number; width: number }[];
  /** Each set is one table, or a male and a female one. */
  sets: FoundTable[][];
  /** There is one set, and nothing about it is in doubt. */
  clear: boolean;
  refusal: Findings['refusal'];
}

let sheets: Sheet[] = [];

const queriesFor = () => ({
  async open(file: Blob): Promise<Opened> {
    const findings = findTablesIn(await readGrid(await readBlob(file)));
    sheets = findings.sheets;
    const sets = pairUp(findings.tables);
    return {
      sheets: sheets.map((sheet) => ({
        name: sheet.name,
        turned: sheet.turned,
        height: sheet.rows.length,
        width: widthOf(sheet),
      })),
      sets,
      clear: sets.length === 1 && sets[0].every(isClear),
      refusal: findings.refusal,
    };
  },
  read: (pick: TablePick) => readPick(sheets, pick),
  cells: (sheet: number, rows: number[], columns: number[]) => windowOf(sheets[sheet], rows, columns),
});

export type Reader = ReturnType<typeof queriesFor>;
serve(queriesFor);
