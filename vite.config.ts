import react from '@vitejs/plugin-react';
import type { Plugin, UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

import { licences } from './.ci/licences.js';
import { sharedSpreadsheets } from './.ci/shared-library.js';
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob:",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The policy travels in the page, so that it holds on any static host. The dev server needs inline scripts, so it goes without. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace('<title>', `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
};

const page: UserConfig = {
  base: './',
  plugins: [
    react(),
    contentSecurityPolicy,
    sharedSpreadsheets(true),
    licences(true),
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,woff2,svg,csv,txt}'],
        navigateFallbackDenylist: [/\.txt$/],
        clientsClaim: true,
        importScripts: ['earlier-parts.js'],
      },
      manifest: {
        name: 'Reserve Explorer',
        short_name: 'Reserves',
        theme_color: '#fbfaf7',
        background_color: '#fbfaf7',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
    }),
  ],
  worker: { format: 'es', plugins: () => [sharedSpreadsheets(false), licences(false)] },
  // Nothing is inlined as a data: address, which the policy would block.
  build: {
    outDir: 'dist/page',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1200,
    // All that the first screen needs is one file, which compresses better than its many shared parts would.
    rolldownOptions: {
      output: {
        codeSplitting: { groups: [{ name: 'first-screen', tags: ['$initial'], test: (id) => !id.includes('xlsx') }] },
      },
    },
  },
};

/** The package's entry and the command line, with their libraries bundled, so that the package has no dependencies. */
const node: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  // This library's `main` loads its parts in a way that no bundler can follow.
  resolve: { alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' } },
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    license: { fileName: 'licenses.txt' },
    rolldownOptions: { input: { index: 'src/index.ts', cli: 'src/cli/main.ts' } },
  },
};

export default defineConfig(({ mode }) => ({
  ...(mode === 'node' ? node : page),
  test: {
    include: ['src/**/*.test.ts'],
    testTimeout: 120_000,
    // By default one core is left idle, which on a machine of two is half of them.
    maxWorkers: '100%',
    tags: [{ name: 'slow', description: 'Takes too long to be run again for each planted fault.' }],
  },
}));
