/** Pasted figures → a sheet. */
import { numbersColumns, PAGE_NUMBER } from '../grid/aligned';
import { checkLines, listsIn, textToRows, withUnixLines } from '../grid/delimited';
import { SEPARATORS, type Separator, type Sheet } from '../grid/sheet';
import { figureIn } from './columns';

const YEAR = String.raw`(?:(?:policy |end of )?year|yr|tahun(?: polis)?|thn?|t|k)\.? ?(?:ke ?-? ?|= ?)?(\d{1,4})`;
const RESERVE = String.raw`_?\{?(\d{1,3})\}? ?V[^\s=]*|V ?[_({[]*(\d{1,3})[)}\]]*`;
/** "Year 5: …", "Cadangan tahun ke-5 = …", "5V = …", "V(5) = …", "5) …" */
const LABELLED = new RegExp(
  String.raw`^(?:(?:reserve|cadangan)(?: at| in| pada)? )?(?:${YEAR}|${RESERVE}|(\d{1,3})(?=[.)] | ?[:=]))(?:\s*[:=]\s*|[.),;]?\s+|[,;])(\S.*)$`,
  'i',
);
const SUBSCRIPTS = /[₀-₉ₓ]/g;

/** Text from a PDF repeats its headings on each page, numbers its columns, and has a page's number between two years. */
function withoutPageMarks(text: string): string {
  const lines = text.split('\n');
  if (lines.length > 2000) return text;
  const years = lines.map((line) => Number(/^\s*(\d{1,4})\s+\S/.exec(line)?.[1]));
  const first = years.findIndex(Number.isFinite);
  const isBetweenYears = (at: number): boolean => {
    const [before, after] = [years.slice(0, at).findLast(Number.isFinite), years.slice(at + 1).find(Number.isFinite)];
    return before !== undefined && after === before + 1 && Number.isNaN(years[at]);
  };
  const isMark = (line: string, at: number): boolean =>
    numbersColumns(line, lines[at - 1]) ||
    ((PAGE_NUMBER.test(line.trim()) || lines.indexOf(line) < first) && isBetweenYears(at));
  return lines.map((line, at) => (isMark(line, at) ? '' : line)).join('\n');
}

/** A lone column such as 1,579,454.65 or 1579454,65 has commas of its own, which must not split it. */
export function sheetOfFigures(text: string, separator?: Separator): Sheet {
  checkLines(withUnixLines(text));
  const unix = withoutPageMarks(withUnixLines(text));
  const plain = separator ? textToRows(unix, SEPARATORS[separator]) : listsIn(unix);
  if (plain) return { name: '', rows: plain };
  const all = unix.split('\n').map((line) => line.replace(SUBSCRIPTS, (digit) => digit.normalize('NFKC')).trim());
  const labelled = all.map((line) => (line.length > 200 ? undefined : LABELLED.exec(line)?.slice(1).filter(Boolean)));
  if (labelled.filter(Boolean).length > all.filter((line) => /\d/.test(line)).length / 2)
    return {
      name: '',
      rows: textToRows(all.map((line, row) => labelled[row]?.join('\t') ?? `\t${line}`).join('\n'), '\t'),
    };

  const lines = all.filter((line) => /^[^a-z]*\d/i.test(line));
  const years = lines.map((line) => Number(/^(\d{1,4}),/.exec(line)?.[1] ?? NaN));
  const headed = /^[^\d,\n]+,[^\n]*[a-z]/im.test(unix);
  const whole = lines.filter((line) => !figureIn(line)).length < lines.length / 4;
  // "1,237" and "2,553" are years and figures only under a header of two columns, or where the years count up.
  const counts =
    lines.length > (years[0] <= 1 ? 1 : 3) &&
    years.every((year, index) => index === 0 || year === years[index - 1] + 1);
  const alone = whole && !headed && !counts && !lines.some((line) => /\d\s+\d/.test(line));
  return { name: '', rows: textToRows(unix, alone ? '\t' : undefined) };
}
