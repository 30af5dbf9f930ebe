/** Why one policy's reserve grows between two durations: its premiums and interest, less what it pays and the cost of its cover. */

import { yearEnds } from '../../engine/between';
import { pays } from '../../engine/cash-flows';
import { Schedule } from '../value/schedule';
import { START_OF } from './lines';

const { premiums: PREMIUMS, survival: SURVIVAL, interest: INTEREST, cover: COVER } = START_OF;

/** The share of policy year t's instalments that fall from the duration `from` up to, but not at, `until`. */
function instalmentsDue(t: number, from: number, until: number, m: number): number {
  const before = (duration: number): number => Math.max(0, Math.min(m, Math.ceil((duration - t) * m - 1e-9)));
  return (before(until) - before(from)) / m;
}

/** Adds the four named causes for each method to a `movement`. An annuity, and cover in months, have none that is exact, and so get none. */
export function addAgeing(
  { contract, methods }: Schedule,
  from: number,
  until: number,
  benefit: number,
  movement: Float64Array,
): void {
  const { basis, paid, flows, lastYear, coverYears } = contract;
  if (flows.months || pays(paid.annuity)) return;
  const [m, scale] = [basis.timing.premiumsPerYear, benefit / contract.benefit];
  const meanHeld = m === 'continuous' ? 1 / 2 : (m + 1) / (2 * m);
  for (let t = Math.floor(from); t < until && t < coverYears; t++) {
    const share = Math.min(until, t + 1) - Math.max(from, t);
    const due = m === 'continuous' ? share : instalmentsDue(t, from, until, m);
    for (let method = 0; method < methods.length; method++) {
      const { opening, closing, premium } = yearEnds(contract, methods[method], t);
      movement[PREMIUMS + method] += scale * due * premium;
      if (t + 1 <= until && t < lastYear) movement[SURVIVAL + method] -= scale * paid.survival[t];
      movement[INTEREST + method] += scale * share * basis.i[t] * (opening + premium * meanHeld);
      movement[COVER + method] -= scale * share * basis.life.q[t] * (paid.death[t] - closing);
    }
  }
}
