/**
 * What a book's valuation computes, with no regard for speed: each row becomes a scenario, and that is valued.
 * `value-book.ts` gives the same sums a thousand times faster, and a seeded test holds it to these.
 */

import { reserveBetween } from '../../engine/between';
import { endOfCover } from '../../engine/contract';
import type { Day } from '../../engine/dates';
import { PolicyEstimate } from '../../engine/estimate/policy';
import { reserveOf, type Start } from '../../engine/estimate/projection';
import { validModelOf, type Model } from '../../engine/model';
import type { Scenario } from '../../engine/scenario';
import { resultOf } from '../../engine/valuation';
import { durationOf, shapeAt, startOf, type Book } from '../book';
import { policyAt } from './policy-scenario';
import { byMethod, type ByMethod } from './tally';

export interface PlainRow {
  model: Model;
  duration: number;
  start: Start;
  count: number;
  inForce: boolean;
  /** For all of the row's policies, and 0 unless it is in force. */
  reserves: ByMethod;
  bestEstimate: number;
}

export function valueRow(book: Book, index: number, basis: Scenario, date: Day): PlainRow {
  const scenario = policyAt(book, index, basis);
  const model = validModelOf(scenario);
  const { contract, valuation } = model;
  const duration = durationOf(book, index, date);
  const start = startOf(book, index, date);
  const count = book.count?.[index] ?? 1;
  const inForce = !shapeAt(book, index).ended && duration >= 0 && duration < endOfCover(contract);
  const estimate =
    inForce &&
    scenario.bestEstimate &&
    new PolicyEstimate(scenario, scenario.bestEstimate, contract, valuation.methods['net-level'].reserves);
  return {
    ...{ model, duration, start, count, inForce },
    reserves: byMethod((id) => (inForce ? count * reserveBetween(contract, resultOf(valuation, id), duration) : 0)),
    bestEstimate: estimate ? count * reserveOf(estimate.presentValues(start)) : 0,
  };
}
