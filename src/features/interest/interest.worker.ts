import { expose } from 'comlink';
import { simulate, type Simulation, type SimulationOptions } from '../../engine/interest/simulate';
import { modelOf } from '../../engine/model';
import { attempt, attemptAsync, type Outcome } from '../../engine/problem';
import type { InterestModel, Scenario } from '../../engine/scenario';
import { readGrid } from '../../files/grid/read-grid';
import type { HistoryOptions, ReadHistory } from '../../files/history/read-history';
import { readHistoryFile } from '../../files/kinds';
import { readBlob } from '../../files/read-blob';
import type { Pointed } from '../../ui/Pointer';

const work = {
  read: (
    file: Blob,
    options: HistoryOptions & Pointed,
  ): Promise<Outcome<Omit<ReadHistory, 'points'> & { alsoCurve: boolean }>> =>
    attemptAsync(async () => {
      const { points, ...read } = readHistoryFile(
        await readGrid(await readBlob(file), undefined, options.separator),
        options,
      );
      return read;
    }),
  simulate: (
    scenario: Scenario,
    interest: InterestModel,
    options: SimulationOptions,
    onProgress: (share: number) => void,
  ): Outcome<Simulation> => attempt(() => simulate(modelOf(scenario), interest, options, onProgress)),
};

export type InterestWork = typeof work;
expose(work);
