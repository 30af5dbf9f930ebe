import { ratesOf } from '../../engine/mortality/life';
import type { Mortality, Rates } from '../../engine/scenario';
import type { Value } from '../../files/csv';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';

/** A table as rows that the reader takes back whole. A select table has a block for each sex, by issue age, and then its ultimate rates. */
export function tableRows(tables: Mortality[], language: Language): Value[][] {
  const term = terms(language);
  const parts = tables.map((table): [string, Rates] => {
    return ['sex' in table && table.sex ? ` ${term(table.sex)}` : '', ratesOf(table)];
  });
  if (parts.some(([, { select }]) => select)) {
    return parts.flatMap(([sex, { firstAge, q, select }], index) => [
      ...(index > 0 ? [[]] : []),
      ...(select
        ? [
            [`Select qx${sex}`],
            ['Issue age', ...select.q[0].map((_, t) => t + 1)],
            ...select.q.map((row, at) => [select.firstAge + at, ...row.map((rate) => rate ?? undefined)]),
            [],
          ]
        : []),
      [`Ultimate qx${sex}`],
      ['Age', 'qx'],
      ...q.map((rate, at) => [firstAge + at, rate]),
    ]);
  }
  const first = Math.min(...parts.map(([, { firstAge }]) => firstAge));
  const end = Math.max(...parts.map(([, { firstAge, q }]) => firstAge + q.length));
  return [
    [term('age'), ...parts.map(([sex]) => `qx${sex}`)],
    ...Array.from({ length: end - first }, (_, at) => [
      first + at,
      ...parts.map(([, { firstAge, q }]) => q[first + at - firstAge]),
    ]),
  ];
}
