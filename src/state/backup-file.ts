/**
 * One file for all that the browser keeps: a ZIP archive of `backup.json` and the kept book's own bytes.
 * It is a stored format: add to its names, never change them.
 */
import { strToU8, zipSync, type Zippable } from 'fflate';
import * as v from 'valibot';
import type { Remembered } from '../book/read/layout/carry-over';
import { LAYOUT_VERSION, parseLayout } from '../book/read/layout/layout';
import { refuseNewer } from '../engine/schema';
import { refuseFile } from '../files/refuse';
import { writeJson } from '../files/scenario-file';
import { zipParts } from '../files/zip';
import { parseSet, type HomeworkSet } from '../homework/set';
import { bookOfRecord, recordOfBook, type KeptBook } from './kept-book';
import { parseLecture, type OwnLecture } from './lectures';
import { parseStoredTable, type StoredTable } from './stored-table';

const BACKUP_VERSION = 1;
const INDEX = 'backup.json';
const BOOK = 'book';
const EARLIER = 'earlier';
/** No part is larger than a file that the page would have read. */
const LARGEST_PART = 2 ** 30;

export interface Backup {
  tables: StoredTable[];
  /** The newest first. */
  layouts: Remembered[];
  book?: KeptBook;
  lectures: OwnLecture[];
  homework: HomeworkSet[];
}

const schema = v.object({
  version: v.literal(BACKUP_VERSION),
  tables: v.array(v.unknown()),
  layouts: v.array(v.object({ headings: v.array(v.string()), layout: v.unknown() })),
  book: v.optional(v.looseObject({})),
  lectures: v.optional(v.array(v.unknown()), []),
  homework: v.optional(v.array(v.unknown()), []),
});

export async function writeBackup({
  tables,
  layouts,
  book,
  lectures,
  homework,
}: Backup): Promise<Uint8Array<ArrayBuffer>> {
  const index = writeJson({
    version: BACKUP_VERSION,
    tables,
    layouts: layouts.map(({ headings, layout }) => ({ headings, layout: { version: LAYOUT_VERSION, ...layout } })),
    book: book && recordOfBook(book),
    lectures,
    homework,
  });
  const parts: Zippable = { [INDEX]: strToU8(index) };
  // A large book is stored as it is, because to compress it would stop the page for seconds.
  for (const [name, file] of Object.entries({ [BOOK]: book?.file, [EARLIER]: book?.earlier?.file }))
    if (file) parts[name] = [new Uint8Array(await file.arrayBuffer()), { level: 0 }];
  return zipSync(parts) as Uint8Array<ArrayBuffer>;
}

async function orDamaged<T>(read: () => Promise<T> | T): Promise<T> {
  try {
    return await read();
  } catch {
    // Whatever the fault is, the file is not a sound backup.
    return refuseFile('notABackup');
  }
}

/** Reads all of it or refuses it, so that a damaged backup restores nothing. */
export async function readBackup(bytes: Uint8Array): Promise<Backup> {
  const parts = await orDamaged(() => zipParts(bytes));
  async function unpacked(name: string): Promise<ArrayBuffer | undefined> {
    const part = parts.get(name);
    return part && part.uncompressedSize <= LARGEST_PART ? part.arrayBuffer() : undefined;
  }
  const input = await orDamaged(async (): Promise<unknown> =>
    JSON.parse(new TextDecoder().decode(await unpacked(INDEX))),
  );
  refuseNewer(input, BACKUP_VERSION);
  return orDamaged(async () => {
    const { tables, layouts, book, lectures, homework } = v.parse(schema, input);
    return {
      lectures: lectures.map(parseLecture),
      homework: homework.map(parseSet),
      tables: tables.map((record) => parseStoredTable(record) ?? refuseFile('notABackup')),
      layouts: layouts.map(({ headings, layout }) => ({ headings, layout: parseLayout(layout) })),
      book: book && bookOfRecord(book, await unpacked(BOOK), await unpacked(EARLIER)),
    };
  });
}
