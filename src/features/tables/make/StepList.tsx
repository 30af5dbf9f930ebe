import type { ReactNode } from 'react';
import { lastAgeOf } from '../../../engine/mortality/extend';
import type { Cause } from '../../../engine/problem';
import { isCounts, MOST_STEPS, type Followed } from '../../../engine/recipe/recipe';
import { partsOfStep, STEP_IDS, STEPS, type RecipeStep, type StepId } from '../../../engine/recipe/steps';
import type { Making } from '../../../state/making';
import { usualStep } from '../../../state/start-making';
import { recipeText, wordFound } from '../../../text/recipe';
import { Refusal } from '../../../ui/blocks';
import { IconButton } from '../../../ui/buttons';
import { useLanguage, useSay } from '../../../ui/hooks';
import { Menu } from '../../../ui/Menu';
import { editSteps, SettingField } from './StepFields';
import { makeText } from './text';

interface Props {
  draft: Making;
  /** The recipe on show, as far as it could be followed, and any recipe's fault. */
  followed?: Followed;
  cause?: Cause;
}

const swapped = (steps: RecipeStep[], one: number, other: number): RecipeStep[] =>
  steps.with(one, steps[other]).with(other, steps[one]);

/** A step that fits counts takes the place of any other such, at the head of the list. */
function addStep(id: StepId, lastAge: number): void {
  editSteps((steps, sex) => {
    const step = usualStep(id, sex, lastAge);
    return STEPS[id].fit ? [step, ...steps.filter((each) => !partsOfStep(each).entry.fit)] : [...steps, step];
  });
}

export function StepList({ draft, followed, cause }: Props): ReactNode {
  const [say, words, language] = [useSay(makeText), useSay(recipeText), useLanguage()];
  const { from, steps = [] } = draft.parts[0].recipe;
  const offered = STEP_IDS.filter((id) => isCounts(from) || !STEPS[id].fit);
  const canMove = (place: number): boolean => place in steps && !partsOfStep(steps[place]).entry.fit;
  return (
    <>
      <ol className="recipe" aria-label={say('steps')}>
        {steps.map((step, place) => {
          const { id, entry } = partsOfStep(step);
          const [stage, name] = [followed?.stages[place], { step: words(id) }];
          const move = (way: 'up' | 'down', to: number): ReactNode =>
            canMove(place) &&
            canMove(to) && (
              <IconButton
                name={way}
                label={say(way, name)}
                onClick={() => editSteps((all) => swapped(all, place, to))}
              />
            );
          return (
            <li key={`${place} ${id}`} className="card">
              <div className="bar">
                <h3>{`${place + 1}. ${words(id)}`}</h3>
                {move('up', place - 1)}
                {move('down', place + 1)}
                <IconButton
                  name="close"
                  label={say('remove', name)}
                  onClick={() => editSteps((all) => all.toSpliced(place, 1))}
                />
              </div>
              {entry.settings.map((setting) => (
                <SettingField
                  key={setting.key ?? id}
                  id={id}
                  draft={draft}
                  place={place}
                  setting={setting}
                  found={stage?.found?.[setting.key ?? '']}
                />
              ))}
              {cause?.field.startsWith(`steps.${place}.`) ? (
                <Refusal cause={cause} />
              ) : (
                stage?.found && <p className="aside">{wordFound(stage, language)}</p>
              )}
            </li>
          );
        })}
      </ol>
      {steps.length < MOST_STEPS && (
        <Menu
          label={say('add')}
          items={() =>
            offered.map((id) => ({
              label: words(id),
              run: () => addStep(id, followed ? lastAgeOf(followed.mortality) : 90),
            }))
          }
        />
      )}
    </>
  );
}
