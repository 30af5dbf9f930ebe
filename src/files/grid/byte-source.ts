/** A file that can be read piece by piece: a `Blob`, or a file on disk. */
export interface ByteSource {
  size: number;
  read: (from: number, to: number) => Promise<Uint8Array>;
}

export const blobSource = (blob: Blob): ByteSource => ({
  size: blob.size,
  read: async (from, to) => new Uint8Array(await blob.slice(from, to).arrayBuffer()),
});
