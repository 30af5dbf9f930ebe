import { folded, type Cell } from '../grid/sheet';

export interface Age {
  age: number;
  /** The end of a range such as 40-44, as written. */
  upTo?: number;
  /** "110+": everyone left. */
  open?: boolean;
}

const YEARS = '(?: ?(?:years?(?: old)?|yrs?|y|jahre?n?|tahun|thn?|ans?|anos?|anni|anno|jaar|lat|ar))?';
const OPEN = String.raw`\+|(?:and|&|or|ou|et|und|oder|y|o|e|en|of|dan|ke|atau) ?(?:over|older|above|up|more|mais|plus|mehr|alter|mas|piu|oltre|ouder|atas|lebih)`;
const AGE = new RegExp(
  String.raw`^(?:age |usia |umur |y|\[)?(\d{1,4})(?:[.,]0+)?\]?${YEARS}(?: ?(?:[-–—]|to|bis|a|s/d) ?(\d{1,3})${YEARS})?(?: ?(${OPEN})${YEARS})?[.*]?$`,
);

/** Reads 40, "40 Jahre", "40–41", "110+", "80 ou mais" and "<1". Whether it is within the limits is not judged here. */
export function ageIn(cell: Cell): Age | undefined {
  if (typeof cell === 'number') return Number.isInteger(cell) && cell >= 0 && cell < 10_000 ? { age: cell } : undefined;
  if (typeof cell !== 'string' || cell.length > 30) return undefined;
  if (/^\d{1,4}$/.test(cell)) return { age: Number(cell) };
  if (/^\d+[.,]\d*[1-9]\d*$/.test(cell)) return undefined;
  if (/^\d[.,]?\d*e\+?\d+$/i.test(cell)) return ageIn(Number(cell.replace(',', '.')));
  const text = folded(cell);
  if (/^(?:<|under|less than|unter|moins d[e']|menos de|kurang dari|y lt) ?(?:1|one|un)(?!\d)/.test(text))
    return { age: 0 };
  const atLeast = /^(?:>=|≥|y ge) ?(\d{1,3})$/.exec(text);
  if (atLeast) return { age: Number(atLeast[1]), open: true };
  const match = AGE.exec(text);
  return match
    ? { age: Number(match[1]), upTo: match[2] ? Number(match[2]) : undefined, open: Boolean(match[3]) }
    : undefined;
}
