/** One schedule's `YearEnds`, by policy year and method. A book has millions, so every schedule writes them in the same table. */
import { yearEnds, type YearEnds } from '../between';
import { uncutWeight } from '../cash-flows';
import { premiumAt } from '../reserves';
import { LIMITS } from '../scenario';
import { METHOD_IDS } from '../valuation';
import type { Schedule } from './schedule';

const OPENING = 0;
const CLOSING = 1;
const PREMIUM = 2;
const ANNUITY = 3;
/** No life lasts to this policy year, so every later one has the same ends. */
const LAST_YEAR = LIMITS.age + 2;
const METHODS = METHOD_IDS.length;

const placeOf = (method: number, t: number): number => 4 * (METHODS * (t < LAST_YEAR ? t : LAST_YEAR) + method);

export class EndsTable {
  private readonly cells = new Float64Array(placeOf(METHODS, LAST_YEAR));

  private set(at: number, opening: number, closing: number, premium: number, annuity: number): boolean {
    const { cells } = this;
    cells[at + OPENING] = opening;
    cells[at + CLOSING] = closing;
    cells[at + PREMIUM] = premium;
    cells[at + ANNUITY] = annuity;
    return opening < 0 || closing < 0 || premium < 0 || annuity !== 0;
  }

  /**
   * Writes `yearEnds` for these methods, which go by their place in `METHOD_IDS`. What they have in common is looked up
   * once. Returns a bit for each method under which a reserve within this year can be negative.
   */
  write({ contract, methods }: Schedule, places: number[], t: number): number {
    const { lastYear, paid, flows } = contract;
    let dipping = 0;
    if (t >= lastYear) {
      for (const place of places) {
        const { opening, closing, premium, annuity } = yearEnds(contract, methods[place], t);
        if (this.set(placeOf(place, t), opening, closing, premium, annuity)) dipping |= 1 << place;
      }
      return dipping;
    }
    const survival = paid.survival[t];
    const annuity = paid.annuity[t];
    const weight = uncutWeight(flows, t);
    for (let each = 0; each < places.length; each++) {
      const method = methods[places[each]];
      const { reserves } = method;
      const premium = weight === 0 ? 0 : weight * premiumAt(contract, method, t);
      if (this.set(placeOf(places[each], t), reserves[t], reserves[t + 1] + survival, premium, annuity))
        dipping |= 1 << places[each];
    }
    return dipping;
  }

  /** Adds to `into[j]` the blend j years on from t, times the chance of living so long, for each of `count` years. */
  addRolled(shares: YearEnds, method: number, t: number, q: number[], count: number, into: Float64Array): void {
    const { cells } = this;
    const { opening, closing, premium, annuity } = shares;
    let at = placeOf(method, t) | 0;
    for (let j = 0, alive = 1; j < count; j++, at = (at + 4 * METHODS) | 0) {
      if (j > 0) alive *= 1 - q[t + j - 1];
      into[j] +=
        alive *
        (opening * cells[at + OPENING] +
          closing * cells[at + CLOSING] +
          premium * cells[at + PREMIUM] +
          annuity * cells[at + ANNUITY]);
    }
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
