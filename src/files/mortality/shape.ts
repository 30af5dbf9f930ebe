/** Whether a curve looks like human mortality, judged against a middling Makeham curve. */
import type { FileNotice } from '../../text/file-notices';

export interface Point {
  age: number;
  q: number;
}

export interface Shape {
  /** The rates over the middling ones, at the oldest adult ages, where tables differ least. */
  level: number;
  /** The yearly growth of ln q. People have about 0.09. */
  slope: number;
}

const middling = (age: number): number => 0.0005 + 0.00004 * Math.exp(0.093 * age);

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Medians throughout, so that a few bad cells change nothing. There is no shape without ten years of adult ages. */
export function shapeOf(points: Point[]): Shape | undefined {
  const adult = points.filter(({ age, q }) => age >= 30 && age <= 95 && q > 0 && q !== 1 && Number.isFinite(q));
  if (adult.length < 4 || adult[adult.length - 1].age - adult[0].age < 10) return undefined;
  const half = adult.length >> 1;
  const slopes = adult
    .slice(half)
    .map(({ age, q }, index) => Math.log(q / adult[index].q) / (age - adult[index].age || 1));
  return {
    slope: median(slopes),
    level: median(adult.slice(-Math.ceil(adult.length / 3)).map(({ age, q }) => q / middling(age))),
  };
}

/** Wide enough for preferred annuitants and for the nineteenth century, and too narrow for a twelfth of either. */
export const isMortal = ({ level, slope }: Shape): boolean =>
  level > 0.13 && level < 8 && slope > 0.025 && slope < 0.18;

/** How far from the middling curve, for choosing between readings. */
export const distance = ({ level, slope }: Shape): number =>
  Math.abs(Math.log(level / 0.9)) + 10 * Math.abs(slope - 0.09);

const FAR = 3;
const MOST_OUTLIERS = 3;

function isOutlier(q: number[], index: number, age: number): boolean {
  const rate = q[index];
  // Infant rates are rightly far above the next, and a closing 1 far above the one before.
  if (age < 2 || (rate === 1 && index === q.length - 1)) return false;
  const neighbours = [q[index - 1], q[index + 1]].filter((other) => other !== undefined && other !== 1);
  if (neighbours.length === 0 || neighbours.some((other) => Math.abs(other - rate) < 1.5e-4)) return false;
  return rate > FAR * Math.max(...neighbours) || rate * FAR < Math.min(...neighbours);
}

/** What a person should look at in these one-year rates. Nothing is repaired. */
export function inspect(firstAge: number, q: number[]): FileNotice[] {
  const points = q.map((rate, index) => ({ age: firstAge + index, q: rate }));
  const notices: FileNotice[] = [];
  const shape = shapeOf(points);
  const young = points.filter(({ age }) => age < 60);
  const unlike = shape
    ? !isMortal(shape)
    : (young.length > 9 && median(young.map((point) => point.q)) > 0.1) || (q.length > 40 && median(q) === 0);
  if (unlike) notices.push({ code: 'unlike-mortality' });

  const outliers = q.length > 9 ? points.filter(({ age }, index) => isOutlier(q, index, age)) : [];
  for (const point of outliers.slice(0, MOST_OUTLIERS)) notices.push({ code: 'outlier', ...point });

  const [lead, tail] = [q.findIndex((rate) => rate > 0), q.findLastIndex((rate) => rate > 0)];
  if (lead >= 3) notices.push({ code: 'zeros', from: firstAge, to: firstAge + lead - 1 });
  if (tail >= 0 && tail < q.length - 1)
    notices.push({ code: 'zeros', from: firstAge + tail + 1, to: firstAge + q.length - 1 });

  const end = q.indexOf(1);
  if (end < 0) notices.push({ code: 'not-closed', ...points[points.length - 1] });
  else if (q.slice(end).some((rate) => rate < 1)) notices.push({ code: 'ends-early', age: firstAge + end });
  return notices;
}
