import { RateBook } from '../../../engine/rate-book';
import type { RateBookOptions } from '../../../engine/rate-book-options';
import type { Scenario } from '../../../engine/scenario';
import { writeRateCsv } from '../../../files/rate-book/write-csv';
import { writeRateWorkbook } from '../../../files/rate-book/write-workbook';
import type { Language } from '../../../text/numbers';
import { serve } from '../../../ui/serve';
import type { Watch } from '../../../ui/slices';

const queriesFor = ({ onProgress }: Watch) => ({
  write(scenario: Scenario, options: RateBookOptions, format: 'csv' | 'xlsx', language: Language) {
    const book = new RateBook(scenario, options);
    const pieces: BlobPart[] = [];
    const take = (piece: BlobPart): unknown => pieces.push(piece);
    const skipped =
      format === 'csv' ? writeRateCsv(book, take, onProgress) : writeRateWorkbook(book, language, take, onProgress);
    return { file: new Blob(pieces), skipped };
  },
});

export type RateWork = ReturnType<typeof queriesFor>;
serve(queriesFor);
