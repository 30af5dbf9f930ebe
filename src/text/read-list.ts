import type { ByAge } from '../engine/recipe/rates';
import { readPercent } from './read-number';

/** Whole numbers as a list with ranges, such as "20-60" or "10, 15, 20". A range may have a step, as "20-60/5". */
export function readList(typed: string): number[] | undefined {
  const parts = typed
    .replace(/\s*(?:[-–]|\bto\b|sampai|s\.?d\.?)\s*/g, '-')
    .split(/[\s,;]+/)
    .filter(Boolean);
  const ranges = parts.map((part) => /^(\d{1,3})(?:-(\d{1,3})(?:\/([1-9]\d?))?)?$/.exec(part));
  const lists = ranges.map((range) => {
    const [first, last, step] = [range?.[1], range?.[2] ?? range?.[1], range?.[3] ?? 1].map(Number);
    return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, place) => first + place * step);
  });
  return lists.some(({ length }) => length === 0) ? undefined : lists.flat();
}

/** Runs of three or more become ranges. */
export function writeList(values: number[]): string {
  const runs: number[][] = [];
  for (const value of values)
    if (runs.at(-1)?.at(-1) === value - 1) runs.at(-1)?.push(value);
    else runs.push([value]);
  return runs.flatMap((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.map(String))).join(', ');
}

/** One percentage, or ages with theirs, such as "40: 120; 80: 105". */
export function readByAge(typed: string): ByAge | undefined {
  if (!typed.includes(':')) return readPercent(typed.trim());
  const pairs = typed
    .split(/[;\n]|,\s+(?=\d+\s*:)/)
    .filter((part) => part.trim())
    .map((part): [number, number] => {
      const [, age, percent = ''] = /^\s*(\d+)\s*:(.*)$/.exec(part) ?? [];
      return [Number(age), readPercent(percent.trim()) ?? NaN];
    });
  return pairs.flat().some(Number.isNaN) ? undefined : pairs;
}
