import { expect, test } from 'vitest';
import { attemptAsync } from '../engine/problem';
import { delimited } from './csv';
import { readFiguresFile } from './figures';
import { bytesOf } from './testing';

const read = (text) => readFiguresFile(bytesOf(text), 40);

test.each([
  '1,579,454.65\n3,234,792.96',
  '1579454,65\n3234792,96',
  'year,reserve\n1,1579454.65\n2,3234792.96',
  'Tahun;Cadangan\n1;Rp 1.579.454,65\n2;Rp 3.234.792,96',
  '1\t1 579 454,65\n2\t3 234 792,96',
])('%j is years 1 and 2, to the cent', async (text) => {
  expect(await read(text)).toEqual([
    { year: 1, value: 1579454.65, unit: 0.01 },
    { year: 2, value: 3234792.96, unit: 0.01 },
  ]);
});

test('years may have gaps, but may not repeat', async () => {
  expect((await read('t,V\n10,3720\n2,553')).map(({ year }) => year)).toEqual([2, 10]);
  expect((await attemptAsync(() => read('t,V\n2,553\n2,554'))).cause).toMatchObject({
    code: 'repeatedYear',
    details: { row: '3' },
  });
});

test('ages count from the issue age, and padding zeros are no precision', async () => {
  expect((await read('age,reserve\n41,11.00\n42,23.00\n43,35.00\n44,48.00\n45,61.00'))[0]).toEqual({
    year: 1,
    value: 11,
    unit: 1,
  });
});

test("an exported table has the language's marks, and text never becomes a formula", () => {
  const rows = [['=1+1', -1234.5]];
  expect(delimited(rows, 'en')).toBe("'=1+1,-1234.5\r\n");
  expect(delimited(rows, 'id')).toBe("'=1+1;-1234,5\r\n");
});
