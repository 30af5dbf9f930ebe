import * as v from 'valibot';
import { refuse, type Details, type EngineCode } from './problem';
import {
  CLAIM_TIMINGS,
  FRACTIONAL_AGES,
  FREQUENCIES,
  LAW_IDS,
  LIMITS,
  PLAN_IDS,
  SCENARIO_VERSION,
  SEXES,
  TABLE_IDS,
  type Interest,
  type Mortality,
  type Scenario,
} from './scenario';

type Check = v.GenericValidation<number>;
type NumberSchema = v.GenericSchema<number>;

/** What to say when a check fails, looked up by the check's own test. */
const reasons = new WeakMap<object, { code: EngineCode; details: Details }>();

function check(test: (input: number) => boolean, code: EngineCode, details: Details = {}): Check {
  reasons.set(test, { code, details });
  return v.check(test);
}

const within = (min: number, max: number, code: EngineCode = 'outOfRange'): Check =>
  check((input) => input >= min && input <= max, code, { min, max });
const between = (min: number, max: number): NumberSchema => v.pipe(v.number(), within(min, max));
const whole = (min: number, max: number): NumberSchema =>
  v.pipe(v.number(), within(min, max), check(Number.isInteger, 'notWhole'));
const above = (min: number, max: number): NumberSchema =>
  v.pipe(
    v.number(),
    check((input) => input > min && input <= max, 'notAbove', { min, max }),
  );
const share = (min: number, max: number): NumberSchema => v.pipe(v.number(), within(min, max, 'rateOutOfRange'));

const age = whole(0, LIMITS.age);
const years = whole(1, LIMITS.age + 1);
const rate = share(LIMITS.lowestRate, LIMITS.highestRate);
const probability = between(0, 1);
const amount = v.optional(between(0, LIMITS.benefit));
const frequency = v.optional(v.picklist(FREQUENCIES));
const sex = v.optional(v.picklist(SEXES));
const multiple = v.optional(above(0, 1000));
const label = v.optional(v.pipe(v.string(), v.maxLength(300)));
const makehamTerms = { b: above(0, 1), c: between(1, 10), multiple };

const builtIn = v.strictObject({ table: v.picklist(TABLE_IDS), sex, multiple });
const law = v.variant('law', [
  v.strictObject({ law: v.literal(LAW_IDS[0]), a: between(0, 1), ...makehamTerms }),
  v.strictObject({ law: v.literal(LAW_IDS[1]), ...makehamTerms }),
  v.strictObject({ law: v.literal(LAW_IDS[2]), omega: years, multiple }),
  v.strictObject({ law: v.literal(LAW_IDS[3]), mu: between(0, 10), multiple }),
]);
export const ownTableSchema = v.strictObject({
  firstAge: age,
  q: v.array(probability),
  select: v.optional(v.strictObject({ firstAge: age, q: v.array(v.array(v.nullable(probability))) })),
  name: label,
  id: label,
  sex,
  multiple,
});

const flat = v.strictObject({ rate });
const byYear = v.strictObject({ rates: v.pipe(v.array(rate), v.minLength(1), v.maxLength(1001)) });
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
const mortalitySchema: v.GenericSchema<Mortality> = v.lazy((input) => {
  if (has(input, 'law')) return law;
  return has(input, 'q') || has(input, 'firstAge') ? ownTableSchema : builtIn;
});
const interest: v.GenericSchema<Interest> = v.lazy((input) => {
  if (has(input, 'model')) return modelled;
  return has(input, 'rates') ? byYear : flat;
});
const claimFactor = v.strictObject({ factor: above(0, 10) });
const claimTiming = v.picklist(CLAIM_TIMINGS);

const yearExpenses = v.optional(
  v.strictObject({ ofPremium: v.optional(share(0, 10)), perPolicy: amount, ofBenefit: v.optional(share(0, 1)) }),
);

const scenarioSchema: v.GenericSchema<Scenario> = v.strictObject({
  version: v.optional(v.literal(SCENARIO_VERSION)),
  policy: v.strictObject({
    plan: v.picklist(PLAN_IDS),
    age,
    term: v.optional(years),
    premiumYears: v.optional(years),
    benefit: above(0, LIMITS.benefit),
    claims: v.optional(v.lazy((input) => (typeof input === 'object' ? claimFactor : claimTiming))),
    premiumsPerYear: frequency,
    annuityPerYear: frequency,
    secondLife: v.optional(v.strictObject({ age, mortality: mortalitySchema })),
  }),
  mortality: mortalitySchema,
  mortalityBySex: v.optional(v.strictObject({ male: mortalitySchema, female: mortalitySchema })),
  interest,
  fractionalAges: v.optional(v.picklist(FRACTIONAL_AGES)),
  forceFormula: v.optional(v.boolean()),
  zillmer: v.optional(v.strictObject({ rate: v.optional(share(0, 1)), years: v.optional(years) })),
  expenses: v.optional(v.strictObject({ firstYear: yearExpenses, renewal: yearExpenses, perClaim: amount })),
  nonforfeiture: v.optional(
    v.strictObject({
      rule: v.picklist(['1941', '1980']),
      loan: v.optional(v.strictObject({ balance: amount, rate })),
    }),
  ),
});

const isUnknownKey = (issue: v.GenericIssue): boolean => issue.expected === 'never';

function refuseIssue(issue: v.GenericIssue): never {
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

/** Checks the shape and each field's range. What depends on the table is checked as the model is built. */
export function parseScenario(input: unknown): Scenario {
  if (has(input, 'version')) {
    const { version } = input as { version: unknown };
    if (typeof version === 'number' && version > SCENARIO_VERSION) {
      refuse('newerVersion', 'version', { version, known: SCENARIO_VERSION });
    }
  }
  const result = v.safeParse(scenarioSchema, input);
  // A misspelt key also leaves a key missing. The misspelling is the more useful thing to say.
  return result.success ? result.output : refuseIssue(result.issues.find(isUnknownKey) ?? result.issues[0]);
}
