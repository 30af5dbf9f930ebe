/** A scenario in words, for captions, reports and the list of what changed. */
import { timingOf } from '../engine/basis';
import { DEFAULT_ZILLMER_RATE } from '../engine/methods';
import { BUILT_IN } from '../engine/mortality/built-in';
import { PLANS } from '../engine/plans';
import type { Claims, Expenses, Interest, Mortality, Policy, Scenario, YearExpenses } from '../engine/scenario';
import { formatPercent, formatPlain, type Language } from './numbers';
import { terms, type Term } from './terms';

export function tableName(mortality: Mortality, language: Language): string {
  const say = terms(language);
  if ('table' in mortality) return BUILT_IN[mortality.table].name;
  if (!('law' in mortality)) return mortality.name ?? say('ownTable');
  const { law, multiple, ...parameters } = mortality;
  const symbols: Record<string, string> = { omega: 'ω', mu: 'μ' };
  const list = Object.entries(parameters).map(
    ([name, value]) => `${symbols[name] ?? name} = ${formatPlain(value, language, 6)}`,
  );
  return `${say(law)} (${list.join('; ')})`;
}

export function describeMortality(mortality: Mortality, language: Language): string {
  const sex = 'sex' in mortality && mortality.sex ? `, ${terms(language)(mortality.sex).toLowerCase()}` : '';
  const multiple = (mortality.multiple ?? 1) === 1 ? '' : ` × ${formatPlain(mortality.multiple ?? 1, language)}`;
  return tableName(mortality, language) + sex + multiple;
}

export function describeInterest(interest: Interest, language: Language): string {
  const percent = (rate: number): string => formatPercent(rate, language, 5);
  if ('rate' in interest) return percent(interest.rate);
  if ('rates' in interest)
    return interest.rates.slice(0, 6).map(percent).join('; ') + (interest.rates.length > 6 ? '; …' : '');
  const { model, speed, mean, volatility, start, indexBy } = interest;
  const sigma = model === 'cir' ? formatPlain(volatility, language, 4) : percent(volatility);
  const byAge = indexBy === 'age' ? '; r(x + t)' : '';
  return `${terms(language)(model)} (κ = ${formatPlain(speed, language, 4)}; θ = ${percent(mean)}; σ = ${sigma}; r₀ = ${percent(start)}${byAge})`;
}

const describeClaims = (claims: Claims, language: Language): string =>
  typeof claims === 'string' ? terms(language)(claims) : `× ${formatPlain(claims.factor, language, 8)}`;

function describeExpenses({ firstYear, renewal, perClaim = 0 }: Expenses, language: Language): string {
  const say = (term: Term): string => terms(language)(term).toLowerCase();
  const year = ({ ofPremium = 0, perPolicy = 0, ofBenefit = 0 }: YearExpenses = {}): string =>
    `${formatPercent(ofPremium, language)} + ${formatPlain(perPolicy, language)}` +
    (ofBenefit ? ` + ${formatPercent(ofBenefit, language)} ${say('ofBenefit')}` : '');
  return (
    `${say('firstYear')} ${year(firstYear)}; ${say('renewal')} ${year(renewal)}` +
    (perClaim ? `; ${say('perClaim')} ${formatPlain(perClaim, language)}` : '')
  );
}

/** An annuity's term is its deferral. */
export const termName = ({ plan }: Pick<Policy, 'plan'>): 'deferral' | 'termYears' =>
  PLANS[plan].annuity ? 'deferral' : 'termYears';

/** Each input that applies, as a term and its value. One at its usual value is left out, unless `all` is set. */
export function describeInputs(scenario: Scenario, language: Language, all = false): [Term, string][] {
  const say = terms(language);
  const { policy, zillmer, expenses, nonforfeiture } = scenario;
  const plan = PLANS[policy.plan];
  const timing = timingOf(scenario);
  const second = policy.secondLife;
  const inputs: [Term, string, unknown][] = [
    ['plan', say(policy.plan), true],
    ['issueAge', String(policy.age), true],
    [termName(policy), String(policy.term ?? say('forLife')), plan.hasTerm],
    ['premiumYears', String(policy.premiumYears ?? policy.term ?? say('forLife')), true],
    ['benefit', formatPlain(policy.benefit, language, 16), true],
    ['claimsPaid', describeClaims(timing.claims, language), plan.onDeath],
    ['premiumsPaid', say(`every${timing.premiumsPerYear}`), timing.premiumsPerYear !== 1],
    ['annuityPaid', say(`every${timing.annuityPerYear}`), plan.annuity],
    ['table', describeMortality(scenario.mortality, language), true],
    ['secondLife', second ? `${second.age}, ${describeMortality(second.mortality, language)}` : say('none'), second],
    ['interest', describeInterest(scenario.interest, language), true],
    ['fractionalAges', say(timing.ages), timing.ages !== 'udd'],
    ['forceFormula', say(scenario.forceFormula ? 'yes' : 'no'), scenario.forceFormula],
    ['zillmerRate', formatPercent(zillmer?.rate ?? DEFAULT_ZILLMER_RATE, language), zillmer?.rate !== undefined],
    ['zillmerYears', String(zillmer?.years ?? say('premiumYears')), zillmer?.years],
    ['expenses', expenses ? describeExpenses(expenses, language) : say('none'), expenses],
    ['cashValues', nonforfeiture?.rule ?? say('none'), nonforfeiture],
  ];
  return inputs.filter(([, , shown]) => all || shown).map(([term, value]) => [term, value]);
}

/** `instead` replaces the value of some inputs, or with `undefined` leaves them out. */
export const describeScenario = (
  scenario: Scenario,
  language: Language,
  instead: Partial<Record<Term, string>> = {},
): string[] =>
  describeInputs(scenario, language).flatMap(([term, own]) => {
    const value = term in instead ? instead[term] : own;
    return value === undefined ? [] : term === 'plan' ? value : `${terms(language)(term)}: ${value}`;
  });

/** What a list of policies takes from the scenario. */
export function describeBookBasis(scenario: Scenario, language: Language): string[] {
  const { mortality, mortalityBySex: bySex } = scenario;
  const tables = bySex
    ? [bySex.male, bySex.female]
    : ['sex' in mortality ? { ...mortality, sex: undefined } : mortality];
  const ofRows = Object.fromEntries(
    ['plan', 'issueAge', 'termYears', 'deferral', 'premiumYears', 'benefit', 'expenses', 'cashValues'].map((term) => [
      term,
      undefined,
    ]),
  );
  return describeScenario(scenario, language, {
    ...ofRows,
    table: tables.map((table) => describeMortality(table, language)).join('; '),
  });
}

export function creditsOf({ mortality, policy }: Scenario): string[] {
  const used = [mortality, policy.secondLife?.mortality].flatMap((each) =>
    each && 'table' in each ? [BUILT_IN[each.table]] : [],
  );
  return [...new Set(used)].map(({ name, credit }) => `${name}: ${credit}`);
}
