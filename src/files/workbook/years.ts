/** The Years sheet: the rates, the one-year values and the backward pass. */
import { livesOf } from '../../engine/basis';
import { pays } from '../../engine/cash-flows';
import { wholeLifeOn, YARDSTICK_YEARS } from '../../engine/contract';
import { expenseValues } from '../../engine/expenses';
import { modelOffset } from '../../engine/interest/rates';
import type { Model } from '../../engine/model';
import { annuityUntil } from '../../engine/reserves';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { addAmounts, costFormula, maturityFormula } from './amounts';
import { PERCENT, RATE } from './cells';
import { Columns, range } from './columns';
import { expenseName } from './inputs';
import { annuityFormula, claimFormula, type Year } from './one-year-formulas';
import { workbookText } from './text';

/** The name of the cell that holds one of a method's figures. */
export const methodName = (id: MethodId, figure: 'years' | 'alpha' | 'beta' | 'applies' | 'allowance'): string =>
  `${id.replace('-', '_')}_${figure}`;

function addRates(
  sheet: Columns,
  { scenario, contract: { basis, paid } }: Model,
  size: number,
  language: Language,
): void {
  const say = workbookText(language);
  const { interest, policy } = scenario;
  const first = (values: number[]): number[] => values.slice(0, size);
  const at = (key: string, t: number): string => sheet.at(key, t);
  sheet.add('t', say('duration'), range(size + 1), '0');
  sheet.add(
    'age',
    terms(language)('age'),
    range(size + 1).map((t) => policy.age + t),
    '0',
  );
  if (policy.secondLife) {
    livesOf(scenario).forEach(({ q }, index) =>
      sheet.add(`q${index}`, say(index === 0 ? 'firstQ' : 'secondQ'), first(q), RATE, undefined, 'input'),
    );
    sheet.add('q', say('q'), first(basis.life.q), RATE, (t) => `1-(1-${at('q0', t)})*(1-${at('q1', t)})`);
  } else sheet.add('q', say('q'), first(basis.life.q), RATE, undefined, 'input');

  if ('rates' in interest) sheet.add('i', say('i'), first(basis.i), PERCENT, undefined, 'input');
  else {
    const expected = (t: number, offset: number): string =>
      `model_mean+(model_start-model_mean)*EXP(-model_speed*(${at('t', t)}+${offset + 1}))`;
    sheet.add('i', say('i'), first(basis.i), PERCENT, (t) =>
      'rate' in interest ? 'interestRate' : expected(t, modelOffset(interest, policy.age)),
    );
  }
  sheet.add(
    'v',
    say('v'),
    first(basis.i).map((i) => 1 / (1 + i)),
    RATE,
    (t) => `1/(1+${at('i', t)})`,
  );
  const { claims, premiumsPerYear, annuityPerYear, ages } = basis.timing;
  if (claims === 'immediate' || [premiumsPerYear, annuityPerYear].includes('continuous')) {
    sheet.add('delta', say('delta'), first(basis.i).map(Math.log1p), RATE, (t) => `LN(1+${at('i', t)})`);
  }
  const year = (t: number): Year => ({ q: at('q', t), v: at('v', t), delta: at('delta', t) });
  sheet.add('carry', say('carry'), first(basis.carry), RATE, (t) => `${at('v', t)}*(1-${at('q', t)})`);
  sheet.add('claim', say('claim'), first(basis.claim), RATE, (t) => claimFormula(year(t), claims, ages));
  sheet.add('premium', say('premium'), first(basis.premium), RATE, (t) =>
    annuityFormula(year(t), premiumsPerYear, ages),
  );
  if (pays(paid.annuity))
    sheet.add('payment', say('payment'), first(basis.payment), RATE, (t) =>
      annuityFormula(year(t), annuityPerYear, ages),
    );
}

export function yearsSheet(model: Model, language: Language, money: string): Columns {
  const [say, term] = [workbookText(language), terms(language)];
  const { contract, valuation } = model;
  const { basis, flows, coverYears, premiumYears } = contract;
  const size = valuation.yardsticks ? basis.life.q.length : coverYears;
  const sheet = new Columns(say('years'));
  const at = (key: string, t: number): string => sheet.at(key, t);
  addRates(sheet, model, size, language);
  addAmounts(sheet, model, language, money);

  /** X(t) = flow + v·p·X(t+1), up to `until`. */
  const pass = (
    key: string,
    title: string,
    values: number[],
    format: string,
    until: number,
    flow: (t: number) => string,
    atEnd?: string,
  ): void =>
    sheet.add(key, title, values, format, (t) =>
      t < until ? `${flow(t)}+${at('carry', t)}*${at(key, t + 1)}` : atEnd,
    );
  const premium = (t: number): string => at('premium', t);
  const weighted = (t: number): string => `${at('weight', t)}*${premium(t)}`;
  const cost = (t: number): string => costFormula(sheet, (key) => at(key, t));
  pass('B', `${term('benefitValue')} B(t)`, contract.benefits, money, coverYears, cost, maturityFormula(model));
  pass('premiums', `${term('annuityValue')} ä(t,h)`, contract.annuity, RATE, premiumYears, weighted);

  if (valuation.yardsticks) {
    const { insurance, forLife, forTwenty } = wholeLifeOn(basis);
    pass('insurance', say('insurance'), insurance, RATE, size, (t) => at('claim', t));
    pass('forLife', say('forLife'), forLife, RATE, size, premium);
    pass('forTwenty', say('forTwenty'), forTwenty, RATE, Math.min(size, YARDSTICK_YEARS), premium);
  }
  for (const id of METHOD_IDS) {
    const years = valuation.methods[id]?.modificationYears;
    const formula = (t: number): string | undefined =>
      t < premiumYears
        ? `IF(${at('t', t)}<${methodName(id, 'years')},${weighted(t)}+${at('carry', t)}*${at(id, t + 1)},0)`
        : undefined;
    if (years) sheet.add(id, `ä(t,k): ${term(id)}`, annuityUntil(contract, years), RATE, formula);
  }
  if (flows.expenses) {
    const { fixed, kept } = expenseValues(flows, contract.benefit, basis);
    const perClaim = (t: number): string =>
      sheet.has('death') ? `+IF(${at('death', t)}>0,perClaim,0)*${at('claim', t)}` : '';
    pass(
      'fixed',
      say('fixedExpenses'),
      fixed,
      money,
      coverYears,
      (t) => `${expenseName(t, 'perPolicy')}+${expenseName(t, 'ofBenefit')}*benefit${perClaim(t)}`,
    );
    pass('kept', say('kept'), kept, RATE, premiumYears, (t) => `(1-${expenseName(t, 'ofPremium')})*${weighted(t)}`);
  }
  return sheet;
}
