/** The names by which formulas find a cell on another sheet. */
import type { Expenses } from '../../engine/scenario';
import type { MethodId } from '../../engine/valuation';

export const methodName = (id: MethodId, figure: 'years' | 'alpha' | 'beta' | 'applies' | 'allowance'): string =>
  `${id.replace('-', '_')}_${figure}`;

/** How the names of a year's three expenses begin. */
export function expenseName({ byYear, afterPremiums }: Expenses, t: number, premiumYears = Infinity): string {
  if (afterPremiums && t >= premiumYears) return 'afterPremiums';
  if (byYear) return `year_${Math.min(t + 1, byYear.length)}`;
  return t === 0 ? 'firstYear' : 'renewal';
}
