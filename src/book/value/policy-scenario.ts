/** One policy of a book as a scenario: its row first, then its rules from the last to the first, then its product, then the basis. */

import { pickBy } from 'es-toolkit';
import { hasSexes } from '../../engine/mortality/built-in';
import { loaded } from '../../engine/mortality/life';
import type { Tables } from '../../engine/mortality/tables-in';
import { refuse } from '../../engine/problem';
import type { Mortality, Policy, Scenario, Sex } from '../../engine/scenario';
import { shapeAt, type Book, type Shape } from '../book';

/** A built-in table takes the row's sex. */
function mortalityFor(
  { mortality, mortalityBySex }: Tables,
  sex: Sex | undefined,
  field = 'sex',
): Mortality | undefined {
  if (mortalityBySex) return sex ? mortalityBySex[sex] : refuse('sexNeeded', field, { table: 'mortalityBySex' });
  if (!mortality || !('table' in mortality) || !hasSexes(mortality.table)) return mortality;
  return sex
    ? { table: mortality.table, sex, multiple: mortality.multiple, multiples: mortality.multiples }
    : refuse('sexNeeded', field, { table: mortality.table });
}

export const hasOneTable = ({ mortality, mortalityBySex }: Scenario): boolean =>
  !mortalityBySex && !('table' in mortality && hasSexes(mortality.table));

/** A later part wins, key by key. A table and a pair of tables count as one key. */
function overlaid<Whole extends Tables>(under: Whole, over: Tables = {}): Whole {
  const stated = pickBy(over, (value) => value !== undefined);
  const tables =
    over.mortality || over.mortalityBySex
      ? { mortality: over.mortality ?? over.mortalityBySex?.male, mortalityBySex: over.mortalityBySex }
      : {};
  return { ...under, ...stated, ...tables };
}

/** What the basis, a product and some rules say together. */
export type Assumptions = Omit<Scenario, 'policy'> & { policy: Partial<Policy>; mortalityTimes: number };

/** From the basis's own policy, a row takes only the timings and any other lives. */
export function assumptionsFor(book: Book, { product, rules = [] }: Shape, basis: Scenario): Assumptions {
  const { claims, premiumsPerYear, annuityPerYear, secondLife, thirdLife } = basis.policy;
  const parts = [book.products.get(product) ?? {}, ...rules.map((place) => book.rules[place])];
  return parts.reduce<Assumptions>(
    (under, { policy, bestEstimate, mortalityTimes = 1, ...rest }) => ({
      ...overlaid(under, rest),
      policy: { ...under.policy, ...policy },
      bestEstimate: under.bestEstimate && overlaid(under.bestEstimate, bestEstimate),
      mortalityTimes: under.mortalityTimes * mortalityTimes,
    }),
    { ...basis, policy: { claims, premiumsPerYear, annuityPerYear, secondLife, thirdLife }, mortalityTimes: 1 },
  );
}

/** Where the file has a column of second lives, a blank means one life. */
function secondLifeOf(book: Book, assumed: Assumptions, { secondAge: age, secondSex }: Shape): Policy['secondLife'] {
  const { secondLife } = assumed.policy;
  if (age === undefined) return book.secondLives || secondLife?.age === undefined ? undefined : secondLife;
  return {
    age,
    mortality: mortalityFor(assumed, secondSex, 'second_sex') ?? assumed.mortality,
    until: secondLife?.until,
    dependence: secondLife?.dependence,
  };
}

export function scenarioFor(
  book: Book,
  assumed: Assumptions,
  shape: Shape,
  benefit: number,
  premium = assumed.policy.premium,
): Scenario {
  const { mortalityTimes, policy, bestEstimate: estimate } = assumed;
  const { plan, sex, age, term, termMonths, premiumYears, extraMortality = 0, loanRate, interestRate } = shape;
  const loading = mortalityTimes * (1 + extraMortality);
  const expected = estimate && mortalityFor(estimate, sex);
  const death = policy.byYear?.death;
  // Every key is spelt out, since a book makes tens of thousands of these, and spreading took a quarter of its time.
  const secondLife = secondLifeOf(book, assumed, shape);
  return {
    version: assumed.version,
    mortality: loaded(mortalityFor(assumed, sex) ?? assumed.mortality, loading),
    mortalityBySex: assumed.mortalityBySex,
    interest: interestRate === undefined ? assumed.interest : { rate: interestRate },
    fractionalAges: assumed.fractionalAges,
    forceFormula: assumed.forceFormula,
    zillmer: assumed.zillmer,
    expenses: assumed.expenses,
    nonforfeiture: assumed.nonforfeiture,
    bestEstimate: estimate && Object.assign({}, estimate, { mortality: expected && loaded(expected, loading) }),
    policy: {
      plan,
      age,
      term,
      termMonths,
      premiumYears,
      benefit,
      claims: policy.claims,
      premiumsPerYear: shape.premiumsPerYear ?? policy.premiumsPerYear,
      annuityPerYear: policy.annuityPerYear,
      secondLife,
      thirdLife: secondLife && policy.thirdLife,
      byYear:
        loanRate !== undefined && death && 'loanRate' in death
          ? { ...policy.byYear, death: { ...death, loanRate } }
          : policy.byYear,
      maturity: policy.maturity,
      refund: policy.refund,
      premium,
      annuityYears: policy.annuityYears,
      annuityInArrears: policy.annuityInArrears,
      deathPlusReserve: policy.deathPlusReserve,
    } satisfies Record<keyof Policy, unknown>,
    profitTest: undefined,
    alteration: undefined,
  } satisfies Record<keyof Scenario, unknown>;
}

/** What a row's premium cell is multiplied by to give a year's premium. */
export const cellsAYear = ({ instalments }: Book, { policy: { premiumsPerYear: times = 1 } }: Scenario): number =>
  instalments && times !== 'continuous' ? times : 1;

/** A row's policy at its own benefit and premium. `exchange` multiplies both, for another rate of exchange. */
export function policyAt(book: Book, index: number, basis: Scenario, exchange = 1): Scenario {
  const shape = shapeAt(book, index);
  const scenario = scenarioFor(book, assumptionsFor(book, shape, basis), shape, exchange * book.benefit[index]);
  const premium =
    book.premium && shape.priced
      ? exchange * book.premium[index] * cellsAYear(book, scenario)
      : scenario.policy.premium;
  return { ...scenario, policy: { ...scenario.policy, premium } };
}
