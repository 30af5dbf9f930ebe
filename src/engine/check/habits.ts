/** The ways of working that change someone's figures, and are no part of a scenario. The names are stored in links. */
import * as v from 'valibot';

/**
 * β is `kept` for all the premium years in every reserve, or only `afterwards`, in those from year k on.
 * It is carried `forwards` by Fackler's formula, or found by `spreading` the allowance over all the premium years.
 */
export const PERIOD_SLIPS = ['kept', 'afterwards', 'forwards', 'spreading'] as const;

export const habitsSchema = v.object({
  /** The figure given for year t is that of year t + shift. */
  shift: v.optional(v.pipe(v.number(), v.integer())),
  /** Reserves include the premium due at their date. */
  afterPremium: v.optional(v.boolean()),
  /** Premiums are rounded to a multiple of this before use. */
  roundTo: v.optional(v.pipe(v.number(), v.finite())),
  /** Negative reserves are shown as 0. */
  floored: v.optional(v.boolean()),
  /** ä is taken in arrears: everywhere, or only in the reserve, once the premiums are found. */
  arrears: v.optional(v.picklist(['all', 'reserve'])),
  /** What is still to be repaid is added to the net level reserve, not taken off. */
  added: v.optional(v.boolean()),
  /** Reserves are taken just before the survival payment due at their date. */
  beforeSurvival: v.optional(v.boolean()),
  /** β does not give way to P when the method's period ends. */
  period: v.optional(v.picklist(PERIOD_SLIPS)),
  /** This year's figure was left out of a column with no years, so that each later one stands a year early. */
  missingRow: v.optional(v.pipe(v.number(), v.integer())),
});
export type Habits = v.InferOutput<typeof habitsSchema>;

/** The suspect that each habit is named after. */
const SUSPECT_OF = {
  shift: 'shift',
  afterPremium: 'afterPremium',
  roundTo: 'rounded',
  floored: 'floored',
  arrears: 'arrears',
  added: 'added',
  beforeSurvival: 'contract',
  period: 'period',
  missingRow: 'missingRow',
} as const satisfies Record<keyof Habits, string>;

export const suspectsIn = (habits: Habits): (typeof SUSPECT_OF)[keyof Habits][] =>
  v.keyof(habitsSchema).options.flatMap((name) => ((habits[name] ?? false) === false ? [] : SUSPECT_OF[name]));
