/** One row's reserves at any date, for the parts of the product that look at rows one by one. */

import { sized, type Start } from '../../engine/estimate/projection';
import { METHOD_IDS } from '../../engine/valuation';
import { shapeAt, type Book } from '../book';
import { Schedule, yearlyPremium } from './schedule';

/** The eight methods, and then the best estimate. */
export const FIGURES = [...METHOD_IDS, 'bestEstimate'] as const;
export type FigureId = (typeof FIGURES)[number];
export const ESTIMATE = METHOD_IDS.length;

/**
 * A row's `FIGURES` at a duration, as if it were in force. At its end of cover each is the maturity amount.
 * `exchange` multiplies its benefit and premium.
 */
export function figuresOfRow(
  book: Book,
  index: number,
  schedule: Schedule,
  duration: number,
  start: Start,
  exchange = 1,
): number[] {
  const { contract, end } = schedule;
  const count = book.count?.[index] ?? 1;
  const benefit = exchange * book.benefit[index];
  const scale = (count * benefit) / contract.benefit;
  if (duration >= end) return FIGURES.map(() => scale * contract.paid.maturity);

  const figures = schedule.reservesAt(duration, count * benefit);
  const unit = schedule.estimateAt(start);
  const rule = unit && schedule.premiums(book, shapeAt(book, index));
  const premium = rule ? yearlyPremium(rule, benefit, exchange * (book.premium?.[index] ?? 0)) : 0;
  figures.push(unit ? count * sized(unit, [benefit, premium, 1]) : 0);
  return figures;
}
