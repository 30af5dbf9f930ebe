/** The steps of a recipe. The schema, the form and the export learn of each from its entry here. */
import { sum } from 'es-toolkit';
import { credibilityOf } from '../mortality/credibility';
import { extended, lastAgeOf, NEAREST_AGES, rateAt } from '../mortality/extend';
import { refuse } from '../problem';
import { LIMITS, type Mortality, type Rates } from '../scenario';
import { exposureAs, totalDeaths, type Counts } from './counts';
import { testsOfFit, type FitTests } from './fit-tests';
import { graduate } from './graduate';
import { agesOf, atAge, closedByKannisto, multiplied, plainRates, shiftedBy, type ByAge } from './rates';

/** These names are public, and stored with a made table. */
export interface StepSettings {
  graduate: { order?: number; smoothing?: number };
  relate: { to: Mortality; credibility?: number };
  extend: { with: Mortality; fade?: number };
  blend: { with: Mortality; weight: ByAge };
  times: ByAge;
  improve: { rate: ByAge; years: number };
  shift: number;
  close: { fit: [from: number, to: number]; lastAge: number };
}

export type StepId = keyof StepSettings;
export type RecipeStep = { [Id in StepId]: Pick<StepSettings, Id> }[StepId];

export interface Setting {
  /** A step that is one bare value has no key. */
  key?:
    'order' | 'smoothing' | 'to' | 'credibility' | 'with' | 'fade' | 'weight' | 'rate' | 'years' | 'fit' | 'lastAge';
  kind: 'standard' | 'ages' | 'count' | 'decimal' | 'percent';
  range?: [least: number, most: number];
  byAge?: true;
  optional?: true;
}

export interface Made {
  rates: Rates;
  found?: Record<string, number>;
  tests?: FitTests;
}

interface Entry<Settings> {
  settings: Setting[];
  /** What a new step starts with, on a table of these ages and beside this standard. */
  usual: (standard: Mortality, lastAge: number) => Settings;
  /** A step has one of these two. One that fits counts must come first. */
  fit?: (counts: Counts, settings: Settings) => Made;
  apply?: (rates: Rates, settings: Settings) => Made;
  /** It acts on select rates too. Any other step uses the ultimate ones. */
  keepsSelect?: true;
}

const standardOf = (mortality: Mortality, field: string): Rates => ({
  ...plainRates(mortality, field),
  select: undefined,
});

const needed = (standard: Rates, age: number, field: string): number =>
  rateAt(standard, age) ??
  refuse('standardLacksAge', field, { age, first: standard.firstAge, last: lastAgeOf(standard) });

export const STEPS: { [Id in StepId]: Entry<StepSettings[Id]> } = {
  graduate: {
    settings: [
      { key: 'smoothing', kind: 'decimal', range: [0.001, 1e10], optional: true },
      { key: 'order', kind: 'count', range: [1, 4], optional: true },
    ],
    usual: () => ({}),
    fit(counts, { order = 2, smoothing }) {
      const found =
        (counts.deaths.length > order && graduate(counts.deaths, exposureAs('central', counts), order, smoothing)) ||
        refuse('cannotGraduate', '', { order });
      const rates = { firstAge: counts.firstAge, q: found.q };
      return {
        rates,
        found: { order, smoothing: found.smoothing, parameters: found.parameters },
        tests: testsOfFit(counts, rates, found.expected, found.parameters),
      };
    },
  },
  relate: {
    settings: [
      { key: 'to', kind: 'standard' },
      { key: 'credibility', kind: 'percent', range: [0, 1], optional: true },
    ],
    usual: (to) => ({ to }),
    fit(counts, { to, credibility: given }) {
      const standard = standardOf(to, 'to');
      const expectedOn = (table: Rates): number[] =>
        exposureAs('initial', counts).map(
          (years, place) => years && years * needed(table, counts.firstAge + place, 'to'),
        );
      const [actual, expected] = [totalDeaths(counts), sum(expectedOn(standard))];
      const credibility = given ?? credibilityOf(actual);
      const multiple =
        expected > 0 ? (credibility * actual) / expected + 1 - credibility : refuse('nothingExpected', 'to');
      const rates = multiplied(standard, () => multiple);
      return {
        rates,
        found: { actual, expected, credibility, multiple },
        tests: testsOfFit(counts, rates, expectedOn(rates), 1),
      };
    },
  },
  extend: {
    settings: [
      { key: 'with', kind: 'standard' },
      { key: 'fade', kind: 'count', range: [1, LIMITS.age], optional: true },
    ],
    usual: (standard) => ({ with: standard }),
    apply(ours, { with: other, fade }) {
      const [standard, ages] = [standardOf(other, 'with'), agesOf(ours)];
      const young = standard.firstAge < ours.firstAge ? ages.slice(0, NEAREST_AGES) : [];
      const old = lastAgeOf(standard) > lastAgeOf(ours) ? ages.slice(-NEAREST_AGES) : [];
      for (const age of [...young, ...old]) needed(standard, age, 'with');
      const rates = extended(ours, standard, fade);
      return { rates, found: { added: rates.q.length - ours.q.length } };
    },
  },
  blend: {
    settings: [
      { key: 'with', kind: 'standard' },
      { key: 'weight', kind: 'percent', range: [0, 1], byAge: true },
    ],
    usual: (standard) => ({ with: standard, weight: 0.5 }),
    apply(ours, { with: other, weight }) {
      const theirs = standardOf(other, 'with');
      const firstAge = Math.max(ours.firstAge, theirs.firstAge);
      const ages = agesOf(ours).filter((age) => rateAt(theirs, age) !== undefined);
      if (ages.length === 0) needed(theirs, ours.firstAge, 'with');
      const mixed = (age: number, one = needed(ours, age, ''), other = needed(theirs, age, 'with')): number =>
        one + atAge(weight, age) * (other - one);
      return { rates: { firstAge, q: ages.map((age) => mixed(age)) } };
    },
  },
  times: {
    settings: [{ kind: 'percent', range: [0, 1000], byAge: true }],
    usual: () => 1.1,
    keepsSelect: true,
    apply: (rates, multiple) => ({ rates: multiplied(rates, (age) => atAge(multiple, age)) }),
  },
  improve: {
    settings: [
      { key: 'rate', kind: 'percent', range: [-0.5, 0.5], byAge: true },
      { key: 'years', kind: 'decimal', range: [-200, 200] },
    ],
    usual: () => ({ rate: 0.01, years: 5 }),
    keepsSelect: true,
    apply: (rates, { rate, years }) => ({ rates: multiplied(rates, (age) => (1 - atAge(rate, age)) ** years) }),
  },
  shift: {
    settings: [{ kind: 'count', range: [-50, 50] }],
    usual: () => -3,
    keepsSelect: true,
    apply: (rates, years) => ({ rates: shiftedBy(rates, years) }),
  },
  close: {
    settings: [
      { key: 'fit', kind: 'ages' },
      { key: 'lastAge', kind: 'count', range: [1, LIMITS.age] },
    ],
    usual: (_, lastAge) => ({ fit: [Math.max(0, Math.min(lastAge, 95) - 15), Math.min(lastAge, 95)], lastAge: 120 }),
    apply(ours, { fit, lastAge }) {
      const { rates, ...found } = closedByKannisto(ours, fit, lastAge);
      return { rates, found: { ...found, from: fit[0], to: fit[1] } };
    },
  },
};

export const STEP_IDS = Object.keys(STEPS) as StepId[];

/** A step is an object of one key. */
export function partsOfStep(step: RecipeStep): { id: StepId; entry: Entry<unknown>; settings: unknown } {
  const [[id, settings]] = Object.entries(step) as [StepId, unknown][];
  return { id, entry: STEPS[id] as Entry<unknown>, settings };
}

/** The value of one setting of a step. */
export function settingOf(step: RecipeStep, { key }: Setting): unknown {
  const { settings } = partsOfStep(step);
  return key ? (settings as Record<string, unknown>)[key] : settings;
}

export function withSetting(step: RecipeStep, { key }: Setting, value: unknown): RecipeStep {
  const { id, settings } = partsOfStep(step);
  return { [id]: key ? { ...(settings as object), [key]: value } : value } as RecipeStep;
}
