import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { REVANI } from '../../engine/testing';
import { openOnes } from '../../files/detect/question';
import { blobSource } from '../../files/grid/byte-source';
import { wordQuestion } from '../../text/questions';
import { load, valued } from '../testing';
import { parseLayout, writeLayout } from './layout/layout';
import { readPolicies } from './read-policies';

const HEAD = 'Policy No,Plan,Sex,Issue Age,Issue Date,Term,Sum Assured';
const row = (at, benefit = 5e7) => `P${at},Endowment,M,${30 + at},201${at}-02-03,20,${benefit}`;
const LIVE = [1, 2, 3].map((at) => row(at));
const list = (...lines) => lines.flat().join('\n');
const level = (book) => valued(book, REVANI).total.reserves['net-level'];

test.each([
  [
    'row-total',
    list(
      `${HEAD.replace('Sum', 'Total Sum')},No of Policies`,
      LIVE.map((line) => `${line},10`),
    ),
  ],
  [
    'scale',
    list(
      HEAD,
      [1, 2, 3].map((at) => row(at, 5e4)),
      'Note: amounts in thousands of rupiah',
    ),
  ],
  ['sections', list(HEAD, 'A. LAPSED POLICIES,,,,,,', row(4), 'B. IN-FORCE POLICIES,,,,,,', LIVE)],
  [
    'exit-dates',
    list(
      `${HEAD},Tgl Meninggal,Lapse Date`,
      `${LIVE[0]},,2026-03-01`,
      `${LIVE[1]},,9999-12-31`,
      `${LIVE[2]},,`,
      `${row(4)},2025-03-01,`,
      `${row(5)},,2024-05-06`,
    ),
  ],
  ...[
    ['Keterangan', 'Aktif', 'Lapse'],
    ['Lapsed', 'No', 'Yes'],
    ['LAPSE_FLAG', 0, 1],
    ['Meninggal', 'T', 'Y'],
    ['Alasan Keluar', '', 'Meninggal'],
  ].map(([heading, live, ended]) => [
    'unused',
    list(
      `${HEAD},${heading}`,
      LIVE.map((line) => `${line},${live}`),
      `${row(4)},${ended}`,
    ),
  ]),
  ...['Status,Status Akhir', 'Original Status,Current Status'].map((headings) => [
    'column',
    list(
      `${HEAD},${headings}`,
      LIVE.map((line) => `${line},Active,Active`),
      `${row(4)},Active,Lapsed`,
    ),
  ]),
  [
    'code',
    list(
      `${HEAD},Status`,
      LIVE.map((line) => `${line},IF`),
      `${row(4)},LA`,
    ),
  ],
  [
    'reinstated',
    list(
      `${HEAD},Status,Date of Death`,
      LIVE.map((line) => `${line},Active,`),
      `${row(4)},Active,2025-03-01`,
    ),
  ],
  ...[
    'In Force - Partial Surrender',
    'Death Claim Rejected',
    'Klaim Tahapan',
    'Non-lapsed',
    'Not dead',
    'Tidak meninggal',
    'Premium Paid Up to Date',
    'Reinstated after lapse',
    'Belum Jatuh Tempo',
  ].map((status) => [
    'code',
    list(
      `${HEAD},Status`,
      LIVE.map((line) => `${line},${status}`),
    ),
  ]),
  [
    'column',
    list(
      HEAD.replace('Issue Age', 'Age at 31/12/2025'),
      [1, 2, 3].map((at) => `P${at},Endowment,M,45,201${at}-02-03,20,${5e7}`),
    ),
  ],
])('a doubt about %s is asked, and its proposal gives the clean total', async (code, text) => {
  const book = await load(text);
  expect(book.questions.map((question) => question.code)).toContain(code);
  const clean = level(await load(list(HEAD, LIVE)));
  expect(level(book)).toBeCloseTo(clean, 4);
  const again = await load(text, parseLayout(JSON.parse(writeLayout(book.setup.layout))));
  expect([again.questions, level(again)]).toEqual([[], level(book)]);
});

test.each([
  'Lapsed',
  'Death Claim',
  'Not in force',
  'Not taken up',
  'NOT-TAKEN',
  'Tidak Aktif',
  'Non-aktif',
  'Habis Kontrak',
])('"%s" ends a policy with no question, whatever dates agree with it', async (status) => {
  const live = LIVE.map((line) => `${line},In force,`);
  const book = await load(list(`${HEAD},Status,Exit Date`, live, `${row(4)},${status},2024-01-02`));
  expect([book.questions, level(book)]).toEqual([[], level(await load(list(HEAD, LIVE)))]);
});

test('a term that is still to run is said to count from the valuation date', async () => {
  const book = await load(list(HEAD.replace('Term', 'Term to run'), LIVE));
  expect(valued(book, REVANI).notices).toContainEqual({ code: 'as-at-date', labels: 'Term to run' });
});

const withColumn = (heading, cells) =>
  list(
    `${HEAD},${heading}`,
    LIVE.map((line, at) => `${line},${cells[at]}`),
  );

test('ratings that start at 100% are asked about, and read as multiples of the table', async () => {
  const rated = await load(withColumn('Mortality Rating %', [100, 150, 200]));
  expect(rated.questions.map(({ code }) => code)).toEqual(['extra-or-multiple']);
  expect(level(rated)).toBe(level(await load(withColumn('Extra Mortality %', [0, 50, 100]))));
});

test('a monthly premium is asked about, and taken twelve times', async () => {
  const { questions, setup } = await load(withColumn('Premi Bulanan', [2e5, 3e5, 4e5]));
  expect([questions.map(({ code }) => code), setup.layout.columns.premium.times]).toEqual([['scale'], 12]);
});

test.each([
  ['Data polis per 31 Desember 2024', [20241231]],
  ['Policies in force as at 30/06/2025.', [20250630]],
  ['Premiums per 1000, printed 3 May 2025', []],
])('the title "%s" gives the dates %j', async (title, dates) => {
  expect((await load(list(`"${title}"`, HEAD, LIVE))).setup.fileDates).toEqual(dates);
});

test('a rate of exchange from another file is said to be that', async () => {
  const source = blobSource(new Blob([withColumn('Currency', ['IDR', 'USD', 'IDR'])]));
  const remembered = [{ layout: { columns: { currency: 'Currency' }, currencies: { IDR: 1, USD: 16_000 } } }];
  const [question] = openOnes(
    (await readPolicies(source, { inHand: remembered[0].layout, date: 20251231 })).setup.choices,
  );
  expect([question.code, wordQuestion(question, 'en')]).toEqual(['currency', expect.stringContaining('another file')]);
});

test.each([
  ['Cease Date', ['', '2024-02-15', '']],
  ['Tgl Berakhir', ['2031-02-03', '2024-02-15', '2033-02-02']],
  ['Tgl Off', ['', 45337, '']],
])('beside a term, a date under "%s" that has passed is asked about, and ends its policy', async (heading, cells) => {
  const book = await load(withColumn(heading, cells), { dateNumbers: '1900' });
  expect(book.questions.map(({ code }) => code)).toEqual(['exit-dates']);
  expect(level(book)).toBe(level(await load(list(HEAD, LIVE[0], LIVE[2]))));
});

test('end dates that agree with the terms raise no question', async () => {
  const matured = 'P9,Endowment,M,30,2005-06-01,20,1000,2025-05-31';
  const book = await load(list(withColumn('End Date', ['2031-02-03', '2032-02-02', '2033-02-03']), matured));
  expect(book.questions).toEqual([]);
});

test.each(['(Rp 000)', 'Polis USD', 'Policies in SGD'])('the rows under a later "%s" are asked about', async (line) => {
  const book = await load(list(HEAD, LIVE, '', line, row(4, 5e4)));
  expect([book.questions.map(({ code }) => code), level(book)]).toEqual([
    ['later-part'],
    level(await load(list(HEAD, LIVE))),
  ]);
  expect(wordQuestion(valued(book, REVANI).doubts[0], 'en')).toMatch(/: 1\. Their benefits were not read/);
});

test('later headings in other words and another order are followed', async () => {
  const first = list('id,plan,sex,age,term,premium_years,benefit,issue_date', 'A,endowment,M,40,20,10,9000,2020-01-05');
  const again = 'Policy No,Plan,Gender,Entry Age,Premium Term,Policy Term,Sum Assured,Start Date';
  const book = await load(list(first, 'Corporate business', again, 'B,endowment,M,40,10,20,9000,2020-01-05'));
  expect(level(book)).toBeCloseTo(2 * level(await load(first)), 8);
});

test.each([
  ['later-part', 'Medan', 'Dalam ribuan Rp'],
  ['later-part', 'USD', ''],
  ['sections', 'Lapsed', ''],
])('%s is asked of a second sheet "%s" with the title "%s"', async (code, name, title) => {
  const sheetOf = (lines) => utils.aoa_to_sheet(lines.flat().map((line) => line.split(',')));
  const workbook = utils.book_new(sheetOf([HEAD, LIVE]), 'Jakarta');
  utils.book_append_sheet(workbook, sheetOf([title, HEAD, row(4, 5e4)]), name);
  const book = await load(write(workbook, { type: 'buffer' }));
  expect(book.questions.map((question) => question.code)).toEqual(['sheets', code]);
  expect(level(book)).toBe(level(await load(list(HEAD, LIVE))));
});

test.each([
  ['JUA', 'Sum Assured'],
  ['Jumlah Uang Asuransi', 'Sum Assured'],
  ['Tgl. Berlaku', 'Issue Date'],
  ['RCD', 'Issue Date'],
])('"%s" is read as "%s" is, with no question', async (heading, usual) => {
  const book = await load(list(HEAD.replace(usual, heading), LIVE));
  expect([book.questions, level(book)]).toEqual([[], level(await load(list(HEAD, LIVE)))]);
});

test('a term in half years is not quietly taken for years', async () => {
  const { questions } = await load(list(HEAD.replace('Term', 'Term (semester)'), LIVE));
  expect(questions.map(({ code }) => code)).toContain('unit');
});

test('a space after each comma changes nothing, even where a plan is spelt like a heading', async () => {
  const plain = list('id,plan,sex,age,term,benefit,duration', 'A,endowment,M,40,20,1000,3.5', 'B,term,F,35,20,2000,4');
  const spaced = await load(plain.replaceAll(',', ', '));
  expect([level(spaced), spaced.questions]).toEqual([level(await load(plain)), []]);
});

test.each(['Total,,,96,,60,150000000,', ',Endowment Total,,,,,150000000,', ',,,,,,150000000,'])(
  'the row of totals "%s" raises no question, and its benefit is not said to be left out',
  async (line) => {
    const book = await load(list(withColumn('Status', ['Active', 'Active', 'Active']), line));
    const { code } = book.file.setAside.faultAt(0);
    expect([book.questions, code, valued(book, REVANI).leftOut.rows]).toEqual([[], 'summaryRow', 0]);
  },
);

test('a policy with no product is said to be left out, and a row of dashes is not', async () => {
  const book = await load(list(HEAD, ',,,-,,-,-', LIVE, row(4).replace('Endowment', '')));
  expect(valued(book, REVANI)).toMatchObject({ rejected: 1, leftOut: { rows: 1, benefit: 5e7 } });
});

const openDoubts = (book) => openOnes(valued(book, REVANI).doubts).map(({ code }) => code);

test.each([
  ['Satuan UP', 'Ribuan', 1e3],
  ['Satuan', 'juta', 1e6],
  ['Unit', '1000', 1e3],
])('the column "%s" with %s on every row is proposed as the scale', async (heading, word, times) => {
  const book = await load(
    list(
      `${HEAD},${heading}`,
      [1, 2, 3].map((at) => `${row(at, 5e7 / times)},${word}`),
    ),
  );
  expect([book.questions.map(({ code }) => code), openDoubts(book)]).toEqual([['scale'], []]);
  expect(level(book)).toBe(level(await load(list(HEAD, LIVE))));
});

test.each([
  withColumn('Unit', ['Rp', 'ribu', 'juta']),
  withColumn('Term Unit', ['Years', 'To age', 'Years']),
  list(
    `${HEAD.replace('Issue Date', 'Tahun Masuk')},Bulan Masuk`,
    LIVE.map((line, at) => `${line.replace('-02-03', '')},${at + 1}`),
  ),
])('a column that qualifies another, and cannot be followed, is a doubt until it is accepted: %#', async (text) => {
  expect(openDoubts(await load(text))).toEqual(['unread-column']);
  expect(openDoubts(await load(text, parseLayout({ accepted: ['unread-column'] })))).toEqual([]);
});

test.each([
  ['Unit Kerja', ['Medan', 'Solo', 'Bogor']],
  ['Term Unit', ['Years', 'Years', 'Years']],
  ['Issue Month', [2, 2, 3]],
])('"%s" with %j raises no doubt', async (heading, cells) => {
  expect(openDoubts(await load(withColumn(heading, cells)))).toEqual([]);
});

test('the same policies twice over are a doubt, and so is one repeat among many', async () => {
  expect(openDoubts(await load(list(HEAD, LIVE, LIVE)))).toEqual(['repeated-ids']);
  expect(
    openDoubts(
      await load(
        list(
          HEAD,
          [1, 2, 3, 4, 5, 6, 1].map((at) => row(at)),
        ),
      ),
    ),
  ).toEqual(['repeated-ids']);
});
