import type { Rates } from '../engine/scenario';

/** Two 32-bit FNV-style hashes. It tells texts apart and shows damage; it hides and proves nothing. Links store it, so it must not change. */
export function fingerprint(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b1];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(at), 0x85ebca6b) ^ (high >>> 15);
  }
  return [low, high].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
}

/** The same rates have the same id in every browser, whatever they are called there. */
export const idOfRates = ({ firstAge, q, select }: Rates): string =>
  fingerprint(JSON.stringify([firstAge, q, select?.firstAge, select?.q]));
