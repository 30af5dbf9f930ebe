import { expose } from 'comlink';
import { attemptAsync, type Outcome } from '../engine/problem';
import { sheetsOfFigures } from '../files/figures/read-figures';
import { readGrid } from '../files/grid/read-grid';
import { textOf, turn, widthOf, type Separator, type Sheet } from '../files/grid/sheet';
import { readBlob } from '../files/read-blob';
import { refuseFile } from '../files/refuse';
import type { CellWindow } from './CellGrid';

export interface Looking {
  separator?: Separator;
  sheet: number;
  across?: boolean;
  rows: number[];
  columns: number[];
}

export type Seen = CellWindow & { sheets: string[]; height: number; width: number };

let opened: { separator?: Separator; sheets: Sheet[] } | undefined;

/** A file's cells stay here, and the page asks for those in sight. */
const work = {
  look: (
    file: Blob,
    ofFigures: boolean,
    { separator, sheet: place, across, ...wanted }: Looking,
  ): Promise<Outcome<Seen>> =>
    attemptAsync(async () => {
      if (!opened || opened.separator !== separator) {
        const bytes = await readBlob(file);
        opened = {
          separator,
          sheets: await (ofFigures ? sheetsOfFigures(bytes, separator) : readGrid(bytes, undefined, separator)),
        };
      }
      const upright = opened.sheets.at(place) ?? refuseFile('emptyFile');
      const sheet = across ? turn(upright) : upright;
      const [height, width] = [sheet.rows.length, widthOf(sheet)];
      const [rows, columns] = [
        wanted.rows.filter((row) => row < height),
        wanted.columns.filter((column) => column < width),
      ];
      const cells = rows.map((row) => columns.map((column) => textOf(sheet.rows[row][column]).slice(0, 60)));
      return { sheets: opened.sheets.map(({ name }) => name), height, width, rows, columns, cells };
    }),
};

export type GridWork = typeof work;
expose(work);
