/** Finds the columns of ages on a sheet, and the columns that each one serves. */
import { sexIn } from '../detect/sexes';
import { columnsOf, numberIn, type Sheet } from '../grid/sheet';
import { ageIn } from './ages';
import { kindOf, namesAge, namesAttainedAge, namesCounter, namesDuration } from './headings';

export interface Axis {
  /** `null` where the sheet has no ages, and rows are counted instead. */
  column: number | null;
  /** A heading calls it an age. */
  named: boolean;
  /** The columns that it serves. */
  span: number[];
  /** Its heading, where each sex has ages of its own for the same rates. */
  of?: string;
}

interface Candidate {
  column: number;
  named: boolean;
  attained: boolean;
  heading: string;
}

const USUAL_STEPS = new Set([0, 1, 4, 5, 10]);

function candidateAt({ rows }: Sheet, column: number): Candidate | undefined {
  const ages: number[] = [];
  const headings: string[] = [];
  let recent: string[] = [];
  let others = 0;
  /** The nearest words over the ages stand alone in their row, as a title does. */
  let titled = false;
  for (const row of rows) {
    const cell = row[column];
    if (cell === undefined) continue;
    const age = ageIn(cell)?.age;
    if (age !== undefined && age <= 200) {
      ages.push(age);
      if (headings.length < 40) headings.push(...recent);
      recent = [];
    } else if (numberIn(cell) !== undefined) others++;
    else {
      recent = [...recent.slice(-2), String(cell)];
      if (ages.length === 0) titled = row.length === 1 && rows.some(({ length }) => length > 5);
    }
    if (others > 300 + 12 * ages.length) return undefined;
  }
  const distinct = new Set(ages).size;
  const attained = headings.some(namesAttainedAge);
  const last = headings[headings.length - 1] ?? '';
  // "Deaths in the age band" over dx names deaths, not ages.
  const named = attained || namesAge(last) || (headings.some(namesAge) && !kindOf([last]));
  // A twelfth is enough for a named column, so that ages in months are found, and refused by name.
  if (named)
    return distinct >= 2 && others <= 12 * ages.length && (distinct > 2 || others === 0)
      ? { column, named, attained, heading: last }
      : undefined;

  // In a corner, "Duration" may name the other way of the table. Durations themselves start from 0 or 1.
  if (namesCounter(last) || (namesDuration(last) && Math.min(...ages) < 2) || (!titled && kindOf([last])))
    return undefined;
  const orderly = ages.filter((age, index) => USUAL_STEPS.has(Math.abs(age - ages[index - 1]))).length;
  return distinct >= 3 && others < ages.length / 4 && orderly >= 0.75 * (ages.length - 1)
    ? { column, named, attained, heading: last }
    : undefined;
}

export function findAxes(sheet: Sheet): Axis[] {
  const columns = columnsOf(sheet);
  const all = columns.flatMap((column) => candidateAt(sheet, column) ?? []);
  const anyNamed = all.some(({ named }) => named);
  let found = all.filter(({ named }) => named || !anyNamed);
  if (found.some(({ attained }) => !attained)) found = found.filter(({ attained }) => !attained);
  // Older tables serve women by setting their ages back.
  const sexes = found.map(({ heading }) => sexIn(heading));
  if (anyNamed && sexes.toSorted().join() === 'female,male' && found[1].column === found[0].column + 1) {
    const span = columns.filter((each) => found.every(({ column }) => column !== each));
    return found.map(({ column, named, heading }) => ({ column, named, span, of: heading }));
  }
  // Side by side, named ones are "from" and "to", and unnamed ones are a row count and the age.
  found = found.filter(({ column }, _, list) => !list.some((other) => other.column === column + (anyNamed ? -1 : 1)));
  if (found.length === 0) return [{ column: null, named: false, span: columns }];

  const repeatsAges = (column: number): boolean => all.some((other) => other.column === column && other.named);
  return found.map(({ column, named }, index) => ({
    column,
    named,
    span: columns
      .slice(index === 0 ? 0 : column, found[index + 1]?.column)
      .filter((each) => each !== column && !repeatsAges(each)),
  }));
}
