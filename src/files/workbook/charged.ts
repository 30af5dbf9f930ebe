/** The columns of the Years sheet that the charged premium G rests on, or that rest on it. */
import { excessValues, hasGross } from '../../engine/gross';
import type { Model } from '../../engine/model';
import { chargedPremium, expenseValues, valueOf } from '../../engine/present-values';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { costFormula, maturityFormulas } from './amounts';
import { RATE } from './cells';
import type { Columns } from './columns';
import { expenseName, methodName } from './names';
import { workbookText } from './text';

export const needsCharged = ({ scenario, contract }: Model): boolean =>
  hasGross(contract) || contract.flows.refunds !== undefined || (scenario.zillmer?.of ?? 'benefit') !== 'benefit';

/** α, β or P, whichever is due from duration t. */
export const valuationPremium = (id: MethodId, t: number): string =>
  `IF(${t}<${methodName(id, 'years')},${methodName(id, t === 0 ? 'alpha' : 'beta')},netPremium)`;

/** A year's expenses that do not depend on the premium. `name` is that of its inputs, and `claim` the value of a claim of 1. */
export function fixedExpenses(sheet: Columns, name: string, t: number, claim: string): string {
  const amounts = ['deathMultiple', 'refund'].filter((key) => sheet.has(key)).map((key) => sheet.at(key, t));
  return `${name}_perPolicy+${name}_ofBenefit*benefit${amounts.length > 0 ? `+IF(${amounts.join('+')}>0,perClaim,0)*${claim}` : ''}`;
}

export function addCharged(sheet: Columns, model: Model, language: Language, money: string): void {
  const [say, term] = [workbookText(language), terms(language)];
  const { contract, valuation } = model;
  const { expenses } = model.scenario;
  const { flows, basis, coverYears, premiumYears } = contract;
  const at = (key: string, t: number): string => sheet.at(key, t);
  const weighted = (t: number): string => `${at('weight', t)}*${at('premium', t)}`;

  if (expenses) {
    const { fixed, kept } = expenseValues(contract);
    const name = (t: number): string => expenseName(expenses, t, premiumYears);

    sheet.pass('fixed', say('fixedExpenses'), fixed, money, coverYears, (t) =>
      fixedExpenses(sheet, name(t), t, at('claim', t)),
    );
    sheet.pass('kept', say('kept'), kept, RATE, premiumYears, (t) => `(1-${name(t)}_ofPremium)*${weighted(t)}`);
  }
  if (flows.refunds && flows.charged === undefined) {
    const atEnd = maturityFormulas(sheet, model);
    sheet.pass(
      'scheduled',
      say('scheduled'),
      valueOf(flows.benefits, basis),
      money,
      coverYears,
      (t) => `benefit*(${costFormula(sheet, (key) => at(key, t), 'Multiple')})`,
      atEnd.scheduled,
    );
    sheet.pass(
      'refunds',
      say('refunds'),
      valueOf(flows.refunds, basis),
      RATE,
      coverYears,
      (t) => `${at('refund', t)}*${at('claim', t)}`,
      atEnd.refund,
    );
  }
  for (const id of METHOD_IDS) {
    const result = valuation.methods[id];

    if (result?.deficiency)
      sheet.pass(
        `deficiency ${id}`,
        `${say('excess')}: ${term(id)}`,
        excessValues(contract, result, chargedPremium(contract)),
        money,
        premiumYears,
        (t) => `MAX(0,${valuationPremium(id, t)}-grossPremium)*${weighted(t)}`,
      );
  }
}

/** The value at t of the fixed expenses, with its sign, and of what is kept of premiums of 1. */
export const expenseTerms = (years: Columns, t: number): { fixed: string; kept: string } =>
  years.has('fixed')
    ? { fixed: `+${years.from('fixed', t)}`, kept: years.from('kept', t) }
    : { fixed: '', kept: years.from('premiums', t) };

export function chargedFormula(years: Columns, { contract }: Model): string {
  if (contract.flows.charged !== undefined) return 'chargedPremium';
  const { fixed, kept } = expenseTerms(years, 0);
  return years.has('refunds')
    ? `(${years.from('scheduled', 0)}${fixed})/(${kept}-${years.from('refunds', 0)})`
    : `(singlePremium${fixed})/${kept}`;
}
