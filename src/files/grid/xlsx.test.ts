import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { seeded } from '../../engine/testing';
import { readWorkbook } from './workbook';

/** SheetJS reads the same workbook once it has been saved in the binary format. */
async function expectAlike(book, options) {
  const as = (bookType) => readWorkbook(new Uint8Array(write(book, { type: 'array', bookType, ...options })));
  expect(await as('xlsx')).toEqual(await as('xlsb'));
}

const cell = fc.oneof(
  fc.constant(null),
  fc.constantFrom('A & B <c>', '007', ' laki-laki ', 'Ünï 😀', true, { t: 'e', v: 42 }, { t: 'n', v: 2, f: '1+1' }),
  fc.record({
    t: fc.constant('n'),
    v: fc.double({ min: 1, max: 5e4, noNaN: true }),
    z: fc.constantFrom('General', '0.00%', 'dd/mm/yyyy', 'm/d/yy', '#,##0_%'),
  }),
);

test('an XLSX has the cells that SheetJS finds', async () => {
  await fc.assert(
    fc.asyncProperty(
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
        return expectAlike(book, { bookSST, compression });
      },
    ),
    seeded(40),
  );
});

const ROWS = [
  ['plan', 'when'],
  ['term', '2020-02-03'],
];
const SHEET = 'xl/worksheets/sheet1.xml';
const STRINGS = 'xl/sharedStrings.xml';

function partsOf() {
  const sheet = utils.aoa_to_sheet([ROWS[0], ['term', { t: 'n', v: 43_864, z: 'dd/mm/yyyy' }]]);
  const parts = unzipSync(new Uint8Array(write(utils.book_new(sheet, 'One'), { type: 'array', bookSST: true })));
  return Object.fromEntries(Object.entries(parts).map(([name, bytes]) => [name, strFromU8(bytes)]));
}

const zipped = (parts) => zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));

test.each([
  [
    'namespace prefixes',
    (parts) => ({ ...parts, [SHEET]: parts[SHEET].replace(/<(\/?)(?=\w)/g, '<$1x:').replace('xmlns=', 'xmlns:x=') }),
  ],
  ['CDATA', (parts) => ({ ...parts, [STRINGS]: parts[STRINGS].replace('term', '<![CDATA[te]]>rm') })],
  ['an empty shared string', (parts) => ({ ...parts, [STRINGS]: parts[STRINGS].replace('</sst>', '<si/></sst>') })],
  ['a part in other capitals', ({ [SHEET]: sheet, ...parts }) => ({ ...parts, [SHEET.toUpperCase()]: sheet })],
  [
    'renamed styles',
    ({ 'xl/styles.xml': styles, 'xl/_rels/workbook.xml.rels': links, ...parts }) => ({
      ...parts,
      'xl/looks.xml': styles,
      'xl/_rels/workbook.xml.rels': links.replace('styles.xml', '/xl/looks.xml'),
    }),
  ],
])('a workbook with %s is read whole', async (_, change) => {
  expect((await readWorkbook(zipped(change(partsOf()))))[0].rows).toEqual(ROWS);
});

test('a sheet that is cut short is refused', async () => {
  const parts = partsOf();
  await expect(readWorkbook(zipped({ ...parts, [SHEET]: parts[SHEET].slice(0, -200) }))).rejects.toThrow('badWorkbook');
});
