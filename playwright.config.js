import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/browser.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.js',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  fullyParallel: true,
  workers: 2,
  reporter: 'list',
  use: {
    launchOptions: await findBrowser(),
    viewport: { width: 1366, height: 768 },
    actionTimeout: 20_000,
    locale: 'en-US',
    serviceWorkers: 'block',
  },
});
