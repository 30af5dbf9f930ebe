// Installs the locked packages when they are missing or stale, so that every npm script works on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  return existsSync(`${folder}/package.json`) && read(`${folder}/package.json`).version === locked[folder]?.version;
}

const locked = read('package-lock.json').packages;
if (!Object.keys(read('package.json').devDependencies).every(isInstalled)) {
  // The flags undo what an outer `npm install --global`, `--omit=dev` or `npm pack --dry-run` hands down.
  const command =
    'npm ci --ignore-scripts --include=dev --global=false --dry-run=false --json=false --no-audit --no-fund';
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, process.stderr] });
  process.exit(status ?? 1);
}
