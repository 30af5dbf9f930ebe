/** Delimited text with quotes that span lines. Some are cells of several lines; others, such as ditto or inch marks, are strays. */

/** A cell of more lines than this is taken for a stray quote. */
const MOST_LINES = 500;

/** A record's cells, or `undefined` if a quoted cell is still open at its end. If `lenient`, such a quote is plain text. */
function cellsOf(record: string, delimiter: string, lenient = false): string[] | undefined {
  const cells: string[] = [];
  for (let at = 0; at <= record.length;) {
    let end = record[at] === '"' ? record.indexOf('"', at + 1) : -1;
    while (end >= 0 && record[end + 1] === '"') end = record.indexOf('"', end + 2);
    if (record[at] === '"' && end < 0 && !lenient) return undefined;
    const found = record.indexOf(delimiter, Math.max(at, end));
    const next = found < 0 ? record.length : found;
    const quoted = end >= 0 && record.slice(end + 1, next).trim() === '';
    if (end >= 0 && !quoted && record.slice(at, end).includes(delimiter)) {
      // Two strays on one line: the first is plain text.
      const stop = record.indexOf(delimiter, at);
      cells.push(record.slice(at, stop));
      at = stop + 1;
      continue;
    }
    cells.push(quoted ? record.slice(at + 1, end).replaceAll('""', '"') : record.slice(at, next));
    at = next + 1;
  }
  return cells;
}

function usualWidth(lines: string[], delimiter: string): number {
  const counts = new Map<number, number>();
  for (const line of lines.slice(0, 200)) {
    const width = cellsOf(line, delimiter)?.length ?? 0;
    if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? Infinity;
}

/**
 * A quote opens a cell of several lines unless that would swallow a line that is a whole row by itself.
 * If `more` text is to come, a cell that is still open is handed back as `rest`. `known` is the width of a row, if it is.
 */
export function splitQuoted(
  text: string,
  delimiter: string,
  more: boolean,
  known?: number,
): { rows: string[][]; rest: string } {
  const lines = text.split('\n');
  const width = known ?? usualWidth(lines, delimiter);
  const alone = (line: string): string[] => cellsOf(line, delimiter, true) ?? [];
  const rows: string[][] = [];
  for (let at = 0; at < lines.length; at++) {
    let cells = lines[at].includes('"') ? cellsOf(lines[at], delimiter) : lines[at].split(delimiter);
    const whole = !cells && alone(lines[at]).length >= width;
    let [record, last] = [lines[at], at];
    while (!cells && last - at < MOST_LINES) {
      if (++last === lines.length && more) return { rows, rest: lines.slice(at).join('\n') };
      if (last === lines.length || (whole && alone(lines[last]).length >= width)) break;
      record += `\n${lines[last]}`;
      if (lines[last].includes('"')) cells = cellsOf(record, delimiter);
    }
    const spans = cells && cells.reduce((ends, cell) => ends + cell.split('\n').length - 1, 0) === last - at;
    const sound =
      last === at ||
      (spans &&
        !record
          .split('\n')
          .slice(1, -1)
          .some((line) => alone(line).length === width));
    rows.push(cells && sound ? cells : alone(lines[at]));
    if (cells && sound) at = last;
  }
  return { rows, rest: '' };
}
