/** A valuation as a workbook of live formulas, with the engine's figures as their stored values. Heavy: load it lazily. */
import { ALTERATION_FIGURES } from '../../engine/accounts/figures';
import { profitTesterOf } from '../../engine/accounts/profit';
import { methodById, METHODS } from '../../engine/methods';
import type { Model } from '../../engine/model';
import { signOf } from '../../engine/survivors';
import {
  FLOWS,
  METHOD_IDS,
  reservesInState,
  resultOf,
  statesOf,
  statesWithin,
  type MethodId,
} from '../../engine/valuation';
import { accountText } from '../../text/accounts';
import { gapToGrossName, stateName } from '../../text/describe';
import { decimalsFor, type Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { accountStep } from '../../working/accounts/account-steps';
import type { ValuedCase } from '../case-tables';
import { measuresSheet, profitSheet, recursionSheet, type Sources } from './accounts';
import { casesSheet } from './cases';
import type { BookSheet } from './cells';
import { expenseTerms } from './charged';
import { Columns } from './columns';
import { commutationSheet } from './commutation';
import { inputsSheet } from './inputs';
import { stateSeries } from './lives';
import { methodName } from './names';
import { premiumsSheet } from './premiums';
import { stepsSheet } from './steps-sheet';
import { workbookText } from './text';
import { writeXlsx } from './xlsx';
import { yearsSheet } from './years';

export function reservesSheet(model: Model, years: Columns, language: Language, money: string): Columns {
  const { scenario, contract, valuation } = model;
  const term = terms(language);
  const sheet = new Columns(workbookText(language)('reserves'), years.firstColumn && years.end + 1);
  sheet.addDurations([term('year'), term('age')], contract.lastYear + 1, scenario.policy.age);
  // A reserve that is 0 at issue by the choice of its premiums holds no formula there.
  const add = (key: string, title: string, values: number[], formula: (t: number) => string, from = 1): void =>
    sheet.add(key, title, values, money, (t) => (t >= from ? formula(t) : undefined));

  const unfloored = (id: MethodId, t: number): string =>
    `${sheet.at('net-level', t)}-(${methodName(id, 'beta')}-netPremium)*${years.from(id, t)}`;
  for (const { id, neverNegative } of METHODS) {
    const result = valuation.methods[id];
    if (!result) continue;
    add(id, term(id), result.reserves, (t) => {
      if (result.modificationYears === 0) return `${years.from('B', t)}-netPremium*${years.from('premiums', t)}`;
      return neverNegative ? `MAX(0,${unfloored(id, t)})` : unfloored(id, t);
    });
  }
  const { gross } = valuation;
  if (gross) {
    const from = Number(contract.flows.charged === undefined);
    const reserve = (t: number): string => {
      const { fixed, kept } = expenseTerms(years, t);
      return `${years.from('B', t)}${fixed}-grossPremium*${kept}`;
    };
    add('gross', term('gross'), gross.reserves, reserve, from);
    add(
      'expense',
      term(gapToGrossName({ scenario })),
      gross.expenseReserves,
      (t) => `${sheet.at('gross', t)}-${sheet.at('net-level', t)}`,
      from,
    );
  }
  for (const { id, neverNegative } of METHODS) {
    const [key, deficiency] = [`deficiency ${id}`, valuation.methods[id]?.deficiency];
    const formula = (t: number): string =>
      neverNegative && t > 0 && years.has(id)
        ? `MAX(0,${years.from(key, t)}+MIN(0,${unfloored(id, t)}))`
        : years.from(key, t);
    if (deficiency) add(key, `${term('deficiency')}: ${term(id)}`, deficiency, formula, 0);
  }
  for (const id of stateSeries(model))
    for (const state of statesOf(valuation)) {
      const formula = (t: number): string => {
        const reserve = statesWithin(state)
          .map((each) => `${signOf(each) > 0 ? '+' : '-'}${years.from(`${each} ${id}`, t)}`)
          .join('')
          .slice(1);
        return id !== 'gross' && methodById(resultOf(valuation, id).rule).neverNegative ? `MAX(0,${reserve})` : reserve;
      };
      const reserves = reservesInState(valuation, state, id).filter((reserve) => reserve !== null);
      add(`${state} ${id}`, `${stateName(state, valuation, language)}: ${term(id)}`, reserves, formula, 0);
    }
  if (valuation.bestEstimate) {
    // The monthly projection is not in the workbook, so its six present values are plain figures.
    const { reserves, presentValues } = valuation.bestEstimate;
    for (const flow of FLOWS)
      sheet.add(flow, `${term('bestEstimate')}: ${term(`flow:${flow}`)}`, presentValues[flow], money);
    add(
      'estimate',
      term('bestEstimate'),
      reserves,
      (t) => `SUM(${sheet.at('deaths', t)}:${sheet.at('commission', t)})-${sheet.at('premiums', t)}`,
      0,
    );
  }
  return sheet;
}

/** The sheets of the accounts. `durations` are times between anniversaries to work out. */
function accountSheets(sources: Sources, durations: number[], width: number): BookSheet[] {
  const { model, language } = sources;
  const tester = profitTesterOf(model);
  const profit = tester && profitSheet(tester, sources);
  const between = durations.flatMap((duration) =>
    METHOD_IDS.filter((method) => model.valuation.methods[method]).flatMap((method) =>
      (['exact', 'interpolated', 'thiele'] as const).flatMap(
        (figure) => accountStep(model, figure, { method, year: 1, duration }, false) ?? [],
      ),
    ),
  );
  const altered = ALTERATION_FIGURES.flatMap(
    (figure) => accountStep(model, figure, { method: 'net-level', year: 0 }, false) ?? [],
  );
  return [
    recursionSheet(sources).sheet(width),
    ...(between.length > 0 ? [stepsSheet(accountText(language)('between'), between, sources)] : []),
    ...(profit ? [profit.sheet(width), measuresSheet(tester, profit, sources)] : []),
    ...(altered.length > 0 ? [stepsSheet(terms(language)('alteration'), altered, sources)] : []),
  ];
}

export function writeWorkbook(
  model: Model,
  language: Language,
  { durations = [], cases = [] }: { durations?: number[]; cases?: ValuedCase[] } = {},
): Uint8Array<ArrayBuffer> {
  const { benefit } = model.contract;
  const money = `#,##0.${'0'.repeat(decimalsFor(benefit))}`;
  const width = Math.max(16, 7 + 1.4 * Math.log10(benefit));
  const years = yearsSheet(model, language, money);
  const reserves = reservesSheet(model, years, language, money);
  const sources = { model, years, reserves, language, money };
  return writeXlsx([
    inputsSheet(model, language, money),
    premiumsSheet(model, years, language, money),
    reserves.sheet(width),
    years.sheet(width),
    commutationSheet(model, years, language).sheet(width),
    ...accountSheets(sources, durations, width),
    ...(cases.length > 0 ? [casesSheet(cases, sources, width)] : []),
  ]);
}
