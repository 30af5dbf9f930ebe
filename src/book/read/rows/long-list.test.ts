import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { attemptAsync } from '../../../engine/problem';
import { REVANI, seeded } from '../../../engine/testing';
import { Splitter } from '../../../files/grid/delimited';
import { sampleBook } from '../../sample-book';
import { load, valued } from '../../testing';
import { Dictionary } from '../cells/dictionary';
import { repeatsIn, rowOfId } from './ids';

test('valid delimited text is read as it was written, wherever it is cut into pieces', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '1', ',', ';', '"', '\n', ' ', '|'), maxLength: 6 });
  const table = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(table, fc.nat(), fc.boolean(), (rows, place, quotes) => {
      const text = Papa.unparse(rows, { newline: '\n', quotes });
      const cut = place % text.length;
      const splitter = new Splitter(',', text);
      expect([...splitter.rowsOf(text.slice(0, cut), true), ...splitter.rowsOf(text.slice(cut))]).toEqual(rows);
    }),
    seeded(500),
  );
});

const withNotes = (noteAt, size = 100) =>
  [
    'plan,sex,age,term,benefit,duration,note',
    ...Array.from({ length: size }, (_, row) => `endowment,M,40,20,1000,5.5,${noteAt(row)}`),
  ].join('\n');

test.each([
  ['riders parted by bars', 'ADB|WOP', 100],
  ['an address of several lines', '"Jl. Mawar, Blok C, RT 1, RW 2, Menteng, Jakarta, DKI\nIndonesia\n\n10310"', 20_000],
])('%s loses no row', async (_, note, size) => {
  expect(valued(await load(withNotes(() => note, size)), REVANI)).toMatchObject({ policies: size, doubts: [] });
});

test('an unclosed quote is named by its line, however far down', async () => {
  for (const at of [10, 19_000]) {
    const { cause } = await attemptAsync(() => load(withNotes((row) => (row === at ? '"5 inch' : 'x'), 20_000)));
    expect(cause).toMatchObject({ code: 'unclosedQuote', details: { line: String(at + 2) } });
  }
});

test('two stray quotes that swallow rows are a doubt', async () => {
  const { doubts } = valued(await load(withNotes((row) => (row === 10 || row === 63 ? '"' : 'x'))), REVANI);
  expect(doubts).toMatchObject([{ code: 'rows-in-cell', details: { line: '12' }, open: true }]);
});

test('a character that cannot be decoded is asked about only in a cell that is used', async () => {
  const file = Buffer.from(
    withNotes((row) => (row === 2999 ? 'é' : 'x'), 3000),
    'latin1',
  );
  expect((await load(file)).questions).toEqual([]);
  const rules = [{ when: { note: ['é'] }, use: { mortalityTimes: 2 } }];
  expect((await load(file, { rules })).questions).toMatchObject([{ code: 'encoding', details: { line: '3001' } }]);
  const answered = await load(file, { rules, encoding: 'windows-1252' });
  expect([answered.questions, valued(answered, REVANI).doubts]).toEqual([[], []]);
});

test('a full dictionary still reads new texts', () => {
  const seen = new Dictionary(2, Number);
  expect(['1', '2', '3', '1'].map((cell) => seen.read(cell))).toEqual([1, 2, 3, 1]);
  expect([seen.full, [...seen.codes]]).toEqual([
    true,
    [
      ['1', 2],
      ['2', 1],
    ],
  ]);
});

test('repeated ids are counted, in order or out of it', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('', '1', '2', '10', 'a')), (ids) => {
      const given = ids.filter(Boolean);
      expect(repeatsIn(ids).count).toBe(given.length - new Set(given).size);
    }),
    seeded(200),
  );
});

test('an id is found but for leading zeros and capitals', () => {
  expect(['7', '007', 'ab', '8'].map((id) => rowOfId(['007', '7', 'AB'], id))).toEqual([1, 0, 2, -1]);
});

test('a long list reads the same in any encoding and with any line end', async () => {
  const text = sampleBook(12_000, 2024)
    .replaceAll('whole-life', 'Seumur hidup é')
    .replace(/^P0011/gm, 'É');
  const layout = { products: { 'Seumur hidup é': { policy: { plan: 'whole-life' } } } };
  const read = async (content) => {
    const { book, ids, lines, setAside } = (await load(content, layout)).file;
    const rows = Array.from({ length: book.size }, (_, at) => [ids[at], lines[at], book.shape[at], book.when[at]]);
    return JSON.stringify([setAside.size, book.shapes, book.benefit, rows]);
  };
  const parsed = await read(Buffer.from(`\ufeff${text}`, 'utf16le'));
  expect(parsed).toMatch(/^\[0,.*"É999",12000,/);
  for (const content of [text, `\ufeff${text}`, text.replaceAll('\n', '\r\n'), Buffer.from(text, 'latin1')])
    expect((await read(content)) === parsed).toBe(true);
});
