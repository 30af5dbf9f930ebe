/** A made table as plain data, which the command prints and the package returns. */
import type { FitTests } from '../../engine/recipe/fit-tests';
import { followRecipe, type RecipeNotice } from '../../engine/recipe/recipe';
import type { StepId } from '../../engine/recipe/steps';
import type { Rates } from '../../engine/scenario';
import { wordRecipeNotice } from '../../text/recipe';

export interface MadeTable {
  /** It can go straight into a scenario. */
  mortality: Rates;
  /** What each step found. One that fits counts has the tests of fit too. */
  steps: ({ step: StepId; tests?: FitTests } & Partial<
    Record<'smoothing' | 'parameters' | 'credibility' | 'multiple' | 'added' | 'intercept' | 'slope', number>
  >)[];
  notices: (RecipeNotice & { message: string })[];
}

export function reportRecipe(recipe: unknown): MadeTable {
  const { mortality, stages, notices } = followRecipe(recipe);
  return {
    mortality,
    steps: stages.map(({ step, found, tests }) => ({ step, ...found, ...(tests && { tests }) })),
    notices: notices.map((notice) => ({ ...notice, message: wordRecipeNotice(notice, 'en') })),
  };
}
