import { open, readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { ByteSource } from '../files/portfolio/batches';
import { checkSize } from '../files/refuse';

/** A mistake in how the command was called. Its message is shown as it is. */
export class UsageError extends Error {}

/** `-` is standard input. */
export async function readBytes(path: string): Promise<Uint8Array> {
  if (path === '-') return buffer(process.stdin);
  checkSize((await stat(path)).size);
  return readFile(path);
}

/** Lends a file of any size to `work`, to read piece by piece. */
export async function withSource<T>(path: string, work: (source: ByteSource) => Promise<T>): Promise<T> {
  if (path === '-' || !(await stat(path)).isFile()) {
    const bytes = path === '-' ? await buffer(process.stdin) : await readFile(path);
    return work({ size: bytes.length, read: (from, to) => Promise.resolve(bytes.subarray(from, to)) });
  }
  const file = await open(path);
  try {
    const { size } = await file.stat();
    return await work({
      size,
      read: async (from, to) => {
        const { buffer: bytes, bytesRead } = await file.read(new Uint8Array(Math.min(to, size) - from), {
          position: from,
        });
        return bytes.subarray(0, bytesRead);
      },
    });
  } finally {
    await file.close();
  }
}

export function printJson(result: unknown): void {
  process.stdout.write(`${JSON.stringify(result, null, process.stdout.isTTY ? 2 : 0)}\n`);
}

export function oneOf<T extends string>(flag: string, given: string | undefined, options: readonly T[]): T | undefined {
  const found = options.find((option) => option === given);
  if (given !== undefined && !found)
    throw new UsageError(`--${flag} must be one of ${options.join(', ')}, not "${given}".`);
  return found;
}
