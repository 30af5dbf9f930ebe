import type { Amounts } from './cells';
import type { Dictionary } from './dictionary';
import type { Note } from './endings';
import { columnOf, type Field } from './layout';
import type { Proposal } from './proposal';

/** What was seen of each column, by its heading. */
export interface Survey {
  codes: Map<string, Dictionary>;
  amounts: Map<string, Amounts>;
  notes: Note[];
}

export function codesOf({ layout }: Proposal, survey: Survey, field: Field): [code: string, rows: number][] {
  const heading = columnOf(layout, field)?.heading;
  const every = layout.every?.[field];
  if (heading === undefined) return every === undefined ? [] : [[String(every), 0]];
  return [...(survey.codes.get(heading)?.codes ?? [])]
    .filter(([code]) => code !== heading && !/^((sub|grand) ?)?total\b|^jumlah\b|^#/i.test(code))
    .sort((a, b) => b[1] - a[1]);
}
