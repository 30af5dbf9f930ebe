import { LINE_FEED } from '../grid/decode';
import type { Cell } from '../grid/sheet';

const QUOTE = 34;
const ZERO = 48;
/** Any more could lose the last of them. */
const MOST_DIGITS = 15;

const encoder = new TextEncoder();
let bytes = new Uint8Array();

/** A byte for each character, and then a line feed. Those beyond ASCII are all alike here. */
function codesOf(text: string): Uint8Array {
  if (bytes.length <= text.length) bytes = new Uint8Array(2 * text.length + 1);
  const { read, written } = encoder.encodeInto(text, bytes);
  if (read !== written || read !== text.length)
    for (let at = 0; at < text.length; at++) bytes[at] = Math.min(255, text.charCodeAt(at));
  bytes[text.length] = LINE_FEED;
  return bytes;
}

/**
 * Rows of text that is only cut at an ASCII mark, and whose quotes, if any, each enclose a whole cell of one line. Any
 * other text needs a parser, and gives `undefined`. A whole number that would be written back the same (not 007) is read
 * on the way, and never becomes a string. Both savings tell at a million rows.
 */
export function plainRows(text: string, delimiter: string, codes = codesOf(text)): Cell[][] | undefined {
  const mark = delimiter.charCodeAt(0);
  if (mark > 127) return undefined;
  const rows: Cell[][] = [];
  let row: Cell[] = [];
  let cells = 0;
  for (let at = 0; at <= text.length; at++) {
    const quoted = codes[at] === QUOTE;
    const from = quoted ? ++at : at;
    let code = codes[at];
    let value = 0;
    if (code > ZERO && code <= ZERO + 9)
      for (; code >= ZERO && code <= ZERO + 9; code = codes[++at]) value = 10 * value + (code - ZERO);
    const digitsEnd = at;
    while (code !== QUOTE && code !== LINE_FEED && (quoted || code !== mark)) code = codes[++at];
    row[cells++] = value > 0 && at === digitsEnd && at - from <= MOST_DIGITS ? value : text.slice(from, at);
    if (quoted !== (code === QUOTE)) return undefined;
    if (quoted) code = codes[++at];
    if (code === mark) continue;
    if (code !== LINE_FEED) return undefined;
    if (row.length !== cells) row.length = cells;
    rows.push(row);
    row = new Array<Cell>(cells);
    cells = 0;
  }
  return rows;
}
