/** The names by which formulas find a cell on another sheet. */
import { type Formula, fold } from '../../engine/formula';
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

/** Every part is in brackets, since a spreadsheet binds a minus and `^` otherwise than mathematics does. */
export const spreadsheetFormula = <Leaf>(formula: Formula<Leaf>, nameOf: (leaf: Leaf) => string): string =>
  fold(
    formula,
    (part) => (typeof part === 'number' ? String(part).toUpperCase() : nameOf(part)),
    (operator, a, b) => {
      if (operator.length === 1) return `(${a}${operator}${b})`;
      const name = operator.toUpperCase();
      if (operator === 'min' || operator === 'max') return `${name}(${a},${b})`;
      return a === '1' ? `${name}(${b})` : `(${a}*${name}(${b}))`;
    },
  );
