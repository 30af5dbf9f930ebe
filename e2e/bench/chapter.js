import { button, choose, downloaded, field, openTab } from '../journey.js';

export async function chapter({ url, newPage }) {
  const page = await newPage();
  await page.goto(url);
  await openTab(page, 'Sensitivity');
  await button(page, 'Table of cases').click();
  await field(page, 'Values').fill('20, 25, 30, 35, 40, 45');
  await choose(page, 'Export', 'Chapter for Word');
  await button(page, 'Download').waitFor();
  const start = performance.now();
  await downloaded(page, () => button(page, 'Download').click());
  const ours = performance.now() - start;
  await page.close();
  return [{ what: 'A chapter of twelve cases', ours, unit: ' ms', target: 5000 }];
}
