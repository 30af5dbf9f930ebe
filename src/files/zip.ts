/** Reads a ZIP archive, such as a backup or a workbook. Heavy: load it lazily. */

import { Uint8ArrayReader, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';

export type ZipPart = FileEntry;

/** The archive's files, by their names in lower case. Unpacking one throws if its size or its checksum is not as declared. */
export async function zipParts(bytes: Uint8Array): Promise<Map<string, ZipPart>> {
  // Writers that stream, ours among them, flag a part differently in its two headers. The checksum is what counts.
  const reader = new ZipReader(new Uint8ArrayReader(bytes), {
    checkCrc32: true,
    useWebWorkers: false,
    strictness: 'tolerant',
  });
  const entries = await reader.getEntries();
  return new Map(entries.flatMap((entry) => (entry.directory ? [] : [[entry.filename.toLowerCase(), entry] as const])));
}
