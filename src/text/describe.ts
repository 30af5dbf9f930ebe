/** A scenario in words, for captions, reports and the list of what changed. */
import { timingOf } from '../engine/basis';
import { paysOnDeath } from '../engine/cash-flows';
import { DEFAULT_ZILLMER_RATE } from '../engine/methods';
import { BUILT_IN } from '../engine/mortality/built-in';
import { copulaById, type Dependence } from '../engine/mortality/copulas';
import { symbolOf, valuesOf } from '../engine/mortality/law-rates';
import type { Tables } from '../engine/mortality/tables-in';
import { termYearsOf } from '../engine/periods';
import { choiceOf } from '../engine/plan-menu';
import { PLANS } from '../engine/plans';
import {
  STREAMS,
  type Claims,
  type Interest,
  type Mortality,
  type Policy,
  type Product,
  type Scenario,
} from '../engine/scenario';
import { STATES, type StateId, type Valuation } from '../engine/valuation';
import {
  describeAlteration,
  describeEstimate,
  describeExpenses,
  describePattern,
  describeRefund,
} from './describe-contract';
import { formatPercent, formatPlain, type Language } from './numbers';
import { terms, type Term } from './terms';
import { writeYears } from './year-ranges';

/** A description has every digit that was typed, so that a figure can be worked out from it, and no change can hide in it. */
const DIGITS = 12;

export function tableName(mortality: Mortality, language: Language): string {
  const say = terms(language);
  if ('table' in mortality) return BUILT_IN[mortality.table].name;
  if (!('law' in mortality)) return mortality.name ?? say('ownTable');
  const list = Object.entries(valuesOf(mortality)).map(
    ([name, value]) => `${symbolOf(mortality, name)} = ${formatPlain(value, language, DIGITS)}`,
  );
  const name = mortality.law === 'formula' ? `S(x) = ${mortality.survival.trim()}` : say(mortality.law);
  return list.length > 0 ? `${name} (${list.join('; ')})` : name;
}

export function describeMortality(mortality: Mortality, language: Language): string {
  const sex = 'sex' in mortality && mortality.sex ? `, ${terms(language)(mortality.sex).toLowerCase()}` : '';
  const multiple = (mortality.multiple ?? 1) === 1 ? '' : ` × ${formatPlain(mortality.multiple ?? 1, language)}`;
  const byYear = mortality.multiples ? ` × (${describePattern(mortality.multiples, language)})` : '';
  return tableName(mortality, language) + sex + multiple + byYear;
}

export function describeInterest(interest: Interest, language: Language): string {
  const percent = (rate: number): string => formatPercent(rate, language, DIGITS);
  if ('rate' in interest) return percent(interest.rate);
  if ('rates' in interest) return writeYears(interest.rates, percent).join('; ');
  const { model, speed, mean, volatility, start, indexBy } = interest;
  const sigma = model === 'cir' ? formatPlain(volatility, language, DIGITS) : percent(volatility);
  const byAge = indexBy === 'age' ? '; r(x + t)' : '';
  return `${terms(language)(model)} (κ = ${formatPlain(speed, language, DIGITS)}; θ = ${percent(mean)}; σ = ${sigma}; r₀ = ${percent(start)}${byAge})`;
}

const describeClaims = (claims: Claims, language: Language): string =>
  typeof claims === 'string' ? terms(language)(claims) : `× ${formatPlain(claims.factor, language, DIGITS)}`;

/** An annuity's term is its deferral. */
export const termName = ({ plan }: Pick<Policy, 'plan'>): 'deferral' | 'termYears' =>
  PLANS[plan].annuity ? 'deferral' : 'termYears';

type Input = [term: Term, value: string, shown: unknown];

function contractInputs(
  { byYear, maturity, refund, premium, annuityYears, annuityInArrears, deathPlusReserve }: Policy,
  language: Language,
): Input[] {
  const say = terms(language);
  return [
    ...STREAMS.map((stream): Input => {
      const pattern = byYear?.[stream];
      return [`${stream}Stream`, pattern ? describePattern(pattern, language) : say('asPlan'), pattern];
    }),
    ['maturity', maturity === undefined ? say('asPlan') : formatPercent(maturity, language), maturity !== undefined],
    ['refund', describeRefund(refund ?? {}, language), refund],
    ['deathPlusReserve', say(deathPlusReserve ? 'yes' : 'no'), deathPlusReserve],
    ['chargedPremium', premium === undefined ? say('none') : formatPlain(premium, language, 16), premium],
    ['annuityYears', String(annuityYears ?? say('forLife')), annuityYears],
    ['inArrears', say(annuityInArrears ? 'yes' : 'no'), annuityInArrears],
  ];
}

/** Each input, as a term and its value. One at its usual value is left out, unless it is of the `basis` or `all` are asked for. */
export function describeInputs(scenario: Scenario, language: Language, also?: 'basis' | 'all'): [Term, string][] {
  const say = terms(language);
  const { policy, zillmer, expenses, nonforfeiture, bestEstimate: estimate, profitTest, alteration } = scenario;
  const expected = estimate?.mortalityBySex
    ? Object.values(estimate.mortalityBySex)
    : [estimate?.mortality ?? []].flat();
  const plan = PLANS[policy.plan];
  const timing = timingOf(scenario);
  const { secondLife: second, thirdLife: third } = policy;
  const ofContract = contractInputs(policy, language);
  const inputs: Input[] = [
    ['plan', say(plan.annuity && policy.term === 0 ? 'immediate-annuity' : choiceOf(policy)), true],
    ['issueAge', String(policy.age), true],
    [
      termName(policy),
      policy.termMonths ? say('inMonths', { months: policy.termMonths }) : String(policy.term ?? say('forLife')),
      plan.hasTerm && policy.term !== 0,
    ],
    [
      'premiumYears',
      String(policy.premiumYears ?? (policy.term === 0 ? 1 : termYearsOf(policy)) ?? say('forLife')),
      true,
    ],
    ['benefit', formatPlain(policy.benefit, language, 16), true],
    ...ofContract,
    ['claimsPaid', describeClaims(timing.claims, language), paysOnDeath(policy)],
    ['premiumsPaid', say(`every${timing.premiumsPerYear}`), timing.premiumsPerYear !== 1],
    ['annuityPaid', say(`every${timing.annuityPerYear}`), plan.annuity],
    ['table', describeMortality(scenario.mortality, language), true],
    [
      'secondLife',
      second
        ? `${second.age}, ${describeMortality(second.mortality, language)}; ${say(second.until ?? 'first-death')}`
        : say('none'),
      second,
    ],
    [
      'dependence',
      second?.dependence ? describeDependence(second.dependence, language) : say('independent'),
      second?.dependence,
    ],
    ['thirdLife', third ? `${third.age}, ${describeMortality(third.mortality, language)}` : say('none'), third],
    ['interest', describeInterest(scenario.interest, language), true],
    ['fractionalAges', say(timing.ages), timing.ages !== 'udd'],
    ['forceFormula', say(scenario.forceFormula ? 'yes' : 'no'), scenario.forceFormula],
    ['zillmerRate', formatPercent(zillmer?.rate ?? DEFAULT_ZILLMER_RATE, language), zillmer?.rate !== undefined],
    ['zillmerYears', String(zillmer?.years ?? say('premiumYears')), zillmer?.years],
    ['zillmerBase', say(`of:${zillmer?.of ?? 'benefit'}`), zillmer?.of],
    ['expenses', expenses ? describeExpenses(expenses, language) : say('none'), expenses],
    ['cashValues', nonforfeiture ? say('cashRule', { year: nonforfeiture.rule }) : say('none'), nonforfeiture],
    [
      'bestEstimate',
      estimate
        ? [
            ...describeEstimate(estimate, language),
            ...expected.map((table) => describeMortality(table, language)),
          ].join('; ')
        : say('none'),
      estimate,
    ],
    ['hurdle', profitTest ? formatPercent(profitTest.hurdle, language, DIGITS) : say('none'), profitTest],
    ['alteration', alteration ? describeAlteration(alteration, language) : say('none'), alteration],
  ];
  return inputs
    .filter((input) => input[2] || also === 'all' || (also === 'basis' && !ofContract.includes(input)))
    .map(([term, value]) => [term, value]);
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

/** Only what a book's product says for itself. */
export function describeProduct(
  { policy, mortality, mortalityBySex: bySex, interest, bestEstimate: estimate, mortalityTimes, ...rest }: Product,
  language: Language,
): string {
  const own = mortality ?? bySex?.male;
  const term = terms(language);
  const expected = [
    ...describeEstimate(estimate ?? {}, language, true),
    ...bookTables(estimate ?? {}).map((table) => describeMortality(table, language)),
  ];
  const whole = {
    ...rest,
    mortality: own ?? { table: 'sult' as const },
    interest: interest ?? { rate: 0 },
    policy: { plan: 'term' as const, age: 0, benefit: 1, ...policy },
  };
  const stated: Partial<Record<Term, unknown>> = {
    issueAge: policy?.age,
    termYears: policy?.term ?? policy?.termMonths,
    deferral: policy?.term,
    premiumYears: policy?.premiumYears,
    benefit: policy?.benefit,
    claimsPaid: policy?.claims,
    annuityPaid: policy?.annuityPerYear,
    table: own,
    interest,
    plan: policy?.plan,
  };
  const unstated = Object.entries(stated).filter(([, value]) => value === undefined);
  return [
    ...describeScenario(whole, language, {
      plan: term(whole.policy.plan),
      table: bookTables({ mortality, mortalityBySex: bySex })
        .map((table) => describeMortality(table, language))
        .join(' / '),
      ...Object.fromEntries(unstated),
    }),
    ...(mortalityTimes === undefined
      ? []
      : [`${term('mortalityTimes')} ${formatPlain(mortalityTimes, language, DIGITS)}`]),
    ...(expected.length > 0 ? [`${term('bestEstimate')}: ${expected.join(', ')}`] : []),
  ].join('; ');
}
function bookTables({ mortality, mortalityBySex: bySex }: Tables): Mortality[] {
  if (bySex) return [bySex.male, bySex.female];
  if (!mortality) return [];
  return ['table' in mortality ? { ...mortality, sex: undefined } : mortality];
}

/** What a list of policies takes from the scenario. */
export function describeBookBasis(scenario: Scenario, language: Language): string[] {
  const tables = bookTables(scenario);
  const ofContract = contractInputs(scenario.policy, language).map(([term]) => term);
  const ofRows = Object.fromEntries(
    [
      'plan',
      'issueAge',
      'termYears',
      'deferral',
      'premiumYears',
      'benefit',
      'cashValues',
      'hurdle',
      'alteration',
      ...ofContract,
    ].map((term) => [term, undefined]),
  );
  return describeScenario(scenario, language, {
    ...ofRows,
    claimsPaid: describeClaims(timingOf(scenario).claims, language),
    table: tables.map((table) => describeMortality(table, language)).join('; '),
  });
}

/** The tables and the interest of a book, in a few words. */
export function describeBookBriefly(scenario: Scenario, language: Language): string[] {
  const { claims } = timingOf(scenario);
  const names = bookTables(scenario).map((table) => describeMortality(table, language));
  return [
    names.join('; '),
    describeInterest(scenario.interest, language),
    `${terms(language)('claimsPaid')}: ${describeClaims(claims, language).toLowerCase()}`,
    ...describeEstimate({ discount: scenario.bestEstimate?.discount }, language, true),
  ];
}

export function creditsOf({ mortality, policy }: Scenario): string[] {
  const used = [mortality, policy.secondLife?.mortality, policy.thirdLife?.mortality].flatMap((each) =>
    each && 'table' in each ? [BUILT_IN[each.table]] : [],
  );
  return [...new Set(used)].map(({ name, credit }) => `${name}: ${credit}`);
}

/** A charged premium parts the gross premium reserve from net level even with no expenses, and that gap is no expense reserve. */
export const gapToGrossName = ({ scenario }: { scenario: Scenario }): Term =>
  scenario.expenses ? 'expenseReserve' : 'grossGap';

export function stateName(state: StateId, { states }: Pick<Valuation, 'states'>, language: Language): string {
  const say = terms(language);
  if (state === 'first' || state === 'second' || state === 'third' || (state === 'both' && !states?.[3]))
    return say(`${state}Case`);
  const [one, other] = STATES[state].map((place) => place + 1);
  return state === 'all' ? say('allAlive') : say('pairAlive', { one, other });
}

export function describeDependence({ family, theta, of = 'death' }: Dependence, language: Language): string {
  const { name, tau } = copulaById(family);
  return `${name} (θ = ${formatPlain(theta, language, DIGITS)}; τ = ${formatPlain(tau(theta), language, 4)}), ${terms(language)(`copulaOf:${of}`).toLowerCase()}`;
}
