/** What the journeys share. Each starts on the opening page, and fails on any page error or outside request. */
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { servePage } from './server.js';

export { expect };

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const { url, stop } = await servePage();
      await use(url);
      stop();
    },
    { scope: 'worker' },
  ],
  page: async ({ page, site }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => !/^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) && faults.push(request.url()),
    );
    await page.goto(site);
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const fixture = (name) => fileURLToPath(new URL(`../src/files/mortality/fixtures/${name}`, import.meta.url));
export const textFile = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

/** Other people's files stay outside the repository, so a journey that needs one skips where it is absent. */
export function sample(name) {
  const path = fileURLToPath(new URL(`../../shared/samples/${name}`, import.meta.url));
  test.skip(!existsSync(path), 'the folder ../shared/samples is absent');
  return path;
}

export const field = (page, name) => page.getByRole('textbox', { name, exact: true });
export const select = (page, name) => page.getByRole('combobox', { name, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const visit = (page, name) => page.getByRole('navigation').getByRole('button', { name, exact: true }).click();
export const panel = (page) => page.locator('#panel');

/** Opens a view of the policy, or one of the places Tables and Portfolio. */
export async function openTab(page, name) {
  if (/^(Tables|Tabel|Portfolio|Portofolio)$/.test(name)) return visit(page, name);
  await page.getByRole('navigation').getByRole('button').first().waitFor();
  if ((await page.getByRole('tablist').count()) === 0) await visit(page, /^(Policy|Polis)$/);
  return page.getByRole('tab', { name }).click();
}

/** Ticks a curve that waits behind "More methods". */
export async function tick(page, name) {
  await page.getByRole('group', { name: /Methods drawn|Metode pada grafik/ }).waitFor();
  const more = page.getByRole('button', { name: /^(More methods|Metode lain)$/ });
  if (await more.count()) await more.click();
  await page.getByRole('checkbox', { name }).check();
}

export async function teach(page, name) {
  await visit(page, /^(Teaching|Pengajaran)$/);
  await page.getByRole('main').getByRole('button', { name }).click();
}

/** Answers a book's doubt about its totals. */
export const answer = (page, name) =>
  page
    .getByRole('region', { name: /To confirm|Perlu dipastikan/ })
    .getByRole('button', { name })
    .click();
/** The figure that stands under a label. */
export const fact = (page, label) => page.getByRole('term').filter({ hasText: label }).locator('+ dd');

export async function choose(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return readFileSync(await download.path());
}

/** Presses a slider's thumb, and returns a function that moves it to a value. */
export async function grab(page, name) {
  const slider = page.getByRole('slider', { name });
  const { x, y, width, height } = await slider.boundingBox();
  const [min, max, value] = await slider.evaluate((input) => [input.min, input.max, input.value].map(Number));
  const moveTo = (to) =>
    page.mouse.move(x + 8 + ((to - min) / (max - min)) * (width - 16), y + height / 2, { steps: 4 });
  await moveTo(value);
  await page.mouse.down();
  return moveTo;
}

export const money = (amount) => amount.toLocaleString('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export const OPENING = {
  version: 1,
  policy: { plan: 'endowment', age: 40, term: 30, premiumYears: 25, benefit: 100_000_000, claims: 'mid-year' },
  mortality: { table: 'cso-1980-basic', sex: 'male' },
  interest: { rate: 0.06 },
};
export const OPENING_PREMIUM = '1,670,263.32';

/** Accepts what is proposed or picked, in each step of a list's set-up that has a doubt. */
export async function accept(page) {
  const questions = page.getByRole('region', { name: /Questions|Pertanyaan/ });
  await questions.waitFor();
  await expect(async () => {
    await questions
      .getByRole('button', { name: /^(Accept these answers|Go on|Pakai jawaban ini|Lanjut)$/ })
      .click({ timeout: 500 })
      .catch(() => undefined);
    await expect(questions).toHaveCount(0, { timeout: 700 });
  }).toPass({ timeout: 20_000 });
}

/** A book takes only the explorer's table and interest, unless it is asked for the whole basis. */
export async function openBookOnOpeningBasis(page) {
  await openTab(page, 'Portfolio');
  await page.getByRole('button', { name: /explorer’s basis/ }).click();
}
