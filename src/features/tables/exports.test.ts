import { expect, test } from 'vitest';
import recipes from '../../engine/cases/recipes.json';
import { ratesOf } from '../../engine/mortality/life';
import { followRecipe } from '../../engine/recipe/recipe';
import { delimited } from '../../files/csv';
import { tableRows } from '../../files/made-table/table-rows';
import { writeXtbml } from '../../files/made-table/write-xtbml';
import { tablesOf } from '../../files/testing';
import { storedTableOf } from '../../state/stored-table';
import { partsOfChoice, tableChoices } from '../../state/table-choices';

const select = ratesOf({ table: 'standard-select' });
const lighter = { ...select, q: select.q.map((q) => (q === 1 ? 1 : q * 0.75)) };
const pair = storedTableOf('A select pair', [
  { ...select, sex: 'male' },
  { ...lighter, sex: 'female' },
]);

test.each(tableChoices([pair]).flatMap((choice) => ['en', 'id'].map((language) => ({ choice, language }))))(
  '$choice.name, downloaded in $language, uploads as itself',
  async ({ choice, language }) => {
    const tables = await tablesOf(delimited(tableRows(partsOfChoice(choice), language), language));
    const expected = (choice.bothSexes ? ['male', 'female'] : [undefined]).map((sex) => ratesOf(choice.forSex(sex)));
    expect(tables.map(({ rates }) => rates)).toEqual(
      expected.map(({ firstAge, q, select }) => ({ firstAge, q, select })),
    );
  },
);

const made = recipes.map(({ name, recipe }) => ({ name, rates: followRecipe(recipe).mortality }));

test.each([...made, { name: 'A <select> & "odd" name', rates: select }])(
  '$name comes back unchanged from XTbML and from CSV',
  async ({ name, rates }) => {
    const [fromXml] = await tablesOf(writeXtbml(name, rates, 'female'));
    const [fromCsv] = await tablesOf(delimited(tableRows([rates], 'id'), 'id'));
    expect([fromXml.rates, fromXml.sex, fromCsv.rates]).toEqual([rates, 'female', rates]);
  },
);
