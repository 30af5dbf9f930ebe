/** Data as text that fits in an address: `v<version>.<deflated JSON, in base64url>.<fingerprint of the JSON>`. */
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { Problem, refuse } from '../engine/problem';
import { fingerprint } from './fingerprint';
import { MEGABYTE, refuseFile } from './refuse';

const LIMIT_MB = 1;

export function pack(version: number, content: unknown): string {
  const json = JSON.stringify(content);
  const bytes = strToU8(json);
  if (bytes.length > LIMIT_MB * MEGABYTE) refuseFile('linkTooLarge', { limit: LIMIT_MB });
  const packed = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `v${version}.${packed}.${fingerprint(json)}`;
}

/** Unpacks a little at a time, and stops as soon as the limit is passed. */
function inflated(packed: string): string {
  const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder();
  let [json, size] = ['', 0];
  const inflate = new Inflate((part) => {
    if ((size += part.length) > LIMIT_MB * MEGABYTE) refuseFile('linkTooLarge', { limit: LIMIT_MB });
    json += decoder.decode(part, { stream: true });
  });
  for (let at = 0; at < bytes.length; at += 1024)
    inflate.push(bytes.subarray(at, at + 1024), at + 1024 >= bytes.length);
  return json;
}

export function unpack(known: number, text: string): unknown {
  const version = Number(/^v(\d+)\./.exec(text)?.[1]);
  if (version > known) refuse('newerVersion', '', { version, known });
  if (text.length > 1.5 * LIMIT_MB * MEGABYTE) refuseFile('linkTooLarge', { limit: LIMIT_MB });
  const [, packed, check] = /^v[1-9]\.([\w-]+)\.(\w+)$/.exec(text) ?? refuseFile('damagedLink');
  try {
    const json = inflated(packed);
    return fingerprint(json) === check ? JSON.parse(json) : refuseFile('damagedLink');
  } catch (error) {
    if (error instanceof Problem) throw error;
    return refuseFile('damagedLink');
  }
}
