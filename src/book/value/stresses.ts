import type { Day } from '../../engine/dates';
import { stressCases, type Stressed, type StressSizes } from '../../engine/estimate/stress';
import type { Scenario } from '../../engine/scenario';
import { Portfolio } from './portfolio';
import { valueBook } from './value-book';

/** The best estimate in each case of these stresses. */
export function* stressesOf(
  portfolio: Portfolio,
  basis: Scenario,
  date: Day,
  sizes: StressSizes,
): Generator<number, Stressed[]> {
  const cases = stressCases(sizes);
  const results = [];
  for (const [index, { name, size }] of cases.entries()) {
    const work = valueBook(portfolio.placedAt(date), basis, { stress: { [name]: size } });
    let step = work.next();
    for (; !step.done; step = work.next()) yield (index + step.value) / cases.length;
    const { total = 0, floored = 0 } = step.value.bestEstimate ?? {};
    results.push({ name, size, total, floored });
  }
  return results;
}
