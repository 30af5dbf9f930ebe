/** The sheets of the accounts: each year's risk and savings premiums, and the profit test. */
import { range } from 'es-toolkit';
import { ProfitTester } from '../../engine/accounts/profit';
import { recursionOf } from '../../engine/accounts/recursion';
import type { Model } from '../../engine/model';
import { FLOWS, METHOD_IDS } from '../../engine/valuation';
import { accountText, heldName } from '../../text/accounts';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { costFormula } from './amounts';
import { heading, PERCENT, RATE, type BookRow, type BookSheet } from './cells';
import { valuationPremium } from './charged';
import { Columns } from './columns';

/** What the other sheets hold, for these to refer to. */
export interface Sources {
  model: Model;
  years: Columns;
  reserves: Columns;
  language: Language;
  money: string;
}

/** Row t holds the premium that is due from duration t. */
export function recursionSheet({ model, years, reserves, language, money }: Sources): Columns {
  const [say, term] = [accountText(language), terms(language)];
  const { contract, valuation } = model;
  const sheet = new Columns(say('split'));
  const durations = range(contract.coverYears);
  sheet.add('t', term('year'), durations, '0');
  for (const id of METHOD_IDS) {
    const method = valuation.methods[id];
    if (!method) continue;
    const figures = durations.map((t) => recursionOf(contract, method, t));
    const from = (key: string, t: number): string => years.from(key, t);
    // A year's cost with nothing paid to the living is that of its death benefit alone.
    const paid = (t: number, only: Record<string, string>): string =>
      costFormula(years, (key) => only[key] ?? from(key, t));
    const owed = (t: number): string =>
      `${paid(t, { claim: '0', payment: '0', carry: '1' })}+${t < contract.lastYear ? reserves.from(id, t + 1) : 0}`;
    sheet.add(
      `risk ${id}`,
      `${say('riskPremium')}: ${term(id)}`,
      figures.map(({ riskPremium }) => riskPremium),
      money,
      (t) => `${paid(t, { payment: '0', carry: '0' })}-${from('v', t)}*${from('q', t)}*(${owed(t)})`,
    );
    const due = (t: number): string =>
      t < contract.premiumYears ? `${valuationPremium(id, t)}*${from('weight', t)}*${from('premium', t)}` : '0';
    sheet.add(
      `savings ${id}`,
      `${say('savingsPremium')}: ${term(id)}`,
      figures.map(({ savingsPremium }) => savingsPremium),
      money,
      (t) => `${due(t)}-${sheet.at(`risk ${id}`, t)}`,
    );
  }
  return sheet;
}

/** The monthly projection is not in the workbook, so each year's flows and the gains are plain figures. */
export function profitSheet(tester: ProfitTester, { model, reserves, language, money }: Sources): Columns {
  const [say, term] = [accountText(language), terms(language)];
  const { years, initial } = tester.accounts;
  const sheet = new Columns(say('profit'));
  const at = (key: string, t: number): string => sheet.at(key, t);
  sheet.add('t', term('year'), range(years.length + 1), '0');
  sheet.add('g', say('growth'), [1, ...years.map(({ growth }) => growth)], RATE);
  sheet.add('p', say('left'), [1, ...years.map(({ left }) => left)], RATE);
  for (const flow of FLOWS) {
    const amounts = years.map(({ accumulated }) => accumulated[flow]);
    sheet.add(flow, term(`flow:${flow}`), [flow === 'expenses' ? initial : 0, ...amounts], money);
  }
  sheet.add('atHurdle', say('atHurdle'), [0, ...tester.accounts.premiumsAt(tester.test.hurdle)], money);
  sheet.add(
    'F',
    say('income'),
    [0 - initial, ...years.map(({ income }) => income)],
    money,
    (t) => `${at('premiums', t)}-SUM(${at('deaths', t)}:${at('commission', t)})`,
  );
  sheet.add('inForce', say('inForce'), tester.inForce, RATE, (t) =>
    t > 0 ? `${at('inForce', t - 1)}*${at('p', t)}` : undefined,
  );
  sheet.add(
    'assetShare',
    say('assetShare'),
    tester.assetShares.filter((share) => share !== null),
    money,
    (t) => (t === 0 ? at('F', 0) : `(${at('assetShare', t - 1)}*${at('g', t)}+${at('F', t)})/${at('p', t)}`),
  );
  for (const id of tester.held.keys()) {
    const [held, name] = [tester.under(id), heldName(id, language)];
    const reserve = (t: number): string => at(`V ${id}`, t);
    sheet.add(`V ${id}`, `${say('held')}: ${name}`, held.reserves, money, (t) => {
      if (reserves.has(id)) return reserves.from(id, Math.min(t, model.contract.lastYear));
      return id === 'zeroised' && t < years.length
        ? `MAX(0,(${at('p', t + 1)}*${reserve(t + 1)}-${at('F', t + 1)})/${at('g', t + 1)})`
        : undefined;
    });
    sheet.add(
      `vector ${id}`,
      `${say('profit')}: ${name}`,
      held.vector,
      money,
      (t) => `${t > 0 ? `${reserve(t - 1)}*${at('g', t)}+` : ''}${at('F', t)}-${at('p', t)}*${reserve(t)}`,
    );
    sheet.add(
      `signature ${id}`,
      `${say('signature')}: ${name}`,
      held.signature,
      money,
      (t) => `${at(`vector ${id}`, t)}*${at('inForce', Math.max(0, t - 1))}`,
    );
  }
  for (const id of tester.held.keys())
    for (const source of ['expected', ...tester.order] as const)
      sheet.add(
        `${source} ${id}`,
        `${say('gains')}, ${heldName(id, language)}: ${say(`gain:${source}`)}`,
        tester.gains(id)[source],
        money,
      );
  return sheet;
}

export function measuresSheet(tester: ProfitTester, profit: Columns, { language, money }: Sources): BookSheet {
  const [say, term] = [accountText(language), terms(language)];
  const last = tester.accounts.years.length;
  const span = (key: string, from: number, to = last): string => `${profit.from(key, from)}:${profit.at(key, to)}`;
  const premiums = `SUMPRODUCT(${span('atHurdle', 1)}*${span('inForce', 0, last - 1)}/(1+hurdle)^${span('t', 1)})`;
  const rows = [...tester.held.keys()].map((id): BookRow => {
    const { npv, margin, irr, payback } = tester.under(id);
    const value = `${profit.from(`signature ${id}`, 0)}+NPV(hurdle,${span(`signature ${id}`, 1)})`;
    return [
      { value: heldName(id, language) },
      { value: npv, format: money, formula: value },
      { value: margin, format: PERCENT, formula: `(${value})/${premiums}` },
      irr === undefined
        ? { value: term('none') }
        : { value: irr, format: PERCENT, formula: `IRR(${span(`signature ${id}`, 0)},${irr.toFixed(4)})` },
      { value: payback ?? term('none') },
    ];
  });
  const hurdle: BookRow = [{ value: term('hurdle') }, { value: tester.test.hurdle, format: PERCENT, name: 'hurdle' }];
  return {
    name: say('measures'),
    widths: [28, 22, 14, 14, 14],
    rows: [(['held', 'npv', 'margin', 'irr', 'payback'] as const).map((key) => heading(say(key))), ...rows, [], hurdle],
  };
}
