/** Tells the columns that are select years from those that are merely numbered. */
import { sexIn } from '../detect/sexes';
import { folded } from '../grid/sheet';
import { durationOf, namesDuration, namesUltimate } from './headings';

interface Column {
  words: string[];
  selectYear?: number | 'ultimate';
  selectHeading?: string;
}

const yearOf = ({ words }: Column): number | undefined => words.map(durationOf).findLast((year) => year !== undefined);
const sexUnder = ({ words }: Column): string | undefined => {
  const last = words.at(-1) ?? '';
  return durationOf(last) === undefined && !namesUltimate(last) && (sexIn(last) || /^[MFLPW]$/i.test(last))
    ? last
    : undefined;
};

function markRun(row: Column[]): void {
  row.forEach((series, index) => {
    const year = yearOf(series);
    const [before, after] = [row[index - 1], row[index + 1]];
    const last = series.words.at(-1) ?? '';
    const follows = typeof before?.selectYear === 'number';
    const opens =
      year !== undefined &&
      year <= 1 &&
      (last.includes('[') || (after && (yearOf(after) === year + 1 || after.words.some(namesUltimate))));
    if (opens || (follows && year === Number(before.selectYear) + 1)) series.selectYear = year;
    else if (follows && (series.words.some(namesUltimate) || /^(1000 ?)?[ql] ?[({]?x/.test(folded(last))))
      series.selectYear = 'ultimate';
  });
  for (const series of row.filter(({ selectYear }) => selectYear !== undefined)) {
    const at = series.words.findLastIndex((word) => durationOf(word) !== undefined || namesUltimate(word));
    series.selectHeading = series.words.splice(at, 1)[0];
  }
}

/** Marks the columns headed 1, 2, 3… or q[x], q[x]+1… as select years, and the one after them as ultimate. `corner` is the words over the ages. */
export function markSelectColumns(row: Column[], corner: string[]): void {
  const words = [...corner, ...row.flatMap((column) => column.words)];
  const said = words.some((word) => namesDuration(word) || namesUltimate(word) || word.includes('['));
  const sexes = new Set(row.filter((column) => yearOf(column) !== undefined).map(sexUnder));
  const numbersTables = corner.some((word) =>
    /^(table|tabel|scenario|basis) ?(id|no|number|#)?\.?$/.test(folded(word)),
  );
  if (!said && (numbersTables || (sexes.size > 1 && !sexes.has(undefined)))) return;
  if (sexes.has(undefined) || sexes.size < 2) markRun(row);
  else for (const sex of sexes) markRun(row.filter((column) => sexUnder(column) === sex));
}
