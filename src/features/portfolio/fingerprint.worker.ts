import { sha256Of } from '../../book/fingerprint';
import { blobSource } from '../../files/grid/byte-source';
import { serve } from '../../ui/serve';

const queriesFor = () => ({ sha256: (file: File) => sha256Of(blobSource(file)) });

export type FingerprintWork = ReturnType<typeof queriesFor>;
serve(queriesFor);
