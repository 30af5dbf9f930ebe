import { gzipSync } from 'node:zlib';

export async function firstScreen({ url, newPage }) {
  const page = await newPage();
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto(url, { waitUntil: 'networkidle' });
  const bytes = (await Promise.all(scripts)).reduce((total, script) => total + gzipSync(script).length, 0);
  await page.close();
  return [{ what: 'Script for the first screen, gzipped', ours: bytes / 1000, unit: ' kB', target: 360 }];
}
