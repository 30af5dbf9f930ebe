/** The mortality tables that a scenario, or a part of one, mentions. */
import type { Mortality, Policy, Scenario } from '../scenario';

/** What may hold tables: a scenario, or a product of a book. */
interface Holder extends Tables {
  policy?: Pick<Policy, 'secondLife'>;
  bestEstimate?: Tables;
}

export type Tables = Partial<Pick<Scenario, 'mortality' | 'mortalityBySex'>>;
type Change = (table: Mortality) => Mortality;

function mapOwn<Part extends Tables>(part: Part, change: Change): Part {
  const { mortality, mortalityBySex: bySex } = part;
  return {
    ...part,
    ...(mortality && { mortality: change(mortality) }),
    ...(bySex && { mortalityBySex: { male: change(bySex.male), female: change(bySex.female) } }),
  };
}

export function mapScenarioTables<Part extends Holder>(scenario: Part, change: Change): Part {
  const { policy, bestEstimate } = scenario;
  const second = policy?.secondLife;
  return {
    ...mapOwn(scenario, change),
    ...(second && { policy: { ...policy, secondLife: { ...second, mortality: change(second.mortality) } } }),
    ...(bestEstimate && { bestEstimate: mapOwn(bestEstimate, change) }),
  };
}

export function scenarioTables(scenario: Holder): Mortality[] {
  const tables: Mortality[] = [];
  mapScenarioTables(scenario, (table) => (tables.push(table), table));
  return tables;
}
