/** Measures each figure beside its baseline, in one run, and prints a Markdown table. Names as arguments choose the parts. */
import { cpus, totalmem } from 'node:os';
import { chromium } from '@playwright/test';
import { findBrowser } from '../browser.js';
import { servePage } from '../server.js';
import { company } from './company.js';
import { drag } from './drag.js';
import { firstScreen } from './first-screen.js';
import { lesson } from './lesson.js';
import { estimate, portfolio, rules } from './portfolio.js';
import { valuation } from './valuation.js';

const PARTS = { drag, lesson, valuation, portfolio, estimate, rules, company, firstScreen };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

const { url, stop } = await servePage();
const browser = await chromium.launch(await findBrowser());
const newPage = () =>
  browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-US', serviceWorkers: 'block' });
const figure = (value, unit) => `${Number(value.toPrecision(3)).toLocaleString('en')}${unit}`;

try {
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}, Chromium ${browser.version()}\n`,
  );
  console.log('| What | Ours | Baseline | Ratio | Target | Holds |\n| --- | --- | --- | --- | --- | --- |');
  for (const name of chosen) {
    for (const { what, ours, baseline, unit, target } of await PARTS[name]({ url, browser, newPage })) {
      const [judged, judgedUnit] = baseline ? [ours / baseline, '×'] : [ours, unit];
      const cells = [
        what,
        figure(ours, unit),
        baseline && figure(baseline, unit),
        baseline && figure(judged, '×'),
        target && figure(target, judgedUnit),
        target && (judged <= target ? 'yes' : 'no'),
      ];
      console.log(`| ${cells.map((cell) => cell ?? '').join(' | ')} |`);
    }
  }
} finally {
  await browser.close();
  stop();
}
