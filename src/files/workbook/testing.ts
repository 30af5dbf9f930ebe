import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const lacksCalc = !process.env.REQUIRE_LIBREOFFICE && spawnSync('localc', ['--version']).status !== 0;

/** Takes every stored result out of the workbooks, and has LibreOffice work them out. */
export function recalculatedAll(books) {
  const folder = mkdtempSync(join(tmpdir(), 'reserve-calc-'));
  const paths = books.map((bytes, index) => {
    const files = unzipSync(bytes);
    for (const name of Object.keys(files).filter((each) => each.includes('worksheets/')))
      files[name] = strToU8(strFromU8(files[name]).replace(/<\/f><v>[^<]*<\/v>/g, '</f>'));
    writeFileSync(join(folder, `${index}.xlsx`), zipSync(files));
    return join(folder, `${index}.xlsx`);
  });
  spawnSync('localc', [
    `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`,
    '--headless',
    '--convert-to',
    'xlsx',
    '--outdir',
    join(folder, 'out'),
    ...paths,
  ]);
  const results = books.map((_, index) => readFileSync(join(folder, 'out', `${index}.xlsx`)));
  rmSync(folder, { recursive: true });
  return results;
}
