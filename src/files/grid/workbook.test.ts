import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readGrid } from './read-grid';
import { NO_VALUE } from './sheet';

/** The parts of a workbook with one sheet. */
function partsOf(rows, more = {}) {
  const sheet = Object.assign(utils.aoa_to_sheet(rows), more);
  return unzipSync(new Uint8Array(write(utils.book_new(sheet, 'One'), { type: 'array', bookType: 'xlsx' })));
}
const rowsIn = async (bytes) => (await readGrid(bytes))[0].rows;

test('merged cells, errors and formulas with no stored value are not blank', async () => {
  const parts = partsOf(
    [
      ['plan', 'benefit'],
      ['term', { t: 'e', v: 7 }],
      [undefined, { t: 'n', v: 2, f: '1+1' }],
    ],
    { '!merges': [utils.decode_range('A2:A3')] },
  );
  const path = 'xl/worksheets/sheet1.xml';
  parts[path] = strToU8(strFromU8(parts[path]).replace('</f><v>2</v>', '</f>'));
  expect((await rowsIn(zipSync(parts))).slice(1)).toEqual([
    ['term', '#DIV/0!'],
    ['term', NO_VALUE],
  ]);
});

test('a workbook with a zip stored inside it is read', async () => {
  const inner = zipSync({ 'note.txt': strToU8('embedded '.repeat(500)) });
  const parts = { ...partsOf([['age', 40]]), 'xl/embeddings/chart.xlsx': [inner, { level: 0 }] };
  expect(await rowsIn(zipSync(parts))).toEqual([['age', 40]]);
});

test.each([
  ['UTF-8', (html) => Buffer.from(html)],
  ['UTF-16', (html) => Buffer.from(`\ufeff${html}`, 'utf16le')],
  ['big-endian UTF-16', (html) => Buffer.from(`\ufeff${html}`, 'utf16le').swap16()],
  ['Windows-1252', (html) => Buffer.from(html, 'latin1')],
])('HTML saved as a workbook is read in %s', async (_, encode) => {
  const html = '<html><body><table><tr><td>âge</td><td>décès</td></tr></table></body></html>';
  expect(await rowsIn(new Uint8Array(encode(html)))).toEqual([['âge', 'décès']]);
});
