import type { Language } from './numbers';
import { readAmount, readPercent } from './read-number';

/**
 * Percentages typed or pasted: a row, a column, or a column of years beside one. A comma parts two rates only where
 * it cannot be a decimal comma: before a space, or among points, percent signs or other commas.
 */
export function readRates(typed: string): { rates: number[] } | { place: number; text: string } {
  const lines = typed
    .replace(/\s+%/g, '%')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const rows = lines.map((line) =>
    line
      .split(/,?[\s;]+|,$/)
      .flatMap((word) => (/[.%].*,|,.*[.,]/.test(word) ? word.split(',') : word))
      .filter(Boolean),
  );
  const body = rows.length > 1 && !/\d/.test(lines[0]) ? rows.slice(1) : rows;
  const numbered =
    body.length > 1 &&
    body.every(
      (row, index) => row.length === 2 && /^\d+$/.test(row[0]) && Number(row[0]) === Number(body[0][0]) + index,
    );
  const words = numbered ? body.map((row) => row[1]) : body.flat();
  const rates = words.map((word) => readPercent(word) ?? NaN);
  const bad = rates.findIndex(Number.isNaN);
  return bad < 0 ? { rates } : { place: bad + 1, text: words[bad].slice(0, 30) };
}

/** Amounts parted by semicolons, spaces or lines. A comma parts two only before a space. */
export function readAmounts(
  typed: string,
  language: Language,
): { amounts: number[] } | { place: number; text: string } {
  const words = typed.split(/,?[\s;]+/).filter(Boolean);
  const amounts = words.map((word) => readAmount(word, language) ?? NaN);
  const bad = amounts.findIndex(Number.isNaN);
  return bad < 0 ? { amounts } : { place: bad + 1, text: words[bad].slice(0, 30) };
}
