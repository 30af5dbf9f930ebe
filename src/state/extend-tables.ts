/** One answer to cover that runs past a table's end: the table goes on along a standard one. */
import { BUILT_IN } from '../engine/mortality/built-in';
import { extended } from '../engine/mortality/extend';
import { mapScenarioTables, scenarioTables } from '../engine/mortality/tables-in';
import type { Mortality, OwnTable, Scenario } from '../engine/scenario';
import { OPENING } from './document';
import { adoptTables } from './library';
import { identified } from './link';

const STANDARD = BUILT_IN['tmi-2019'];

const standardFor = ({ sex }: OwnTable): OwnTable => STANDARD.rates[sex === 'female' ? 1 : 0];
const endOf = ({ firstAge, q }: OwnTable): number => firstAge + q.length;

const endsEarly = (table: Mortality): table is Mortality & OwnTable =>
  'q' in table && !table.q.includes(1) && endOf(table) < endOf(standardFor(table));

export const canBeExtended = (scenario: Scenario): boolean => scenarioTables(scenario).some(endsEarly);

/** The longer tables are kept among the user's own, beside those that they came from. */
export function withTablesExtended(scenario: Scenario): Scenario {
  const longer = mapScenarioTables(scenario, (table) =>
    endsEarly(table)
      ? identified({
          ...table,
          ...extended(table, standardFor(table)),
          name: [table.name, STANDARD.name].filter(Boolean).join(' + '),
        })
      : table,
  );
  adoptTables({ ...OPENING, scenario: longer }, STANDARD.name);
  return longer;
}
