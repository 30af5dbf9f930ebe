/** The straight-line regression that fits Gompertz's law, as theses print it. */
import { logForce, type FitRequest, type LawFit } from '../engine/mortality/fit-law';
import { lineSteps } from './line-steps';
import { minus, over, times, type Step } from './step';
import { glyph } from './symbol';

/** The steps of c and of b. Other laws and estimators have no closed form, and so none. */
export function regressionSteps(
  { estimator }: FitRequest,
  { mortality: law, points }: LawFit,
): Partial<Record<string, Step>> {
  if (law.law !== 'gompertz' || estimator !== 'least-squares' || law.c === 1) return {};
  const total = (of: string, part: (x: number, y: number) => number): Step => ({
    name: 'total',
    symbol: glyph('T', of),
    details: { of: of.split('').join('·') },
    value: points.reduce((sum, { age, q }) => sum + part(age, logForce(q)), 0),
  });
  const sums: Step[] = [
    { name: 'ages', symbol: glyph('n'), value: points.length },
    total('x', (age) => age),
    total('y', (_, log) => log),
    total('xx', (age) => age * age),
    total('xy', (age, log) => age * log),
  ];
  const [slope, intercept] = lineSteps(
    sums,
    { name: 'slope', symbol: glyph('g', 1) },
    { name: 'intercept', symbol: glyph('g', 0) },
  );
  const c: Step = {
    name: 'lawParameter',
    details: { name: 'c' },
    symbol: glyph('c'),
    value: law.c,
    formula: () => ['exp', 1, slope],
  };
  const b: Step = {
    name: 'lawParameter',
    details: { name: 'b' },
    symbol: glyph('b'),
    value: law.b,
    formula: () => over(times(['exp', 1, intercept], ['ln', 1, c]), minus(c, 1)),
  };
  return { c, b };
}
