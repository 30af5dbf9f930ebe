/** Units that a column's heading states: months for years, and thousands or millions for the benefit. */
import type { FileNotice } from '../../text/file-notices';
import { folded } from '../grid/sheet';
import { COLUMNS, type Column, type Mapping } from './columns';

/** What a column's figures are multiplied by. */
export type Units = Partial<Record<Column, number>>;

const MONTHS = /\b(months?|mths?|bulan|bln)\b/;
const AMOUNTS: [RegExp, number][] = [
  [/\b(billions?|bn|mil[iy]ar(an)?)\b/, 1e9],
  [/\b(millions?|mn|mio|juta(an)?|jt)\b|000[.,]000/, 1e6],
  [/\b(thousands?|ribu(an)?|rb|k|1?000s?|1[.,]000)\b/, 1e3],
];

export function unitsOf(header: string[], mapping: Mapping): Units {
  const heading = (column: Column): string => folded(header[mapping[column] ?? -1] ?? '');
  const units: Units = { benefit: AMOUNTS.find(([pattern]) => pattern.test(heading('benefit')))?.[1] };
  for (const column of ['term', 'premium_years', 'duration'] as const)
    if (MONTHS.test(heading(column))) units[column] = 1 / 12;
  return units;
}

/** What was converted, and what was not read at all. */
export function columnNotices(header: string[], mapping: Mapping, units: Units): FileNotice[] {
  const notices = COLUMNS.flatMap((column): FileNotice[] => {
    const [label, unit] = [header[mapping[column] ?? -1]?.slice(0, 40), units[column]];
    return unit ? [{ code: unit < 1 ? 'column-in-months' : 'column-scaled', label, unit }] : [];
  });
  const unused = header.filter((name, index) => name !== '' && !Object.values(mapping).includes(index));
  if (mapping.premium_years === undefined) notices.push({ code: 'no-premium-years' });
  if (unused.length > 0) notices.push({ code: 'unused-columns', labels: unused.join(', ').slice(0, 200) });
  return notices;
}
