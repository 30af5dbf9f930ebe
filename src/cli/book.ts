/** The commands that take a list of policies. */

import { closeSync, openSync, writeSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { OpenBook, type WorkbookParts } from '../book/open-book';
import { writeLayout } from '../book/read/layout/layout';
import { openRequested, savedText, workbookPartsOf } from '../book/report/request';
import { reportTotals } from '../book/report/totals';
import { reportMovement, reportStudy } from '../book/report/year-end';
import type { SavedValuation } from '../book/saved-valuation';
import { dayOfIso, type Day } from '../engine/dates';
import { DATE_ORDERS } from '../files/detect/dates';
import { readJson } from '../files/scenario-file';
import { command, type Given } from './command';
import { readBytes, UsageError, withSource } from './io';
import { SEPARATOR_FLAG } from './pointing';
import { ASKING_FLAGS, printAnswered } from './questions';

const OPENING_FLAGS = {
  valuation: { takes: 'SAVED.json', about: 'A saved valuation, whose parts the next five flags override' },
  basis: { takes: 'SCENARIO.json', about: 'The basis' },
  date: { takes: 'YYYY-MM-DD', about: 'The valuation date' },
  layout: { takes: 'FILE', about: 'How the file is read, with its products and rules' },
  dates: { takes: DATE_ORDERS, about: 'How to read 03/04/2020' },
  ...SEPARATOR_FLAG,
} as const;

const WORKBOOK_FLAG = { xlsx: { takes: 'FILE', about: 'Write the audit workbook' } } as const;
const BY_FLAG = { by: { takes: 'HEADING', about: 'Add figures for each code of this column' } } as const;

function dateFlag(name: string, given: string | undefined): Day | undefined {
  const date = given === undefined ? undefined : dayOfIso(given);
  if (given !== undefined && !date)
    throw new UsageError(`--${name} must be a date such as 2025-12-31, not "${given}".`);
  return date;
}

const jsonIn = async (path?: string): Promise<unknown> =>
  path === undefined ? undefined : readJson(await readBytes(path));

/** Opens a list for as long as `use` takes. Each flag overrides its part of the saved valuation. */
async function withBook(
  path: string,
  flags: Given<typeof OPENING_FLAGS>,
  use: (book: OpenBook, saved: SavedValuation) => Promise<void>,
): Promise<void> {
  const { dates, separator } = flags;
  const request = {
    valuation: await jsonIn(flags.valuation),
    basis: await jsonIn(flags.basis),
    layouts: [(await jsonIn(flags.layout)) ?? {}, { ...(dates && { dates }), ...(separator && { separator }) }],
    date: dateFlag('date', flags.date),
  };
  await withSource(path, async (bytes) => {
    const { book, saved } = await openRequested({ ...bytes, name: basename(path) }, request);
    await use(book, saved);
  });
}

async function saveWorkbook(path: string, book: OpenBook, parts: WorkbookParts): Promise<void> {
  const file = openSync(path, 'w');
  try {
    await book.writeWorkbook(book.valuing, parts, 'en', (piece) => void writeSync(file, piece));
  } finally {
    closeSync(file);
  }
}

export const portfolio = command({
  about: 'Value a list of policies under every method.',
  files: ['FILE'],
  flags: {
    ...OPENING_FLAGS,
    ...BY_FLAG,
    stresses: { about: "Add the best estimate's stresses" },
    ...WORKBOOK_FLAG,
    sample: { takes: 'ID,ID', about: 'Policies for the workbook to recompute' },
    'write-layout': { takes: 'FILE', about: 'Write the whole layout' },
    'write-valuation': { takes: 'SAVED.json', about: 'Save the valuation' },
    ...ASKING_FLAGS,
  },
  run([path], flags) {
    return withBook(path, flags, async (book, saved) => {
      if (flags['write-layout']) await writeFile(flags['write-layout'], writeLayout(book.setup.layout));
      const report = await reportTotals(book, flags, saved.totals);
      if (flags['write-valuation']) await writeFile(flags['write-valuation'], await savedText(book, saved));
      if (flags.xlsx)
        await saveWorkbook(flags.xlsx, book, {
          ...workbookPartsOf(saved, flags),
          ...(flags.sample && { picked: flags.sample.split(',') }),
        });
      printAnswered(report);
    });
  },
});

export const movement = command({
  about: 'Say why the reserve moved between two extracts.',
  files: ['BEFORE', 'NOW'],
  flags: {
    before: { takes: 'SAVED.json', about: 'The earlier valuation. Required' },
    valuation: { takes: 'SAVED.json', about: 'The later valuation. Required' },
    ...WORKBOOK_FLAG,
    ...ASKING_FLAGS,
  },
  run([earlierPath, laterPath], flags) {
    if (!flags.before || !flags.valuation)
      throw new UsageError(
        'movement needs --before SAVED.json and --valuation SAVED.json. portfolio writes one with --write-valuation.',
      );
    return withBook(earlierPath, { valuation: flags.before }, (earlier) =>
      withBook(laterPath, { valuation: flags.valuation }, async (book, saved) => {
        const report = await reportMovement(earlier, book, flags);
        if (flags.xlsx) await saveWorkbook(flags.xlsx, book, { ...workbookPartsOf(saved), earlier });
        printAnswered(report);
      }),
    );
  },
});

export const study = command({
  about: 'Compare deaths and lapses with those expected.',
  files: ['FILE'],
  flags: {
    from: { takes: 'YYYY-MM-DD', about: 'The day after which the study starts. Required' },
    to: { takes: 'YYYY-MM-DD', about: 'Its last day. By default the valuation date' },
    ...OPENING_FLAGS,
    ...BY_FLAG,
    ...WORKBOOK_FLAG,
    ...ASKING_FLAGS,
  },
  run([path], flags) {
    const from = dateFlag('from', flags.from);
    if (!from) throw new UsageError('study needs --from YYYY-MM-DD.');
    const period = { from, to: dateFlag('to', flags.to) };
    return withBook(path, flags, async (book, saved) => {
      const report = await reportStudy(book, period, flags);
      if (flags.xlsx) await saveWorkbook(flags.xlsx, book, { ...workbookPartsOf(saved), period });
      printAnswered(report);
    });
  },
});
