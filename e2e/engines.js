/** Firefox and WebKit from the system's packages, behind one small interface: Playwright drives only its own builds of them. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';

const shell = (command) => spawnSync('sh', ['-c', command], { encoding: 'utf8' }).stdout?.trim().split('\n')[0];
const FIREFOX = shell('command -v firefox-esr');
const MINI_BROWSER = shell('command -v WebKitWebDriver xvfb-run >/dev/null && ls /usr/lib/*/webkit2gtk-*/MiniBrowser');

async function firefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: FIREFOX,
    defaultViewport: { width: 1366, height: 768 },
  });
  const page = await browser.newPage();
  // The page warns before it is left with a book that is not kept.
  page.on('dialog', (dialog) => dialog.accept());
  return {
    open: (url) => page.goto(url),
    run: (script, ...args) => page.evaluate(script, ...args),
    async press([x, y], by = 0) {
      await page.mouse.move(x, y);
      await page.mouse.down();
      if (by) await page.mouse.move(x + by, y, { steps: 5 });
      await page.mouse.up();
    },
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function webkit() {
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1400x900x24', 'dbus-run-session', '--', 'WebKitWebDriver', `--port=${port}`],
    {
      env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', LIBGL_ALWAYS_SOFTWARE: '1', LANG: 'en_US.UTF-8' },
      stdio: 'ignore',
      detached: true,
    },
  );
  const stop = () => process.kill(-driver.pid);
  async function send(path, body, method = 'POST') {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  try {
    await expect(() => send('/status', undefined, 'GET')).toPass({ timeout: 30_000 });
    const options = { binary: MINI_BROWSER, args: ['--automation', '--geometry=1366x860'] };
    const { sessionId } = await send('/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
    });
    const session = `/session/${sessionId}`;
    const move = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 50 });
    return {
      open: (url) => send(`${session}/url`, { url }),
      run: (script, ...args) => send(`${session}/execute/sync`, { script: `return (${script})(...arguments)`, args }),
      press([x, y], by = 0) {
        const moves = by ? [move(x + by / 2, y), move(x + by, y)] : [];
        const actions = [move(x, y), { type: 'pointerDown', button: 0 }, ...moves, { type: 'pointerUp', button: 0 }];
        return send(`${session}/actions`, { actions: [{ type: 'pointer', id: 'mouse', actions }] });
      },
      close: () => send(session, undefined, 'DELETE').finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

export const ENGINES = [
  { name: 'Firefox', installed: Boolean(FIREFOX), start: firefox },
  { name: 'WebKit', installed: Boolean(MINI_BROWSER), start: webkit },
];
