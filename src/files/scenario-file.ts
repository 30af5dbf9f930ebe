import { SCENARIO_VERSION, type Scenario } from '../engine/scenario';
import { decode } from './grid/decode';
import { checkSize, refuseFile } from './refuse';

export function readJson(bytes: Uint8Array): unknown {
  checkSize(bytes.length);
  const text = decode(bytes);
  if (text.trim() === '') refuseFile('emptyFile');
  try {
    return JSON.parse(text);
  } catch {
    return refuseFile('notJson');
  }
}

/** A scenario file is the scenario itself, with any uploaded rates in it. Lists of numbers stay on one line. */
export const writeScenario = (scenario: Scenario): string =>
  `${JSON.stringify({ version: SCENARIO_VERSION, ...scenario }, null, 2).replace(/\[\n[-+\d.,\seE]*\]/g, (list) => list.replace(/\s+/g, ''))}\n`;
