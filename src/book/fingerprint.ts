import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { onceFor } from '../engine/once-for';
import type { ByteSource } from '../files/grid/byte-source';
import { MEGABYTE } from '../files/refuse';

/** The file's SHA-256. Unlike the browser's own digest, this needs neither HTTPS nor the whole file at once. */
export const sha256Of = onceFor(async (source: ByteSource) => {
  const hash = sha256.create();
  for (let from = 0; from < source.size; from += 4 * MEGABYTE)
    hash.update(await source.read(from, from + 4 * MEGABYTE));
  return bytesToHex(hash.digest());
});
