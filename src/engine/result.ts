/** What the command and the package give. The page works out its slower parts only when it shows them. */
import { withDurations } from './accounts/exact';
import { profitTesterOf } from './accounts/profit';
import { isAllFinite, type Model } from './model';
import { refuse } from './problem';
import type { Valuation } from './valuation';

/** The valuation with its profit test, and the reserves at any durations between anniversaries that are asked for. */
export function valuationAt(model: Model, durations?: number[]): Valuation {
  const { contract, valuation } = model;
  const profit = profitTesterOf(model)?.whole();
  if (!isAllFinite(profit)) refuse('beyondPrecision', 'profitTest');
  const whole = profit ? { ...valuation, profit } : valuation;
  return Array.isArray(durations) ? withDurations(contract, whole, durations) : whole;
}
