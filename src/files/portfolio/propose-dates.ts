/** The order of day and month, and the birthday that gives an issue age. These rest on whole columns. */
import { monthOf, type Day } from '../../engine/portfolio/dates';
import { DATE_ORDERS, dateEitherWay, dateIn, NUMERIC } from '../grid/dates';
import { folded } from '../grid/sheet';
import { AGE_RULES, columnOf, DATE_FIELDS } from './layout';
import type { Proposal } from './proposal';
import { codesOf, type Survey } from './survey';

/** A spreadsheet in the wrong locale rewrites the dates that it can take for month-first, and leaves the others as they were. */
function oddDateOut(codes: string[]): { text: string; odd: string } | undefined {
  const dates = codes.flatMap((code) => {
    const day = dateEitherWay(code);
    const [, first, , second] = NUMERIC.exec(code) ?? [];
    return day
      ? {
          code,
          numeric: Boolean(first),
          padded: first?.length === 2 && second.length === 2,
          date: day % 100,
          month: monthOf(day),
        }
      : [];
  });
  const kept = dates.filter(({ padded, date }) => padded && date > 12);
  const zeros = kept.some(({ code }) => /(^|\D)0\d\D/.test(code));
  const others = dates.filter(({ numeric, padded }) => !numeric || (zeros && !padded));
  const odd = others.find(({ date, month }) => date !== month);
  return odd && kept.length > 0 && others.every(({ date }) => date <= 12)
    ? { text: kept[0].code, odd: odd.code }
    : undefined;
}

export function proposeDates(proposal: Proposal, survey: Survey, today: Day): void {
  const { dates: given, ageRule } = proposal.given;
  const cells = DATE_FIELDS.flatMap((field) =>
    codesOf(proposal, survey, field)
      .filter(([code]) => NUMERIC.test(code) || /^\d{3,4}(19|20)\d\d$/.test(code))
      .map(([code]) => ({ code, field })),
  );
  const words = folded(DATE_FIELDS.map((field) => columnOf(proposal.layout, field)?.heading).join());
  const stated = [/dd?[-/.]mm/, /mm?[-/.]dd?[-/.]yy/, /\byy[-/.]mm/].findLastIndex((format) => format.test(words));
  const readings = DATE_ORDERS.map((order) => cells.map(({ code }) => dateIn(code, order)));
  const count = (order: number, test: (day: Day | undefined, at: number) => boolean): number =>
    readings[order].filter(test).length;
  const [failures, future] = [
    (order: number) => count(order, (day) => !day),
    (order: number) => count(order, (day = 0, at) => day > today && cells[at].field === 'issue_date'),
  ];
  const differs = (one: number, other: number): number =>
    readings[one].findIndex((day, at) => day !== readings[other][at] && readings[other][at] !== undefined);
  const [best, ...rest] = [0, 1, 2].sort(
    (a, b) => failures(a) - failures(b) || (a === 2 || b === 2 ? future(a) - future(b) : 0),
  );
  // No one writes month.day.year with dots.
  const rivals = rest.filter(
    (order) =>
      differs(best, order) >= 0 &&
      !(order === 1 && cells.every(({ code }) => code.includes('.'))) &&
      (count(order, (day, at) => day !== undefined && readings[best][at] === undefined) > 0 ||
        (failures(order) === failures(best) && (order !== 2 || future(2) <= future(best)))),
  );
  const odd = DATE_FIELDS.map((field) => oddDateOut(codesOf(proposal, survey, field).map(([code]) => code))).find(
    Boolean,
  );
  if (odd || rest.some((order) => differs(order, best) >= 0)) {
    const example = cells[Math.max(0, differs(best, rivals[0] ?? rest[0]))].code;
    const proposed = given
      ? DATE_ORDERS.indexOf(given)
      : stated >= 0 && failures(stated) === failures(best)
        ? stated
        : best;
    proposal.choose(
      odd ? 'mixed-dates' : 'dates',
      'dates',
      { text: example, ...odd },
      cells.map(({ code }) => code),
      DATE_ORDERS.map((dates) => ({ code: dates, sets: { dates } })),
      proposed,
      !given && (odd !== undefined || (proposed !== stated && rivals.length > 0)),
    );
  }
  if (columnOf(proposal.layout, 'birth_date'))
    proposal.choose(
      'age-rule',
      'ageRule',
      {},
      [],
      AGE_RULES.map((rule) => ({ code: rule, sets: { ageRule: rule } })),
      AGE_RULES.indexOf(ageRule ?? 'nearest'),
      !ageRule,
    );
}
