import { test } from 'vitest';
import { modelOf } from '../../engine/model';
import { expectNear, REVANI } from '../../engine/testing';
import { load, valued } from '../testing';

const mortality = { table: 'cso-1980-basic', sex: 'female' };
const secondLife = { age: 35, mortality, until: 'last-death' };

test.each([
  ['a third life', { secondLife, thirdLife: { age: 12, mortality } }],
  ['dependent lives', { secondLife: { ...secondLife, dependence: { family: 'frank', theta: 4 } } }],
])('a book on a basis with %s has the reserve of the single policy', async (_, lives) => {
  const scenario = { ...REVANI, policy: { ...REVANI.policy, ...lives } };
  const book = await load('plan,sex,age,term,premium_years,benefit,duration\nendowment,M,40,30,25,100000000,26', {
    durations: 'exact',
  });
  expectNear(
    valued(book, scenario).total.reserves.illinois,
    modelOf(scenario).valuation.methods.illinois.reserves[26],
    1e-6,
  );
});
