/** A book's basis is a scenario whose policy gives only the timings and a second life. */
import { requireSurrender } from '../../engine/estimate/years';
import { ratesOf } from '../../engine/mortality/life';
import type { Scenario, Sex } from '../../engine/scenario';
import { parseScenario } from '../../engine/schema';
import { ANY_POLICY, type Book } from '../book';
import { assumptionsFor, hasOneTable } from './policy-scenario';

/** The rows give the plan, age, term and benefit, so a basis may leave them out; and its table, if it has one for each sex. */
export function parseBasis(input: unknown): Scenario {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return parseScenario(input);
  const given = input as Partial<Scenario>;
  const basis = parseScenario({
    mortality: given.mortalityBySex?.male,
    ...given,
    policy: { ...ANY_POLICY, ...given.policy },
  });
  if ('q' in basis.mortality) ratesOf(basis.mortality);
  return basis;
}

export const hasCurve = ({ bestEstimate }: Scenario): boolean =>
  bestEstimate !== undefined && 'curve' in bestEstimate.discount;

/** The sex that the basis names, where its table tells the sexes apart. */
export function usualSexOf(basis: Scenario): Sex | undefined {
  if (hasOneTable(basis) && !basis.bestEstimate) return undefined;
  return ('sex' in basis.mortality && basis.mortality.sex) || 'male';
}

/** It is a fault of the basis, and so stops the whole book, where a fault of one contract only sets its rows aside. */
export function checkSurrenders(book: Book, basis: Scenario): void {
  if (!basis.bestEstimate) return;
  const families = new Map(
    book.shapes.filter(({ ended }) => !ended).map((shape) => [`${shape.product} ${shape.rules}`, shape]),
  );
  for (const shape of families.values()) {
    const { bestEstimate } = assumptionsFor(book, shape, basis);
    if (bestEstimate) requireSurrender(shape.plan, bestEstimate);
  }
}
