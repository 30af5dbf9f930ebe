import * as v from 'valibot';
import { COPULA_IDS, COPULA_SIDES, COPULAS, type Dependence } from './mortality/copulas';
import { entryOf, NAMED_LAW_IDS, type Parameter } from './mortality/laws';
import { refuse, type Details, type EngineCode } from './problem';
import {
  ALTERATION_UNKNOWNS,
  CARRIED,
  CLAIM_MOMENTS,
  CLAIM_TIMINGS,
  ESTIMATE_TIMINGS,
  FRACTIONAL_AGES,
  FREQUENCIES,
  GAIN_SOURCES,
  LAST_DEATHS,
  LIMITS,
  PLAN_IDS,
  SCENARIO_VERSION,
  SEXES,
  TABLE_IDS,
  ZILLMER_BASES,
  type BestEstimate,
  type Discount,
  type Interest,
  type Law,
  type Mortality,
  type Pattern,
  type Scenario,
} from './scenario';

type Check = v.GenericValidation<number>;
type NumberSchema = v.GenericSchema<number>;

/** A year for each age of the longest life, which is a constant force's. */
const LONGEST_LIST = 1001;

/** What to say when a check fails, looked up by the check's own test. */
const reasons = new WeakMap<object, { code: EngineCode; details: Details }>();

function check(test: (input: number) => boolean, code: EngineCode, details: Details = {}): Check {
  reasons.set(test, { code, details });
  return v.check(test);
}

const within = (min: number, max: number, code: EngineCode = 'outOfRange'): Check =>
  check((input) => input >= min && input <= max, code, { min, max });
export const between = (min: number, max: number): NumberSchema => v.pipe(v.number(), within(min, max));
export const whole = (min: number, max: number): NumberSchema =>
  v.pipe(v.number(), within(min, max), check(Number.isInteger, 'notWhole'));
const above = (min: number, max: number): NumberSchema =>
  v.pipe(
    v.number(),
    check((input) => input > min && input <= max, 'notAbove', { min, max }),
  );
export const share = (min: number, max: number): NumberSchema => v.pipe(v.number(), within(min, max, 'rateOutOfRange'));

/** Its length is checked first, so that a list of millions is refused before any entry is looked at. */
export function list<Entry>(entry: v.GenericSchema<Entry>, least = 1, most = LONGEST_LIST): v.GenericSchema<Entry[]> {
  const entries = v.array(entry);
  const length = v.pipe(
    v.custom<Entry[]>(() => true),
    v.minLength(least),
    v.maxLength(most),
  );
  return v.lazy((input) => (Array.isArray(input) && (input.length < least || input.length > most) ? length : entries));
}

const age = whole(0, LIMITS.age);
const years = whole(1, LIMITS.age + 1);
const rate = share(LIMITS.lowestRate, LIMITS.highestRate);
const probability = between(0, 1);
const amount = v.optional(between(0, LIMITS.benefit));
const frequency = v.optional(v.picklist(FREQUENCIES));
const sex = v.optional(v.picklist(SEXES));
const multiplied = { multiple: v.optional(above(0, 1000)), multiples: v.optional(list(between(0, 1000))) };
const label = v.optional(v.pipe(v.string(), v.maxLength(300)));

const builtIn = v.strictObject({ table: v.picklist(TABLE_IDS), sex, ...multiplied });
function parameter({ least, most, open, whole: isWhole }: Parameter): NumberSchema {
  return (isWhole ? whole : open ? above : between)(least, most);
}
const namedLaws = NAMED_LAW_IDS.map((id) => {
  const parameters = Object.entries(entryOf(id).parameters).map(([name, each]) => [name, parameter(each)] as const);
  return v.strictObject({ law: v.literal(id), ...Object.fromEntries(parameters), ...multiplied });
});
const typedLaw = v.strictObject({
  law: v.literal('formula'),
  survival: v.string(),
  parameters: v.optional(v.record(v.string(), between(-LIMITS.benefit, LIMITS.benefit))),
  ...multiplied,
});
export const lawSchema = v.variant('law', [...namedLaws, typedLaw]) as v.GenericSchema as v.GenericSchema<Law>;
export const ownTableSchema = v.strictObject({
  firstAge: age,
  q: list(probability, 0),
  select: v.optional(v.strictObject({ firstAge: age, q: list(list(v.nullable(probability), 0), 0) })),
  name: label,
  id: label,
  sex,
  ...multiplied,
});

const flat = v.strictObject({ rate });
const byYear = v.strictObject({ rates: list(rate) });
const modelled = v.strictObject({
  model: v.picklist(['vasicek', 'cir']),
  speed: between(0, 100),
  mean: rate,
  volatility: share(0, 1),
  start: rate,
  indexBy: v.optional(v.picklist(['policy-year', 'age'])),
});

const has = (input: unknown, key: string): boolean => typeof input === 'object' && input !== null && key in input;

// Each form is picked by its telling key, so that an error speaks of the form that was meant.
export const mortalitySchema: v.GenericSchema<Mortality> = v.lazy((input) => {
  if (has(input, 'law')) return lawSchema;
  return has(input, 'q') || has(input, 'firstAge') ? ownTableSchema : builtIn;
});
const interest: v.GenericSchema<Interest> = v.lazy((input) => {
  if (has(input, 'model')) return modelled;
  return has(input, 'rates') ? byYear : flat;
});
const claimFactor = v.strictObject({ factor: above(0, 10) });
const claimTiming = v.picklist(CLAIM_TIMINGS);

const yearExpenses = v.strictObject({
  ofPremium: v.optional(share(0, 10)),
  perPolicy: amount,
  ofBenefit: v.optional(share(0, 1)),
});

const multipleOfBenefit = share(0, 1e9);
const PATTERNS = {
  list: list(multipleOfBenefit),
  growth: v.strictObject({ growth: share(-1, 10) }),
  step: v.strictObject({ step: share(-1e9, 1e9) }),
  loanRate: v.strictObject({ loanRate: rate, monthly: v.optional(v.boolean()) }),
};
const pattern = v.optional(
  v.lazy((input): v.GenericSchema<Pattern> => {
    if (Array.isArray(input) || typeof input !== 'object') return PATTERNS.list;
    return PATTERNS[(['step', 'loanRate'] as const).find((key) => has(input, key)) ?? 'growth'];
  }),
);
const refunded = v.optional(share(0, 100));

const bySex = v.optional(v.strictObject({ male: mortalitySchema, female: mortalitySchema }));
const policyExpenses = v.optional(v.omit(yearExpenses, ['ofPremium']));
const shares = list(share(0, 10));
const cashValue = v.picklist(['cash-value']);
export const MOST_CURVE_POINTS = 5000;
const curved = v.strictObject({ curve: list(v.strictTuple([between(0, LONGEST_LIST), rate]), 1, MOST_CURVE_POINTS) });

const bestEstimate = v.strictObject({
  discount: v.lazy((input): v.GenericSchema<Discount> => (has(input, 'curve') ? curved : flat)),
  mortality: v.optional(mortalitySchema),
  mortalityBySex: bySex,
  mortalityTimes: v.optional(above(0, 1000)),
  lapses: v.optional(list(share(0, 1))),
  surrender: v.optional(
    v.lazy((input): v.GenericSchema<NonNullable<BestEstimate['surrender']>> => {
      if (typeof input === 'string') return cashValue;
      return has(input, 'ofBenefit') ? v.strictObject({ ofBenefit: shares }) : shares;
    }),
  ),
  timing: v.optional(v.picklist(ESTIMATE_TIMINGS)),
  expenses: v.optional(
    v.strictObject({
      initial: v.optional(yearExpenses),
      yearly: policyExpenses,
      commission: v.optional(shares),
      perClaim: amount,
      inflation: v.optional(rate),
    }),
  ),
  claims: v.optional(v.picklist(CLAIM_MOMENTS)),
});

const profitTest = v.strictObject({
  hurdle: rate,
  order: v.optional(v.array(v.picklist(GAIN_SOURCES))),
  reserves: v.optional(list(between(-LIMITS.benefit, LIMITS.benefit))),
});

const alteration = v.strictObject({
  at: years,
  carry: v.optional(v.picklist(CARRIED)),
  charge: amount,
  policy: v.optional(
    v.partial(
      v.strictObject({
        plan: v.picklist(PLAN_IDS),
        benefit: above(0, LIMITS.benefit),
        term: years,
        premiumYears: years,
        maturity: multipleOfBenefit,
      }),
    ),
  ),
  premium: amount,
  find: v.optional(v.picklist(ALTERATION_UNKNOWNS)),
});

const dependence: v.GenericSchema<Dependence> = v.variant(
  'family',
  COPULA_IDS.map((id) =>
    v.strictObject({
      family: v.literal(id),
      theta: between(...COPULAS[id].range),
      of: v.optional(v.picklist(COPULA_SIDES)),
    }),
  ),
);

const scenarioSchema: v.GenericSchema<Scenario> = v.strictObject({
  version: v.optional(v.literal(SCENARIO_VERSION)),
  policy: v.strictObject({
    plan: v.picklist(PLAN_IDS),
    age,
    term: v.optional(whole(0, LIMITS.age + 1)),
    termMonths: v.optional(whole(1, 12 * (LIMITS.age + 1))),
    premiumYears: v.optional(years),
    benefit: above(0, LIMITS.benefit),
    claims: v.optional(v.lazy((input) => (typeof input === 'object' ? claimFactor : claimTiming))),
    premiumsPerYear: frequency,
    annuityPerYear: frequency,
    secondLife: v.optional(
      v.strictObject({
        age,
        mortality: mortalitySchema,
        until: v.optional(v.picklist(LAST_DEATHS)),
        dependence: v.optional(dependence),
      }),
    ),
    thirdLife: v.optional(v.strictObject({ age, mortality: mortalitySchema })),
    byYear: v.optional(v.strictObject({ death: pattern, survival: pattern, annuity: pattern, premium: pattern })),
    maturity: v.optional(multipleOfBenefit),
    refund: v.optional(
      v.strictObject({
        onDeath: refunded,
        years: v.optional(whole(0, LIMITS.age + 1)),
        atTerm: refunded,
        interest: v.optional(rate),
      }),
    ),
    premium: v.optional(above(0, LIMITS.benefit)),
    annuityYears: v.optional(years),
    annuityInArrears: v.optional(v.boolean()),
    deathPlusReserve: v.optional(v.boolean()),
  }),
  mortality: mortalitySchema,
  mortalityBySex: bySex,
  interest,
  bestEstimate: v.optional(bestEstimate),
  profitTest: v.optional(profitTest),
  alteration: v.optional(alteration),
  fractionalAges: v.optional(v.picklist(FRACTIONAL_AGES)),
  forceFormula: v.optional(v.boolean()),
  zillmer: v.optional(
    v.strictObject({
      rate: v.optional(share(0, 1)),
      years: v.optional(years),
      of: v.optional(v.picklist(ZILLMER_BASES)),
    }),
  ),
  expenses: v.optional(
    v.strictObject({
      firstYear: v.optional(yearExpenses),
      renewal: v.optional(yearExpenses),
      byYear: v.optional(list(yearExpenses)),
      afterPremiums: v.optional(yearExpenses),
      perClaim: amount,
    }),
  ),
  nonforfeiture: v.optional(
    v.strictObject({
      rule: v.picklist(['1941', '1980']),
      loan: v.optional(v.strictObject({ balance: amount, rate: v.optional(rate) })),
    }),
  ),
});

const isUnknownKey = (issue: v.GenericIssue): boolean => issue.expected === 'never';

export function refuseIssue(issue: v.GenericIssue): never {
  const field = v.getDotPath(issue) ?? '';
  const value =
    typeof issue.input === 'number' && Number.isFinite(issue.input) ? issue.input : issue.received.slice(0, 60);
  const reason = typeof issue.requirement === 'function' && reasons.get(issue.requirement);
  if (reason) refuse(reason.code, field, { ...reason.details, value });
  if (isUnknownKey(issue)) refuse('unknownKey', field, { key: String(issue.input).slice(0, 60) });
  if (issue.input === undefined) refuse('missingKey', field);
  if (issue.type.endsWith('_length')) refuse('listLength', field, { value, expected: issue.expected ?? '' });
  const expected = (issue.expected ?? '').replace(/[()]/g, '').replaceAll(' | ', ', ');
  refuse(['picklist', 'variant', 'literal'].includes(issue.type) ? 'notOneOf' : 'wrongType', field, {
    value,
    expected,
  });
}

function checkOrder({ bestEstimate: estimate }: Scenario): void {
  const curve = estimate && 'curve' in estimate.discount ? estimate.discount.curve : [];
  const at = curve.findIndex(([years], index) => index > 0 && years <= curve[index - 1][0]);
  if (at > 0)
    refuse('curveOrder', `bestEstimate.discount.curve.${at}`, { years: curve[at][0], before: curve[at - 1][0] });
}
/** Every stored format says that it is from a later release before it says anything else. */
export function refuseNewer(input: unknown, known: number): void {
  const { version } = has(input, 'version') ? (input as { version: unknown }) : { version: undefined };
  if (typeof version === 'number' && version > known) refuse('newerVersion', 'version', { version, known });
}

/** A misspelt key also leaves a key missing. The misspelling is the more useful thing to say. */
export function parseWith<Output>(schema: v.GenericSchema<unknown, Output>, input: unknown): Output {
  const result = v.safeParse(schema, input);
  return result.success ? result.output : refuseIssue(result.issues.find(isUnknownKey) ?? result.issues[0]);
}

/** Checks the shape and each field's range. What depends on the table is checked as the model is built. */
export function parseScenario(input: unknown): Scenario {
  refuseNewer(input, SCENARIO_VERSION);
  const scenario = parseWith(scenarioSchema, input);
  checkOrder(scenario);
  return scenario;
}
