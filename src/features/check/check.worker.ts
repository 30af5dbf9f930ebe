import { explain, type Verdict } from '../../engine/check/explain';
import type { Figure, Trial } from '../../engine/check/trial';
import { attempt } from '../../engine/problem';
import type { OwnTable } from '../../engine/scenario';
import { openOnes } from '../../files/detect/question';
import { sheetOfFigures } from '../../files/figures/lines';
import { readFigures, sheetsOfFigures, type FigureSettings, type ReadFigures } from '../../files/figures/read-figures';
import { textOf, type Sheet } from '../../files/grid/sheet';
import { refuseOtherKind } from '../../files/kinds';
import { readBlob } from '../../files/read-blob';
import type { Pointed } from '../../ui/Pointer';
import { serve } from '../../ui/serve';
import type { Watch } from '../../ui/slices';

export type Checked = Verdict & Pick<ReadFigures, 'questions'> & Partial<Pick<ReadFigures, 'cells'>>;

const textOfSheet = ({ rows }: Sheet): string =>
  rows
    .slice(0, 2000)
    .map((cells) => Array.from(cells, textOf).join('\t'))
    .join('\n');

const queriesFor = ({ onProgress }: Watch) => ({
  /** A file that is refused or raises a question comes back as its cells, so that the user can answer or point. */
  async read(file: Blob, policy: Trial['scenario']['policy']): Promise<Figure[] | string> {
    const sheets = await sheetsOfFigures(await readBlob(file));
    const read = attempt(() => readFigures(sheets, policy));
    if (read.ok)
      return openOnes(read.value.questions).length === 0 ? read.value.figures : textOfSheet(read.value.sheet);
    refuseOtherKind(sheets);
    return textOfSheet(sheets.toSorted((a, b) => b.rows.length - a.rows.length)[0]);
  },
  /** `given` is figures, or the text of a column of them. */
  explain(trial: Trial, given: Figure[] | string, settings: FigureSettings & Pointed, tables: OwnTable[]): Checked {
    const { figures, questions, cells } =
      typeof given === 'string'
        ? readFigures([sheetOfFigures(given, settings.separator)], trial.scenario.policy, settings)
        : { figures: given, questions: [], cells: undefined };
    return { ...explain(trial, figures, tables, onProgress), questions, cells };
  },
});

export type CheckWork = ReturnType<typeof queriesFor>;
serve(queriesFor);
