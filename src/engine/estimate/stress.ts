import type { BestEstimate, Mortality, YearExpenses } from '../scenario';

/** Changes to the assumptions: shares of the first three, and points on the curve. */
export type Stress = Partial<Record<'mortality' | 'lapses' | 'expenses' | 'curve', number>>;

/** `own` is the scenario's mortality, which serves where the estimate has none. Commission is not an expense here. */
export function stressed(
  estimate: BestEstimate,
  own: Mortality,
  { mortality = 0, lapses = 0, expenses = 0, curve = 0 }: Stress,
): BestEstimate {
  const { discount, mortality: table = own, expenses: costs = {} } = estimate;
  const raised = ({ perPolicy = 0, ofBenefit = 0 }: YearExpenses = {}): YearExpenses => ({
    perPolicy: perPolicy * (1 + expenses),
    ofBenefit: ofBenefit * (1 + expenses),
  });
  return {
    ...estimate,
    mortality: { ...table, multiple: (table.multiple ?? 1) * (1 + mortality) },
    lapses: estimate.lapses?.map((rate) => Math.min(1, rate * (1 + lapses))),
    expenses: {
      ...costs,
      initial: raised(costs.initial),
      yearly: raised(costs.yearly),
      perClaim: (costs.perClaim ?? 0) * (1 + expenses),
    },
    discount:
      'rate' in discount
        ? { rate: discount.rate + curve }
        : { curve: discount.curve.map(([years, rate]) => [years, rate + curve]) },
  };
}
