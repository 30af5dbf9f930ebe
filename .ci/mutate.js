// Plants small faults with Stryker in a seeded sample of the engine's, the book's and the state's files, and counts those that a
// unit test notices. `--seed N` draws another sample, `--share 1` takes every file, and paths as arguments choose the files.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';

/** A file belongs to the first area that it lies in. Only that area's own tests are run for it, since all would take hours. */
const AREAS = {
  book: ['src/book/'],
  engine: ['src/engine/'],
  state: ['src/state/'],
};
const LEAST_CAUGHT = 0.85;

const { values, positionals } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, share: { type: 'string', default: '0.1' } },
  allowPositionals: true,
});

const areaOf = (path) => Object.keys(AREAS).find((area) => AREAS[area].some((folder) => path.startsWith(folder)));

/** A file's lot is a hash of its path, so that a new file hardly changes the draw. */
function sampleOf(area) {
  const lotOf = (path) => createHash('sha256').update(`${values.seed} ${path}`).digest('hex');
  const files = readdirSync('src', { recursive: true })
    .map((name) => `src/${name.replaceAll('\\', '/')}`)
    .filter((path) => areaOf(path) === area && path.endsWith('.ts') && !/(\.test|\/testing)\.ts$/.test(path))
    .sort((one, other) => lotOf(one).localeCompare(lotOf(other)));
  return files.slice(0, Math.ceil(Number(values.share) * files.length));
}

async function plant(area, files) {
  process.env.TESTED_FOLDERS = AREAS[area].join();
  const faults = await new Stryker({
    mutate: files,
    testRunner: 'vitest',
    // Each fault's tests are known from their coverage, so Vitest need not look for related ones as well.
    vitest: { configFile: '.ci/vitest.mutate.js', related: false },
    // A fault in a constant is planted as its module loads, so that every test would have to run for it.
    ignoreStatic: true,
    concurrency: '100%',
    // A fault counts as caught if it hangs a test. The margin is wide, so that a busy machine does not pass for that.
    timeoutFactor: 2,
    timeoutMS: 15_000,
    ignorePatterns: ['dist', 'docs', 'e2e', 'reports', 'test-results'],
    reporters: ['progress', 'html', 'json'],
    htmlReporter: { fileName: `reports/${area}.html` },
    jsonReporter: { fileName: `reports/${area}.json` },
  }).runMutationTest();
  const count = (...statuses) => faults.filter(({ status }) => statuses.includes(status)).length;
  return { name: area, caught: count('Killed', 'Timeout'), missed: count('Survived', 'NoCoverage') };
}

const results = [];
for (const area of Object.keys(AREAS)) {
  const files = positionals.length > 0 ? positionals.filter((path) => areaOf(path) === area) : sampleOf(area);
  console.log(files.join('\n'));
  if (files.length > 0) results.push(await plant(area, files));
}
const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
const all = { name: 'all', caught: total('caught'), missed: total('missed') };
for (const { name, caught, missed } of [...results, all])
  console.log(`${name}: ${caught} of ${caught + missed} caught, ${((100 * caught) / (caught + missed)).toFixed(1)}%`);
process.exitCode = all.caught >= LEAST_CAUGHT * (all.caught + all.missed) ? 0 : 1;
