/** Sheets → yield curves, likeliest first, and the questions that their reading rests on. */
import { attempt, Problem, type Outcome } from '../../engine/problem';
import { LIMITS, type Curve } from '../../engine/scenario';
import { MOST_CURVE_POINTS } from '../../engine/schema';
import { shifted } from '../../text/read-number';
import { dateIn, NUMERIC, type DateOrder } from '../grid/dates';
import {
  columnName,
  columnsOf,
  commonMark,
  folded,
  isBlank,
  numberIn,
  quoteCell,
  textOf,
  turn,
  unitIn,
  visibleFirst,
  widthOf,
  type Sheet,
} from '../grid/sheet';
import { Asking, type Question } from '../question';
import { refuseFile } from '../refuse';
import { termsOf, wordsAbove, type Terms, type TermUnit } from './terms';

export const COMPOUNDINGS = ['yearly', 'half-yearly', 'continuous'] as const;

export interface CurveSettings {
  unit?: 'percent' | 'fraction';
  terms?: TermUnit;
  /** What a first term of 0 stands for. */
  first?: 0 | 1;
  compounding?: (typeof COMPOUNDINGS)[number];
}

export interface FoundCurve {
  label: string;
  curve: Curve;
  /** Those that are `open` are in doubt. */
  choices: Question<CurveSettings>[];
}

const MOST_CURVES = 500;
const EFFECTIVE = {
  yearly: (rate: number) => rate,
  'half-yearly': (rate: number) => (1 + rate / 2) ** 2 - 1,
  continuous: Math.expm1,
};

/** The words above and beside the figures. */
const titleOf = ({ sheet }: Terms): string =>
  folded(
    [
      sheet.name,
      ...sheet.rows
        .slice(0, 4)
        .flatMap((row) => row.slice(0, 4))
        .filter((cell) => typeof cell === 'string' && cell.split(' ').length > 2),
    ]
      .map(textOf)
      .join(' '),
  );

function readCurve(found: Terms, column: number, settings: CurveSettings): Omit<FoundCurve, 'label'> {
  const { sheet } = found;
  const asking = new Asking(settings);
  const terms = found.terms.filter(({ row }) => !isBlank(sheet.rows[row][column]));
  if (terms.length > MOST_CURVE_POINTS) refuseFile('tooManyRows', { limit: MOST_CURVE_POINTS });
  const cells = terms.map(({ row }) => sheet.rows[row][column]);
  const mark = commonMark(cells) ?? (cells.some((cell) => textOf(cell).includes(',')) ? ',' : '.');
  const values = terms.map(
    ({ row }, at) => numberIn(cells[at], mark) ?? refuseFile('notANumber', quoteCell(sheet, row, column)),
  );
  const listed = new Set(found.terms.map(({ row }) => row));
  for (let row = terms[0].row; row < Math.min(sheet.rows.length, terms[terms.length - 1].row + 2); row++)
    if (!listed.has(row) && numberIn(sheet.rows[row][column]) !== undefined)
      refuseFile('notATerm', quoteCell(sheet, row, found.column));

  const words = `${titleOf(found)} ${folded(wordsAbove(sheet, found.terms[0].row, column).join(' '))}`;
  const largest = Math.max(...values.map(Math.abs));
  const marked = cells.some(unitIn) || /%|per ?cent|persen/.test(words);
  const fine = values.some((value) => Number(value.toFixed(2)) !== value);
  const inPoints = /\b(bps?|basis points?)\b/.test(words) && largest > 25 && !settings.unit;
  const unit = inPoints
    ? 'points'
    : asking.settle(
        'unit',
        'rate-unit',
        ['percent', 'fraction'],
        marked || largest > 0.25 ? 'percent' : 'fraction',
        !marked && largest <= 1 && (largest > 0.15 || !fine),
        { text: textOf(cells[0]) },
        cells.map(textOf),
      );

  const numbers = found.terms.map(({ value }) => value);
  const labelled = found.terms.every(({ years }) => years !== undefined);
  const monthly =
    numbers.every(Number.isInteger) &&
    (Math.max(...numbers) > 160 ||
      (Math.max(...numbers) >= 60 && numbers.filter((each) => each > 12).every((each) => each % 6 === 0)));
  const counts = labelled
    ? 'years'
    : asking.settle(
        'terms',
        'term-unit',
        ['years', 'months'],
        found.unit ?? (monthly ? 'months' : 'years'),
        !found.unit && (monthly || (numbers.length > 2 && numbers.slice(1).every((each) => each % 3 === 0))),
        {},
        numbers.map(String),
      );
  const fromZero = !labelled && numbers.every((each, at) => each === at) && values[0] !== 0;
  const first = fromZero
    ? asking.settle('first', 'first-term', [1, 0], 1, true, {}, [], (each) => (each === 1 ? 'first-period' : 'at-once'))
    : 0;

  const stated = /continu|kontinu|\bcont\.? ?comp/.test(words)
    ? 'continuous'
    : /semi.?annual|half.?year|semester|\bbey\b|bond.equiv/.test(words)
      ? 'half-yearly'
      : /effective|efektif|annual(ly)? comp/.test(words)
        ? 'yearly'
        : undefined;
  const published = titleOf(found) !== folded(sheet.name);
  const compounding = asking.settle(
    'compounding',
    'compounding',
    COMPOUNDINGS,
    stated ?? 'yearly',
    !stated && published,
  );
  // Beside coupons, the yields are those of bonds.
  const ofBonds = sheet.rows
    .slice(0, terms[0].row)
    .some((row) => row.some((cell) => /\b(coupon|kupon)\b/i.test(textOf(cell))));
  if ((ofBonds || /forward|fwd|\bpar\b|ytm|to maturity/.test(words)) && !/spot|zero/.test(words))
    asking.warn('not-spot', '--curve');
  const above = sheet.rows[found.terms[0].row - 1]?.[column];
  const early = numberIn(above, mark) ?? 0;
  if (!Number.isInteger(early) && early / values[0] > 1 / 3 && early / values[0] < 3)
    asking.warn('no-term', '--curve', quoteCell(sheet, found.terms[0].row - 1, column));
  const gap = found.terms.find(
    ({ row }) => row > terms[0].row && row < terms[terms.length - 1].row && isBlank(sheet.rows[row][column]),
  );
  if (gap) asking.warn('blank-term', '--curve', { text: textOf(sheet.rows[gap.row][found.column]).slice(0, 30) });

  const curve = terms.map(({ row, value, years }, at): Curve[0] => {
    const rate = EFFECTIVE[compounding](shifted(values[at], { fraction: 0, percent: -2, points: -4 }[unit]));
    const [min, max] = [LIMITS.lowestRate, LIMITS.highestRate];
    if (rate < min || rate > max)
      refuseFile('historyOutside', { ...quoteCell(sheet, row, column), value: rate, min, max });
    const term = years ?? (value + first) / (counts === 'months' ? 12 : 1);
    // A publisher's 1/12 may be off in its eighth digit.
    return [Math.abs(term * 12 - Math.round(term * 12)) < 1e-4 ? Math.round(term * 12) / 12 : term, rate];
  });
  const at = curve.findIndex(([years], index) => years > 1000 || (index > 0 && years <= curve[index - 1][0]));
  if (at >= 0) refuseFile('termsOutOfOrder', quoteCell(sheet, terms[at].row, found.column));
  return { curve, choices: asking.choices };
}

export function findTerms(sheets: Sheet[]): Terms[] {
  return sheets.flatMap((sheet) => {
    const ways = [
      sheet,
      ...(widthOf(sheet) <= MOST_CURVE_POINTS + 12 ? [turn({ ...sheet, rows: sheet.rows.slice(0, 20_000) })] : []),
    ];
    return ways
      .flatMap((way) => termsOf(way) ?? [])
      .sort((a, b) => b.score - a.score)
      .slice(0, 1);
  });
}

const SIDE_CURVE = /\b(real|riil|inflation|inflasi|shock(ed)?|stress(ed)?|up|down)\b/;

/** The order of day and month that reads the most headings as dates. Between equals, it is one in which they run one way. */
function orderOfHeadings(headings: string[]): DateOrder {
  const [dayFirst, monthFirst] = (['day-first', 'month-first'] as const).map((order) => {
    const days = headings.flatMap((heading) => (NUMERIC.test(heading) ? (dateIn(heading, order) ?? []) : []));
    const ways = new Set(days.slice(1).map((day, at) => day > days[at]));
    return days.length + (ways.size < 2 ? 0.5 : 0);
  });
  return monthFirst > dayFirst ? 'month-first' : 'day-first';
}

export const readCurves = (all: Sheet[], settings: CurveSettings = {}): FoundCurve[] =>
  visibleFirst(all, (sheets) => {
    const candidates = findTerms(sheets).flatMap((found) => {
      const { sheet, terms } = found;
      const forward = Number(/forward|fwd/.test(titleOf(found)));
      const order = orderOfHeadings(
        columnsOf(sheet).map((column) => wordsAbove(sheet, terms[0].row, column).join(' ')),
      );
      return columnsOf(sheet).flatMap((column) => {
        const filled = terms.filter(({ row }) => numberIn(sheet.rows[row][column]) !== undefined);
        const heading = wordsAbove(sheet, terms[0].row, column).join(' ');
        const isTerms =
          column === found.column ||
          /^(months?|years?|terms?|tenor|maturity|bulan|tahun|no)\b|discount|diskon|\b(coupon|kupon|price|harga)\b/i.test(
            heading,
          );
        if (isTerms || filled.length < Math.min(2, terms.length) || (column < found.column && !heading)) return [];
        const label = [
          sheets.length > 1 && sheet.name,
          heading || (sheet.turned ? String(column + 1) : columnName(column)),
        ]
          .filter(Boolean)
          .join(' · ');
        const date = /\d\D+\d/.test(heading) ? (dateIn(heading, order) ?? 0) : 0;
        const aside = Number(SIDE_CURVE.test(folded(label)));
        return [{ found, column, label, forward, aside, date, reach: date && filled[filled.length - 1].value }];
      });
    });
    // Spot rates lead, then those that are neither real nor shocked, then the newest, then the longest.
    const ranked = candidates
      .sort((a, b) => a.forward - b.forward || a.aside - b.aside || b.date - a.date || b.reach - a.reach)
      .slice(0, MOST_CURVES);
    const outcomes = ranked.map(({ found, column, label }): Outcome<FoundCurve> =>
      attempt(() => ({ label, ...readCurve(found, column, settings) })),
    );
    const [first] = outcomes;
    if (!first) refuseFile('noCurve');
    if (!first.ok) throw new Problem(first.cause.code, '', first.cause.details);
    return outcomes.flatMap((outcome) => (outcome.ok ? outcome.value : []));
  });
