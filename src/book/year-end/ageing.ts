/** Why one policy's reserve grows between two durations: its premiums and interest, less what it pays and the cost of its cover. */

import { range } from 'es-toolkit';
import { pays } from '../../engine/cash-flows';
import { FIGURES } from '../value/row-figures';
import { Schedule } from '../value/schedule';

/** The share of policy year t's instalments that fall from the duration `from` up to, but not at, `until`. */
function instalmentsDue(t: number, from: number, until: number, m: number): number {
  const before = (duration: number): number => Math.max(0, Math.min(m, Math.ceil((duration - t) * m - 1e-9)));
  return (before(until) - before(from)) / m;
}

/** The four named causes, for each of the `FIGURES`. An annuity, cover in months and a best estimate have none that is exact, and so get 0. */
export function ageingOf(
  schedule: Schedule,
  from: number,
  until: number,
  benefit: number,
): Record<'premiums' | 'survival' | 'interest' | 'cover', number[]> {
  const { basis, paid, flows, lastYear, coverYears } = schedule.contract;
  const [premiums, survival, interest, cover] = range(4).map(() => FIGURES.map(() => 0));
  const m = basis.timing.premiumsPerYear;
  const scale = benefit / schedule.contract.benefit;
  const meanHeld = m === 'continuous' ? 1 / 2 : (m + 1) / (2 * m);
  const end = flows.months || pays(paid.annuity) ? 0 : Math.min(until, coverYears);
  for (let t = Math.floor(from); t < end; t++) {
    const share = Math.min(until, t + 1) - Math.max(from, t);
    const due = m === 'continuous' ? share : instalmentsDue(t, from, until, m);
    schedule.endsIn(t).forEach(({ opening, closing, premium }, method) => {
      premiums[method] += scale * due * premium;
      if (t + 1 <= until && t < lastYear) survival[method] -= scale * paid.survival[t];
      interest[method] += scale * share * basis.i[t] * (opening + premium * meanHeld);
      cover[method] -= scale * share * basis.life.q[t] * (paid.death[t] - closing);
    });
  }
  return { premiums, survival, interest, cover };
}
