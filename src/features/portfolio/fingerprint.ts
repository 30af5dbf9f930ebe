import type { Source } from '../../book/valuation';
import { onceFor } from '../../engine/once-for';
import { valuation } from '../../state/valuation';
import { freshJob } from '../../ui/job';
import type { FingerprintWork } from './fingerprint.worker';

const hasher = freshJob<FingerprintWork>(
  () => new Worker(new URL('./fingerprint.worker.ts', import.meta.url), { type: 'module' }),
);

/** A file's SHA-256, worked out once, beside the book's own worker. It is empty if the file can no longer be read. */
export const fingerprintOf = onceFor(async (file: File) => {
  const outcome = await hasher.ask('sha256', [file]);
  return outcome.ok ? outcome.value : '';
});

/** Names a list of policies with its fingerprint, which the inputs hold from then on. */
export async function sourceOf(file: File): Promise<Source> {
  const source = { name: file.name, size: file.size, sha256: await fingerprintOf(file) };
  valuation.amend((inputs) => (inputs.file === file && !inputs.source?.sha256 ? { ...inputs, source } : inputs));
  return source;
}
