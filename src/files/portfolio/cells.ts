/** Fast readers for the cells of a list of policies. */
import { readDecimal } from '../../text/read-number';
import { cleanCell, isBlank, textOf, type Cell } from '../grid/sheet';

export const [BLANK, BAD] = [-1, -2];
const FOR_LIFE = /^(life|for life|whole life|lifetime|seumur hidup)$/i;

/** Reads each distinct text once. Most columns have only a few. */
export function remembering(read: (text: string) => number): (cell: Cell) => number {
  const known = new Map<Cell, number>();
  return (cell) => {
    let value = known.get(cell);
    if (value === undefined) {
      const text = cleanCell(textOf(cell));
      value = text === undefined || isBlank(text) ? BLANK : read(text);
      if (known.size < 100_000) known.set(cell, value);
    }
    return value;
  };
}

const yearsFromText = remembering((text) => {
  const value = FOR_LIFE.test(text) ? BLANK : readDecimal(text.replace(/ ?(years?|yrs?|tahun|thn?)$/i, ''));
  return value !== undefined && Number.isInteger(value) && (value >= 0 || FOR_LIFE.test(text)) ? value : BAD;
});

/** One or two plain digits, as nearly every age and term is, skip the lookup. */
export function yearsIn(cell: Cell, unit?: number): number {
  if (unit) {
    const months = yearsIn(cell);
    return months < 0 ? months : months % 12 === 0 ? months / 12 : BAD;
  }
  if (typeof cell === 'string' && cell.length <= 2) {
    if (cell === '') return BLANK;
    const last = cell.charCodeAt(cell.length - 1) - 48;
    const first = cell.length === 2 ? cell.charCodeAt(0) - 48 : 0;
    if (first >= 0 && first <= 9 && last >= 0 && last <= 9) return 10 * first + last;
  }
  return yearsFromText(cell);
}

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** Up to 15 digits with at most one `mark` among them, read exactly; NaN for anything else. */
export function plainNumber(text: string, mark: number): number {
  let value = 0;
  let point = -1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) value = 10 * value + (code - 48);
    else if (code === mark && point < 0 && text.length > 1) point = at;
    else return NaN;
  }
  return text.length === 0 || text.length > 15 ? NaN : point < 0 ? value : value / POWERS[text.length - 1 - point];
}
