/** The columns of the Years sheet that hold the death rates, and the cases of a last-survivor policy. */
import { range } from 'es-toolkit';
import { isLastSurvivor, livesOf } from '../../engine/basis';
import type { Model } from '../../engine/model';
import { bothSurvive, bothSurviveFormula } from '../../engine/mortality/copulas';
import { groupOf, survivalOfLife } from '../../engine/mortality/groups';
import type { Life } from '../../engine/mortality/life';
import { caseReserves, survivorCases } from '../../engine/survivors';
import {
  METHOD_IDS,
  resultOf,
  STATE_IDS,
  stateKey,
  STATES,
  statesWithin,
  type MethodId,
  type StateId,
} from '../../engine/valuation';
import { stateName } from '../../text/describe';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { costFormula, maturityFormulas } from './amounts';
import { RATE } from './cells';
import { fixedExpenses, valuationPremium } from './charged';
import type { Columns } from './columns';
import { lawRateFormula } from './law';
import { expenseName, spreadsheetFormula } from './names';
import { annuityFormula, claimFormula } from './one-year-formulas';
import { workbookText } from './text';

export function addDeathRates(sheet: Columns, { scenario, contract }: Model, size: number, language: Language): void {
  const say = workbookText(language);
  const q = contract.basis.life.q.slice(0, size);
  function addOwn(key: string, title: string, rates: number[], life: number): void {
    const formula = lawRateFormula(scenario, life);
    sheet.add(key, title, rates, RATE, formula, formula ? undefined : 'input');
  }
  const second = scenario.policy.secondLife;
  if (!second) return addOwn('q', say('q'), q, 0);

  const lives = livesOf(scenario);
  const ratesOfLife = (life: Life): number[] => range(size).map((t) => life.q[t] ?? 1);
  lives.forEach((life, place) =>
    addOwn(`q ${STATE_IDS[place]}`, say('lifeQ', { lives: place + 1 }), ratesOfLife(life), place),
  );
  const joint =
    (state: StateId) =>
    (t: number): string =>
      `1-${STATES[state].map((place) => `(1-${sheet.at(`q ${STATE_IDS[place]}`, t)})`).join('*')}`;
  const everyone = lives.length > 2 ? 'all' : 'both';
  const { dependence } = second;
  if (!isLastSurvivor(scenario) && !dependence) return sheet.add('q', say('q'), q, RATE, joint(everyone));

  for (const state of dependence ? [] : statesWithin(everyone).slice(lives.length))
    sheet.add(
      `q ${state}`,
      say('jointQ', { lives: stateKey(state) }),
      ratesOfLife(groupOf(STATES[state].map((place) => lives[place]))),
      RATE,
      joint(state),
    );
  const alive = lives.map((life) => survivalOfLife(life, size));
  alive.forEach((shares, place) =>
    sheet.add(`S${place}`, say('lifeAlive', { life: place + 1 }), shares, RATE, (t) =>
      t > 0 ? `${sheet.at(`S${place}`, t - 1)}*(1-${sheet.at(`q ${STATE_IDS[place]}`, t - 1)})` : undefined,
    ),
  );
  if (dependence)
    sheet.add(
      'bothAlive',
      say('bothAlive'),
      range(size + 1).map((t) => bothSurvive(dependence, alive[0][t], alive[1][t])),
      RATE,
      (t) => {
        const cells = { a: sheet.at('S0', t), b: sheet.at('S1', t), θ: 'copulaTheta' };
        const { a, b } = cells;
        return `IF(OR(${a}*${b}<1E-12,MAX(${a},${b})=1),${a}*${b},${spreadsheetFormula(bothSurviveFormula(dependence), (leaf) => cells[leaf])})`;
      },
    );
  function lasting(t: number): string {
    const [a, b, c] = lives.map((_, place) => sheet.at(`S${place}`, t));
    const both = dependence ? sheet.at('bothAlive', t) : `${a}*${b}`;
    const either = `(${a}+${b}-${both})`;
    return !isLastSurvivor(scenario) ? both : c ? `(${either}*(1-${c})+${c})` : either;
  }
  sheet.add('q', say('q'), q, RATE, (t) =>
    dependence ? `MAX(0,MIN(1,1-${lasting(t + 1)}/${lasting(t)}))` : `1-${lasting(t + 1)}/${lasting(t)}`,
  );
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
  survivorCases(scenario, contract).forEach((each) => {
    for (const id of stateSeries(model)) {
      const key = `${each.state} ${id}`;
      const reserves = caseReserves(each, contract, id === 'gross' ? id : resultOf(valuation, id));
      sheet.add(
        key,
        `${STATES[each.state].length > 1 ? `${term('jointCase')}, ${stateKey(each.state)}` : stateName(each.state, valuation, language)}: ${term(id)}`,
        reserves,
        money,
        (t) => {
          if (t === contract.coverYears) return maturityFormulas(sheet, model).paid;
          const year = { q: sheet.at(`q ${each.state}`, t), v: sheet.at('v', t), delta: sheet.at('delta', t) };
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
        },
      );
    }
  });
}
