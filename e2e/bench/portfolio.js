/** A made-up book, from choosing its file to the totals on the page. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { quantile } from './quantile.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const PAPAPARSE = readFileSync('node_modules/papaparse/papaparse.min.js', 'utf8');

/** Runs in the page: the time from the next such event until the tab's sentence has changed. */
function timeToNewSentence(type) {
  const sentence = () => document.querySelector('[aria-busy=false] .lead')?.textContent;
  const before = sentence();
  let start;
  addEventListener(type, () => (start = performance.now()), { capture: true, once: true });
  window.took = new Promise((resolve) =>
    new MutationObserver(() => sentence() && sentence() !== before && resolve(performance.now() - start)).observe(
      document.body,
      { subtree: true, childList: true, attributes: true },
    ),
  );
}

/** Runs in the page. */
function watchLongTasks() {
  window.longest = 0;
  let before = performance.now();
  setInterval(() => {
    window.longest = Math.max(window.longest, performance.now() - before);
    before = performance.now();
  }, 4);
}

/** Runs in the page: answers each question as soon as it is put, so that no wait for a person is timed. */
function takeProposedDate() {
  new MutationObserver(() =>
    document.querySelector('[aria-label="To confirm"] :is(.primary, .doubt button:last-child)')?.click(),
  ).observe(document.body, { subtree: true, childList: true });
}

/** The most memory that any tab's process has held, in MB. Only Linux tells. */
async function peakMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const files = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => `/proc/${id}/status`);
  return Math.max(
    0,
    ...files
      .filter(existsSync)
      .map((file) => (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))?.[1] ?? 0) * 1024) / 1e6),
  );
}

/** `basis` is a scenario to open first, and `layouts` are remembered ones. `change` is a field and its new text, for the revaluation. */
async function onThePage({ url, browser, newPage }, file, { basis, layouts, change = ['Interest rate', '5'] } = {}) {
  const page = await newPage();
  const timed = async (type, action) => {
    await page.evaluate(timeToNewSentence, type);
    await action();
    return page.evaluate(() => window.took);
  };
  await page.goto(url);
  if (layouts)
    await page.evaluate((json) => localStorage.setItem('reserve-explorer.v1.layouts', json), JSON.stringify(layouts));
  await page.getByRole('button', { name: 'Portfolio', exact: true }).click();
  await page.getByLabel('Upload policies').waitFor({ state: 'attached' });
  if (basis) {
    await page.getByRole('button', { name: 'Export', exact: true }).click();
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('menuitem', { name: 'Open scenario file' }).click(),
    ]);
    await chooser.setFiles(basis);
    await page.getByRole('textbox', { name: change[0] }).waitFor();
  }
  const upload = await page.getByLabel('Upload policies').elementHandle();
  await page.evaluate(watchLongTasks);
  await page.evaluate(takeProposedDate);
  const load = await timed('change', () => upload.setInputFiles(file));
  await page.waitForTimeout(1000);
  const longest = await page.evaluate(() => window.longest);
  const revalue = await timed('input', () => page.getByRole('textbox', { name: change[0] }).fill(change[1]));
  const memory = await peakMemory(browser);
  await page.close();
  return { load, revalue, memory, longest };
}

/** papaparse alone, in a worker, splitting the same file and keeping nothing. */
async function bareParse({ newPage }, file) {
  const page = await newPage();
  await page.setContent('<input type="file">');
  await page.locator('input').setInputFiles(file);
  const took = await page.evaluate((library) => {
    const start = performance.now();
    const worker = new Worker(
      URL.createObjectURL(
        new Blob([
          `${library}\nonmessage = ({ data }) => Papa.parse(data, { chunk() {}, complete: () => postMessage(0) });`,
        ]),
      ),
    );
    worker.postMessage(document.querySelector('input').files[0]);
    return new Promise((resolve) => (worker.onmessage = () => resolve(performance.now() - start)));
  }, PAPAPARSE);
  await page.close();
  return took;
}

async function longestTaskInSimulation({ url, newPage }) {
  const page = await newPage();
  await page.goto(url);
  await page.getByRole('tab', { name: 'Interest' }).click();
  await page.getByRole('button', { name: 'Vasicek', exact: true }).click();
  await page.getByRole('textbox', { name: 'Paths' }).fill('100000');
  await page.evaluate(watchLongTasks);
  await page.locator('[aria-busy=false] .recharts-line-curve').first().waitFor();
  const longest = await page.evaluate(() => window.longest);
  await page.close();
  return longest;
}

export const madeUp = async (size) =>
  (await runnerImport('./src/book/sample-book.ts')).module.sampleBook(size, new Date().getFullYear() - 1);

/** The made-up book with further columns. `cells` is given a row's cells and a number from 0 to 1 that it always gets. */
export const widened = (book, headings, cells) =>
  book
    .trim()
    .split('\n')
    .map(
      (line, row) => `${line},${row ? cells(line.split(','), (Math.imul(row, 0x9e3779b1) >>> 0) / 2 ** 32) : headings}`,
    )
    .join('\n');

const RULES = [
  { when: { smoker: ['S'] }, use: { mortalityTimes: 1.8 } },
  { issued: { until: '2012-12-31' }, use: { interest: { rate: 0.07 }, mortality: { table: 'tmi-2011', sex: 'male' } } },
  { when: { plan: ['term'] }, use: { interest: { rate: 0.04 } } },
];

/** A quarter of the lives smoke, and a tenth have one of four extra mortalities. */
export async function rules(setting) {
  const folder = mkdtempSync(join(tmpdir(), 'reserve-bench-'));
  const file = join(folder, 'book.csv');
  const book = widened(
    await madeUp(1_000_000),
    'smoker,extra mortality %',
    (_, draw) => `${(100 * draw) % 1 < 0.25 ? 'S' : 'N'},${draw < 0.9 ? 0 : 25 * Math.ceil(40 * (draw - 0.9))}`,
  );
  writeFileSync(file, book);
  const median = await estimated(setting, file, {
    layouts: { [JSON.stringify(book.slice(0, book.indexOf('\n')).split(',').sort())]: { rules: RULES } },
  });
  rmSync(folder, { recursive: true });
  return [
    {
      what: 'A million with three rules and five levels of extra mortality, against papaparse',
      ours: median('load'),
      baseline: median('bare'),
      unit: ' ms',
      target: 3.5,
    },
    { what: "The tab's peak memory for them", ours: median('memory'), unit: ' MB', target: 600 },
  ];
}

async function estimated(setting, file, options) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push({ ...(await onThePage(setting, file, options)), bare: await bareParse(setting, file) });
  return (key) => quantile(rounds.map((round) => round[key]));
}

const LIFELIB = '../shared/samples/more/basic-term';

export async function estimate(setting) {
  const folder = mkdtempSync(join(tmpdir(), 'reserve-bench-'));
  const file = join(folder, 'book.csv');
  const change = ['Years and spot rates', '1: 3%\n10: 4%\n30: 4.5%'];
  const rowsOf = (what, median, target) => [
    {
      what: `${what}, from file to best estimate, against papaparse`,
      ours: median('load'),
      baseline: median('bare'),
      unit: ' ms',
      target,
    },
    { what: "The tab's peak memory for them", ours: median('memory'), unit: ' MB', target: 600 },
  ];
  const rows = [];
  if (existsSync(`${LIFELIB}-policies.csv`)) {
    const [header, ...points] = readFileSync(`${LIFELIB}-policies.csv`, 'utf8').trim().split(/\r?\n/);
    const copy = (_, number) => points.map((point) => `${number}-${point}`).join('\n');
    writeFileSync(file, [header, ...Array.from({ length: 100 }, copy)].join('\n'));
    const layouts = { [JSON.stringify(header.split(',').sort())]: { every: { plan: 'term' } } };
    const median = await estimated(setting, file, { basis: `${LIFELIB}-basis.json`, layouts, change });
    rows.push(...rowsOf("lifelib's points 100 times over", median, 3.5), {
      what: 'Revaluing them on a new curve, against papaparse',
      ours: median('revalue'),
      baseline: median('bare'),
      unit: ' ms',
      target: 0.25,
    });
  } else console.warn("Skipped: lifelib's model points are not in ../shared/samples.");
  writeFileSync(file, await madeUp(1_000_000));
  rows.push(
    ...rowsOf(
      'The made-up million',
      await estimated(setting, file, { basis: 'src/book/fixtures/basis.json', change }),
      3.5,
    ),
  );
  rmSync(folder, { recursive: true });
  return rows;
}

export async function portfolio(setting) {
  const folder = mkdtempSync(join(tmpdir(), 'reserve-bench-'));
  const [large, small] = ['large.csv', 'small.csv'].map((name) => join(folder, name));
  const book = await madeUp(1_000_000);
  const shapes = new Set(book.match(/,[a-z-]+,[MF],\d+,\d*,\d+,/g)).size;
  writeFileSync(large, book);
  writeFileSync(small, await madeUp(100_000));

  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push({
      ...(await onThePage(setting, large)),
      bare: await bareParse(setting, large),
      tenth: (await onThePage(setting, small)).load,
      simulating: await longestTaskInSimulation(setting),
    });
  rmSync(folder, { recursive: true });
  const median = (key) => quantile(rounds.map((round) => round[key]));
  const unit = ' ms';
  return [
    {
      what: `1,000,000 policies of ${shapes.toLocaleString('en')} shapes, against papaparse`,
      ours: median('load'),
      baseline: median('bare'),
      unit,
      target: 2.5,
    },
    { what: "The tab's peak memory for them", ours: median('memory'), unit: ' MB', target: 600 },
    { what: '1,000,000 policies, against 100,000', ours: median('load'), baseline: median('tenth'), unit, target: 11 },
    {
      what: 'Revaluing the million, against its first valuation from the file',
      ours: median('revalue'),
      baseline: median('load'),
      unit,
      target: 0.3,
    },
    { what: "Longest pause of the page's thread, loading the million", ours: median('longest'), unit, target: 100 },
    { what: 'The same, simulating 100,000 paths', ours: median('simulating'), unit, target: 100 },
  ];
}
