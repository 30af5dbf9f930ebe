/** A company's work on the command line, each against its baseline. Every time includes reading the file. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { madeUp, widened } from './portfolio.js';

const TELL_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error("kB",process.resourceUsage().maxRSS))';
const BASIS = {
  policy: { claims: 'mid-year' },
  mortality: { table: 'tmi-2019', sex: 'male' },
  interest: { rate: 0.05 },
};

function run(args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', TELL_MEMORY, ...args], {
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  if (status !== 0) throw new Error(stderr);
  return { took: performance.now() - start, memory: (Number(/kB (\d+)/.exec(stderr)[1]) * 1024) / 1e6 };
}

export async function company() {
  const folder = mkdtempSync(join(tmpdir(), 'reserve-bench-'));
  const file = (name, content) => (
    content &&
      writeFileSync(
        join(folder, name),
        typeof content === 'object' && !content.length ? JSON.stringify(content) : content,
      ),
    join(folder, name)
  );
  const cli = (...args) => [resolve('dist/node/cli.js'), ...args, '--guess'];
  const year = new Date().getFullYear();
  const [before, now] = [`${year - 1}-12-31`, `${year}-12-31`];
  const value = (list, basis = BASIS, ...more) =>
    cli('portfolio', list, '--basis', file(`basis${JSON.stringify(basis).length}.json`, basis), '--date', now, ...more);
  const [million, fifth] = [await madeUp(1_000_000), await madeUp(200_000)];

  const small = file('small.csv', fifth);
  const sheet = utils.book_new(
    utils.aoa_to_sheet(
      fifth
        .trim()
        .split('\n')
        .map((line) => line.split(',').map((cell) => Number(cell) || cell)),
      { dense: true },
    ),
  );
  const workbook = file('small.xlsx', write(sheet, { type: 'buffer', compression: true, bookSST: true }));
  const priced = file(
    'priced.csv',
    widened(million, 'annual premium', (cells, draw) => Math.round(cells[6] * (0.02 + 0.01 * draw))),
  );
  const [earlier, later] = [0, 0.06].map((ending, place) =>
    file(
      `extract${place}.csv`,
      widened(million, 'status,exit date', (_, draw) =>
        draw < ending ? `${draw < 0.005 ? 'death' : 'lapsed'},${year}-02-15` : 'active,',
      ),
    ),
  );
  const layout = { columns: { status: 'status', exit_cause: 'status' } };
  const savedAt = (date, rate) => file(`${date}.json`, { basis: { ...BASIS, interest: { rate } }, layout, date });
  const [savedBefore, savedNow] = [savedAt(before, 0.055), savedAt(now, 0.05)];
  const valuation = cli('portfolio', later, '--valuation', savedNow);

  const parsing = (list) => [
    '-e',
    `require('papaparse').parse(require('fs').createReadStream(${JSON.stringify(list)}, 'utf8'), { chunk() {} })`,
  ];
  const unusual = [
    ['with every field quoted', million.replace(/[^,\r\n]+/g, '"$&"'), 2.5],
    [
      'with ids of 36 characters, in no order',
      million.replace(/^P(\d+)/gm, (_, id) => [...id].reverse().join('').padEnd(36, '-0f')),
      2.5,
    ],
    [
      'with 13 levels of extra mortality',
      widened(million, 'extra mortality %', (_, draw) => 25 * Math.floor(13 * draw)),
      3.5,
    ],
  ].map(([how, content, target], place) => {
    const list = file(`unusual${place}.csv`, content);
    return [`A million ${how}, against papaparse`, value(list), parsing(list), target];
  });
  const estimated = cli('portfolio', small, '--basis', 'src/book/fixtures/basis.json', '--date', now);

  const pairs = [
    ...unusual,
    ['The stresses of 200,000 policies, against their best estimate', [...estimated, '--stresses'], estimated, 5],
    [
      'The audit workbook of 200,000 policies, against their valuation',
      value(small, BASIS, '--xlsx', file('audit.xlsx')),
      value(small),
      15,
      500,
    ],
    [
      '200,000 policies from .xlsx, against the spreadsheet library reading it',
      value(workbook),
      [
        '-e',
        `require('@e965/xlsx').read(require('fs').readFileSync(${JSON.stringify(workbook)}), { dense: true, cellStyles: true })`,
      ],
      0.75,
      400,
    ],
    [
      'A million with a Zillmer rate on their own premium, against one on the benefit',
      value(priced, { ...BASIS, zillmer: { rate: 0.6, of: 'premium' } }),
      value(priced),
      2,
    ],

    [
      'The movement of two extracts of a million, against one valuation',
      cli('movement', earlier, later, '--before', savedBefore, '--valuation', savedNow),
      valuation,
      5,
      900,
    ],
    [
      'Their study, against one valuation',
      cli('study', later, '--valuation', savedNow, '--from', before),
      valuation,
      2,
      500,
    ],
  ];
  const rows = pairs.flatMap(([what, ours, baseline, target, memory]) => {
    const measured = run(ours);
    return [
      { what, ours: measured.took, baseline: run(baseline).took, unit: ' ms', target },
      ...(memory ? [{ what: 'Its peak memory', ours: measured.memory, unit: ' MB', target: memory }] : []),
    ];
  });
  rmSync(folder, { recursive: true });
  return rows;
}
