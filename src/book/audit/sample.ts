/** One sheet that recomputes one policy: the result on the left, and beside it the years, the reserves and the months. */

import { range } from 'es-toolkit';
import { sharesAt } from '../../engine/between';
import { pays } from '../../engine/cash-flows';
import { premiumShareOf } from '../../engine/monthly-cover';
import { PLANS } from '../../engine/plans';
import type { Frequency } from '../../engine/scenario';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import { MULTIPLE, onSheet, type BookRow, type BookSheet } from '../../files/workbook/cells';
import { Columns } from '../../files/workbook/columns';
import { liveInputs } from '../../files/workbook/inputs';
import { methodName } from '../../files/workbook/names';
import { premiumsSheet } from '../../files/workbook/premiums';
import { workbookText } from '../../files/workbook/text';
import { reservesSheet } from '../../files/workbook/write-workbook';
import { yearsSheet } from '../../files/workbook/years';
import { describeScenario } from '../../text/describe';
import { fieldName } from '../../text/fields';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { insuredAt } from '../book';
import { rowOfId } from '../read/rows/ids';
import { valueRow, type PlainRow } from '../value/plain';
import type { PolicyRow } from '../value/portfolio';
import { ESTIMATE } from '../value/row-figures';
import { CurveSheet } from './assumptions';
import { estimateBlock } from './sample-estimate';
import { computed, MONEY, plainRowsOf, tableOf, type Entry } from './tables';
import { auditText } from './text';
import type { ValuedBook } from './valued-book';

export const MOST_SAMPLES = 60;
const YEARS_FROM_COLUMN = 9;
/** The row, from 1, of the first method's result. */
const FIRST_RESULT = 2;

/** The policies that the user picked, and then the largest in force of each product and of each rule. */
export function samplesOf({ portfolio, basis, date, picked = [] }: ValuedBook): { indexes: number[]; isCut: boolean } {
  const { book, ids } = portfolio.file;
  const largest = new Map<string | number, number[]>();
  const insured = (index: number): number => insuredAt(book, index);
  const { starts, ends, index: indexes, duration } = portfolio.placedAt(date);
  book.shapes.forEach(({ ended, product, rules = [], term, termMonths, plan }, k) => {
    const end = PLANS[plan].lifelong ? Infinity : (term ?? (termMonths ?? 0) / 12);
    let best = -1;
    for (let at = starts[k]; at < ends[k] && !ended; at++)
      if (duration[at] >= 0 && duration[at] < end && (best < 0 || insured(indexes[at]) > insured(best)))
        best = indexes[at];
    if (best >= 0) for (const key of [product, ...rules]) if (!largest.get(key)?.push(best)) largest.set(key, [best]);
  });
  const isInForce = (index: number): boolean =>
    index >= 0 && [...portfolio.rowsAt(basis, date, [index])].at(0)?.status === 'inForce';
  const own = picked.map((id) => rowOfId(ids, id)).filter(isInForce);
  const usual = [...largest.values()]
    .slice(0, MOST_SAMPLES)
    .flatMap((rows) => rows.sort((a, b) => insured(b) - insured(a)).find(isInForce) ?? []);
  return { indexes: [...new Set([...own, ...usual])], isCut: largest.size > MOST_SAMPLES };
}

/** The named cells that place the policy within its year. See `sharesAt`. */
function partOfYear({ model: { contract }, duration, count }: PlainRow, language: Language): Entry[][] {
  const say = auditText(language);
  const t = Math.floor(duration);
  const { months } = contract.flows;
  const { premiumsPerYear, annuityPerYear, annuityInArrears } = contract.basis.timing;
  const shares = sharesAt(t, duration - t, contract);
  const s = `(duration-${t})`;
  const paid = (m: Frequency): string => (m === 'continuous' ? s : `MAX(${s},-INT(0.000000001-${s}*${m})/${m})`);
  const share = premiumShareOf(months, t);
  const benefits = range(months ? 12 : 0).map((month) => months?.multiples[12 * t + month] ?? 0);
  const named = (month: number): string => `benefit_month_${month + 1}`;
  const passed = pays(benefits)
    ? `(${benefits.map((_, month) => `${named(month)}*MAX(0,MIN(1,12*${s}-${month}))`).join('+')})/(${benefits.map((_, month) => named(month)).join('+')})`
    : `${s}/${share}`;
  const annuity =
    annuityInArrears && annuityPerYear !== 'continuous'
      ? `${s}-INT(${s}*${annuityPerYear}+0.000000001)/${annuityPerYear}`
      : `${s}-${paid(annuityPerYear)}`;
  return [
    [say('duration'), { name: 'duration', value: duration, format: MULTIPLE }],
    [say('policies'), { name: 'policies', value: count, look: 'input' }],
    ...benefits.map((value, month): Entry[] => [
      `${say('monthMultiple')}: ${month + 1}`,
      { name: named(month), value, format: MULTIPLE },
    ]),
    [say('passed'), { name: 'passed', ...computed(shares.closing, passed, MULTIPLE) }],
    // The sheet's w is already cut to a last part year.
    [
      say('unearned'),
      {
        name: 'unearned',
        ...computed(shares.premium / share, `MIN(${paid(premiumsPerYear)},${share})/${share}-passed`, MULTIPLE),
      },
    ],
    [say('annuityPart'), { name: 'annuityPart', ...computed(shares.annuity, months ? '0' : annuity, MULTIPLE) }],
  ];
}

/** See `yearEnds` and `blend`. */
function reserveFormula(
  { model: { contract, valuation }, duration }: PlainRow,
  method: MethodId,
  years: Columns,
  reserves: Columns,
): string {
  const t = Math.floor(duration);
  const { lastYear, premiumYears } = contract;
  const id = valuation.methods[method] ? method : 'net-level';
  const paid = (stream: string, year: number): string => (years.has(stream) ? years.at(stream, year) : '0');
  if (t > lastYear) return `policies*${paid('death', lastYear)}`;
  const closing = t < lastYear ? `${reserves.at(id, t + 1)}+${paid('survival', t)}` : paid('death', lastYear);
  const premium =
    t < premiumYears
      ? `+unearned*${years.at('weight', t)}*IF(${t}<${methodName(id, 'years')},${methodName(id, t === 0 ? 'alpha' : 'beta')},netPremium)`
      : '';
  return `policies*((1-passed)*${reserves.at(id, t)}+passed*(${closing})${premium}+annuityPart*${paid('annuity', t)})`;
}

/** The largest of a sample sheet's differences from the engine. */
export const differenceFormula = (name: string): string =>
  `MAX(MAX(${onSheet(name)}D${FIRST_RESULT}:D${FIRST_RESULT + ESTIMATE}),-MIN(${onSheet(name)}D${FIRST_RESULT}:D${FIRST_RESULT + ESTIMATE}))`;

export function sampleSheet(
  { portfolio, basis, date }: ValuedBook,
  listed: PolicyRow,
  name: string,
  curves: CurveSheet,
  language: Language,
): BookSheet {
  const [say, term] = [auditText(language), terms(language)];
  const row = valueRow(portfolio.file.book, listed.index, basis, date);
  // The best estimate has its own block, for this one date.
  const model = { ...row.model, valuation: { ...row.model.valuation, bestEstimate: undefined } };
  const years = yearsSheet(model, language, MONEY, YEARS_FROM_COLUMN);
  const reserves = reservesSheet(model, years, language, MONEY);
  const { bestEstimate } = model.scenario;
  const estimate = bestEstimate && estimateBlock(row, bestEstimate, { years, reserves, curves }, language);
  const result = (title: string, value: number, formula: string, engine: number, place: number): Entry[] => [
    title,
    computed(value, formula),
    engine,
    computed(value - engine, `B${FIRST_RESULT + place}-C${FIRST_RESULT + place}`),
  ];
  const left = [
    ...tableOf(
      [`${fieldName('id', language)}: ${listed.id || listed.line}`, say('formula'), say('engine'), say('difference')],
      [
        ...METHOD_IDS.map((id, place) =>
          result(term(id), row.reserves[id], reserveFormula(row, id, years, reserves), listed.reserves[place], place),
        ),
        estimate
          ? result(
              term('bestEstimate'),
              row.bestEstimate,
              `policies*(${estimate.formula})`,
              listed.bestEstimate ?? 0,
              ESTIMATE,
            )
          : [],
      ],
    ),
    ...tableOf(
      [workbookText(language)('inputs'), ''],
      [...partOfYear(row, language), ...liveInputs(model, language, MONEY), ...(estimate?.inputs ?? [])],
    ),
    ...premiumsSheet(model, years, language, MONEY).rows,
    [],
    ...plainRowsOf(describeScenario(model.scenario, language).map((line) => [line])),
  ];
  const blocks = [left, years.rows, reserves.rows, estimate?.months.rows ?? []];
  const rows = range(Math.max(...blocks.map(({ length }) => length))).map((place): BookRow =>
    Object.assign([], ...blocks.map((block) => block[place] ?? [])),
  );
  return {
    name,
    rows,
    ownNames: true,
    frozen: true,
    widths: range((estimate?.months ?? reserves).end).map((column) => (column === 0 ? 44 : 19)),
  };
}
