import { Inflate, strFromU8, unzipSync } from 'fflate';
import { MEGABYTE, refuseFile } from '../refuse';

export interface ZipPart {
  data: Uint8Array;
  deflated: boolean;
}

const UNPACKED_LIMIT_MB = 200;
const STEP = 16_384;

/** Each part's packed data, by the archive's own directory. A zip stored within it is then not mistaken for more parts. */
export function* zipParts(bytes: Uint8Array): Generator<[name: string, part: ZipPart]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [
    (at: number): number => view.getUint16(at, true),
    (at: number): number => view.getUint32(at, true),
  ];
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  for (
    let at = long(end + 16);
    at < end && long(at) === 0x02014b50;
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32)
  ) {
    const header = long(at + 42);
    if (header >= end) continue;
    const start = header + 30 + short(header + 26) + short(header + 28);
    yield [
      strFromU8(bytes.subarray(at + 46, at + 46 + short(at + 28))),
      { data: bytes.subarray(start, start + long(at + 20)), deflated: short(at + 10) === 8 },
    ];
  }
}

/** A count of unpacked bytes, which refuses the file once it passes the limit. */
export function unpackedCounter(): (size: number) => number {
  let total = 0;
  return (size) =>
    (total += size) > UNPACKED_LIMIT_MB * MEGABYTE
      ? refuseFile('workbookTooLarge', { limit: UNPACKED_LIMIT_MB })
      : total;
}

/** The unpacked size that the archive declares. */
export function declaredSize(bytes: Uint8Array): number {
  const count = unpackedCounter();
  unzipSync(bytes, { filter: ({ originalSize }) => count(originalSize) < 0 });
  return count(0);
}

export function unpack({ data, deflated }: ZipPart, take: (piece: Uint8Array) => void): void {
  const stream = new Inflate(take);
  for (let at = 0; at < data.length; at += STEP)
    if (deflated) stream.push(data.subarray(at, at + STEP), at + STEP >= data.length);
    else take(data.subarray(at, at + STEP));
}

/** Counts the bytes that really come out, since the declared sizes may be false. */
export function checkUnpackedSize(bytes: Uint8Array): void {
  const count = unpackedCounter();
  for (const [, part] of zipParts(bytes)) unpack(part, ({ length }) => count(length));
}
