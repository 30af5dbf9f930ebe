/** What a suspect is, and the helpers that suspects are made with. */
import type { Details } from '../problem';
import type { OwnTable, Policy, Scenario } from '../scenario';
import type { SUSPECT_NAMES } from './suspect-names';
import type { Trial } from './trial';

export type SuspectId = keyof typeof SUSPECT_NAMES;

export interface Variant {
  trial: Trial;
  details: Details;
}

/** A slip with a few possible outcomes. `tables` are the user's own, and `years` those of the figures. */
export interface Choice {
  id: SuspectId;
  variants: (trial: Trial, tables: OwnTable[], years: number[]) => Variant[];
  /** It has too many outcomes to be paired with a number that is solved for. */
  wide?: boolean;
}

/** A slip in a number, which is solved for. */
export interface Dial {
  id: SuspectId;
  /** Where to start, likeliest first. None where the number plays no part. */
  starts: (trial: Trial) => number[];
  range: [number, number];
  set: (trial: Trial, value: number) => Trial;
  /** Values with a known cause, and those near `value` that a person would have meant, besides its roundings. */
  meant?: (value: number, trial: Trial) => { value: number; details: Details }[];
}

export const withScenario = (trial: Trial, change: Partial<Scenario>): Trial => ({
  ...trial,
  scenario: { ...trial.scenario, ...change },
});
export const withPolicy = (trial: Trial, change: Partial<Policy>): Trial =>
  withScenario(trial, { policy: { ...trial.scenario.policy, ...change } });

/** Every option but the present one. */
export function others<T extends string | number>(
  options: readonly T[],
  from: unknown,
  change: (to: T) => Trial,
): Variant[] {
  return options.filter((to) => to !== from).map((to) => ({ trial: change(to), details: { from: String(from), to } }));
}
