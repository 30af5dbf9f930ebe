import { expose } from 'comlink';
import { attemptAsync, type Outcome } from '../../engine/problem';
import type { CurveSettings, FoundCurve } from '../../files/curve/read-curves';
import { readGrid } from '../../files/grid/read-grid';
import { readCurveFile } from '../../files/kinds';
import { readBlob } from '../../files/read-blob';
import type { Pointed } from '../../ui/Pointer';

const work = {
  read: (file: Blob, settings: CurveSettings & Pointed): Promise<Outcome<FoundCurve[]>> =>
    attemptAsync(async () =>
      readCurveFile(await readGrid(await readBlob(file), undefined, settings.separator), settings),
    ),
};

export type CurveWork = typeof work;
expose(work);
