/** A made-up book, from choosing its file to the totals on the page. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { quantile } from './quantile.js';

const ROUNDS = 3;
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

async function onThePage({ url, browser, newPage }, file) {
  const page = await newPage();
  const timed = async (type, action) => {
    await page.evaluate(timeToNewSentence, type);
    await action();
    return page.evaluate(() => window.took);
  };
  await page.goto(url);
  await page.getByRole('tab', { name: 'Portfolio' }).click();
  const upload = await page.getByLabel('Upload policies').elementHandle();
  await page.evaluate(watchLongTasks);
  const load = await timed('change', () => upload.setInputFiles(file));
  await page.waitForTimeout(1000);
  const longest = await page.evaluate(() => window.longest);
  const revalue = await timed('input', () => page.getByRole('textbox', { name: 'Interest rate' }).fill('5'));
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
  await page.locator('[aria-busy=false] .curve').first().waitFor();
  const longest = await page.evaluate(() => window.longest);
  await page.close();
  return longest;
}

export async function portfolio(setting) {
  const { sampleBook } = (await runnerImport('./src/files/portfolio/sample-book.ts')).module;
  const folder = mkdtempSync(join(tmpdir(), 'reserve-bench-'));
  const [large, small] = ['large.csv', 'small.csv'].map((name) => join(folder, name));
  const book = sampleBook(1_000_000, new Date().getFullYear());
  const shapes = new Set(book.match(/,[a-z-]+,[MF],\d+,\d*,\d+,/g)).size;
  writeFileSync(large, book);
  writeFileSync(small, sampleBook(100_000, new Date().getFullYear()));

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
      target: 1.5,
    },
    { what: "The tab's peak memory for them", ours: median('memory'), unit: ' MB', target: 500 },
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
