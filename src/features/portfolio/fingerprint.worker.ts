import { expose } from 'comlink';
import { sha256Of } from '../../book/fingerprint';
import { attemptAsync, type Outcome } from '../../engine/problem';
import { blobSource } from '../../files/grid/byte-source';

const work = { sha256: (file: File): Promise<Outcome<string>> => attemptAsync(() => sha256Of(blobSource(file))) };

export type FingerprintWork = typeof work;
expose(work);
