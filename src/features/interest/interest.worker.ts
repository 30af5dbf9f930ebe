import { omit } from 'es-toolkit';
import { simulate, type SimulationOptions } from '../../engine/interest/simulate';
import { modelOf } from '../../engine/model';
import type { InterestModel, Scenario } from '../../engine/scenario';
import { readGrid } from '../../files/grid/read-grid';
import type { HistoryOptions } from '../../files/history/read-history';
import { readHistoryFile } from '../../files/kinds';
import { readBlob } from '../../files/read-blob';
import type { Pointed } from '../../ui/Pointer';
import { serve } from '../../ui/serve';
import type { Watch } from '../../ui/slices';

const queriesFor = ({ onProgress }: Watch) => ({
  read: async (file: Blob, options: HistoryOptions & Pointed) =>
    omit(readHistoryFile(await readGrid(await readBlob(file), undefined, options.separator), options), ['points']),
  simulate: (scenario: Scenario, interest: InterestModel, options: SimulationOptions) =>
    simulate(modelOf(scenario), interest, options, onProgress),
});

export type InterestWork = ReturnType<typeof queriesFor>;
serve(queriesFor);
