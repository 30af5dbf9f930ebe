import { expose } from 'comlink';
import { explain, type Verdict } from '../../engine/check/explain';
import type { Figure, Trial } from '../../engine/check/trial';
import { attempt, attemptAsync, type Outcome } from '../../engine/problem';
import type { OwnTable } from '../../engine/scenario';
import { sheetOfFigures } from '../../files/figures/lines';
import { readFigures, sheetsOfFigures, type FigureSettings, type ReadFigures } from '../../files/figures/read-figures';
import { textOf } from '../../files/grid/sheet';
import { readBlob } from '../../files/read-blob';

export type Checked = Verdict & Pick<ReadFigures, 'questions'>;

const work = {
  /** A file that raises a question comes back as its cells, so that the question can be put and answered. */
  read: (file: Blob, policy: Trial['scenario']['policy']): Promise<Outcome<Figure[] | string>> =>
    attemptAsync(async () => {
      const sheets = await sheetsOfFigures(await readBlob(file));
      const { figures, questions, sheet } = readFigures(sheets, policy);
      return questions.length === 0 ? figures : sheet.rows.map((cells) => cells.map(textOf).join('\t')).join('\n');
    }),
  /** `given` is figures, or the text of a column of them. */
  explain: (
    trial: Trial,
    given: Figure[] | string,
    settings: FigureSettings,
    tables: OwnTable[],
    onProgress: (share: number) => void,
  ): Outcome<Checked> =>
    attempt(() => {
      const { figures, questions } =
        typeof given === 'string'
          ? readFigures([sheetOfFigures(given)], trial.scenario.policy, settings)
          : { figures: given, questions: [] };
      return { ...explain(trial, figures, tables, onProgress), questions };
    }),
};

export type CheckWork = typeof work;
expose(work);
