/** "Premium sufficiency" is the gross premium reserve, with its expenses in four named loadings. */
import type { Expenses } from './scenario';

export interface Loadings {
  /** Once, at issue, on the benefit. */
  alpha: number;
  /** On each premium. */
  beta: number;
  /** Each year, on the benefit: while premiums are paid, and after. */
  gamma: number;
  gammaAfter: number;
}

const tidy = (share: number): number => Number(share.toFixed(14));

export const expensesFor = ({ alpha, beta, gamma, gammaAfter }: Loadings): Expenses => ({
  firstYear: { ofPremium: beta, ofBenefit: tidy(alpha + gamma) },
  renewal: { ofPremium: beta, ofBenefit: gamma },
  afterPremiums: { ofBenefit: gammaAfter },
});

/** The four loadings, if they say all that there is to say of these expenses. */
export function loadingsOf(expenses?: Expenses): Loadings | undefined {
  const { firstYear = {}, renewal = {}, afterPremiums, byYear, perClaim } = expenses ?? {};
  if (!afterPremiums || byYear || perClaim || [firstYear, renewal, afterPremiums].some(({ perPolicy }) => perPolicy))
    return undefined;
  const { ofPremium: beta = 0, ofBenefit: gamma = 0 } = renewal;
  const alpha = tidy((firstYear.ofBenefit ?? 0) - gamma);
  return (firstYear.ofPremium ?? 0) === beta && alpha >= 0
    ? { alpha, beta, gamma, gammaAfter: afterPremiums.ofBenefit ?? 0 }
    : undefined;
}
