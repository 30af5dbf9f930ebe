import { loaded } from '../mortality/life';
import type { BestEstimate, Mortality, YearExpenses } from '../scenario';

export const STRESS_NAMES = ['mortality', 'lapses', 'expenses', 'curve'] as const;

/** Changes to the assumptions: shares of the first three, and points on the curve. */
export type StressSizes = Record<(typeof STRESS_NAMES)[number], number>;
export type Stress = Partial<StressSizes>;

export const USUAL_STRESSES: StressSizes = { mortality: 0.1, lapses: 0.5, expenses: 0.1, curve: 0.01 };

export interface StressCase {
  name: keyof StressSizes;
  size: number;
}

/** A book's best estimate in one case, with and without its negative reserves. */
export type Stressed = StressCase & { total: number; floored: number };

/** Each assumption up and down, except that expenses only rise. */
export const stressCases = (sizes: StressSizes): StressCase[] =>
  STRESS_NAMES.flatMap((name) =>
    (name === 'expenses' ? [1] : [1, -1]).map((sign) => ({ name, size: sign * sizes[name] })),
  );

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
    mortality: loaded(table, 1 + mortality),
    lapses: estimate.lapses?.map((rate) => Math.min(1, rate * (1 + lapses))),
    expenses: {
      ...costs,
      initial: { ...raised(costs.initial), ofPremium: (costs.initial?.ofPremium ?? 0) * (1 + expenses) },
      yearly: raised(costs.yearly),
      perClaim: (costs.perClaim ?? 0) * (1 + expenses),
    },
    discount:
      'rate' in discount
        ? { rate: discount.rate + curve }
        : { curve: discount.curve.map(([years, rate]) => [years, rate + curve]) },
  };
}
