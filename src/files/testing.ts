/** Other people's files stay outside the repository. Tests read them from a folder beside it, and skip where it is absent. */
import { existsSync, readFileSync } from 'node:fs';

const folder = new URL('../../../shared/samples/', import.meta.url);

export const SKIP_NOTE = 'skipped: the folder ../shared/samples is absent';
export const readSample = (file) => readFileSync(new URL(file, folder));
export const samples = existsSync(folder) ? JSON.parse(readSample('INDEX.json').toString()) : [];
export const bytesOf = (text) => new TextEncoder().encode(text);
