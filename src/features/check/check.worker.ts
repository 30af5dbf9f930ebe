import { expose } from 'comlink';
import { explain, type Verdict } from '../../engine/check/explain';
import type { Figure, Trial } from '../../engine/check/trial';
import { attempt, attemptAsync, type Outcome } from '../../engine/problem';
import type { OwnTable } from '../../engine/scenario';
import { readFigures, readFiguresFile, sheetOfFigures } from '../../files/figures';
import { readBlob } from '../../files/read-blob';

const work = {
  read: (file: Blob, issueAge: number): Promise<Outcome<Figure[]>> =>
    attemptAsync(async () => readFiguresFile(await readBlob(file), issueAge)),
  /** `given` is figures, or the text of a column of them. */
  explain: (
    trial: Trial,
    given: Figure[] | string,
    tables: OwnTable[],
    onProgress: (share: number) => void,
  ): Outcome<Verdict> =>
    attempt(() =>
      explain(
        trial,
        typeof given === 'string' ? readFigures([sheetOfFigures(given)], trial.scenario.policy.age) : given,
        tables,
        onProgress,
      ),
    ),
};

export type CheckWork = typeof work;
expose(work);
