import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import manifest from '../package.json' with { type: 'json' };

/** What no module graph shows: the service worker's parts, and fonts that a style sheet names. */
const UNSEEN = [
  ...['core', 'precaching', 'routing', 'strategies'].map((part) => `workbox-${part}`),
  ...Object.keys(manifest.devDependencies).filter((name) => name.startsWith('@fontsource')),
];
const folders = new Set(UNSEEN.map((name) => join(process.cwd(), 'node_modules', name)));

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
    string,
    string
  >;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Gathers the libraries of the page and of every worker. Workers are bundled first, so the page's build `emits` the file. */
export const licences = (emits: boolean): Plugin => ({
  name: 'licences',
  generateBundle(_, bundle) {
    for (const id of Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))) {
      const folder = /^[^\0]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0];
      if (folder) folders.add(join(folder));
    }
    if (!emits) return;
    const notices = [...new Set([...folders].map(noticeOf))].sort();
    const source = ['# Reserve Explorer', readFileSync('LICENSE', 'utf8').trim(), ...notices].join('\n\n');
    this.emitFile({ type: 'asset', fileName: 'licenses.txt', source: `\ufeff${source}\n` });
  },
});
