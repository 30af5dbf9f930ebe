/** The columns of the Years sheet that hold the death rates, and the cases of a last-survivor policy. */
import { isLastSurvivor, livesOf } from '../../engine/basis';
import type { Model } from '../../engine/model';
import { caseReserves, CASES, survivorCases } from '../../engine/survivors';
import { type MethodId, METHOD_IDS, resultOf } from '../../engine/valuation';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { costFormula, maturityFormulas } from './amounts';
import { RATE } from './cells';
import { valuationPremium, fixedExpenses } from './charged';
import { range, type Columns } from './columns';
import { lawRateFormula } from './law';
import { expenseName } from './names';
import { annuityFormula, claimFormula } from './one-year-formulas';
import { workbookText } from './text';

export function addDeathRates(sheet: Columns, { scenario, contract }: Model, size: number, language: Language): void {
  const say = workbookText(language);
  const q = contract.basis.life.q.slice(0, size);
  function addOwn(key: string, title: string, rates: number[], life: number): void {
    const formula = lawRateFormula(scenario, life);
    sheet.add(key, title, rates, RATE, formula, formula ? undefined : 'input');
  }
  if (!scenario.policy.secondLife) return addOwn('q', say('q'), q, 0);
  const lives = livesOf(scenario).map((life) => range(size).map((t) => life.q[t] ?? 1));
  lives.forEach((rates, index) => addOwn(`q${index}`, say(index === 0 ? 'firstQ' : 'secondQ'), rates, index));
  const joint = (t: number): string => `1-(1-${sheet.at('q0', t)})*(1-${sheet.at('q1', t)})`;
  if (!isLastSurvivor(scenario)) return sheet.add('q', say('q'), q, RATE, joint);

  sheet.add(
    'q2',
    say('jointQ'),
    range(size).map((t) => 1 - (1 - lives[0][t]) * (1 - lives[1][t])),
    RATE,
    joint,
  );
  lives.forEach((rates, index) => {
    const alive = [1];
    rates.forEach((rate, t) => alive.push(alive[t] * (1 - rate)));
    sheet.add(`S${index}`, say(index === 0 ? 'firstAlive' : 'secondAlive'), alive, RATE, (t) =>
      t > 0 ? `${sheet.at(`S${index}`, t - 1)}*(1-${sheet.at(`q${index}`, t - 1)})` : undefined,
    );
  });
  const either = (t: number): string => {
    const [one, other] = [sheet.at('S0', t), sheet.at('S1', t)];
    return `(${one}+${other}-${one}*${other})`;
  };
  sheet.add('q', say('q'), q, RATE, (t) => `1-${either(t + 1)}/${either(t)}`);
}

/** The series that a last-survivor policy has states for. */
export const stateSeries = ({ valuation }: Model): (MethodId | 'gross')[] =>
  [...METHOD_IDS, 'gross' as const].filter((id) => valuation.states?.[1][id]);

/** What a series takes in during year t, where a year's premiums of 1 are worth `annuity` and a claim of 1 `claim`. */
function incomeFormula(
  sheet: Columns,
  { scenario: { expenses }, contract }: Model,
  id: MethodId | 'gross',
  t: number,
  annuity: string,
  claim: string,
): string {
  const paying = t < contract.premiumYears ? `*${sheet.at('weight', t)}*${annuity}` : '*0';
  if (id !== 'gross') return valuationPremium(id, t) + paying;
  if (!expenses) return `grossPremium${paying}`;
  const name = expenseName(expenses, t, contract.premiumYears);
  return `grossPremium*(1-${name}_ofPremium)${paying}-(${fixedExpenses(sheet, name, t, claim)})`;
}

/** Each series' reserve at the pair's premiums, on each life alone and on first-death rates. */
export function addCases(sheet: Columns, model: Model, language: Language, money: string): void {
  const [{ scenario, contract, valuation }, term] = [model, terms(language)];
  const { claims, premiumsPerYear, annuityPerYear, annuityInArrears, ages } = contract.basis.timing;
  survivorCases(scenario, contract).forEach((each, index) => {
    for (const id of stateSeries(model)) {
      const key = `${CASES[index]} ${id}`;
      const reserves = caseReserves(each, contract, id === 'gross' ? id : resultOf(valuation, id));
      sheet.add(key, `${term(`${CASES[index]}Case`)}: ${term(id)}`, reserves, money, (t) => {
        if (t === contract.coverYears) return maturityFormulas(sheet, model).paid;
        const year = { q: sheet.at(`q${index}`, t), v: sheet.at('v', t), delta: sheet.at('delta', t) };
        const own: Record<string, string> = {
          carry: `${year.v}*(1-${year.q})`,
          claim: `(${claimFormula(year, claims, ages)})`,
          payment: `(${annuityFormula(year, annuityPerYear, ages, annuityInArrears) ?? 1})`,
        };
        const income = incomeFormula(
          sheet,
          model,
          id,
          t,
          `(${annuityFormula(year, premiumsPerYear, ages) ?? 1})`,
          own.claim,
        );
        return `${costFormula(sheet, (column) => own[column] ?? sheet.at(column, t))}-(${income})+${own.carry}*${sheet.at(key, t + 1)}`;
      });
    }
  });
}
