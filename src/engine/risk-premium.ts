import type { Contract } from './contract';

/** The cost of the amount at risk in policy year t + 1, at the year's start. `owed` is what a survivor has at its end. */
export const riskPremiumOf = ({ basis, paid }: Contract, t: number, owed: number): number =>
  paid.death[t] * basis.claim[t] - (basis.life.q[t] * owed) / (1 + basis.i[t]);
