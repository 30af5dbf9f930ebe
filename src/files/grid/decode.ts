import { refuseFile } from '../refuse';

/** Windows-1252 at 0x80 to 0x9F. Some versions of Node decode these bytes as Latin-1 controls. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export const LINE_FEED = 10;

function encodingOf(start: Uint8Array): string {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const sample = start.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8) return 'utf-16be';
  const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 26);
  const head = String.fromCharCode(...sample.subarray(0, 200));
  if (head.startsWith('%PDF') || sample.filter(isControl).length > sample.length / 50) refuseFile('notText');
  const markup = String.fromCharCode(...sample);
  const declared =
    /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(head) ??
    /^\s*<[^]*<meta[^>]*charset=["']?((?!utf|unicode)[\w-]+)/i.exec(markup);
  return declared?.[1] ?? 'utf-8';
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' });
  } catch {
    return decoderFor('utf-8');
  }
}

/** Decodes a file piece by piece. Its first bytes tell the encoding; text that proves not to be UTF-8 is Windows-1252. */
export function streamDecoder(start: Uint8Array): (bytes: Uint8Array, more: boolean) => string {
  let decoder = decoderFor(encodingOf(start));
  return (bytes, more) => {
    let text: string;
    try {
      // UTF-8 that ends with a line leaves no character open, and is decoded much faster when it says so.
      const closed = decoder.encoding === 'utf-8' && bytes.at(-1) === LINE_FEED;
      text = decoder.decode(bytes, { stream: more && !closed });
    } catch {
      decoder = new TextDecoder('windows-1252');
      text = decoder.decode(bytes).replace(/^ï»¿/, '');
    }
    return decoder.encoding === 'windows-1252'
      ? text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80])
      : text;
  };
}

export const decode = (bytes: Uint8Array): string => streamDecoder(bytes)(bytes, false);

export const withUnixLines = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);
