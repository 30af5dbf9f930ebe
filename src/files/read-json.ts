import { visit } from 'jsonc-parser';
import { decode } from './grid/decode';
import { checkSize, refuseFile } from './refuse';

/** Each browser words a syntax error in its own way, and some give no place. */
function lineAtFault(text: string): number {
  let line = 0;
  const stop = (_code: number, _offset: number, _length: number, at: number): never => {
    line = at;
    throw new SyntaxError();
  };
  try {
    visit(text, { onError: stop }, { disallowComments: true });
  } catch {
    // The first fault ends the walk, and so does nesting too deep for the stack.
  }
  return line + 1;
}
export function readJson(bytes: Uint8Array): unknown {
  checkSize(bytes.length);
  const text = decode(bytes);
  if (text.trim() === '') refuseFile('emptyFile');
  try {
    return JSON.parse(text);
  } catch {
    return refuseFile('notJson', { row: String(lineAtFault(text)) });
  }
}
