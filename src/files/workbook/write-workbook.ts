/** A valuation as a workbook of live formulas, with the engine's figures as their stored values. Heavy: load it lazily. */
import { METHODS } from '../../engine/methods';
import type { Model } from '../../engine/model';
import { decimalsFor, type Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { writeXlsx } from './cells';
import { Columns, range } from './columns';
import { inputsSheet } from './inputs';
import { premiumsSheet } from './premiums';
import { workbookText } from './text';
import { methodName, yearsSheet } from './years';

function reservesSheet(
  { scenario, contract, valuation }: Model,
  years: Columns,
  language: Language,
  money: string,
): Columns {
  const term = terms(language);
  const sheet = new Columns(workbookText(language)('reserves'));
  const durations = range(contract.lastYear + 1);
  sheet.add('t', term('year'), durations, '0');
  sheet.add(
    'age',
    term('age'),
    durations.map((t) => scenario.policy.age + t),
    '0',
  );
  // Every reserve at issue is 0 by the choice of its premiums, so that row holds no formula.
  const add = (key: string, title: string, values: number[], formula: (t: number) => string): void =>
    sheet.add(key, title, values, money, (t) => (t > 0 ? formula(t) : undefined));

  for (const { id, neverNegative } of METHODS) {
    const result = valuation.methods[id];
    if (!result) continue;
    add(id, term(id), result.reserves, (t) => {
      if (result.modificationYears === 0) return `${years.from('B', t)}-netPremium*${years.from('premiums', t)}`;
      const reserve = `${sheet.at('net-level', t)}-(${methodName(id, 'beta')}-netPremium)*${years.from(id, t)}`;
      return neverNegative ? `MAX(0,${reserve})` : reserve;
    });
  }
  if (valuation.gross) {
    add(
      'gross',
      term('gross'),
      valuation.gross.reserves,
      (t) => `${years.from('B', t)}+${years.from('fixed', t)}-grossPremium*${years.from('kept', t)}`,
    );
    add(
      'expense',
      term('expenseReserve'),
      valuation.gross.expenseReserves,
      (t) => `${sheet.at('gross', t)}-${sheet.at('net-level', t)}`,
    );
  }
  return sheet;
}

export function writeWorkbook(model: Model, language: Language): Uint8Array<ArrayBuffer> {
  const { benefit } = model.contract;
  const money = `#,##0.${'0'.repeat(decimalsFor(benefit))}`;
  const width = Math.max(16, 7 + 1.4 * Math.log10(benefit));
  const years = yearsSheet(model, language, money);
  return writeXlsx([
    inputsSheet(model, language, money),
    premiumsSheet(model, years, language, money),
    reservesSheet(model, years, language, money).sheet(width),
    years.sheet(width),
  ]);
}
