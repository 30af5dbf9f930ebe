/** The fast paths of a long list, each against the plain way of doing the same. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../engine/testing';
import { splitDelimited } from '../../../files/grid/delimited';
import { cellsIn, PlainRows } from '../../../files/grid/plain-rows';
import { textOf } from '../../../files/grid/sheet';
import { sampleBook } from '../../sample-book';
import { load } from '../../testing';
import { codeOf } from '../cells/cells';
import { Dictionary } from '../cells/dictionary';
import { KeyTable } from '../cells/key-table';
import { Ids } from './ids';

const textFrom = (units: string[], maxLength: number) => fc.string({ unit: fc.constantFrom(...units), maxLength });

/** The rows of some whole lines, or nothing where they need a parser. */
function cut(text, mark = ',') {
  const rows = new PlainRows(mark.charCodeAt(0), (bytes) => new TextDecoder().decode(bytes));
  return rows.cut(new TextEncoder().encode(`${text}\n`)) ? rows : undefined;
}
const cellsOf = (rows) => rows && Array.from({ length: rows.count }, (_, at) => cellsIn(rows.row(at)));

test('bare text keeps the spelling of every cell', () => {
  const units = ['0', '1', '99999999', '.', '-', ' ', 'a', 'é', '\u012c', '\u010a', '😀', ',', ',', '\n', '\r\n'];
  fc.assert(
    fc.property(textFrom(units, 60), (text) => {
      expect(cellsOf(cut(text)).map((row) => row.map(textOf))).toEqual(
        text.split(/\r?\n/).map((row) => row.split(',')),
      );
    }),
    seeded(300),
  );
  expect(cellsOf(cut('007;7;0;7.0;12345678901234567', ';'))).toEqual([['007', 7, 0, '7.0', '12345678901234567']]);
  expect(cut('a\rb')).toBeUndefined();
});

test('quoted text is read as a parser reads it, or left to one', () => {
  expect(cellsOf(cut('"7","a,b",""\n"007",8'))).toEqual([
    [7, 'a,b', ''],
    ['007', 8],
  ]);
  fc.assert(
    fc.property(textFrom(['"', '","', '"\n"', '"1"', ',', '\n', '1', 'a'], 8), (text) => {
      const rows = cellsOf(cut(text));
      if (rows && text) expect(rows.map((row) => row.map(textOf))).toEqual(splitDelimited(text, ',').rows);
    }),
    seeded(3000),
  );
});

test('a dictionary tells every text apart, and counts its rows, as cells and as bytes', () => {
  const cell = fc.oneof(textFrom(['a', 'b', 'aaaaaaa', 'á', '\0', '1', '0'], 5), fc.nat(12).map(String));
  fc.assert(
    fc.property(fc.array(cell, { minLength: 1, maxLength: 200, size: 'max' }), (cells) => {
      const codes = cells.map(codeOf);
      for (const row of [cells, cut(cells.join()).row(0)]) {
        const dictionary = new Dictionary(1000, (code) => codes.indexOf(code));
        expect(cells.map((_, column) => dictionary.read(row, column))).toEqual(
          codes.map((code) => codes.indexOf(code)),
        );
        expect(dictionary.codes).toEqual(
          new Map(codes.map((code) => [code, codes.filter((other) => other === code).length])),
        );
      }
    }),
    seeded(300),
  );
});

test('a row that is too short has a blank where the next row has a code', () => {
  const dictionary = new Dictionary(9, (code) => code.length);
  expect(dictionary.read(cut('a\nbb,ccc').row(0), 1)).toBe(0);
});

test('an id is the same whether it is copied from bytes or from a cell', () => {
  const texts = ['007', '12', ' A 1 ', 'é1', '', 'x'.repeat(300)];
  const [ofBytes, ofCells] = [cut(texts.join()).row(0), texts].map((row) => {
    const ids = new Ids();
    [...texts.keys(), -1].forEach((column) => ids.pushCell(row, column));
    return Array.from({ length: ids.size }, (_, index) => ids.get(index));
  });
  expect(ofBytes).toEqual(['007', '12', 'A 1', 'é1', '', 'x'.repeat(200), '']);
  expect(ofCells).toEqual(ofBytes);
});

test('a full dictionary still reads new texts', () => {
  const dictionary = new Dictionary(2, (code) => code.length);
  expect(['a', 'bb', 'ccc', 'a', 'dddd'].map((cell) => dictionary.read([cell], 0))).toEqual([1, 2, 3, 1, 4]);
  expect([dictionary.full, ...dictionary.codes.values()]).toEqual([true, 2, 1]);
});

test('repeated ids are counted, in order or out of it', () => {
  fc.assert(
    fc.property(fc.array(textFrom(['1', '9'], 3), { maxLength: 6 }), fc.boolean(), (texts, sorted) => {
      const ids = new Ids();
      for (const id of sorted ? texts.toSorted((a, b) => Number(a) - Number(b)) : texts) ids.push(id);
      const named = texts.filter(Boolean);
      expect(ids.repeats().count).toBe(named.length - new Set(named).size);
    }),
    seeded(300),
  );
});

test('a table of keys gives each its place, however many there are', () => {
  const table = new KeyTable(2);
  const keys = Array.from({ length: 3000 }, (_, at) => Int32Array.of(at % 50, Math.floor(at / 50)));
  expect(keys.map((key, place) => [table.get(key), table.add(key, place)])).toEqual(
    keys.map((_, place) => [-1, place]),
  );
  expect(keys.map((key) => table.get(key))).toEqual([...keys.keys()]);
});

test('ids are kept whole, and are found but for leading zeros and capitals', () => {
  const ids = new Ids();
  const texts = ['0000007', '', 'a-very-long-id-of-a-policy', '70', '07', 'Ab', 'AB', '000', '1001'];
  texts.forEach((id) => ids.push(id));
  expect(texts.map((_, index) => ids.get(index))).toEqual(texts);
  expect(['7', '07', 'AB', 'ab', '0', '17', '11'].map((id) => ids.indexOf(id))).toEqual([0, 4, 6, 5, 7, -1, -1]);
  expect([ids.isBlank(1), ids.isBlank(0), ids.isSame(5, ids, 5), ids.isSame(5, ids, 6), ids.isSame(7, ids, 0)]).toEqual(
    [true, false, true, false, false],
  );
});

test('five of the repeated ids are named', () => {
  const ids = new Ids();
  [...'abcdefggfedcbaa'].forEach((id) => ids.push(id));
  expect(ids.repeats()).toEqual({ count: 8, examples: [...'gfedc'] });
});

test('a long list reads the same in any encoding and with any line end', async () => {
  const text = sampleBook(12_000, 2024)
    .replaceAll('whole-life', 'Seumur hidup é')
    .replace(/^P0011/gm, 'É');
  const layout = { products: { 'Seumur hidup é': { policy: { plan: 'whole-life' } } } };
  const read = async (content) => {
    const { book, ids, lines, setAside } = (await load(content, layout)).file;
    const rows = Array.from({ length: book.size }, (_, at) => [ids.get(at), lines[at], book.shape[at], book.when[at]]);
    return JSON.stringify([setAside.size, book.shapes, book.benefit.subarray(0, book.size), rows]);
  };
  // UTF-16 is never cut as bytes.
  const parsed = await read(Buffer.from(`\ufeff${text}`, 'utf16le'));
  expect(parsed).toMatch(/^\[0,.*"É999",12000,/);
  for (const content of [text, `\ufeff${text}`, text.replaceAll('\n', '\r\n'), Buffer.from(text, 'latin1')])
    expect((await read(content)) === parsed).toBe(true);
});
