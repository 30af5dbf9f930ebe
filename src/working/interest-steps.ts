/** The regression that fits a model of interest, as theses print it: r′ = a + s·r, with each pair weighted by 1 or by 1/r. */
import type { Estimator, History } from '../engine/interest/fit';
import type { InterestModel } from '../engine/scenario';
import { lineSteps } from './line-steps';
import { minus, over, times, type Step } from './step';
import { glyph } from './symbol';

export function interestSteps(
  { rates, monthsApart }: History,
  estimator: Estimator,
  { speed, mean }: InterestModel,
): { sums: Step[]; parameters: Step[] } {
  const isWeighted = estimator === 'weighted';
  const total = (letters: string, of: string, part: (rate: number, next: number) => number): Step => ({
    name: 'pairSum',
    symbol: glyph('T', letters),
    details: { of: isWeighted ? `${of} ÷ r` : of },
    value: rates
      .slice(1)
      .reduce((sum, next, place) => sum + part(rates[place], next) / (isWeighted ? rates[place] : 1), 0),
  });
  const sums = [
    total('0', '1', () => 1),
    total('x', 'r', (rate) => rate),
    total('y', 'r′', (_, next) => next),
    total('xx', 'r²', (rate) => rate * rate),
    total('xy', 'r·r′', (rate, next) => rate * next),
  ];
  const [slope, intercept] = lineSteps(
    sums,
    { name: 'rateSlope', symbol: glyph('s') },
    { name: 'rateIntercept', symbol: glyph('a') },
  );
  const perYear = 12 / monthsApart;
  const parameters: Step[] = [
    slope,
    intercept,
    {
      name: 'modelSpeed',
      symbol: glyph('κ'),
      value: speed,
      formula: () => times(perYear, isWeighted ? minus(1, slope) : ['ln', -1, slope]),
    },
    { name: 'modelMean', symbol: glyph('θ'), value: mean, formula: () => over(intercept, minus(1, slope)) },
  ];
  return { sums, parameters };
}
