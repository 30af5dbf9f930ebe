import { betweenPoints } from '../between-points';
import type { Discount } from '../scenario';

/** z(τ): linear between a curve's points, and flat beyond them. */
export const spotRate = (discount: Discount, years: number): number =>
  'rate' in discount ? discount.rate : betweenPoints(discount.curve, years);

/** When in its month a payment is made: a share of the month, or at the next anniversary. */
export type Moment = 0 | 0.5 | 1 | 'anniversary';

/** Discount factors by month from the valuation date. Every policy of a book shares them. */
export class Factors {
  private readonly known = new Array<Float64Array | undefined>();

  constructor(
    private readonly discount: Discount,
    readonly inflation: number,
  ) {}

  /** The level of prices so many months after issue. */
  pricesAt(month: number): number {
    return (1 + this.inflation) ** (month / 12);
  }

  /** For at least so many months. `start` is the policy month at the valuation date, which places the anniversaries. */
  of(moment: Moment, inflated: boolean, start: number, months: number): Float64Array {
    const phase = ((start % 12) + 12) % 12;
    const key = 2 * (moment === 'anniversary' ? 3 + phase : 2 * moment) + Number(inflated);
    const known = this.known[key];
    if (known && known.length >= months) return known;
    const factors = new Float64Array(Math.max(months, 2 * (known?.length ?? 0)));
    for (let month = 0; month < factors.length; month++) {
      const years = (month + (moment === 'anniversary' ? 12 - ((phase + month) % 12) : moment)) / 12;
      factors[month] = (1 + spotRate(this.discount, years)) ** -years * (inflated ? this.pricesAt(month) : 1);
    }
    this.known[key] = factors;
    return factors;
  }
}
