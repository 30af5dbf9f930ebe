/** What a book takes from the page's scenario. The explorer's own policy plays no part, so a fault in it stops nothing. */
import { useMemo } from 'react';
import { ratesOf } from '../../engine/mortality/life';
import { attempt, type Outcome } from '../../engine/problem';
import { SEXES, type Mortality, type Scenario, type Sex } from '../../engine/scenario';
import { parseScenario } from '../../engine/schema';
import { useLibrary } from '../../state/library';
import type { StoredTable } from '../../state/stored-table';
import { choiceOf, switched } from '../../state/table-choices';

/** A table for each sex. One without sexes serves both. */
export function tablesBySex(mortality: Mortality, library: StoredTable[]): Record<Sex, Mortality> {
  const choice = choiceOf(mortality, library);
  const [male, female] = SEXES.map((sex) => (choice?.bothSexes ? switched(mortality, choice, sex) : mortality));
  return { male, female };
}

/** The engine finds each sex in a built-in table by itself; an uploaded pair has to be named. */
function withPair<Part extends Partial<Pick<Scenario, 'mortality' | 'mortalityBySex'>>>(
  part: Part,
  library: StoredTable[],
): Part {
  const { mortality, mortalityBySex } = part;
  return mortality && !mortalityBySex && choiceOf(mortality, library)?.stored?.parts[1]
    ? { ...part, mortalityBySex: tablesBySex(mortality, library) }
    : part;
}

export function useBasis(scenario: Scenario | undefined): Outcome<Scenario> | undefined {
  const library = useLibrary(({ tables }) => tables);
  return useMemo(
    () =>
      scenario &&
      attempt(() => {
        const { claims, premiumsPerYear, annuityPerYear, secondLife } = scenario.policy;
        const basis = parseScenario({
          ...scenario,
          policy: { plan: 'whole-life', age: 0, benefit: 1, claims, premiumsPerYear, annuityPerYear, secondLife },
        });
        ratesOf(basis.mortality);
        return {
          ...withPair(basis, library),
          bestEstimate: basis.bestEstimate && withPair(basis.bestEstimate, library),
        };
      }),
    [scenario, library],
  );
}
