import { MEGABYTE } from '../refuse';
import type { ByteSource } from './batches';

const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

/** The file's CRC-32, as any zip program shows it, and its size. Unlike the browser's digests, it needs neither HTTPS nor the whole file at once. */
export async function fingerprintOf(source: ByteSource): Promise<string> {
  let crc = -1;
  for (let from = 0; from < source.size; from += 4 * MEGABYTE) {
    const bytes = await source.read(from, from + 4 * MEGABYTE);
    for (let at = 0; at < bytes.length; at++) crc = TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  }
  return `${(~crc >>> 0).toString(16).padStart(8, '0')}, ${source.size}`;
}
