/** The terms of a yield curve: where they stand, down a column, and what they count. */
import { columnsOf, folded, numberIn, textOf, type Cell, type Sheet } from '../grid/sheet';

export type TermUnit = 'years' | 'months';

interface Term {
  row: number;
  value: number;
  /** For a label such as 6M or "10 tahun", which has its own unit. */
  years?: number;
}

export interface Terms {
  sheet: Sheet;
  column: number;
  terms: Term[];
  unit?: TermUnit;
  /** Its heading or its labels say that these are terms. */
  named: boolean;
}

const LABEL =
  /^(\d+(?:[.,]\d+)?) ?-?(d|days?|hari|w|wks?|weeks?|minggu|m|mos?|mths?|months?|bln|bulan|y|yrs?|years?|t|thn?|tahun)\.?$/i;
const NAMED = /\b(terms?|tenors?|maturit(y|ies)|duration|jangka|jatuh tempo|ttm)\b/;
const LONGEST = 2000;

function termIn(cell: Cell, row: number): Term | undefined {
  const [, number, unit] = LABEL.exec(textOf(cell)) ?? [];
  const value = typeof cell === 'object' ? undefined : numberIn(number ?? cell, textOf(cell).includes(',') ? ',' : '.');
  if (value === undefined || value < 0 || value >= LONGEST) return undefined;
  const aYear = /^(d|h)/i.test(unit) ? 365 : /^(w|minggu)/i.test(unit) ? 52 : /^(m|b)/i.test(unit) ? 12 : 1;
  return unit ? { row, value, years: value / aYear } : { row, value };
}

export const wordsAbove = (sheet: Sheet, row: number, column: number): string[] =>
  sheet.rows
    .slice(Math.max(0, row - 3), row)
    .map((cells) => textOf(cells[column]))
    .filter((text) => text !== '' && !text.startsWith('#'));

const FINE_UNITS: [RegExp, number][] = [
  [/^((term|tenor|maturity) )?(in )?\(?(days|hari)\)?$/, 365],
  [/^((term|tenor|maturity) )?(in )?\(?(quarters?|kuartal|triwulan)\)?$/, 4],
];

/** Under a heading of days or quarters, each number is as good as a label. */
function inHeadedUnit(sheet: Sheet, column: number, from: number, heading: string): Term[] | undefined {
  const aYear = FINE_UNITS.find(([words]) => words.test(heading))?.[1];
  if (!aYear) return undefined;
  return sheet.rows.flatMap((cells, row) => {
    const value = row >= from ? numberIn(cells[column]) : undefined;
    return value === undefined || value < 0 ? (termIn(cells[column], row) ?? []) : { row, value, years: value / aYear };
  });
}

/** A sheet's likeliest column of terms. One that is not named must rise in round steps. */
export function termsOf(sheet: Sheet): (Terms & { score: number }) | undefined {
  const candidates = columnsOf(sheet)
    .slice(0, 12)
    .flatMap((column) => {
      const short = sheet.rows.flatMap((cells, row) => termIn(cells[column], row) ?? []);
      if (short.length < 2) return [];
      const heading = folded(wordsAbove(sheet, short[0].row, column).join(' '));
      const terms = inHeadedUnit(sheet, column, short[0].row, heading) ?? short;
      const labelled = terms.every(({ years }) => years !== undefined);
      if (/\b(age|usia|umur|date|tanggal|rate|yield|bunga|no)\b|%/.test(heading) && !NAMED.test(heading) && !labelled)
        return [];
      const unit = /\b(months?|bulan|mths?)\b/.test(heading)
        ? 'months'
        : /\b(years?|tahun|yrs?)\b/.test(heading)
          ? 'years'
          : undefined;
      const named = NAMED.test(heading) || labelled || /^(years|months):?$/.test(heading);
      const round = terms.every(
        ({ value }, at) =>
          Math.abs(value * 12 - Math.round(value * 12)) < 0.05 && (at === 0 || value > terms[at - 1].value),
      );
      if (!named && !round && !unit) return [];
      return [
        {
          sheet,
          column,
          terms,
          unit,
          named,
          score:
            (named || unit ? 100 : 0) +
            (unit === 'years' ? 10 : 0) +
            (round ? 50 : 0) +
            Math.min(9, terms.length) -
            column,
        } satisfies Terms & { score: number },
      ];
    });
  return candidates.sort((a, b) => b.score - a.score).at(0);
}
