/** Delimited text, of any size, as batches of rows. */
import { MEGABYTE, refuseFile } from '../refuse';
import { LINE_FEED, streamDecoder, withUnixLines } from './decode';
import { delimiterOf, splitDelimited, textToRows } from './delimited';
import { PlainRows } from './plain-rows';
import type { Cell } from './sheet';

/** A file that can be read piece by piece: a `Blob`, or a file on disk. */
export interface ByteSource {
  size: number;
  read: (from: number, to: number) => Promise<Uint8Array>;
}

export const blobSource = (blob: Blob): ByteSource => ({
  size: blob.size,
  read: async (from, to) => new Uint8Array(await blob.slice(from, to).arrayBuffer()),
});

export interface Batch {
  /** Plain rows last only until the next batch is asked for. */
  rows: Cell[][] | PlainRows;
  delimiter: string;
  /** The share of the file that has been read. */
  done: number;
}

/** The first piece is long, since the file's habits are learnt from it. The rest are short, so that they stay in the processor's cache. */
export const FIRST_PIECE = MEGABYTE / 4;
const PIECE = MEGABYTE / 64;
const BLOCK = 4 * MEGABYTE;
const LONGEST_LINE_MB = 1;

/** The file in pieces that end with a line where they can. Each block is fetched while the one before it is in hand. */
async function* piecesOf(source: ByteSource, start: Uint8Array): AsyncGenerator<{ piece: Uint8Array; read: number }> {
  const ask = (from: number): Promise<Uint8Array> => {
    const block = source.read(from, from + BLOCK);
    // The caller may stop before it is needed.
    block.catch(() => undefined);
    return block;
  };
  let read = (start.length < source.size && start.lastIndexOf(LINE_FEED) + 1) || start.length;
  yield { piece: start.subarray(0, read), read };
  for (let next = read < source.size && ask(read); next;) {
    const block = await next;
    if (block.length === 0) return yield { piece: block, read: source.size };
    next = read + block.length < source.size && ask(read + block.length);
    for (let at = 0; at < block.length;) {
      const most = block.subarray(at, at + PIECE);
      const piece = most.subarray(0, most.lastIndexOf(LINE_FEED) + 1 || most.length);
      at += piece.length;
      yield { piece, read: (read += piece.length) };
    }
  }
}

/** The `width` is that of the headings. Until they have been found, every cell stays text. */
export async function* batchesOf(source: ByteSource, delimiter?: string, width?: number): AsyncGenerator<Batch> {
  const start = await source.read(0, FIRST_PIECE);
  const decode = streamDecoder(start);
  // UTF-16, which has zero bytes, cannot be cut byte by byte. Nor can aligned text.
  const plain =
    width !== undefined && delimiter && /^[\t!-~]$/.test(delimiter) && !start.includes(0)
      ? new PlainRows(delimiter.charCodeAt(0), (bytes) => decode(bytes, false))
      : undefined;
  let left = '';
  let startsALine = true;
  let lines = 0;
  for await (const { piece, read } of piecesOf(source, start)) {
    const done = read / source.size;
    if (delimiter && startsALine && plain?.cut(piece)) {
      lines += plain.count;
      yield { rows: plain, delimiter, done };
      continue;
    }
    const more = read < source.size;
    const raw = left + decode(piece, more);
    // A carriage return at the very end may be half of a Windows line end.
    const held = more && raw.endsWith('\r') ? '\r' : '';
    const text = withUnixLines(held ? raw.slice(0, -1) : raw);
    const end = more ? text.lastIndexOf('\n') : text.length;
    left = text.slice(end + 1) + held;
    startsALine = false;
    if (left.length > LONGEST_LINE_MB * MEGABYTE)
      refuseFile('lineTooLong', { line: lines + 1, limit: LONGEST_LINE_MB });
    if (end < 0) continue;
    if (!delimiter && text.trim() === '') refuseFile('emptyFile');
    const whole = text.slice(0, end);
    delimiter ??= delimiterOf(whole);
    const { rows, rest } =
      delimiter === ' '
        ? { rows: textToRows(whole, delimiter), rest: '' }
        : splitDelimited(whole, delimiter, more, width);
    if (rest) left = `${rest}\n${left}`;
    startsALine = left === '' && piece.at(-1) === LINE_FEED;
    lines += rows.length;
    yield { rows, delimiter, done };
  }
}
