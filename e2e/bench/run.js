/**
 * Measures each figure beside its baseline, in several whole runs, and prints a Markdown table of each row's median run.
 * Names as arguments choose the parts, and `--runs` says how many runs there are.
 */
import { chapter } from './chapter.js';
import { homework } from './homework.js';
import { tables } from './tables.js';
import { accounts } from './accounts.js';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { findBrowser } from '../browser.js';
import { servePage } from '../server.js';
import { company } from './company.js';
import { drag } from './drag.js';
import { firstScreen } from './first-screen.js';
import { lesson } from './lesson.js';
import { estimate, portfolio, rules } from './portfolio.js';
import { valuation } from './valuation.js';

const PARTS = {
  drag,
  accounts,
  tables,
  homework,
  chapter,
  lesson,
  valuation,
  portfolio,
  estimate,
  rules,
  company,
  firstScreen,
};
const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const chosen = positionals.length > 0 ? positionals : Object.keys(PARTS);

const figure = (value, unit) => `${Number(value.toPrecision(3)).toLocaleString('en')}${unit}`;
/** A row is judged by its ratio, or by its own figure where it has no baseline. */
const judged = ({ ours, baseline }) => (baseline ? ours / baseline : ours);

async function wholeRun(url) {
  const browser = await chromium.launch(await findBrowser());
  const newPage = () =>
    browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-US', serviceWorkers: 'block' });
  try {
    const rows = [];
    for (const name of chosen) rows.push(...(await PARTS[name]({ url, browser, newPage })));
    return { rows, version: browser.version() };
  } finally {
    await browser.close();
  }
}

/** `measured` is one row, as each run found it. */
function lineOf(measured) {
  const sorted = measured.toSorted((one, other) => judged(one) - judged(other));
  const median = sorted[Math.floor(sorted.length / 2)];
  const { what, ours, baseline, unit, target } = median;
  const write = (value) => figure(value, baseline ? '×' : unit);
  const cells = [
    what,
    figure(ours, unit),
    baseline && figure(baseline, unit),
    baseline && write(judged(median)),
    `${write(judged(sorted[0]))} to ${write(judged(sorted.at(-1)))}`,
    target && write(target),
    target && (judged(median) <= target ? 'yes' : 'no'),
  ];
  return `| ${cells.map((cell) => cell ?? '').join(' | ')} |`;
}

const { url, stop } = await servePage();
try {
  const runs = [];
  while (runs.length < Number(values.runs)) {
    runs.push(await wholeRun(url));
    console.error(`Run ${runs.length} of ${values.runs} is done.`);
  }
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}, Chromium ${runs[0].version}\n`,
  );
  console.log(
    '| What | Ours | Baseline | Ratio | Range | Target | Holds |\n| --- | --- | --- | --- | --- | --- | --- |',
  );
  runs[0].rows.forEach((_, row) => console.log(lineOf(runs.map(({ rows }) => rows[row]))));
} finally {
  stop();
}
