/** A law of mortality in a workbook: its parameters as inputs, and its rates as formulas. */
import { insuredOf } from '../../engine/basis';
import { followsFromSurvival, survivalOf, symbolOf, valuesOf } from '../../engine/mortality/law-rates';
import { lifeOf } from '../../engine/mortality/life';
import { entryAt } from '../../engine/patterns';
import type { Scenario } from '../../engine/scenario';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import type { BookCell } from './cells';
import { spreadsheetFormula } from './names';

/** By place, since a spreadsheet's names know no case, and some of a user's would be taken for cells. */
const cellName = (life: number, place: number): string => `law${life + 1}_parameter${place + 1}`;

export function lawInputs(scenario: Scenario, language: Language): BookCell[][] {
  const term = terms(language);
  return insuredOf(scenario).flatMap(({ mortality: law }, life) =>
    'law' in law
      ? Object.entries(valuesOf(law)).map(([name, value], place): BookCell[] => [
          {
            value: `${life ? `${term(life > 1 ? 'thirdLife' : 'secondLife')}: ` : ''}${term(law.law)} ${symbolOf(law, name)}`,
          },
          { value, name: cellName(life, place), look: 'input' },
        ])
      : [],
  );
}

/** The formula of a life's rate in each year. There is none under a table, or where the life is closed. */
export function lawRateFormula(scenario: Scenario, life: number): ((t: number) => string | undefined) | undefined {
  const { mortality: law, age } = insuredOf(scenario)[life];
  if (!('law' in law)) return undefined;
  const [formula, names] = [survivalOf(law), Object.keys(valuesOf(law))];
  const { q } = lifeOf({ ...law, multiple: 1, multiples: undefined }, age);
  const survival = (x: number): string =>
    spreadsheetFormula(formula, (name) => (name === 'x' ? String(x) : cellName(life, names.indexOf(name))));
  return (t) => {
    if (!followsFromSurvival(law, age + t, q[t])) return undefined;
    const multiple = (law.multiple ?? 1) * entryAt(law.multiples ?? [1], t);
    const rate = `1-${survival(age + t + 1)}/${survival(age + t)}`;
    return multiple === 1 ? rate : `MIN(1,${multiple}*(${rate}))`;
  };
}
