/** Writing files, so that none is ever lost. */

import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { attempt } from '../engine/problem';
import { readJson } from '../files/read-json';
import { checkSize } from '../files/refuse';
import { UsageError } from './io';

/** The same for every path to one file, through any link. */
function identityOf(path: string): string {
  const found = statSync(path, { throwIfNoEntry: false, bigint: true });
  return found?.isFile() ? `${found.dev} ${found.ino}` : resolve(path);
}

/** Refuses to write over an input, or to write two outputs to one file. */
export function checkOutputs(inputs: string[], outputs: [flag: string, path: string][]): void {
  const redirected = fstatSync(0, { bigint: true });
  const taken = new Set(
    inputs.map((path) => (path === '-' ? `${redirected.dev} ${redirected.ino}` : identityOf(path))),
  );
  for (const [flag, path] of outputs) {
    if (taken.has(identityOf(path)))
      throw new UsageError(`--${flag} names ${path}, which this command also reads or writes. Choose another file.`);
    taken.add(identityOf(path));
  }
}

/** Writes beside the file, and takes its place only when all is written. A write that fails leaves the old file whole. */
export async function saveFile(
  path: string,
  produce: (write: (piece: Uint8Array | string) => void) => unknown,
): Promise<void> {
  const before = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced, and has nothing to lose.
  const target = before?.isFile() ? realpathSync(path) : path;
  const draft = before && !before.isFile() ? path : `${target}.${process.pid}.part`;
  if (!existsSync(dirname(target))) throw new UsageError(`There is no such folder: ${dirname(target)}`);
  const file = openSync(draft, 'w', before?.mode);
  try {
    await produce((piece) => writeFileSync(file, piece));
  } catch (error) {
    closeSync(file);
    if (draft !== path) rmSync(draft);
    throw error;
  }
  closeSync(file);
  if (draft !== path) renameSync(draft, target);
}

/** A file that is already there is replaced only by `--force`, unless its JSON `isReplaceable`. */
export function checkReplacing(path: string, isReplaceable: (stored: unknown) => boolean, what: string): void {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isFile() || found.size === 0) return;
  const outcome = attempt(() => (checkSize(found.size), isReplaceable(readJson(readFileSync(path)))));
  if (!outcome.ok || !outcome.value)
    throw new UsageError(`${path} is there already, and is not ${what}. Add --force to replace it.`);
}
