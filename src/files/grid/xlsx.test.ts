import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../engine/testing';
import { readSample, samples } from '../testing';
import { readWorkbook } from './workbook';

const expectAlike = (bytes) => expect(readWorkbook(bytes, 0)).toEqual(readWorkbook(bytes, Infinity));

const cell = fc.oneof(
  fc.constant(null),
  fc.constantFrom('A & B <c>', '007', ' laki-laki ', 'Ünï 😀', true, { t: 'e', v: 42 }, { t: 'n', v: 2, f: '1+1' }),
  fc.record({
    t: fc.constant('n'),
    v: fc.double({ min: 1, max: 5e4, noNaN: true }),
    z: fc.constantFrom('General', '0.00%', 'dd/mm/yyyy', 'm/d/yy', '#,##0_%'),
  }),
);

test('a workbook read piece by piece has the cells that the library finds', () => {
  fc.assert(
    fc.property(
      fc.array(fc.array(cell, { maxLength: 6 }), { minLength: 3, maxLength: 8 }),
      fc.boolean(),
      fc.boolean(),
      (rows, bookSST, compression) => {
        const book = utils.book_new();
        const sheet = {
          ...utils.aoa_to_sheet([['id', 'x'], ...rows]),
          '!rows': [undefined, { hidden: true }],
          '!merges': [utils.decode_range('A2:A3')],
        };
        utils.book_append_sheet(book, sheet, 'P & L');
        expectAlike(new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', bookSST, compression })));
      },
    ),
    seeded(40),
  );
});

test.each(samples.filter(({ file }) => file.endsWith('.xlsx')).slice(0, 8))('so has $file', ({ file }) =>
  expectAlike(readSample(file)),
);
