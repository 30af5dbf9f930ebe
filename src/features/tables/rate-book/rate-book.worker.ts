import { expose } from 'comlink';
import { attempt, type Outcome } from '../../../engine/problem';
import { RateBook } from '../../../engine/rate-book';
import type { RateBookOptions } from '../../../engine/rate-book-options';
import type { Scenario } from '../../../engine/scenario';
import { writeRateCsv, type Skipped } from '../../../files/rate-book/write-csv';
import { writeRateWorkbook } from '../../../files/rate-book/write-workbook';
import type { Language } from '../../../text/numbers';

export interface Order {
  scenario: Scenario;
  options: RateBookOptions;
  format: 'csv' | 'xlsx';
  language: Language;
}

export interface Written {
  file: Blob;
  skipped: Skipped[];
}

const writer = {
  write: ({ scenario, options, format, language }: Order, onProgress: (share: number) => void): Outcome<Written> =>
    attempt(() => {
      const [book, pieces] = [new RateBook(scenario, options), new Array<BlobPart>()];
      const take = (piece: BlobPart): unknown => pieces.push(piece);
      const skipped =
        format === 'csv' ? writeRateCsv(book, take, onProgress) : writeRateWorkbook(book, language, take, onProgress);
      return { file: new Blob(pieces), skipped };
    }),
};

export type RateWriter = typeof writer;
expose(writer);
