/** What a person should look at in a rate history. Nothing is repaired. */
import { isoOf, monthOf, yearOf, type Day } from '../../engine/dates';
import type { FileNotice } from '../../text/file-notices';

export interface DatedRate {
  date: Day;
  rate: number;
}

export const monthNumber = (date: Day): number => yearOf(date) * 12 + monthOf(date) - 1;

/** The step that is at least `least`, and ten times the size that nine steps in ten stay within. */
function oddStep(
  points: DatedRate[],
  measure: (point: DatedRate) => number,
  least: number,
): [DatedRate, DatedRate] | undefined {
  const steps = points.slice(1).map((point, index) => Math.abs(measure(point) - measure(points[index])));
  const usual = steps.toSorted((a, b) => a - b)[Math.floor(0.9 * (steps.length - 2))];
  const at = steps.findIndex((step) => step >= Math.max(least, 10 * usual));
  return at < 0 ? undefined : [points[at], points[at + 1]];
}

export function inspectHistory(points: DatedRate[]): FileNotice[] {
  const jump = oddStep(points, ({ rate }) => rate, 0.02);
  const gap = oddStep(points, ({ date }) => monthNumber(date), 24);
  return [
    ...(jump
      ? [{ code: 'history-jump' as const, date: isoOf(jump[1].date), from: jump[0].rate, to: jump[1].rate }]
      : []),
    ...(gap ? [{ code: 'history-gap' as const, from: isoOf(gap[0].date), to: isoOf(gap[1].date) }] : []),
  ];
}
