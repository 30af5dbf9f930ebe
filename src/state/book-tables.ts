/** A book has men and women, so it holds both sexes' rates of an uploaded table, and needs nothing from the library afterwards. */
import { ANY_POLICY } from '../book/book';
import { multiplesOf } from '../engine/mortality/life';
import type { Tables } from '../engine/mortality/tables-in';
import { SEXES, type Mortality, type Scenario, type Sex } from '../engine/scenario';
import { ownerOf, useLibrary } from './library';
import { choiceOf, sexOf, switched } from './table-choices';

/** A table for each sex. One without sexes serves both. */
export function tablesBySex(mortality: Mortality): Record<Sex, Mortality> {
  const choice = choiceOf(mortality, useLibrary.getState().tables);
  const [male, female] = SEXES.map((sex) => (choice?.bothSexes ? switched(mortality, choice, sex) : mortality));
  return { male, female };
}

/** The engine finds each sex in a built-in table by itself; an uploaded pair has to be named. */
export function withPair<Part extends Tables>(part: Part): Part {
  const { mortality, mortalityBySex: bySex } = part;
  // The form shows one table's multiples, and they must be ones that are in force.
  if (bySex) return { ...part, mortality: bySex.male };
  return mortality && ownerOf(mortality)?.parts[1] ? { ...part, mortalityBySex: tablesBySex(mortality) } : part;
}

/** A saved scenario may serve as a book's basis, so it holds the other half of an uploaded pair too. */
export function withBothSexes(scenario: Scenario): Scenario {
  const paired = <Part extends Tables>(part: Part): Part => (part.mortalityBySex ? part : withPair(part));
  return { ...paired(scenario), bestEstimate: scenario.bestEstimate && paired(scenario.bestEstimate) };
}

const nameOf = (table: Mortality): string | undefined => ('q' in table ? table.name : undefined);

/** The two are the halves of one uploaded table. */
export const isOnePair = ({ male, female }: Record<Sex, Mortality>): boolean =>
  nameOf(male) !== undefined && nameOf(male) === nameOf(female) && sexOf(male) === 'male' && sexOf(female) === 'female';

export const withoutMultiples = ({ multiple, multiples, ...table }: Mortality): Mortality => table;

/** Another table brings its own pair. A new multiple goes to both of the tables that are there. */
function following<Part extends Tables>(part: Part, before: Tables = {}): Part {
  const { mortality, mortalityBySex: bySex } = part;
  if (mortality === before.mortality || bySex !== before.mortalityBySex) return part;
  const isSame =
    mortality &&
    before.mortality &&
    JSON.stringify(withoutMultiples(mortality)) === JSON.stringify(withoutMultiples(before.mortality));
  if (!isSame || !bySex) return withPair({ ...part, mortalityBySex: undefined });
  const [male, female] = SEXES.map((sex) => ({ ...withoutMultiples(bySex[sex]), ...multiplesOf(mortality) }));
  return { ...part, mortalityBySex: { male, female } };
}

/** An edit to a book's basis, or to a product, with its pairs of tables kept in step. */
export function editedForBook(before: Scenario, change: Partial<Scenario>): Scenario {
  const after = following({ ...before, ...change }, before);
  return after.bestEstimate ? { ...after, bestEstimate: following(after.bestEstimate, before.bestEstimate) } : after;
}

/** What a book takes from a scenario: everything but the policy's own plan, life and amounts. */
export function bookBasisOf(scenario: Scenario): Scenario {
  const { claims, premiumsPerYear, annuityPerYear, secondLife, thirdLife } = scenario.policy;
  return {
    ...withPair(scenario),
    policy: { ...ANY_POLICY, claims, premiumsPerYear, annuityPerYear, secondLife, thirdLife },
    bestEstimate: scenario.bestEstimate && withPair(scenario.bestEstimate),
    profitTest: undefined,
    alteration: undefined,
  };
}
