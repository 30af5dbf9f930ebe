import type { CurveSettings } from '../../files/curve/read-curves';
import { readGrid } from '../../files/grid/read-grid';
import { readCurveFile } from '../../files/kinds';
import { readBlob } from '../../files/read-blob';
import type { Pointed } from '../../ui/Pointer';
import { serve } from '../../ui/serve';

const queriesFor = () => ({
  read: async (file: Blob, settings: CurveSettings & Pointed) =>
    readCurveFile(await readGrid(await readBlob(file), undefined, settings.separator), settings),
});

export type CurveWork = ReturnType<typeof queriesFor>;
serve(queriesFor);
