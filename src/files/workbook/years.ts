/** The Years sheet: the rates, the one-year values and the backward pass. */
import { pays } from '../../engine/cash-flows';
import { wholeLifeOn, YARDSTICK_YEARS } from '../../engine/contract';
import { modelOffset } from '../../engine/interest/rates';
import type { Model } from '../../engine/model';
import { annuityUntil } from '../../engine/reserves';
import { METHOD_IDS } from '../../engine/valuation';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { addAmounts, costFormula, maturityFormulas } from './amounts';
import { PERCENT, RATE } from './cells';
import { addCharged } from './charged';
import { Columns } from './columns';
import { addCases, addDeathRates } from './lives';
import { methodName } from './names';
import { annuityFormula, claimFormula, type Year } from './one-year-formulas';
import { workbookText } from './text';

function addRates(sheet: Columns, model: Model, size: number, language: Language): void {
  const { scenario } = model;
  const { basis, paid } = model.contract;
  const say = workbookText(language);
  const { interest, policy } = scenario;
  const first = (values: number[]): number[] => values.slice(0, size);
  const at = (key: string, t: number): string => sheet.at(key, t);
  sheet.addDurations([say('duration'), terms(language)('age')], size + 1, policy.age);
  addDeathRates(sheet, model, size, language);

  if ('rates' in interest) sheet.addInput('i', say('i'), first(basis.i), PERCENT);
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
  const { claims, premiumsPerYear, annuityPerYear, annuityInArrears, ages } = basis.timing;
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
      annuityFormula(year(t), annuityPerYear, ages, annuityInArrears),
    );
}

export function yearsSheet(model: Model, language: Language, money: string, firstColumn = 0): Columns {
  const [say, term] = [workbookText(language), terms(language)];
  const { contract, valuation } = model;
  const { basis, coverYears, premiumYears } = contract;
  const size = basis.life.q.length;
  const sheet = new Columns(say('years'), firstColumn);
  const at = (key: string, t: number): string => sheet.at(key, t);
  addRates(sheet, model, size, language);
  addAmounts(sheet, model, language, money);

  const premium = (t: number): string => at('premium', t);
  const weighted = (t: number): string => `${at('weight', t)}*${premium(t)}`;
  const cost = (t: number): string => costFormula(sheet, (key) => at(key, t));
  sheet.pass(
    'B',
    `${term('benefitValue')} B(t)`,
    contract.benefits,
    money,
    coverYears,
    cost,
    maturityFormulas(sheet, model).paid,
  );
  sheet.pass('premiums', `${term('annuityValue')} ä(t,h)`, contract.annuity, RATE, premiumYears, weighted);

  if (valuation.yardsticks) {
    const { insurance, forLife, forTwenty } = wholeLifeOn(basis);
    sheet.pass('insurance', say('insurance'), insurance, RATE, size, (t) => at('claim', t));
    sheet.pass('forLife', say('forLife'), forLife, RATE, size, premium);
    sheet.pass('forTwenty', say('forTwenty'), forTwenty, RATE, Math.min(size, YARDSTICK_YEARS), premium);
  }
  for (const id of METHOD_IDS) {
    const years = valuation.methods[id]?.modificationYears;
    const formula = (t: number): string | undefined =>
      t < premiumYears
        ? `IF(${at('t', t)}<${methodName(id, 'years')},${weighted(t)}+${at('carry', t)}*${at(id, t + 1)},0)`
        : undefined;
    if (years) sheet.add(id, `ä(t,k): ${term(id)}`, annuityUntil(contract, years), RATE, formula);
  }
  addCharged(sheet, model, language, money);
  if (valuation.states) addCases(sheet, model, language, money);
  return sheet;
}
