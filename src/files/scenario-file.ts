import { SCENARIO_VERSION, type Scenario } from '../engine/scenario';

/** Lists of numbers stay on one line. */
export const writeJson = (content: unknown): string =>
  `${JSON.stringify(content, null, 2).replace(/\[\n[-+\d.,\seE]*\]/g, (list) => list.replace(/\s+/g, ''))}\n`;

/** A scenario file is the scenario itself, with any uploaded rates in it. */
export const writeScenario = (scenario: Scenario): string => writeJson({ version: SCENARIO_VERSION, ...scenario });
