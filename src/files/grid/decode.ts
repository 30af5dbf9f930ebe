/** Bytes → text. The encoding is decided once for a file. */
import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { analyse } from 'chardet';
import { refuseFile } from '../refuse';
import { ENCODINGS, type Encoding } from './sheet';

const SAMPLE_BYTES = 32_768;

/** The first of the encodings that chardet finds the file's start to fit. Any bytes fit Windows-1252. */
export function encodingOf(start: Uint8Array): Encoding {
  const fitting = analyse(start.subarray(0, SAMPLE_BYTES)).map(({ name }) => name.toLowerCase());
  return ENCODINGS.find((encoding) => fitting.includes(encoding)) ?? 'windows-1252';
}

export const decoderOf = (encoding: Encoding): InstanceType<typeof TextDecoder> => new TextDecoder(encoding);

/** Refuses a PDF, a picture or any other file that was never text. */
export function checkText(text: string): string {
  const start = text.slice(0, 2000);
  const controls = start.replace(/[\t-\r]|\P{Cc}/gu, '');
  return start.startsWith('%PDF') || controls.length > Math.max(1, start.length / 50) ? refuseFile('notText') : text;
}

export const decode = (bytes: Uint8Array): string => checkText(decoderOf(encodingOf(bytes)).decode(bytes));
