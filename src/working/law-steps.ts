/** A law of mortality as steps: its survival function, and the rate that follows from it. */
import { survivalAt, survivalOf, symbolOf, valuesOf } from '../engine/mortality/law-rates';
import type { Law } from '../engine/scenario';
import { minus, over, withSteps, type Step, type Sum } from './step';
import { glyph, namedGlyph } from './symbol';

export function survivalStep(law: Law, age: number): Step {
  const [formula, values] = [survivalOf(law), valuesOf(law)];
  const leaf = (part: string): Sum =>
    part === 'x'
      ? { name: 'age', symbol: glyph('x'), value: age }
      : {
          name: 'lawParameter',
          details: { name: symbolOf(law, part) },
          symbol: namedGlyph(symbolOf(law, part)),
          value: values[part],
        };
  return {
    name: 'survival',
    symbol: glyph('S', age),
    value: survivalAt(formula, values, age),
    details: { age },
    formula: () => withSteps(formula, leaf),
  };
}

export const rateFromSurvival = (law: Law, age: number): Sum =>
  minus(1, over(survivalStep(law, age + 1), survivalStep(law, age)));
