/** The mortality tables that a scenario, or a part of one, mentions. */
import type { Mortality, Policy, Scenario } from '../scenario';

/** What may hold tables: a scenario, or a product of a book. */
export interface TableHolder extends Tables {
  policy?: Pick<Policy, 'secondLife' | 'thirdLife'>;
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

export function mapScenarioTables<Part extends TableHolder>(scenario: Part, change: Change): Part {
  const { policy, bestEstimate } = scenario;
  // A product may say no more of a second life than which death it pays on.
  const second = policy?.secondLife?.mortality && policy.secondLife;
  const third = policy?.thirdLife;
  return {
    ...mapOwn(scenario, change),
    ...((second || third) && {
      policy: {
        ...policy,
        ...(second && { secondLife: { ...second, mortality: change(second.mortality) } }),
        ...(third && { thirdLife: { ...third, mortality: change(third.mortality) } }),
      },
    }),
    ...(bestEstimate && { bestEstimate: mapOwn(bestEstimate, change) }),
  };
}

export function scenarioTables(scenario: TableHolder): Mortality[] {
  const tables: Mortality[] = [];
  mapScenarioTables(scenario, (table) => (tables.push(table), table));
  return tables;
}
