/** Which words belong to which column, and what they say of it. */
import { expect, test } from 'vitest';
import { expectNear } from '../../engine/testing';
import { tablesOf } from '../testing';

const AGES = Array.from({ length: 90 }, (_, age) => age);
const male = (age) => Number((0.0005 + 0.00004 * Math.exp(0.093 * age)).toFixed(5));
const female = (age) => male(Math.max(0, age - 3));
const text = (...rows) => rows.map((row) => [row].flat().join(',')).join('\n');
const at40 = async (content) => (await tablesOf(content)).map(({ sex, rates }) => [sex, rates.q[40 - rates.firstAge]]);
const BOTH = [
  ['male', male(40)],
  ['female', female(40)],
];

test.each([',Male,,,Female,,', ',,Male,,,Female,', ',,,Male,,,Female', ',,Male,,,Female,,Notes'])(
  '%s names all three columns',
  async (top) => {
    const rows = AGES.map((age) => [age, male(age), 900 - age, 80 - age / 2, female(age), 950 - age, 84 - age / 2]);
    expect(await at40(text(top, 'Age,qx,dx,ex,qx,dx,ex', ...rows))).toEqual(BOTH);
  },
);

test('a caption may stand under its table', async () => {
  const table = (q) => ['Age,qx', ...AGES.map((age) => [age, q(age)])];
  expect(await at40(text(...table(male), 'Table 1: Males', '', ...table(female), 'Table 2: Females'))).toEqual(BOTH);
});

test('each sex may have its own ages for one column of rates', async () => {
  const rows = AGES.slice(15).map((age) => [age, age + 3, male(age)]);
  expect(await at40(text('Male Age,Female Age,qx', ...rows))).toEqual(BOTH);
});

test('other risks beside death are no tables', async () => {
  const rows = AGES.map((age) => [age, male(age) / 5, 2 * male(age), male(age)]);
  expect(await at40(text('Usia,TPD,CI,Meninggal', ...rows))).toEqual([[undefined, male(40)]]);
  await expect(
    at40(text('Age,Cumulative probability of death', ...AGES.map((age) => [age, male(age)]))),
  ).rejects.toThrow();
});

test.each([
  ['Deaths per 1000', 1e3],
  ['Deaths per 100000', 1e5],
  ['100000 qx', 1e5],
  ['10^5 qx', 1e5],
])('"%s" gives its unit', async (heading, per) => {
  const [[, rate]] = await at40(text(['Age', heading], ...AGES.map((age) => [age, (per * male(age)).toFixed(2)])));
  expectNear(rate, male(40), 1e-12);
});
