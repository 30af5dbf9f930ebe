import { minus, over, times, valueOfSum, type Step, type Sum } from './step';

type Named = Pick<Step, 'name' | 'symbol'>;

const worked = (named: Named, formula: Sum): Step => ({ ...named, value: valueOfSum(formula), formula: () => formula });

/** The straight line that least squares fits, from the count of its points and the sums of x, y, x² and x·y. */
export function lineSteps(
  [n, x, y, xx, xy]: Step[],
  slopeAs: Named,
  interceptAs: Named,
): [slope: Step, intercept: Step] {
  const slope = worked(slopeAs, over(minus(times(n, xy), times(x, y)), minus(times(n, xx), ['^', x, 2])));
  return [slope, worked(interceptAs, over(minus(y, times(slope, x)), n))];
}
