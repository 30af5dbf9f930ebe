/** A value for every row, where the file has no column for a field that is needed. */
import { PLAN_IDS, SEXES, type Sex } from '../../../engine/scenario';
import { asWord, found, type Answer, type Wording } from '../../../files/detect/question';
import { fieldsGiving, type Field, type Part } from '../../../text/fields';
import type { QuestionCode } from '../../../text/questions';
import { columnOf, fieldFor, type Layout } from '../layout/layout';
import { Proposal } from './proposal';

/** `usualSex` is that of the basis, where its table tells the sexes apart. */
export function proposeAbsent(proposal: Proposal, usualSex?: Sex): void {
  const { given, layout } = proposal;
  const lacks = (part: Part): boolean => !fieldsGiving(part).some((field) => columnOf(layout, field));
  function offer<Value extends string | number>(
    field: Field,
    code: QuestionCode,
    value: Value,
    options: readonly Value[],
    word: (option: Value) => Wording,
  ): void {
    const answer = (option: Value): Answer<Layout> => ({ ...word(option), sets: { every: { [field]: option } } });
    proposal.settle({
      code,
      key: `every.${field}`,
      finding: found(value, 'guess'),
      given: given.every?.[field] as Value | undefined,
      options,
      answer,
    });
  }
  if (lacks('product'))
    offer<string>('plan', 'no-plan', fieldFor(layout, 'term') ? 'term' : 'whole-life', PLAN_IDS, (plan) => ({
      code: 'product',
      details: { plan },
    }));
  if (lacks('sex') && usualSex && given.every?.sex === undefined) offer('sex', 'no-sex', usualSex, SEXES, asWord);
}
