import fc from 'fast-check';
import { expect, test } from 'vitest';
import { REVANI, seeded } from '../../engine/testing';
import { readCurves } from '../../files/curve/read-curves';
import { matchHeading } from '../../files/detect/field-headings';
import { openOnes } from '../../files/detect/question';
import { sheetOfFigures } from '../../files/figures/lines';
import { readFigures } from '../../files/figures/read-figures';
import { readGrid } from '../../files/grid/read-grid';
import { tablesIn } from '../../files/mortality/find-tables';
import { bytesOf } from '../../files/testing';
import { FIELDS, recordOf } from '../../text/fields';
import { conceptsOfWord, LEXICON } from '../../text/lexicon';
import { load, valued } from '../testing';

// One made-up book, table and curve are written in many ways. Each must be read right or asked about, and never wrong.

const wordOf = (concept) =>
  fc.constantFrom(
    ...LEXICON[concept].split(' ').filter((word) => /^[a-z]{3,}$/.test(word) && conceptsOfWord(word).length === 1),
  );
const headingOf = (...concepts) =>
  fc
    .tuple(fc.tuple(...concepts.map(wordOf)), fc.constantFrom(' ', '_', '.'), fc.boolean())
    .map(([words, mark, capitals]) => (capitals ? words.join(mark).toUpperCase() : words.join(mark)));
const separator = fc.constantFrom(',', ';', '\t', '|');
const title = fc.constantFrom([], [['Made-up figures']], [['PT Contoh'], ['Lampiran'], []]);
const written = (rows, mark) => rows.map((row) => row.join(mark)).join('\n');

const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
const two = (value) => String(value).padStart(2, '0');
const daysFrom = (epoch) => (y, m, d) => (Date.UTC(y, m - 1, d) - epoch) / 864e5;
const DATE_FORMS = [
  (y, m, d) => `${y}-${two(m)}-${two(d)}`,
  (y, m, d) => `${two(d)}/${two(m)}/${y}`,
  (y, m, d) => `${m}/${d}/${y} 11:23`,
  (y, m, d) => `${two(d)}${MONTHS[m - 1]}${two(y % 100)}:11:23:07`,
  (y, m, d) => `Fri ${MONTHS[m - 1]} ${two(d)} 00:00:00 WIB ${y}`,
  (y, m, d) => `${two(y % 100)}${two(m)}${two(d)}`,
  (y, m, d) => `${y}${two(m)}${two(d)}`,
  daysFrom(Date.UTC(1960, 0, 1)),
  daysFrom(0),
];
const POLICIES = Array.from({ length: 12 }, (_, n) => ({
  plan: ['endowment', 'term'][n % 2],
  sex: 'MF'[n % 3 === 0 ? 1 : 0],
  age: 25 + 2 * n,
  term: 20 + (n % 7),
  benefit: 5e7 + 7e6 * n,
  issued: [2010 + n, 1 + n, 3 + 2 * n],
}));

function bookIn({ headings, order, scale: [unit, times], dateForm, mark, top, secondBlock }) {
  const names = headings.with(4, `${headings[4]}${unit}`);
  const rows = POLICIES.map(({ plan, sex, age, term, benefit, issued }) => [
    plan,
    sex,
    age,
    term,
    benefit / times,
    dateForm(...issued),
  ]);
  const block = (some, columns) => [names, ...some].map((row) => columns.map((column) => row[column]));
  return written(
    [
      ...top,
      ...(secondBlock
        ? [...block(rows.slice(0, 7), order), [], ...block(rows.slice(7), order.toReversed())]
        : block(rows, order)),
    ],
    mark,
  );
}

test('a book in any way is read right, or asked about', async () => {
  const totalOf = (book) => valued(book, REVANI).total.reserves['net-level'];
  const plain = {
    headings: ['plan', 'sex', 'age', 'term', 'benefit', 'issue_date'],
    order: [0, 1, 2, 3, 4, 5],
    scale: ['', 1],
    dateForm: DATE_FORMS[0],
    mark: ',',
    top: [],
  };
  const expected = totalOf(await load(bookIn(plain)));
  const way = fc.record({
    headings: fc.tuple(
      headingOf('plan'),
      headingOf('sex'),
      headingOf('age', 'issue'),
      headingOf('term'),
      headingOf('benefit'),
      headingOf('date', 'issue'),
    ),
    order: fc.shuffledSubarray(plain.order, { minLength: 6 }),
    scale: fc.constantFrom(['', 1], [' (000)', 1e3], [' (juta)', 1e6], [' in millions', 1e6]),
    dateForm: fc.constantFrom(...DATE_FORMS),
    mark: separator,
    top: title,
    secondBlock: fc.boolean(),
  });
  let unaided = 0;
  await fc.assert(
    fc.asyncProperty(way, async (each) => {
      const book = await load(bookIn(each));
      if (book.questions.length > 0) return;
      unaided++;
      expect(totalOf(book)).toBeCloseTo(expected, 2);
    }),
    seeded(120),
  );
  expect(unaided).toBeGreaterThan(60);
});

test('a table in any way is read right, or asked about', async () => {
  const q = Array.from({ length: 100 }, (_, age) => Number((0.0005 + 0.00005 * 1.095 ** age).toFixed(6)));
  const way = fc.record({
    age: fc.constantFrom('age', 'Usia', 'x', 'UMUR'),
    scale: fc.constantFrom(['qx', 1], ['1000qx', 1000], ['qx (%)', 100]),
    swapped: fc.boolean(),
    across: fc.boolean(),
    mark: separator,
    top: title,
  });
  await fc.assert(
    fc.asyncProperty(way, async ({ age, scale: [name, times], swapped, across, mark, top }) => {
      const columns = [
        [age, ...q.keys()],
        [name, ...q.map((rate) => Number((rate * times).toFixed(6)))],
      ];
      const rows = across
        ? columns
        : columns[0].map((_, row) => (swapped ? columns.toReversed() : columns).map((column) => column[row]));
      const [table] = tablesIn(await readGrid(bytesOf(written([...top, ...rows], mark))));
      if (table.doubts.length === 0) expect(table.rates.q[65]).toBeCloseTo(q[65], 12);
    }),
    seeded(40),
  );
});

test('a curve in any way is read right, or asked about', async () => {
  const curve = [
    [1, 0.0525],
    [2, 0.0561],
    [5, 0.0612],
    [10, 0.0655],
  ];
  const way = fc.record({
    terms: fc.oneof(
      wordOf('year').map((word) => [word, 1]),
      wordOf('month').map((word) => [word, 12]),
    ),
    name: wordOf('spot'),
    unit: fc.constantFrom(['', 1], [' (%)', 100], [' (bps)', 1e4], ['', 100]),
    swapped: fc.boolean(),
    mark: separator,
    top: title,
  });
  await fc.assert(
    fc.asyncProperty(way, async ({ terms: [word, aYear], name, unit: [sign, times], swapped, mark, top }) => {
      const rows = [
        [`Tenor (${word})`, name + sign],
        ...curve.map(([years, rate]) => [years * aYear, Number((rate * times).toFixed(6))]),
      ];
      const [read] = readCurves(
        await readGrid(bytesOf(written([...top, ...rows.map((row) => (swapped ? row.toReversed() : row))], mark))),
      );
      if (openOnes(read.choices).length === 0) expect(read.curve).toEqual(curve);
    }),
    seeded(60),
  );
});

test('every concept that a field names is in the lexicon, and gives that field', () => {
  for (const field of FIELDS)
    for (const name of recordOf(field).stated?.split(', ') ?? []) {
      const concepts = name.split(' ').map((concept) => concept.replace('?', ''));
      expect(Object.keys(LEXICON), name).toEqual(expect.arrayContaining(concepts));
    }
  expect(['USIA_MSK', 'Iss Age', 'Age at entry'].map((heading) => matchHeading(heading).field)).toEqual([
    'age',
    'age',
    'age',
  ]);
});

const rate = (age) => (0.0005 + 0.00005 * 1.095 ** age).toFixed(6);
const each = (count, line) => Array.from({ length: count }, (_, index) => line(index));

test('a select table with its ages across is read', async () => {
  const text = [
    `Duration,${each(41, (n) => 20 + n)}`,
    ...each(3, (t) => `${t + 1},${each(41, (n) => rate(15 + n + t))}`),
    `Ultimate,${each(41, (n) => rate(23 + n))}`,
  ];
  const [{ rates }] = tablesIn(await readGrid(bytesOf(text.join('\n'))));
  expect([rates.select.firstAge, rates.select.q[0], rates.firstAge]).toEqual([
    20,
    [15, 16, 17].map(rate).map(Number),
    23,
  ]);
});

test('page numbers, column numbers and repeated headings from a PDF are no figures', () => {
  const pages = [
    'Tahun Cadangan',
    '(1) (2)',
    '1 1.012.345,50',
    '2 2.012.345,50',
    '47',
    'Tahun Cadangan',
    '(1) (2)',
    '3 3.012.345,50',
  ];
  const { figures } = readFigures([sheetOfFigures(pages.join('\n'))], REVANI.policy);
  expect(figures.map(({ value }) => value)).toEqual([1_012_345.5, 2_012_345.5, 3_012_345.5]);
});

test('a list of thousands of columns is refused at once', async () => {
  await expect(load([each(3000, (n) => `c${n}`), each(3000, String)].join('\n'))).rejects.toMatchObject({
    code: 'tooWide',
  });
});
