/** A part of a history. Months are counted as in `History`. */
import { attempt } from '../problem';
import type { InterestModel } from '../scenario';
import { fitModel, yearlyAverages, type Estimator, type History } from './fit';

export interface Span {
  from?: number;
  to?: number;
}

export const lastMonthOf = ({ firstMonth, monthsApart, rates }: History): number =>
  firstMonth + monthsApart * (rates.length - 1);

export function within(
  { firstMonth, monthsApart, rates }: History,
  { from = firstMonth, to = Infinity }: Span,
): History {
  const skipped = Math.max(0, Math.ceil((from - firstMonth) / monthsApart));
  const end = Math.max(0, Math.floor((to - firstMonth) / monthsApart) + 1);
  return { firstMonth: firstMonth + skipped * monthsApart, monthsApart, rates: rates.slice(skipped, end) };
}

const FEWEST_RATES = 8;
const MOST_YEARS = 60;

/** The longest run of whole calendar years that shows mean reversion, and of those the latest. It has two years or more. */
export function revertingSpan(
  history: History,
  model: InterestModel['model'],
  estimator?: Estimator,
  yearly = false,
): Required<Span> | undefined {
  const last = Math.floor(lastMonthOf(history) / 12);
  const first = Math.max(last - MOST_YEARS, Math.floor(history.firstMonth / 12));
  for (let years = last - first + 1; years >= 2; years--)
    for (let end = last; end - years + 1 >= first; end--) {
      const span = { from: 12 * (end - years + 1), to: 12 * end + 11 };
      const part = yearly ? yearlyAverages(within(history, span)) : within(history, span);
      const fit = attempt(() => fitModel(part, model, estimator));
      // A slope just under 1 gives a long-run mean far outside anything seen.
      const isSeen = (mean: number): boolean =>
        part.rates.some((rate) => rate <= mean) && part.rates.some((rate) => rate >= mean);
      if (part.rates.length >= FEWEST_RATES && fit.ok && isSeen(fit.value.interest.mean)) return span;
    }
  return undefined;
}
