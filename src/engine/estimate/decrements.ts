import type { EstimateYears } from './years';

/** Who is in force, dies and lapses in each month, of 1 in force at the start. */
export interface Decrements {
  /** The policy month that the lists start from. */
  from: number;
  /** At the start of each month. It stops at the end of the rates, or once next to none are left. */
  inForce: number[];
  deaths: number[];
  lapses: number[];
}

const NEXT_TO_NONE = 1e-120;

export const zeros = (length: number): number[] => new Array<number>(length).fill(0);

/** `q` and `lapse` are by policy year. With `yearly` timing, all of a year's lapses fall in its last month. */
export function decrementsOf(
  { q, lapse, estimate }: Pick<EstimateYears, 'q' | 'lapse' | 'estimate'>,
  from: number,
): Decrements {
  const size = Math.max(0, 12 * q.length - from);
  const [inForce, deaths, lapses] = [size + 1, size, size].map(zeros);
  let [at, dying, lapsing] = [0, 0, 0];
  for (inForce[0] = 1; at < size && inForce[at] > NEXT_TO_NONE; at++) {
    const t = Math.floor((from + at) / 12);
    const month = from + at - 12 * t;
    if (at === 0 || month === 0) [dying, lapsing] = [1 - (1 - q[t]) ** (1 / 12), 1 - (1 - lapse[t]) ** (1 / 12)];
    if (q[t] === 1) dying = 1 / (12 - month);
    if (estimate.timing === 'yearly') lapsing = month === 11 ? lapse[t] : 0;
    deaths[at] = inForce[at] * dying;
    lapses[at] = (inForce[at] - deaths[at]) * lapsing;
    inForce[at + 1] = inForce[at] * (1 - dying) * (1 - lapsing);
  }
  inForce.length = at + 1;
  return { from, inForce, deaths, lapses };
}
