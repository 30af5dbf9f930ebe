import { expect, test } from 'vitest';
import { modelOf } from '../engine/model';
import { usualLaw } from '../engine/mortality/law-rates';
import { doubtOfTableEnd } from '../engine/table-end';
import { caseTables, valueCases } from '../files/case-tables';
import { listedCases } from './cases';
import { withAnotherTable } from './change-table';
import { OPENING } from './document';
import { withTablesExtended } from './extend-tables';
import { currentDocument, editScenario, editView } from './store';
import { tableChoices } from './table-choices';

const tmi = (sex) => ({ table: 'tmi-2019', sex });
const choice = (id) => tableChoices([]).find(({ key }) => key === id);
const switchTo = (to) => editScenario({ mortality: withAnotherTable(currentDocument().scenario.mortality, to) });

test('a woman is still a woman after a law and a table of one sex', () => {
  editScenario({ mortality: { ...tmi('female'), multiple: 1.5 } });
  [{ forSex: () => usualLaw('gompertz') }, choice('sult'), choice('tmi-2019')].forEach(switchTo);
  expect(currentDocument().scenario.mortality).toEqual({ ...tmi('female'), multiple: 1.5 });
});

test('the multiple comes back after a law that was fitted with it', () => {
  const table = { ...tmi('female'), multiple: 2 };
  editScenario({ mortality: table });
  editView({ lawFit: { table } });
  editScenario({ mortality: usualLaw('gompertz') });
  switchTo(choice('tmi-2019'));
  expect(currentDocument().scenario.mortality).toEqual(table);
});

test('cases by sex swap a mixed couple, and name both lives', () => {
  const couple = (first, second) =>
    modelOf({
      ...OPENING.scenario,
      mortality: tmi(first),
      policy: { ...OPENING.scenario.policy, secondLife: { age: 30, mortality: tmi(second) } },
    });
  const tables = caseTables(
    valueCases(listedCases({ first: { input: 'sex' } }, couple('male', 'female'), [], 'en'), 'en'),
    ['net-level'],
    'reserves',
    'en',
  );
  expect(tables[0].columns).toEqual([
    { label: 'Male and female', values: couple('male', 'female').valuation.methods['net-level'].reserves },
    { label: 'Female and male', values: couple('female', 'male').valuation.methods['net-level'].reserves },
  ]);
});

test('a table that ends too soon is a doubt until it is closed or extended', () => {
  const mortality = { firstAge: 60, q: Array.from({ length: 26 }, (_, years) => 0.01 * 1.09 ** years) };
  const scenario = { ...OPENING.scenario, mortality, policy: { plan: 'whole-life', age: 65, benefit: 1 } };
  expect(doubtOfTableEnd(modelOf(scenario), undefined)).toMatchObject({ age: 85 });
  expect(doubtOfTableEnd(modelOf(scenario), 85)).toBeUndefined();
  const longer = withTablesExtended(scenario);
  expect(longer.mortality.q.slice(60, 86)).toEqual(mortality.q);
  expect(doubtOfTableEnd(modelOf(longer), undefined)).toBeUndefined();
});
