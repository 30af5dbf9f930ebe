import { visit } from 'jsonc-parser';
import { SCENARIO_VERSION, type Scenario } from '../engine/scenario';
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

/** Lists of numbers stay on one line. */
export const writeJson = (content: unknown): string =>
  `${JSON.stringify(content, null, 2).replace(/\[\n[-+\d.,\seE]*\]/g, (list) => list.replace(/\s+/g, ''))}\n`;

/** A scenario file is the scenario itself, with any uploaded rates in it. */
export const writeScenario = (scenario: Scenario): string => writeJson({ version: SCENARIO_VERSION, ...scenario });
