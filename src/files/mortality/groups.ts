/** A long layout stacks many tables in one block, told apart by key columns such as sex, calendar year or duration. */
import { numberIn, textOf, type Sheet } from '../grid/sheet';
import { ageIn } from './ages';

export interface Group {
  rows: number[];
  keys: { column: number; text: string }[];
}

/** A key written only on its first row holds until the next one. */
function keyTexts(sheet: Sheet, rows: number[], column: number): string[] | undefined {
  let text = '';
  const texts: string[] = [];
  for (const row of rows) {
    const cell = sheet.rows[row][column];
    if (cell !== undefined) text = textOf(cell);
    if (!Number.isInteger(numberIn(cell, '.') ?? 0)) return undefined;
    texts.push(text);
  }
  return text === '' ? undefined : texts;
}

/** Tables one after another with nothing between them: each starts again at the same age. */
function splitAtRestarts(rows: number[], ages: number[]): Group[] {
  const starts = ages.flatMap((age, index) => (age === ages[0] ? [index] : []));
  const runs = starts.map((start, index) => rows.slice(start, starts[index + 1]));
  if (runs.length === 1 || runs.some((run) => run.length < 5)) return [{ rows, keys: [] }];
  return runs.map((run, index) => ({ rows: run, keys: [{ column: -1, text: `#${index + 1}` }] }));
}

export function splitGroups(sheet: Sheet, rows: number[], ageColumn: number, span: number[]): Group[] {
  const ages = rows.map((row) => ageIn(sheet.rows[row][ageColumn])?.age ?? 0);
  const distinctAges = new Set(ages).size;
  const candidates = span
    .flatMap((column) => {
      const texts = keyTexts(sheet, rows, column);
      return texts ? [{ column, texts, distinct: new Set(texts).size }] : [];
    })
    .filter(({ distinct }) => distinct === 1 || distinct <= (2 * rows.length) / distinctAges)
    .slice(0, 12);

  type Key = (typeof candidates)[number];
  const keyAt = (keys: Key[], index: number): string => keys.map(({ texts }) => texts[index]).join('\n');
  const told = (keys: Key[]): number => new Set(ages.map((age, index) => `${age}\n${keyAt(keys, index)}`)).size;
  // Keep only the keys that are needed to tell rows of one age apart, dropping flags and the like from the right.
  let keys = rows.length < 1.5 * distinctAges ? [] : candidates.filter(({ distinct }) => distinct > 1);
  const best = told(keys);
  for (const key of keys.toReversed()) {
    const rest = keys.filter((other) => other !== key);
    if (told(rest) === best) keys = rest;
  }

  const isLabel = ({ texts, distinct }: Key): boolean =>
    distinct === 1 && rows.length > 4 && /\p{L}{2}|^[MFLPW]$|^(19|20)\d\d$/u.test(texts[0]);
  const shown = candidates.filter(
    (key) => keys.includes(key) || (isLabel(key) && rows.every((row) => sheet.rows[row][key.column] !== undefined)),
  );
  const keysAt = (index: number): Group['keys'] => shown.map(({ column, texts }) => ({ column, text: texts[index] }));
  if (keys.length === 0)
    return splitAtRestarts(rows, ages).map((group) => ({ ...group, keys: [...keysAt(0), ...group.keys] }));

  const groups = new Map<string, Group>();
  rows.forEach((row, index) => {
    const id = keyAt(keys, index);
    const group = groups.get(id) ?? { rows: [], keys: keysAt(index) };
    groups.set(id, group);
    group.rows.push(row);
  });
  return [...groups.values()];
}
