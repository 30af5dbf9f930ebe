import { randomInt, randomLcg } from 'd3-random';

const PLANS = [
  'endowment',
  'endowment',
  'endowment',
  'whole-life',
  'whole-life',
  'term',
  'term',
  'pure-endowment',
  'deferred-annuity',
];

/** A made-up book of policies as CSV: the same one each time, issued over the twenty years to `lastYear`. */
export function sampleBook(size: number, lastYear: number): string {
  const between = randomInt.source(randomLcg(2024));
  const pick = (from: number, to: number): number => between(from, to + 1)();
  const twoDigits = (value: number): string => String(value).padStart(2, '0');
  const lines = ['id,plan,sex,age,term,premium_years,benefit,issue_date'];
  for (let index = 1; index <= size; index++) {
    const plan = PLANS[pick(0, PLANS.length - 1)];
    const term = 5 * pick(2, 7);
    const premiumYears = Math.min(term, 5 * pick(1, 9));
    const issued = `${lastYear - pick(0, 19)}-${twoDigits(pick(1, 12))}-${twoDigits(pick(1, 28))}`;
    const benefit = pick(5, 100) * (plan === 'deferred-annuity' ? 500_000 : 5_000_000);
    lines.push(
      [
        `P${String(index).padStart(7, '0')}`,
        plan,
        pick(0, 1) ? 'M' : 'F',
        pick(20, 55),
        plan === 'whole-life' ? '' : term,
        premiumYears,
        benefit,
        issued,
      ].join(','),
    );
  }
  return `${lines.join('\n')}\n`;
}
