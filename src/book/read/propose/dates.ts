/** The order of day and month, and the birthday that gives an issue age. These rest on whole columns. */
import { monthOf, type Day } from '../../../engine/dates';
import {
  asDateFrom,
  BARE_NUMBER,
  DATE_NUMBERS,
  DATE_ORDERS,
  dateEitherWay,
  dateIn,
  numbersFormOf,
  NUMERIC,
  orderOf,
  type DateOrder,
} from '../../../files/detect/dates';
import { asWord, found, guessedIf } from '../../../files/detect/question';
import { folded } from '../../../files/grid/sheet';
import { fieldsOfKind } from '../../../text/fields';
import { isNoDate } from '../cells/cells';
import { codesOf, type Survey } from '../cells/survey';
import { AGE_RULES, columnOf, exitHeadings } from '../layout/layout';
import type { Proposal } from './proposal';

/** A spreadsheet in the wrong locale rewrites the dates that it can take for month-first, and leaves the others as they were. */
function oddDateOut(codes: string[]): { text: string; odd: string } | undefined {
  if (!codes.some((code) => NUMERIC.test(code))) return undefined;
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

/** The order that a heading's format states, as in "Issue date (mm/dd/yyyy)". */
const FORMATS: [DateOrder, RegExp][] = [
  ['year-first', /\byy[-/.]mm/],
  ['month-first', /mm?[-/.]dd?[-/.]yy/],
  ['day-first', /dd?[-/.]mm/],
];

export function proposeDates(proposal: Proposal, survey: Survey, today: Day): void {
  const { layout } = proposal;
  const headings = [
    ...fieldsOfKind('date').flatMap((field) => columnOf(layout, field)?.heading ?? []),
    ...exitHeadings(layout),
  ];
  const columns = headings.map((heading) => [...(survey.codes.get(heading)?.codes.keys() ?? [])].filter(Boolean));
  const codes = columns.flat();
  const issued = codesOf(proposal, survey, 'issue_date').map(([code]) => code);
  const words = folded(headings.join());

  const [shown, odd] = [orderOf(codes, today, issued), columns.map(oddDateOut).find(Boolean)];
  if (shown || odd) {
    const stated = FORMATS.find(
      ([order, format]) => format.test(words) && (shown?.certainty === 'guess' || shown?.value === order),
    )?.[0];
    const doubt = odd || (!stated && shown?.certainty === 'guess');
    const finding = guessedIf(doubt, stated ?? shown?.value ?? 'day-first', codes);
    const details = { text: shown?.evidence?.[0] ?? '', ...odd };
    proposal.setting('dates', { code: odd ? 'mixed-dates' : 'dates', details, finding, options: DATE_ORDERS }, asWord);
  }

  const bare = (cells: string[]): string[] =>
    cells.filter((code) => BARE_NUMBER.test(code) && !isNoDate(code)).slice(0, 3000);
  const numbers = bare(issued).length > 0 ? bare(issued) : bare(codes);
  if (numbers.some((code) => code.length > 4)) {
    const stated = DATE_NUMBERS.find((form) => /^\D/.test(form) && new RegExp(`\\b${form}\\b`).test(words));
    const latest = today + (bare(issued).length > 0 ? 10_000 : 600_000);
    const finding = guessedIf(!stated, stated ?? numbersFormOf(numbers, latest), numbers);
    const options = DATE_NUMBERS.filter((form) => dateIn(numbers[0], { numbers: form }));
    proposal.setting(
      'dateNumbers',
      { code: 'date-numbers', details: { text: numbers[0] }, finding, options },
      asDateFrom(numbers[0]),
    );
  }

  if (columnOf(layout, 'birth_date') || columnOf(layout, 'second_birth_date'))
    proposal.setting('ageRule', { code: 'age-rule', finding: found('nearest', 'guess'), options: AGE_RULES }, asWord);
}
