/** The rows of the commutation table that a student's questions need. */
import { YARDSTICK_YEARS } from '../engine/contract';
import { formatPlain, type Language } from '../text/numbers';
import { terms } from '../text/terms';
import { columnHeading, commutationTable } from '../working/commutation-table';
import { stepOfFigure } from '../working/figures';
import { partsIn, type StepName } from '../working/step';
import { keyOf } from '../working/symbol';
import type { StudentVariant } from './variant';

const COLUMNS: StepName[] = ['D', 'N', 'C', 'M'];
/** A working of more steps than this runs through every year. */
const MOST_STEPS = 120;

/** There are none to single out where a working needs every year of the cover. */
function agesRead(variant: StudentVariant): Set<number> | undefined {
  const ages = new Set<number>();
  for (const {
    question: { figure },
  } of variant.asked) {
    if (figure.source === 'account' || figure.source === 'risk' || figure.path?.length) return undefined;
    const steps = [stepOfFigure(variant.model, figure, variant, true) ?? []].flat();
    const seen = new Set<string>();
    for (const step of steps) {
      const key = keyOf(step.symbol);
      if (COLUMNS.includes(step.name)) ages.add(Number(step.details?.age));
      else if (!seen.has(key)) steps.push(...partsIn(step));
      if (seen.add(key).size > MOST_STEPS) return undefined;
    }
  }
  return ages;
}

export interface Rows {
  header: string[];
  rows: string[][];
}

/** With `isWhole`, every age from issue on. */
export function neededRows(variant: StudentVariant, language: Language, isWhole = false): Rows {
  const { rows, issue, columns } = commutationTable(variant.model);
  const ages = isWhole ? undefined : agesRead(variant);
  const last = isWhole ? Infinity : issue + Math.max(variant.model.contract.coverYears, YARDSTICK_YEARS);
  // Where claims carry a timing, the plain C and M play no part.
  const shown = columns.filter(({ flow }) => flow !== 'year-end' || !columns.some((other) => other.flow === 'claim'));
  const write = (value: number): string => formatPlain(value, language, 10);
  return {
    header: [terms(language)('age'), 'qₓ', ...shown.map(({ symbol }) => columnHeading(symbol))],
    rows: rows.flatMap(({ age, q }, row) =>
      (ages ? ages.has(age) : row >= issue && row <= last)
        ? [[String(age), write(q), ...shown.map(({ values }) => write(values[row]))]]
        : [],
    ),
  };
}
