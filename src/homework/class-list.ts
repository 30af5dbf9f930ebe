/** Which columns of a class list hold the student numbers. */
import { saysWord } from '../files/detect/cell-words';
import { columnsOf, textOf, type Cell, type Sheet } from '../files/grid/sheet';

const namesStudents = saysWord('studentNumber');
const namesOtherNumbers = saysWord('contact');

const PHONE = /^(\+|08\d{8,11}$|628\d{8,11}$|\(\d+\)|\d{3,4}[- ]\d{3,4}[- ]\d{3,5}$)/;
const DATE_OR_MARK = /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}\b(?![./-])|^\d+[.,]\d{1,2}$|^\d+[.)]$/;
const LONGEST = 40;

/** A cell may hold several numbers, or a name beside one. */
const wordsIn = (cell: Cell): string[] =>
  textOf(cell)
    .split(/[\s,;]+/)
    .filter((word) => /\d/.test(word) && !word.includes('@') && !/^\d+[.)]$/.test(word));

const mayBeNumbers = (cell: Cell): string[] =>
  PHONE.test(textOf(cell)) ? [] : wordsIn(cell).filter((word) => !PHONE.test(word) && !DATE_OR_MARK.test(word));

/** The row of headings is the last before any that has a student's number. */
export function firstRowOf({ rows }: Sheet): number {
  const heading = rows
    .slice(0, 30)
    .findIndex((row) => row.some((cell) => !/\d/.test(textOf(cell)) && namesStudents(textOf(cell))));
  return heading + 1;
}

/** A heading decides. Without one, it is the column of the longest distinct numbers, with any others that are written alike. */
export function proposeColumns(sheet: Sheet): number[] {
  const first = firstRowOf(sheet);
  const headingOf = (column: number): string => textOf(sheet.rows[Math.max(0, first - 1)]?.[column]);
  const named = columnsOf(sheet).filter((column) => first > 0 && namesStudents(headingOf(column)));
  if (named.length > 0) return named;
  const candidates = columnsOf(sheet).flatMap((column) => {
    const words = sheet.rows.flatMap((row) => mayBeNumbers(row[column]));
    const isUseful =
      words.length > 0 && new Set(words).size > 0.8 * words.length && !namesOtherNumbers(headingOf(column));
    return isUseful ? { column, length: Math.round(words.join('').length / words.length) } : [];
  });
  const longest = Math.max(...candidates.map(({ length }) => length));
  return candidates.filter(({ length }) => length === longest).map(({ column }) => column);
}

export function studentsIn(sheet: Sheet, columns: number[]): string[] {
  const inCell = (cell: Cell): string[] => {
    // Of the numbers in one cell, a short one is a line's count or a class, and a telephone number is nobody's.
    const [all, likely] = [wordsIn(cell), mayBeNumbers(cell)];
    const words = all.length > 1 ? likely : all;
    const longest = Math.max(...words.map(({ length }) => length));
    return words.filter(({ length }) => length >= longest - 1);
  };
  const numbers = sheet.rows
    .slice(firstRowOf(sheet))
    .flatMap((row) => columns.flatMap((column) => inCell(row[column])));
  return [...new Set(numbers.map((number) => number.slice(0, LONGEST)))];
}

/** Each spelling of a number has a policy of its own. */
export const hasLeadingZero = (student: string): boolean => /^0\d/.test(student.trim());
