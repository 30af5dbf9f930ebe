import { sheetsOfFigures } from '../files/figures/read-figures';
import { readGrid } from '../files/grid/read-grid';
import { turn, type Separator, type Sheet } from '../files/grid/sheet';
import { windowOf } from '../files/grid/window';
import { readBlob } from '../files/read-blob';
import { refuseFile } from '../files/refuse';
import { serve } from './serve';

interface Looking {
  separator?: Separator;
  sheet: number;
  across?: boolean;
  rows: number[];
  columns: number[];
}

let opened: { separator?: Separator; sheets: Sheet[] } | undefined;

/** A file's cells stay here, and the page asks for those in sight. */
const queriesFor = () => ({
  async look(file: Blob, ofFigures: boolean, { separator, sheet: place, across, rows, columns }: Looking) {
    if (!opened || opened.separator !== separator) {
      const bytes = await readBlob(file);
      opened = {
        separator,
        sheets: await (ofFigures ? sheetsOfFigures(bytes, separator) : readGrid(bytes, undefined, separator)),
      };
    }
    const upright = opened.sheets.at(place) ?? refuseFile('emptyFile');
    return {
      ...windowOf(across ? turn(upright) : upright, rows, columns),
      sheets: opened.sheets.map(({ name }) => name),
    };
  },
});

export type GridWork = ReturnType<typeof queriesFor>;
serve(queriesFor);
