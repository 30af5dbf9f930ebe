/** The ways in which a run of numbers can be read as mortality. */
import type { Measure } from './headings';
import type { TablePick } from './pick';
import { isMortal, median, shapeOf, type Shape } from './shape';

export type Way = Pick<TablePick, 'measure' | 'per' | 'oneYear'>;
export type Row = { age: number; value: number };

export function shapeWhen(rows: Row[], { measure, per, oneYear }: Way): Shape | undefined {
  const points = rows.slice(0, -1).map(({ age, value }, index) => {
    const years = oneYear ? 1 : rows[index + 1].age - age;
    const dying = measure === 'l' ? 1 - rows[index + 1].value / value : measure === 'p' ? 1 - value / per : value / per;
    return { age: age + (years - 1) / 2, q: dying < 1 && years > 1 ? 1 - (1 - dying) ** (1 / years) : dying };
  });
  return shapeOf(points);
}

export function waysToRead(
  rows: Row[],
  measure: Measure | undefined,
  unit: number | undefined,
  sampled: boolean,
): Way[] {
  const pers = unit ? [unit] : rows.some(({ value }) => value > 1) ? [1, 100, 1000] : [1];
  const measures: Measure[] = measure ? [measure] : ['q', 'p', 'l'];
  return measures.flatMap((each): Way[] => {
    if (each === 'l') return [{ measure: each, per: 1 }];
    return pers.flatMap((per) => [{ measure: each, per }, ...(sampled ? [{ measure: each, per, oneYear: true }] : [])]);
  });
}

const onlyFalls = (rows: Row[]): boolean =>
  rows.every(({ value }, index) => index === 0 || value <= rows[index - 1].value);

/** With too few adult ages for a shape, only a closing 100 or 1000, or a steady fall, tells anything. */
export function wayWithoutShape(rows: Row[], measure: Measure | undefined, unit: number | undefined): Way {
  const falls = rows.length > 1 && rows[0].value > 1 && onlyFalls(rows);
  if (measure === 'l' || (!measure && !unit && falls)) return { measure: 'l', per: 1 };
  const last = rows[rows.length - 1]?.value;
  const closes = (last === 100 || last === 1000) && median(rows.map(({ value }) => value)) > 1;
  return { measure: measure ?? 'q', per: unit ?? (closes ? last : 1) };
}

/** A "survival probability" that starts from certainty, or is no one-year curve, and only falls, is survival from the first age. */
export function asSurvivors(rows: Row[], per: number, mortalAsItIs: boolean): { way: Way; shape: Shape } | undefined {
  const way: Way = { measure: 'l', per: 1 };
  const shape = shapeWhen(rows, way);
  return shape && isMortal(shape) && onlyFalls(rows) && (rows[0].value === per || !mortalAsItIs)
    ? { way, shape }
    : undefined;
}
