/** A made table: a source, and a list of steps. */
import * as v from 'valibot';
import { FULL_CREDIBILITY } from '../mortality/credibility';
import { lastAgeOf } from '../mortality/extend';
import { attempt, refuse, withinField } from '../problem';
import { LIMITS, type Mortality, type Rates } from '../scenario';
import { between, list, mortalitySchema, parseWith, share, whole } from '../schema';
import { checkCounts, crudeRatesOf, EXPOSURE_KINDS, totalDeaths, type Counts } from './counts';
import { fallingAges } from './fit-tests';
import { ended, plainRates } from './rates';
import {
  partsOfStep,
  settingOf,
  STEP_IDS,
  STEPS,
  type Made,
  type RecipeStep,
  type Setting,
  type StepId,
} from './steps';

export interface Recipe {
  from: Mortality | Counts;
  steps?: RecipeStep[];
}

export const MOST_STEPS = 30;

const age = whole(0, LIMITS.age);
const amounts = list(between(0, LIMITS.benefit), 1, LIMITS.age + 1);
const countsSchema = v.strictObject({
  firstAge: age,
  deaths: amounts,
  exposure: amounts,
  exposureIs: v.optional(v.picklist(EXPOSURE_KINDS)),
});

export const isCounts = (from: unknown): from is Counts =>
  typeof from === 'object' && from !== null && ('deaths' in from || 'exposure' in from);

function schemaOf({ kind, range = [0, 0], byAge, optional }: Setting): v.GenericSchema {
  const number = { count: whole, decimal: between, percent: range[1] > 1 ? between : share }[
    kind === 'standard' || kind === 'ages' ? 'count' : kind
  ](...range);
  const pairs = list(v.strictTuple([between(0, LIMITS.age), number]));
  const own =
    kind === 'standard'
      ? mortalitySchema
      : kind === 'ages'
        ? v.strictTuple([age, age])
        : v.lazy((input) => (byAge && Array.isArray(input) ? pairs : number));
  return optional ? v.optional(own) : own;
}

const stepSchema = v.strictObject(
  Object.fromEntries(
    STEP_IDS.map((id) => {
      const { settings } = STEPS[id];
      const keyed = v.strictObject(Object.fromEntries(settings.map((each) => [each.key ?? '', schemaOf(each)])));
      return [id, v.optional(settings[0].key ? keyed : schemaOf(settings[0]))];
    }),
  ),
);

const recipeSchema = v.strictObject({
  from: v.lazy((input): v.GenericSchema => (isCounts(input) ? countsSchema : mortalitySchema)),
  steps: v.optional(list(stepSchema, 0, MOST_STEPS)),
});

function checkStep(step: RecipeStep, place: number): void {
  if (Object.keys(step).length !== 1) refuse('oneStep', `steps.${place}`, { expected: STEP_IDS.join(', ') });
  const { id, entry } = partsOfStep(step);
  for (const setting of entry.settings) {
    const pairs = settingOf(step, setting);
    if (
      setting.byAge &&
      Array.isArray(pairs) &&
      (pairs as number[][]).some(([from], at, all) => at > 0 && from <= all[at - 1][0])
    )
      refuse('agesMustRise', ['steps', place, id, setting.key ?? []].flat().join('.'));
  }
}

export function parseRecipe(input: unknown): Recipe {
  const recipe = parseWith(recipeSchema, input) as Recipe;
  recipe.steps?.forEach(checkStep);
  return recipe;
}

export type RecipeNotice =
  { code: 'ultimate-rates'; step: number } | { code: 'multiples-left-out' } | { code: 'open-end'; age: number };

/** The rates before any step, which counts with a gap in their exposure lack, and those after each. */
export interface Followed {
  source?: Rates;
  stages: (Made & { step: StepId })[];
  mortality: Rates;
  notices: RecipeNotice[];
}

function checked(rates: Rates): Rates {
  const { firstAge, q, select } = ended(rates);
  if (q.length === 0) refuse('noAgesLeft', '');
  if (lastAgeOf({ firstAge, q }) > LIMITS.age)
    refuse('tableTooLong', '', { lastAge: lastAgeOf({ firstAge, q }), max: LIMITS.age });
  // A spreadsheet keeps 15 digits, so these come back unchanged from any file.
  const kept = (rate: number): number => Number(rate.toPrecision(15));
  return ended({
    firstAge,
    q: q.map(kept),
    ...(select && { select: { ...select, q: select.q.map((row) => row.map((rate) => rate && kept(rate))) } }),
  });
}

export function followRecipe(input: unknown): Followed {
  const { from, steps = [] } = parseRecipe(input);
  const counts = isCounts(from) ? from : undefined;
  if (counts) withinField('from', () => checkCounts(counts));
  const plain = (): Rates =>
    withinField('from', () => checked(isCounts(from) ? crudeRatesOf(from) : plainRates(from, '')));
  const notices: RecipeNotice[] = !isCounts(from) && from.multiples ? [{ code: 'multiples-left-out' }] : [];
  const stages: Followed['stages'] = [];
  steps.forEach((step, place) => {
    const {
      id,
      entry: { fit, apply, keepsSelect },
      settings,
    } = partsOfStep(step);
    const before = apply && (stages.at(-1)?.rates ?? plain());
    if (before?.select && !keepsSelect) notices.push({ code: 'ultimate-rates', step: place + 1 });
    const stage = withinField(`steps.${place}.${id}`, () => {
      const made = before
        ? apply(keepsSelect ? before : { ...before, select: undefined }, settings)
        : place === 0 && counts && fit
          ? fit(counts, settings)
          : refuse('needsCounts', '');
      return { ...made, step: id, rates: checked(made.rates) };
    });
    stages.push(stage);
  });
  const mortality = stages.at(-1)?.rates ?? plain();
  // A later step can make a dip that the fit did not have, so this one test is of the finished table.
  const tests = stages.at(0)?.tests;
  if (tests) tests.fallsAt = fallingAges(mortality);
  if (!mortality.q.includes(1)) notices.push({ code: 'open-end', age: lastAgeOf(mortality) });
  const source = attempt(plain);
  return { source: source.ok ? source.value : undefined, stages, mortality, notices };
}

/** Graduating needs half of the deaths that give full credibility. With fewer, the standard's shape is safer. */
export const areMany = (counts: Counts): boolean => totalDeaths(counts) >= FULL_CREDIBILITY / 2;

export function proposedSteps(all: Counts[], standard: Mortality): RecipeStep[] {
  return all.every(areMany) ? [{ graduate: {} }, { extend: { with: standard } }] : [{ relate: { to: standard } }];
}
