import { RateBook } from '../engine/rate-book';
import { SEXES } from '../engine/scenario';
import { describeCombination } from '../files/rate-book/text';
import { writeRateCsv } from '../files/rate-book/write-csv';
import { writeRateWorkbook } from '../files/rate-book/write-workbook';
import { readJson } from '../files/read-json';
import { wordProblem } from '../text/problems';
import { readList } from '../text/read-list';
import { command } from './command';
import { oneOf, readBytes, UsageError } from './io';
import { saveFile } from './output';

function listIn(flag: string, given?: string): number[] | undefined {
  const values = given === undefined ? undefined : readList(given);
  if (given !== undefined && !values?.length)
    throw new UsageError(`--${flag} must be such as 20-60 or 10,15,20, not "${given}".`);
  return values;
}

const numberIn = (given?: string): number | string | undefined =>
  given && Number.isFinite(Number(given)) ? Number(given) : given;

export const rateBook = command({
  about: 'Print a policy’s premiums and reserves at every age, sex, term and premium term, as CSV.',
  files: ['SCENARIO.json'],
  flags: {
    ages: { takes: '20-60', about: 'The issue ages' },
    terms: { takes: '10,15,20', about: 'The terms' },
    'premium-years': { takes: '5,10', about: 'The premium years' },
    sexes: { takes: 'male,female', about: 'The sexes' },
    per: { takes: 'N', about: 'The benefit that the figures are for; by default 1000' },
    decimals: { takes: 'N', about: 'Round the figures' },
    'close-table': { about: 'Close a table that stops early, for cover that runs past it' },
    xlsx: { takes: 'FILE', file: 'written', about: 'Write the workbook too' },
  },
  async run([path], flags) {
    const book = new RateBook(readJson(await readBytes(path)), {
      ages: listIn('ages', flags.ages),
      terms: listIn('terms', flags.terms),
      premiumYears: listIn('premium-years', flags['premium-years']),
      sexes: flags.sexes?.split(',').map((sex) => oneOf('sexes', sex.trim(), SEXES)),
      per: numberIn(flags.per),
      decimals: numberIn(flags.decimals),
      closeTable: flags['close-table'],
    });
    if (flags.xlsx) await saveFile(flags.xlsx, (write) => writeRateWorkbook(book, 'en', write));
    const skipped = writeRateCsv(book, (text) => process.stdout.write(text));
    for (const { cause, ...combination } of skipped)
      console.error(`Not valued: ${describeCombination(combination, 'en')}. ${wordProblem(cause, 'en')}`);
    if (skipped.length === book.combinations.length) throw new UsageError('No combination could be valued.');
  },
});
