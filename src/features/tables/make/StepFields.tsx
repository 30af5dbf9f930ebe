/** A field for each setting of a step. A change goes to the recipes of both sexes. */
import type { ReactNode } from 'react';
import { USUAL_FADE } from '../../../engine/mortality/extend';
import { LEAST_SMOOTHING, MOST_SMOOTHING } from '../../../engine/recipe/graduate';
import type { ByAge } from '../../../engine/recipe/rates';
import { settingOf, withSetting, type RecipeStep, type Setting, type StepId } from '../../../engine/recipe/steps';
import { SEXES, type Mortality, type Sex } from '../../../engine/scenario';
import { useTables } from '../../../state/library';
import { making, type Making } from '../../../state/making';
import { choiceOf, sexOf, tableChoices, type TableChoice } from '../../../state/table-choices';
import { tableName } from '../../../text/describe';
import { readByAge, readList } from '../../../text/read-list';
import { settingName, writeByAge } from '../../../text/recipe';
import { optionsOf, SelectField } from '../../../ui/fields/controls';
import { NumberField } from '../../../ui/fields/NumberField';
import { TypedField, type Reading } from '../../../ui/fields/TypedField';
import { useLanguage, useSay, useTerms } from '../../../ui/hooks';
import { makeText } from './text';

interface Props {
  draft: Making;
  place: number;
  setting: Setting;
  /** What the step found for a setting that was left to it. */
  found?: number;
}

/** `change` gives each sex's new steps from its old ones. */
export function editSteps(change: (steps: RecipeStep[], sex?: Sex) => RecipeStep[]): void {
  const { name, parts } = making.inputs();
  making.commit({
    name,
    parts: parts.map(({ sex, recipe }) => ({ sex, recipe: { ...recipe, steps: change(recipe.steps ?? [], sex) } })),
  });
}

const setter =
  ({ place, setting }: Props) =>
  (valueFor: (sex?: Sex) => unknown): void =>
    editSteps((steps, sex) => steps.with(place, withSetting(steps[place], setting, valueFor(sex))));

const valuesOf = ({ draft, place, setting }: Props): unknown[] =>
  draft.parts.map(({ recipe }) => recipe.steps && settingOf(recipe.steps[place], setting));

function StandardField({ label, ...props }: Props & { label: string }): ReactNode {
  const [say, term, language] = [useSay(makeText), useTerms(), useLanguage()];
  const library = useTables();
  const standards = valuesOf(props) as Mortality[];
  const [choices, current] = [tableChoices(library, standards[0]), choiceOf(standards[0], library)];
  const follows = props.draft.parts.every(({ sex }, place) => sex && sex === sexOf(standards[place]));
  const fixedSex = follows ? undefined : sexOf(standards[0]);
  const use = (choice: TableChoice | undefined, fixed?: Sex): void =>
    choice && setter(props)((sex) => choice.forSex(fixed ?? sex));
  const options = choices.map(({ key, name }) => ({ value: key, label: name }));
  return (
    <>
      <SelectField
        label={label}
        value={current?.key ?? ''}
        options={current ? options : [{ value: '', label: tableName(standards[0], language) }, ...options]}
        onChange={(to) =>
          use(
            choices.find(({ key }) => key === to),
            fixedSex,
          )
        }
      />
      {current?.bothSexes && (
        <SelectField
          label={say('standardSex')}
          value={fixedSex ?? 'same'}
          options={[
            ...(props.draft.parts[0].sex ? [{ value: 'same' as const, label: say('sameSex') }] : []),
            ...optionsOf(SEXES, term),
          ]}
          onChange={(to) => use(current, to === 'same' ? undefined : to)}
        />
      )}
    </>
  );
}

export function SettingField({ id, ...props }: Props & { id: StepId }): ReactNode {
  const [say, language] = [useSay(makeText), useLanguage()];
  const { setting, found } = props;
  const [label, [value]] = [settingName(id, setting, language), valuesOf(props)];
  const set = (to: unknown): void => setter(props)(() => to);
  if (setting.kind === 'standard') return <StandardField {...props} label={label} />;
  if (setting.kind === 'ages') {
    const read = (typed: string): Reading => {
      const ages = readList(typed);
      return ages && ages.length > 1 ? { apply: () => set([ages[0], ages.at(-1)]) } : { error: say('badAges') };
    };
    return <TypedField label={label} written={(value as number[]).join('-')} read={read} />;
  }
  if (setting.byAge) {
    const read = (typed: string): Reading => {
      const byAge = readByAge(typed);
      return byAge === undefined ? { error: say('badByAge') } : { apply: () => set(byAge) };
    };
    return (
      <TypedField
        label={`${label}, %`}
        placeholder="40: 120; 80: 105"
        written={writeByAge(value as ByAge, language)}
        read={read}
      />
    );
  }
  const usual: Partial<Record<string, string>> = {
    smoothing: say('auto'),
    credibility: say('byDeaths'),
    order: '2',
    fade: String(USUAL_FADE),
  };
  const slider = {
    min: Math.log10(LEAST_SMOOTHING),
    max: Math.log10(MOST_SMOOTHING),
    step: 0.02,
    at: Math.log10((value as number | undefined) ?? found ?? 1),
    onSlide: (power: number) => set(Number((10 ** power).toPrecision(3))),
  };
  return (
    <NumberField
      label={label}
      kind={setting.kind}
      value={value as number | undefined}
      within={setting.range}
      placeholder={usual[setting.key ?? '']}
      slider={setting.key === 'smoothing' ? slider : undefined}
      onChange={set}
      onClear={setting.optional && (() => set(undefined))}
    />
  );
}
