/** Other people's files stay outside the repository. Tests read them from a folder beside it, and skip where it is absent. */
import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { readGrid } from './grid/read-grid';
import { tablesIn } from './mortality/find-tables';

const folder = new URL('../../../shared/samples/', import.meta.url);

export const SKIP_NOTE = 'skipped: the folder ../shared/samples is absent';
export const readSample = (file) => readFileSync(new URL(file, folder));
export const samples = existsSync(folder) ? JSON.parse(readSample('INDEX.json').toString()) : [];
export const bytesOf = (text) => new TextEncoder().encode(text);

export const tablesOf = async (content) =>
  tablesIn(await readGrid(typeof content === 'string' ? bytesOf(content) : content));

/** Damages a file in a few seeded places: bytes changed, added or dropped, or the end cut off. */
export const damaged = (bytes) =>
  fc
    .array(
      fc.tuple(
        fc.nat(bytes.length),
        fc.constantFrom(0, 1, 1, 40, Infinity),
        fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...bytesOf('",;.\n-e9<'))), { maxLength: 3 }),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((edits) =>
      Uint8Array.from(edits.reduce((all, [at, dropped, added]) => all.toSpliced(at, dropped, ...added), [...bytes])),
    );
