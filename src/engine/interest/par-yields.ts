/** Spot rates from the yields of bonds that are priced at par. */
import { betweenPoints } from '../between-points';
import type { Curve } from '../scenario';

/**
 * The par yield y is linear between its points and flat beyond. At each coupon date in turn, d = (1 − c·Σ earlier d)/(1 + c)
 * with c = y/m, and the spot rate is d^(−1/t) − 1. A point before the first coupon only has its compounding converted.
 * A rate is NaN where the yields are so steep that no discount factor fits them.
 */
export function spotFromPar(yields: Curve, couponsAYear: 1 | 2): Curve {
  const spots: Curve = [];
  let earlier = 0;
  for (let coupon = 1; coupon <= Math.ceil(couponsAYear * yields[yields.length - 1][0]); coupon++) {
    const years = coupon / couponsAYear;
    const paid = betweenPoints(yields, years) / couponsAYear;
    const discount = (1 - paid * earlier) / (1 + paid);
    earlier += discount;
    spots.push([years, discount > 0 ? discount ** (-1 / years) - 1 : NaN]);
  }
  return yields.map(([years, rate]) => [
    years,
    years * couponsAYear < 1 ? (1 + rate / couponsAYear) ** couponsAYear - 1 : betweenPoints(spots, years),
  ]);
}
