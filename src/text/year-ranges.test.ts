import { expect, test } from 'vitest';
import { readAmount } from './read-number';
import { readYears, writeYears } from './year-ranges';

const read = (text) => readYears(text, (cell) => readAmount(cell.replace('%', ''), 'en') !== undefined);

test.each([
  ['1-2: 100%\n3+: 50%', ['100%', '100%', '50%'], true],
  ['tahun 1 s/d 2 = 10 juta; 4: 5 juta', ['10 juta', '10 juta', undefined, '5 juta'], false],
  ['Year\tAmount\n1\t100\n2\t200', ['100', '200'], false],
  ['100,000\n50,000\n', ['100,000', '50,000'], false],
  ['5%\t4%\t3%', ['5%', '4%', '3%'], false],
  ['10%', ['10%'], true],
])('reads %j', (text, cells, open) => expect(read(text)).toEqual({ cells, open }));

test.each([
  ['1-3: 1\n3: 2', 'twice'],
  ['2+: 1\n5: 2', 'twice'],
  ['5-2: 1', 'badYears'],
  ['1: lots', 'badLine'],
  [' ', 'empty'],
])('refuses %j', (text, fault) => expect(read(text).fault).toBe(fault));

test('writes runs of equal years', () => expect(writeYears([1, 1, 2, 0], String)).toEqual(['1-2: 1', '3: 2', '4+: 0']));
