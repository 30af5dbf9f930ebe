import { checkSize } from './refuse';

/** A file's bytes. One that is too large is refused before any of it is read. */
export async function readBlob(file: Blob): Promise<Uint8Array> {
  checkSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}
