import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import type { ByteSource } from '../files/grid/byte-source';
import { MEGABYTE } from '../files/refuse';

const known = new WeakMap<ByteSource, string>();

/** The file's SHA-256. Unlike the browser's own digest, this needs neither HTTPS nor the whole file at once. */
export async function sha256Of(source: ByteSource): Promise<string> {
  const before = known.get(source);
  if (before) return before;
  const hash = sha256.create();
  for (let from = 0; from < source.size; from += 4 * MEGABYTE)
    hash.update(await source.read(from, from + 4 * MEGABYTE));
  const digest = bytesToHex(hash.digest());
  known.set(source, digest);
  return digest;
}
