import { expect, test } from 'vitest';
import { followRecipe } from '../../engine/recipe/recipe';
import { reportTables } from '../mortality/read-tables';
import { writeRecipeWorkbook } from './write-workbook';

const standard = { table: 'tmi-2019', sex: 'male' };
const exposure = Array(50).fill(5000);
const recipe = {
  from: { firstAge: 25, exposure, deaths: exposure.map((_, place) => Math.round(9 * 1.09 ** place)) },
  steps: [{ graduate: {} }, { extend: { with: standard } }],
};

test.each(['en', 'id'])('a made table’s workbook in %s reads back, with the finished table first', async (language) => {
  const { tables } = await reportTables(writeRecipeWorkbook('Ours', [{ sex: 'male', recipe }], language), {
    exposureIs: 'initial',
  });
  expect(tables[0].mortality.q).toEqual(followRecipe(recipe).mortality.q);
});

test('rates that fall are looked for in the finished table', () => {
  const halved = followRecipe({
    ...recipe,
    steps: [
      ...recipe.steps,
      {
        times: [
          [84, 1],
          [85, 0.5],
        ],
      },
    ],
  });
  expect(halved.stages[0].tests.fallsAt).toContain(85);
});
