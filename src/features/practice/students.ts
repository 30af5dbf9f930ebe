export const MOST_STUDENTS = 500;

/** The numbers in a pasted class list: on each line the longest word with a digit, or all of them where they are on one line. */
export function studentsIn(list: string): string[] {
  const lines = list
    .split('\n')
    .map((line) => line.split(/[\s,;]+/).filter((word) => /\d/.test(word)))
    .filter((words) => words.length > 0);
  const numbers =
    lines.length === 1
      ? lines[0]
      : lines.map((words) => words.reduce((longest, word) => (word.length >= longest.length ? word : longest)));
  return [...new Set(numbers.map((number) => number.slice(0, 40)))];
}

/** Each spelling of a number has a policy of its own. */
export const hasLeadingZero = (student: string): boolean => /^0\d/.test(student.trim());
