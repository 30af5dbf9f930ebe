/** Sheets → yield curves, likeliest first, and the questions that their reading rests on. */
import { spotFromPar } from '../../engine/interest/par-yields';
import { attempt, Problem } from '../../engine/problem';
import { LIMITS, type Curve } from '../../engine/scenario';
import { MOST_CURVE_POINTS } from '../../engine/schema';
import { entryFor } from '../../text/lexicon';
import { namesCurrency, namesSummary } from '../detect/cell-words';
import { columnsDown } from '../detect/later-headers';
import { asWord, Choices, found, guessedIf, warning, type Question } from '../detect/question';
import { readRates, type RateSettings } from '../detect/rates';
import { markOfRates, perYearIn } from '../detect/units';
import { mentions, wordsOf } from '../detect/words';
import { pointedSheets, pointingAt, type Pointing } from '../grid/pointing';
import {
  columnsOf,
  isBlank,
  numberIn,
  quoteCell,
  textOf,
  unitIn,
  visibleFirst,
  type Cell,
  type Sheet,
} from '../grid/sheet';
import { refuseFile } from '../refuse';
import { candidatesOf, isRival } from './candidates';
import { footOf, titleOf } from './captions';
import { findTerms, termIn, type TermCell, type Terms } from './terms';

export const COMPOUNDINGS = ['yearly', 'half-yearly', 'continuous'] as const;
export const CURVE_KINDS = ['spot', 'par', 'discount'] as const;
type Compounding = (typeof COMPOUNDINGS)[number];

export interface CurveSettings extends RateSettings {
  terms?: 'years' | 'months';
  /** What a first term of 0 stands for. */
  first?: 0 | 1;
  kind?: (typeof CURVE_KINDS)[number];
  compounding?: Compounding;
  pointing?: Pointing;
}

export interface FoundCurve {
  label: string;
  curve: Curve;
  /** Those that are `open` are in doubt. */
  choices: Question<CurveSettings>[];
  cells: Pointing;
}

const MOST_CURVES = 20_000;

const EFFECTIVE: Record<Compounding, (rate: number) => number> = {
  yearly: (rate) => rate,
  'half-yearly': (rate) => (1 + rate / 2) ** 2 - 1,
  continuous: Math.expm1,
};

/** One point of a curve: its term, and the cell of its rate. */
interface Entry extends TermCell {
  termColumn: number;
  column: number;
}

/** A column of rates, and the same column of each part in which the curve goes on. */
const partsOf = (terms: Terms, column: number): [part: Terms, column: number][] =>
  [terms, ...(terms.goesOn ?? [])].map((part) => [part, column + part.column - terms.column]);

function entriesOf(
  { sheet, terms, column: termColumn }: Terms,
  first: number,
  choices: Choices<CurveSettings>,
): Entry[] {
  const columns = columnsDown(
    sheet,
    terms.map(({ row }) => row),
    first,
    choices,
  );
  return terms
    .map((term, at) => ({ ...term, termColumn, column: columns[at] }))
    .filter(({ row, column }) => !isBlank(sheet.rows[row][column]));
}

/** How a term is turned into years, with any question about what the terms count. */
function yearsOf(table: Terms, firstRate: number, choices: Choices<CurveSettings>): (term: TermCell) => number {
  const { unit, worded, named, sheet, goesOn = [] } = table;
  const terms = [table, ...goesOn].flatMap((part) => part.terms);
  const numbers = terms.map(({ value }) => value);
  if (terms.every(({ inYears }) => inYears)) return ({ value }) => value;
  const longest = Math.max(...numbers);
  const isNoted = mentions(footOf(table), 'term') && perYearIn(footOf(table)) === 12;
  const isLong = longest > 160 || (longest >= 60 && numbers.every((each) => each <= 12 || each % 6 === 0));
  const monthly = isNoted || (isLong && numbers.every(Number.isInteger));
  const isQuarterly = numbers.length > 2 && numbers.slice(1).every((each) => each % 3 === 0);
  // A row of rates can pass for terms that run across.
  const mayBeRates = !named && sheet.turned && !numbers.every(Number.isInteger);
  const doubt = worded || (!unit && (monthly || isQuarterly || mayBeRates));
  const finding = guessedIf(doubt, unit ?? (monthly ? 'months' : 'years'), numbers.map(String));
  const counted = choices.setting('terms', { code: 'term-unit', finding, options: ['years', 'months'] }, asWord);
  const aYear = counted === 'months' ? 12 : 1;
  const fromZero = numbers.every((each, at) => each === at) && firstRate !== 0;
  const shift = fromZero
    ? choices.setting('first', { code: 'first-term', finding: found(1, 'guess'), options: [1, 0] }, (first) =>
        asWord(first ? 'first-period' : 'at-once'),
      )
    : 0;
  return ({ value, inYears }) => (inYears ? value : (value + shift) / aYear);
}

/** Yearly effective spot rates, from rates of whatever kind and compounding the file has. */
function spotRates(points: Curve, terms: Terms, heading: string, choices: Choices<CurveSettings>): Curve {
  const { sheet } = terms;
  const title = titleOf(sheet);
  // A column's own heading comes before the title.
  const said = mentions(heading, 'spot', 'par', 'forward') ? heading : `${sheet.name} ${title}`;
  const { concepts, unknown } = wordsOf(heading);
  const isPlain =
    !title &&
    !mentions(footOf(terms), 'par', 'forward') &&
    unknown.length === 0 &&
    !concepts.has('yield') &&
    !concepts.has('par') &&
    !/\d/.test(heading) &&
    sheet.rows.every((row) => row.filter(Boolean).length <= 2);
  const isSpot = mentions(said, 'spot');
  if (mentions(said, 'forward') && !isSpot) choices.warn('not-spot', '--curve');
  const finding = guessedIf(!isSpot && !isPlain, mentions(said, 'par') && !isSpot ? 'par' : 'spot');
  const kind = choices.setting('kind', { code: 'curve-kind', finding, options: CURVE_KINDS }, asWord);

  const words = `${title} ${heading} ${footOf(terms)}`;
  const stated =
    entryFor<Compounding>({ continuous: 'continuous', halfYearly: 'half-yearly' }, wordsOf(words).concepts) ??
    (/effective|efektif|annual(ly)? comp/i.test(words) ? 'yearly' : undefined);
  const usual = kind === 'par' ? 'half-yearly' : 'yearly';
  // A title may say how they are compounded in words that are not known here, or in initials such as s.a.
  const mayBeStated = wordsOf(title).unknown.length > 0 || /\b(?!p.a)[a-z][./][a-z]\b/i.test(`${title} ${heading}`);
  const compounding = choices.setting(
    'compounding',
    { code: 'compounding', finding: guessedIf(!stated && mayBeStated, stated ?? usual), options: COMPOUNDINGS },
    asWord,
  );
  if (kind === 'spot') return points.map(([years, rate]) => [years, EFFECTIVE[compounding](rate)]);
  // No bond pays its coupons continuously, so such a yield is first put on the usual half-yearly footing.
  const onCoupons = (rate: number): number => (compounding === 'continuous' ? 2 * Math.expm1(rate / 2) : rate);
  const spots = spotFromPar(
    points.map(([years, rate]) => [years, onCoupons(rate)]),
    compounding === 'yearly' ? 1 : 2,
  );
  const unfit = spots.find(([, rate]) => !(rate <= LIMITS.highestRate));
  return unfit ? refuseFile('parTooHigh', { years: unfit[0] }) : spots;
}

/** A rate far from both its neighbours may be mistyped, and rows of several currencies are not one curve. */
function warnOfOddities({ sheet }: Terms, entries: Entry[], points: Curve, choices: Choices<CurveSettings>): void {
  const standsOut = ([, rate]: Curve[0], at: number): boolean => {
    const beside = [points[at - 1], points[at + 1]].filter(Boolean).map(([, each]) => each);
    const isFar = (other: number): boolean =>
      Math.abs(rate - other) > 0.03 && Math.max(rate, other) > 3 * Math.min(rate, other);
    return points.length > 2 && beside.every(isFar);
  };
  const spikes = points.flatMap((point, at) => (standsOut(point, at) ? at : []));
  const odd = spikes.find((at) => at > 0 && at < points.length - 1) ?? spikes.at(0);
  const codesIn = (other: number): string[] => [...new Set(entries.map(({ row }) => textOf(sheet.rows[row][other])))];
  const mixed = columnsOf(sheet)
    .slice(0, 12)
    .map(codesIn)
    .find((codes) => codes.length > 1 && codes.every(namesCurrency));
  if (odd !== undefined) choices.warn('odd-rate', '--rows', quoteCell(sheet, entries[odd].row, entries[odd].column));
  const [[years], { row, termColumn }] = [points[0], entries[0]];
  if (years > 20) choices.warn('long-terms', '--key-column', { text: textOf(sheet.rows[row][termColumn]), years });
  if (mixed) choices.warn('mixed-rows', '--rows', { text: mixed.slice(0, 4).join(', ') });
}

/** Nothing beside the figures is dropped unsaid. */
function warnOfLeftOut(part: Terms, entries: Entry[], choices: Choices<CurveSettings>): void {
  if (entries.length === 0) return;
  const { sheet, terms, column: termColumn, next, group } = part;
  const [rows, { column }] = [entries.map(({ row }) => row), entries[0]];
  const first = numberIn(sheet.rows[rows[0]][column], markOfRates([sheet.rows[rows[0]][column]])) ?? NaN;
  const listed = group?.rowsOfAll ?? new Set(terms.map(({ row }) => row));
  for (let row = rows[0]; row < Math.min(sheet.rows.length, rows[rows.length - 1] + 2); row++)
    if (
      !listed.has(row) &&
      !namesSummary(sheet.rows[row][termColumn]) &&
      numberIn(sheet.rows[row][column]) !== undefined
    )
      refuseFile('notATerm', quoteCell(sheet, row, termColumn));
  const above = sheet.rows[terms[0].row - 1] ?? [];
  const early = numberIn(above[column], markOfRates([above[column]])) ?? 0;
  const isInside = (row: number): boolean => row > rows[0] && row < rows[rows.length - 1];
  const filled = new Set(rows);
  const gap = terms.find(({ row, value }) => !filled.has(row) && (isInside(row) || value > 0));
  if (!listed.has(terms[0].row - 1) && !Number.isInteger(early) && early / first > 1 / 3 && early / first < 3)
    choices.warn('no-term', '--rows', quoteCell(sheet, terms[0].row - 1, column));
  if (gap)
    choices.warn('blank-term', '--curve', {
      text: textOf(sheet.rows[gap.row][termColumn]).slice(0, 30),
      context: isInside(gap.row) ? '' : 'end',
    });
  if (next !== undefined) choices.warn('left-out', '--rows', quoteCell(sheet, next, termColumn));
}

/** The cells as discount factors, if that is what they are. Those start near 1 and fall, which rates seldom do. */
function discountFactorsIn(
  sheet: Sheet,
  entries: Entry[],
  heading: string,
  choices: Choices<CurveSettings>,
): number[] | undefined {
  const cells = entries.map(({ row, column }) => sheet.rows[row][column]);
  const mark = markOfRates(cells);
  const values = cells.map((cell) => numberIn(cell, mark) ?? NaN);
  const isNamed = mentions(heading, 'discount') && !mentions(heading, 'rate', 'percent');
  const falls = values.every((value, at) => at === 0 || value < values[at - 1]);
  const fits = values[0] > 0.7 && values[0] <= 1.05 && !cells.some(unitIn) && !mentions(heading, 'percent');
  const { kind } = choices.given;
  if (kind ? kind !== 'discount' : !(fits && (isNamed || falls))) return undefined;
  const finding = guessedIf(!isNamed, 'discount', cells.map(textOf));
  choices.setting(
    'kind',
    { code: 'curve-kind', details: { context: 'discount' }, finding, options: CURVE_KINDS },
    asWord,
  );
  const bad = values.findIndex((value) => !(value > 0 && value < 2));
  return bad < 0 ? values : refuseFile('notAFactor', quoteCell(sheet, entries[bad].row, entries[bad].column));
}

/** v = (1 + i)^−t. The factor for a term of 0 says nothing. */
const spotsOfFactors = (factors: Curve): Curve =>
  factors.filter(([years]) => years > 0).map(([years, factor]) => [years, factor ** (-1 / years) - 1]);

function readCurve(
  terms: Terms,
  column: number,
  heading: string,
  settings: CurveSettings,
): Pick<FoundCurve, 'curve' | 'choices'> & { rows: number[] } {
  const { sheet } = terms;
  const choices = new Choices(settings);
  const parts = partsOf(terms, column).map(([part, own]) => ({ part, entries: entriesOf(part, own, choices) }));
  const entries = parts.flatMap((each) => each.entries);
  if (entries.length > MOST_CURVE_POINTS) refuseFile('tooManyRows', { limit: MOST_CURVE_POINTS });
  const factors = discountFactorsIn(sheet, entries, heading, choices);
  const rates = factors ?? readRates(sheet, entries, { heading, title: titleOf(sheet) }, choices).rates;
  for (const each of parts) warnOfLeftOut(each.part, each.entries, choices);
  const rows = parts[0].entries.map(({ row }) => row);
  const years = yearsOf(terms, factors?.[0] === 1 ? 0 : rates[0], choices);
  const points = entries.map((entry, at): Curve[0] => {
    const [rate, term] = [rates[at], years(entry)];
    // A publisher's 1/12 may be off in its eighth digit.
    return [Math.abs(term * 12 - Math.round(term * 12)) < 1e-4 ? Math.round(term * 12) / 12 : term, rate];
  });
  const at = points.findIndex(([term], index) => term > 1000 || (index > 0 && term <= points[index - 1][0]));
  if (at >= 0) refuseFile('termsOutOfOrder', quoteCell(sheet, entries[at].row, entries[at].termColumn));
  if (factors) return { curve: spotsOfFactors(points), choices: choices.questions, rows };
  warnOfOddities(terms, entries, points, choices);
  return { curve: spotRates(points, terms, heading, choices), choices: choices.questions, rows };
}

/** Where the user has pointed at the terms, the first that cannot be read is named. */
function refuseEmpty(sheet?: Sheet): never {
  const { key = 0, value = 0 } = sheet?.pointed ?? {};
  const isLost = (cells: Cell[], row: number): boolean =>
    numberIn(cells[value]) !== undefined && !termIn(cells[key], row);
  const row = sheet?.pointed ? sheet.rows.findIndex(isLost) : -1;
  return sheet && row >= 0 ? refuseFile('notATerm', quoteCell(sheet, row, key)) : refuseFile('noCurve');
}

export const readCurves = (all: Sheet[], settings: CurveSettings = {}): FoundCurve[] =>
  visibleFirst(pointedSheets(all, settings.pointing), (sheets) => {
    const ranked = findTerms(sheets)
      .flatMap((terms) => candidatesOf(terms, sheets.length > 1))
      .sort((a, b) => a.rank.map((place, at) => place - b.rank[at]).find(Boolean) ?? 0);
    if (ranked.length > MOST_CURVES) refuseFile('tooManyTables', { limit: MOST_CURVES });
    const outcomes = ranked.map(({ terms, column, heading, label }) =>
      attempt((): FoundCurve => {
        const { rows, ...read } = readCurve(terms, column, heading, settings);
        return { label, ...read, cells: pointingAt(all, terms.sheet, terms.column, column, rows) };
      }),
    );
    const [first] = outcomes;
    if (!first) refuseEmpty(sheets[0]);
    if (!first.ok) throw new Problem(first.cause.code, '', first.cause.details);
    const rival = outcomes.find(
      (other, at) =>
        other.ok && isRival(ranked[at], ranked[0]) && String(other.value.curve) !== String(first.value.curve),
    );
    if (rival?.ok)
      first.value.choices.unshift(
        warning('which-curve', '--curve LABEL', { name: first.value.label, text: rival.value.label }),
      );
    return outcomes.flatMap((outcome) => (outcome.ok ? outcome.value : []));
  });
