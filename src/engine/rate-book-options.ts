import * as v from 'valibot';
import { LIMITS, SEXES, type Sex } from './scenario';
import { between, list, whole } from './schema';

/** A list that is left out is the scenario's own value. */
export interface RateBookOptions {
  ages?: number[];
  terms?: number[];
  premiumYears?: number[];
  sexes?: Sex[];
  /** The benefit that the figures are for. By default 1,000. */
  per?: number;
  decimals?: number;
  /** Cover may run past the end of a table that stops early, which is then closed there. */
  closeTable?: boolean;
}

const years = (least: number): v.OptionalSchema<v.GenericSchema<number[]>, undefined> =>
  v.optional(list(whole(least, LIMITS.age + 1)));

export const rateBookSchema = v.strictObject({
  ages: years(0),
  terms: years(0),
  premiumYears: years(1),
  sexes: v.optional(list(v.picklist(SEXES))),
  per: v.optional(between(1e-6, LIMITS.benefit)),
  decimals: v.optional(whole(0, 15)),
  closeTable: v.optional(v.boolean()),
});
