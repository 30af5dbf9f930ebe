/** Delimited text, of any size, as batches of rows. */
import { MEGABYTE, refuseFile } from '../refuse';
import type { ByteSource } from './byte-source';
import { checkText, decoderOf } from './decode';
import { Splitter, withUnixLines } from './delimited';
import { separatorOf } from './separator';
import { UNDECODED, type Cell, type Encoding } from './sheet';

export interface Batch {
  rows: Cell[][];
  delimiter: string;
  /** Some character so far could not be decoded. */
  hasUndecoded: boolean;
  /** Only then can a cell have several lines. */
  hasQuotes: boolean;
  /** The share of the file that has been read. */
  done: number;
}

/** The file's habits are learnt from its first piece. Later pieces are small, so that the garbage collector frees their rows cheaply. */
export const FIRST_PIECE = MEGABYTE / 4;
const PIECE = MEGABYTE / 32;
const BLOCK = MEGABYTE;

/** The file's text in pieces, each with how many bytes have been read. */
async function* piecesOf(source: ByteSource, encoding: Encoding): AsyncGenerator<{ text: string; read: number }> {
  const decoder = decoderOf(encoding);
  let held = '';
  for (let read = 0; read < source.size;) {
    const block = await source.read(read, read + (read === 0 ? FIRST_PIECE : BLOCK));
    if (block.length === 0) refuseFile('unreadable');
    const size = read === 0 ? FIRST_PIECE : PIECE;
    for (let at = 0; at < block.length; at += size) {
      const piece = block.subarray(at, at + size);
      read += piece.length;
      const text = held + decoder.decode(piece, { stream: read < source.size });
      // A carriage return at the very end may be half of a Windows line end.
      held = read < source.size && text.endsWith('\r') ? '\r' : '';
      yield { text: withUnixLines(text.slice(0, text.length - held.length)), read };
    }
  }
}

export async function* batchesOf(source: ByteSource, encoding: Encoding, delimiter?: string): AsyncGenerator<Batch> {
  let splitter: Splitter | undefined;
  let hasUndecoded = false;
  let hasQuotes = false;
  for await (const { text, read } of piecesOf(source, encoding)) {
    splitter ??= new Splitter(delimiter ?? separatorOf(checkText(text)), text);
    hasUndecoded ||= text.includes(UNDECODED);
    hasQuotes ||= text.includes('"');
    yield {
      hasUndecoded,
      hasQuotes,
      rows: splitter.rowsOf(text, read < source.size),
      delimiter: splitter.delimiter,
      done: read / source.size,
    };
  }
}
