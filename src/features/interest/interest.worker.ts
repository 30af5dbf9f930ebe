import { expose } from 'comlink';
import { simulate, type Simulation, type SimulationOptions } from '../../engine/interest/simulate';
import { modelOf } from '../../engine/model';
import { attempt, attemptAsync, type Outcome } from '../../engine/problem';
import type { InterestModel, Scenario } from '../../engine/scenario';
import { readGrid } from '../../files/grid/read-grid';
import { readHistory, type HistoryOptions, type ReadHistory } from '../../files/history/read-history';
import { readBlob } from '../../files/read-blob';

const work = {
  read: (file: Blob, options: HistoryOptions): Promise<Outcome<Omit<ReadHistory, 'points'>>> =>
    attemptAsync(async () => {
      const { points, ...read } = readHistory(await readGrid(await readBlob(file)), options);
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
