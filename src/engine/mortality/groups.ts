/** Two or three lives as one, by the one-year rates of their group. */
import type { SecondLife } from '../scenario';
import { bothSurvive, isIndependent, type Dependence } from './copulas';
import type { Life } from './life';

/** Two independent lives, until the first death: q = 1 − p·p′. */
export function jointLife(one: Life, other: Life): Life {
  const [shorter, longer] = other.q.length < one.q.length ? [other, one] : [one, other];
  const q = shorter.q.map((rate, t) => (rate === 1 || longer.q[t] === 1 ? 1 : rate + longer.q[t] - rate * longer.q[t]));
  // Two rates that are all but 1 make a joint rate that rounds to 1, and nobody is left after it.
  const end = q.indexOf(1) + 1;
  return end > 0 && end < q.length ? { q: q.slice(0, end) } : { ...shorter, q };
}

/**
 * Two independent lives, until the last death: q = 1 − S(t+1)/S(t), with S = S₁ + S₂ − S₁·S₂. It is computed from the
 * shares of pairs in which both live, or one alone, since S itself loses its digits near 1 and underflows near 0.
 */
export function lastSurvivor(one: Life, other: Life): Life {
  const [shorter, longer] = other.q.length < one.q.length ? [other, one] : [one, other];
  const ending = shorter.gap ? shorter : longer;
  const q: number[] = [];
  let [both, longerAlone, shorterAlone] = [1, 0, 0];
  for (let t = 0; t < ending.q.length && q[t - 1] !== 1; t++) {
    const [a, b] = [longer.q[t], shorter.q[t] ?? 1];
    const dying = both * a * b + longerAlone * a + shorterAlone * b;
    const left = [both * (1 - a) * (1 - b), (longerAlone + both * b) * (1 - a), (shorterAlone + both * a) * (1 - b)];
    const alive = left[0] + left[1] + left[2];
    q.push(alive === 0 ? 1 : Math.min(1, dying));
    [both, longerAlone, shorterAlone] = left.map((share) => share / alive);
  }
  return { ...ending, q };
}

/** The chance of living from issue to each duration, up to `years`. */
export function survivalOfLife({ q }: Life, years: number): number[] {
  const alive = [1];
  for (let t = 0; t < years; t++) alive.push(alive[t] * (1 - (q[t] ?? 1)));
  return alive;
}

/** Two lives that a copula joins. The pair's table ends where it would if they were independent. */
function dependentPair([one, other]: Life[], independent: Life, dependence: Dependence, untilLast: boolean): Life {
  const [a, b] = [one, other].map((life) => survivalOfLife(life, independent.q.length));
  const alive = a.map((_, t) => {
    const both = bothSurvive(dependence, a[t], b[t]);
    return untilLast ? a[t] + b[t] - both : both;
  });
  const q = independent.q.map((rate, t) =>
    rate === 1 || !(alive[t] > 0) ? 1 : Math.min(1, Math.max(0, 1 - alive[t + 1] / alive[t])),
  );
  const end = q.indexOf(1) + 1;
  return end > 0 && end < q.length ? { q: q.slice(0, end) } : { ...independent, q };
}

/** The life that a policy rests on: its one life, or the group that stands for one. */
export function groupOf(lives: Life[], { until, dependence }: Pick<SecondLife, 'until' | 'dependence'> = {}): Life {
  const untilLast = until === 'last-death';
  const independent = lives.reduce(untilLast ? lastSurvivor : jointLife);
  return dependence && !isIndependent(dependence)
    ? dependentPair(lives, independent, dependence, untilLast)
    : independent;
}
