import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, open, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { ByteSource } from '../files/grid/byte-source';
import { checkSize, FILE_LIMIT_MB, MEGABYTE, refuseFile } from '../files/refuse';

/** A mistake in how the command was called. Its message is shown as it is. */
export class UsageError extends Error {}

const PIPED_BOOK_LIMIT_MB = 900;

/** `-` is standard input. Like a named pipe or a device, it has no size until it ends. */
const isStream = async (path: string): Promise<boolean> => path === '-' || !(await stat(path)).isFile();

async function* upTo(limit: number, path: string): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limit * MEGABYTE) refuseFile('inputTooLarge', { limit });
    yield chunk;
  }
}

export async function readBytes(path: string): Promise<Uint8Array> {
  if (await isStream(path)) return buffer(upTo(FILE_LIMIT_MB, path));
  checkSize((await stat(path)).size);
  return readFile(path);
}

/** Lends a file of any size to `work`, to read piece by piece. */
export async function withSource<T>(path: string, work: (source: ByteSource) => Promise<T>): Promise<T> {
  if (await isStream(path)) {
    // A list is read more than once, so a stream waits in a private folder, not in memory.
    const folder = await mkdtemp(join(tmpdir(), 'reserve-explorer-'));
    try {
      await pipeline(upTo(PIPED_BOOK_LIMIT_MB, path), createWriteStream(join(folder, 'list')));
      return await withSource(join(folder, 'list'), work);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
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
