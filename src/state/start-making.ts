/** The ways into making a table. */
import { builtInFor } from '../engine/mortality/built-in';
import { lastAgeOf } from '../engine/mortality/extend';
import { ratesOf } from '../engine/mortality/life';
import { scenarioTables } from '../engine/mortality/tables-in';
import type { Counts } from '../engine/recipe/counts';
import { proposedSteps } from '../engine/recipe/recipe';
import { STEPS, type RecipeStep, type StepId } from '../engine/recipe/steps';
import type { Mortality, Scenario, Sex } from '../engine/scenario';
import { terms } from '../text/terms';
import { useLibrary } from './library';
import { making, type Making } from './making';
import { comeBack } from './places';
import { usePreferences } from './preferences';
import { look } from './store';
import { choiceOf, partsOfChoice, sexOf, type TableChoice } from './table-choices';

export const usualStandard = (sex?: Sex): Mortality => builtInFor('tmi-2019', sex);

export function startMaking(draft: Making): void {
  making.commit(draft);
  comeBack();
  look({ tab: 'tables', tablesView: 'make' });
}

export function makeFromCounts(name: string, all: { sex?: Sex; counts: Counts }[]): void {
  const everyone = all.map(({ counts }) => counts);
  startMaking({
    name,
    parts: all.map(({ sex, counts }) => ({
      sex,
      recipe: { from: counts, steps: proposedSteps(everyone, usualStandard(sex)) },
    })),
  });
}

export const usualStep = (id: StepId, sex: Sex | undefined, lastAge: number): RecipeStep =>
  ({ [id]: STEPS[id].usual(usualStandard(sex), lastAge) }) as RecipeStep;

/** A made table opens with its own recipe, and any other is the source of a new one. `step` is added to it. */
export function makeFromTable(choice: TableChoice, step?: StepId): void {
  const parts = partsOfChoice(choice).map((table, place) => {
    const { from, steps = [] } = choice.stored?.recipes?.[place] ?? { from: table };
    const sex = sexOf(table);
    return { sex, recipe: { from, steps: step ? [...steps, usualStep(step, sex, lastAgeOf(ratesOf(table)))] : steps } };
  });
  startMaking({
    name: choice.stored?.recipes
      ? choice.name
      : terms(usePreferences.getState().language)('changedTable', { name: choice.name }),
    parts,
  });
}

/** Opens the first of a scenario's tables that stops early, with a step that closes it. */
export function closeByLaw(scenario: Scenario): void {
  const table = scenarioTables(scenario).find((each) => 'q' in each && !each.q.includes(1));
  const choice = table && choiceOf(table, useLibrary.getState().tables);
  if (choice) makeFromTable(choice, 'close');
}
