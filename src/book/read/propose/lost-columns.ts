/** Columns that a layout names and the file lacks. Each is asked about, and the answer drops that one thing. */

import { omit } from 'es-toolkit';
import type { Details } from '../../../engine/problem';
import { warning, type Answer, type Question } from '../../../files/detect/question';
import { FIELDS, fieldsGiving, recordOf, type Field } from '../../../text/fields';
import type { AnswerCode } from '../../../text/questions';
import { columnOf, exitHeadings, roleOf, ruleHeadings, type Layout, type Rule } from '../layout/layout';
import { Proposal } from './proposal';

const MOST_OFFERED = 40;

const lostFields = (layout: Layout, headings: string[]): Field[] =>
  FIELDS.filter((field) => [columnOf(layout, field)].some((column) => column && !headings.includes(column.heading)));

const lacksColumn = ({ when = {} }: Rule, headings: string[]): boolean =>
  Object.keys(when).some((heading) => !headings.includes(heading));

/** The layout as far as this file can follow it. */
export function withoutLostColumns(layout: Layout, headings: string[]): Layout {
  const { columns, exits, rules } = layout;
  const lostExits = Object.keys(exits ?? {}).filter((heading) => !headings.includes(heading));
  return {
    ...layout,
    ...(columns && { columns: omit(columns, lostFields(layout, headings)) }),
    ...(exits && { exits: omit(exits, lostExits) }),
    ...(rules && { rules: rules.filter((rule) => !lacksColumn(rule, headings)) }),
  };
}

/** What the file's own headings suggest is proposed, and any column that nothing uses can be chosen instead. */
function askForField(proposal: Proposal, field: Field, heading: string, headings: string[]): Question<Layout> {
  const { layout } = proposal;
  const using = (other: Field, name: string): Answer<Layout> => ({
    code: 'column',
    details: { heading: name, field: other },
    sets: { columns: { [field]: null, [other]: name } },
  });
  const suggested = fieldsGiving(recordOf(field).gives).flatMap((other) => {
    const column = columnOf(layout, other);
    return column ? using(other, column.heading) : [];
  });
  const unused = headings.filter((each) => !roleOf(layout, each)).slice(0, MOST_OFFERED);
  return {
    ...warning<Layout>('lost-column', `columns.${field}`, { heading, field }),
    answers: [
      ...suggested,
      { code: 'go-without', sets: { columns: { [field]: null } } },
      ...unused.map((each) => using(field, each)),
    ],
  };
}

/** `named` is the layout before its lost columns were taken out. */
export function askAboutLostColumns(proposal: Proposal, named: Layout, headings: string[]): void {
  const ask = (key: string, details: Details, code: AnswerCode, sets: Layout): void =>
    void proposal.questions.push({ ...warning<Layout>('lost-column', key, details), answers: [{ code, sets }] });

  // An id changes no figure, and a date that is lacking is asked for by itself.
  for (const field of lostFields(named, headings).filter((each) => each !== 'id' && each !== 'valuation_date'))
    proposal.questions.push(askForField(proposal, field, columnOf(named, field)?.heading ?? '', headings));

  for (const heading of exitHeadings(named).filter((each) => !headings.includes(each)))
    ask('exits', { heading, context: 'exits' }, 'go-without', { exits: { [heading]: false } });

  const numbers = (named.rules ?? []).flatMap((rule, place) => (lacksColumn(rule, headings) ? place + 1 : []));
  if (numbers.length === 0) return;
  const heading = ruleHeadings(named)
    .filter((each) => !headings.includes(each))
    .join('", "');
  ask('rules', { heading, numbers: numbers.join(', '), context: 'rules' }, 'drop-rules', {
    rules: proposal.layout.rules,
  });
}
