import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import manifest from '../package.json' with { type: 'json' };

const NAME = '@e965/xlsx';
const FILE = `spreadsheets-${manifest.devDependencies[NAME]}.js`;

/** Vite bundles each worker apart, so each would get its own spreadsheet library. With this, all import the one that the page's build `emits`. */
export const sharedSpreadsheets = (emits: boolean): Plugin => ({
  name: 'shared-spreadsheets',
  apply: 'build',
  enforce: 'pre',
  buildStart() {
    const id = join(dirname(createRequire(import.meta.url).resolve(NAME)), 'xlsx.mjs');
    if (emits) this.emitFile({ type: 'chunk', id, fileName: `assets/${FILE}`, preserveSignature: 'strict' });
  },
  resolveId: (id) => (id === NAME ? { id, external: true } : null),
  outputOptions: (options) => ({ ...options, paths: { [NAME]: `./${FILE}` } }),
});
