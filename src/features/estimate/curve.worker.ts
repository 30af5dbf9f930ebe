import { expose } from 'comlink';
import { attemptAsync, type Outcome } from '../../engine/problem';
import type { CurveSettings, FoundCurve } from '../../files/curve/read-curves';
import { readGrid } from '../../files/grid/read-grid';
import { readCurveFile } from '../../files/kinds';
import { readBlob } from '../../files/read-blob';

const work = {
  read: (file: Blob, settings: CurveSettings): Promise<Outcome<FoundCurve[]>> =>
    attemptAsync(async () => readCurveFile(await readGrid(await readBlob(file)), settings)),
};

export type CurveWork = typeof work;
expose(work);
