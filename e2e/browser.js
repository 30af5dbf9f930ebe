import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The Chromium that comes as an npm package, with the system libraries and fonts that a bare Linux lacks. */
async function packaged() {
  const executablePath = await (await import('@sparticuz/chromium')).default.executablePath();
  const folder = join(tmpdir(), 'reserve-explorer-browser');
  if (!existsSync(join(folder, 'lib'))) {
    mkdirSync(folder, { recursive: true });
    const archive = readFileSync(new URL('../node_modules/@sparticuz/chromium/bin/al2023.tar.br', import.meta.url));
    execFileSync('tar', ['-x', '-C', folder], { input: brotliDecompressSync(archive) });
  }
  return {
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: join(tmpdir(), 'fonts') },
  };
}

/** Launch options for the first browser found: the CHROMIUM setting, one on the PATH, Playwright's own, or one installed now. */
export async function findBrowser() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath =
    process.env.CHROMIUM || [...onPath, MAC_CHROME, chromium.executablePath()].find((path) => existsSync(path));
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return packaged();
  execFileSync(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', 'chromium'], { stdio: 'inherit' });
  return {};
}
