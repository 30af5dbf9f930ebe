/** The cases side by side. Their figures are plain: put a case on the form for a workbook of its own formulas. */
import { range } from 'es-toolkit';
import { METHOD_IDS } from '../../engine/valuation';
import { caseTables, caseText, describeCase, premiumColumns, type ValuedCase } from '../case-tables';
import type { Sources } from './accounts';
import { heading, type BookRow, type BookSheet } from './cells';

export function casesSheet(cases: ValuedCase[], { model, language, money }: Sources, width: number): BookSheet {
  const say = caseText(language);
  const methods = METHOD_IDS.filter((id) => cases.some((each) => each.model?.valuation.methods[id]));
  const figures = (values: (number | undefined)[]): BookRow =>
    values.map((value) => (value === undefined ? undefined : { value, format: money }));
  const names = cases.map(({ name }) => heading(name));
  const byYear = caseTables(cases, methods, 'reserves', language).flatMap(({ title, columns }) => [
    [],
    [heading(title), ...names],
    ...range(Math.max(...columns.map(({ values }) => values.length))).map((t) => [
      { value: t },
      ...figures(columns.map(({ values }) => values[t])),
    ]),
  ]);
  const rows = [
    [heading(say('premiums')), ...names],
    ...premiumColumns(cases, methods, language).map(({ label, values }) => [{ value: label }, ...figures(values)]),
    ...byYear,
    [],
    [heading(say('case')), heading(say('differs'))],
    ...cases.map((each) => [{ value: each.name }, { value: each.why ?? describeCase(each, model.scenario, language) }]),
  ];
  return { name: say('cases'), frozen: true, widths: [40, ...cases.map(() => width)], rows };
}
