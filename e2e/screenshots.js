/** Takes the manual's screenshots from the built page. */
import { chromium } from '@playwright/test';
import { findBrowser } from './browser.js';
import { button, field, openTab, select } from './journey.js';
import { servePage } from './server.js';

const SCENES = {
  lesson: async (page) => {
    await page
      .getByRole('button', { name: 'Why?' })
      .or(page.getByRole('link', { name: 'Why?' }))
      .click();
    await page.getByRole('button', { name: /^5\./ }).click();
    await button(page, 'Skip').click();
  },
  reserves: async () => undefined,
  working: async (page) => {
    await button(page, '334,130.05').click();
    await page.getByRole('checkbox', { name: 'Commutation form' }).waitFor();
  },
  book: async (page) => {
    await openTab(page, 'Portfolio');
    await page.getByRole('button', { name: /made-up/ }).click();
    await page.getByRole('checkbox', { name: 'Best estimate' }).check();
    await page
      .getByRole('row', { name: /^Best estimate/ })
      .first()
      .waitFor();
  },
  check: async (page) => {
    await openTab(page, 'Check my figures');
    await select(page, 'They should be').selectOption('Net level');
    await field(page, 'Your reserves').fill('1579454.6524\n3234792.9576\n4970500.4481\n6789513.9244\n8697085.2420');
    await button(page, 'Apply').waitFor();
  },
};

const { url, stop } = await servePage();
const browser = await chromium.launch(await findBrowser());
for (const [name, stage] of Object.entries(SCENES)) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-US' });
  await page.goto(url);
  await stage(page);
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1000);
  await page.screenshot({ path: `docs/images/${name}.png` });
}
await browser.close();
stop();
