/**
 * One schedule's `YearEnds`, by policy year and method. A book has millions, so every schedule writes them in the same
 * table. From the year in which a method meets net level it has net level's ends, which are then written only once.
 */
import { yearEnds, type YearEnds } from '../../engine/between';
import { uncutWeight } from '../../engine/cash-flows';
import { premiumAt, reserveAt, valuationOf } from '../../engine/reserves';
import { LIMITS } from '../../engine/scenario';
import { METHOD_IDS } from '../../engine/valuation';
import type { Schedule } from './schedule';

const OPENING = 0;
const CLOSING = 1;
const PREMIUM = 2;
const ANNUITY = 3;
/** No life lasts to this policy year, so every later one has the same ends. */
const LAST_YEAR = LIMITS.age + 2;
export const NET_LEVEL = METHOD_IDS.indexOf('net-level');

const placeOf = (method: number, t: number): number => 4 * ((LAST_YEAR + 1) * method + (t < LAST_YEAR ? t : LAST_YEAR));

/** The method whose ends serve this one in year t. Methods go by their place in `METHOD_IDS`. */
export const servedBy = ({ modifications }: Schedule, method: number, t: number): number =>
  t < modifications[method].modificationYears ? method : NET_LEVEL;

export class EndsTable {
  private readonly cells = new Float64Array(placeOf(METHOD_IDS.length, 0));

  /** Writes a method's `yearEnds` for the years `from` … `until` − 1. */
  write(schedule: Schedule, method: number, from: number, until: number): void {
    const { cells } = this;
    const { contract, level } = schedule;
    const { paid, flows, lastYear, premiumYears } = contract;
    const modification = schedule.modifications[method];
    let t = from;
    for (let opening = t < lastYear ? reserveAt(modification, level, t) : 0; t < until && t < lastYear; t++) {
      const at = placeOf(method, t);
      cells[at + OPENING] = opening;
      opening = reserveAt(modification, level, t + 1);
      cells[at + CLOSING] = opening + paid.survival[t];
      cells[at + PREMIUM] = t < premiumYears ? uncutWeight(flows, t) * premiumAt(contract, modification, t) : 0;
      cells[at + ANNUITY] = paid.annuity[t];
    }
    for (; t < until; t++) {
      const { opening, closing, premium, annuity } = yearEnds(contract, valuationOf(modification, level), t);
      cells.set([opening, closing, premium, annuity], placeOf(method, t));
    }
  }

  /** Whether a reserve within a year that has been written can be negative. */
  canDip(method: number, t: number): boolean {
    const { cells } = this;
    const at = placeOf(method, t);
    return cells[at + OPENING] < 0 || cells[at + CLOSING] < 0 || cells[at + PREMIUM] < 0 || cells[at + ANNUITY] !== 0;
  }

  /**
   * Adds to `into[j]` the blend j years on from t, times the chance of living so long, for the years `from` … `until` − 1.
   * `alive` is that chance at the first of them, and it is returned for the next.
   */
  addRolled(
    shares: YearEnds,
    method: number,
    t: number,
    from: number,
    until: number,
    alive: number,
    q: number[],
    into: Float64Array,
  ): number {
    const { cells } = this;
    const { opening, closing, premium, annuity } = shares;
    for (let year = from, at = placeOf(method, from) | 0; year < until; year++, at = (at + 4) | 0) {
      into[year - t] +=
        alive *
        (opening * cells[at + OPENING] +
          closing * cells[at + CLOSING] +
          premium * cells[at + PREMIUM] +
          annuity * cells[at + ANNUITY]);
      if (year < q.length) alive *= 1 - q[year];
    }
    return alive;
  }

  /** As `blend`, on ends that have been written. */
  blend(shares: YearEnds, method: number, t: number): number {
    const { cells } = this;
    const at = placeOf(method, t);
    return (
      shares.opening * cells[at + OPENING] +
      shares.closing * cells[at + CLOSING] +
      shares.premium * cells[at + PREMIUM] +
      shares.annuity * cells[at + ANNUITY]
    );
  }
}
