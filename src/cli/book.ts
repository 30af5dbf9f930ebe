/** The commands that take a list of policies. */

import { basename } from 'node:path';
import { OpenBook, type WorkbookParts } from '../book/open-book';
import { LAYOUT_VERSION, parseLayout, writeLayout } from '../book/read/layout/layout';
import { readsAlike } from '../book/read/read-policies';
import type { Requested } from '../book/report/questions';
import { answeredLayout, guessesIn, openRequested, savedText, workbookPartsOf } from '../book/report/request';
import { reportTotals } from '../book/report/totals';
import { reportMovement, reportStudy } from '../book/report/year-end';
import { parseSavedValuation } from '../book/saved-valuation';
import { dayOfIso, type Day } from '../engine/dates';
import type { AskedQuestion } from '../files/detect/asking';
import { DATE_ORDERS } from '../files/detect/dates';
import { readJson } from '../files/read-json';
import { command, type Given } from './command';
import { readBytes, UsageError, withSource } from './io';
import { checkReplacing, saveFile } from './output';
import { SEPARATOR_FLAG } from './pointing';
import { ASKING_FLAGS, askingOf, printAnswered } from './questions';

const OPENING_FLAGS = {
  valuation: {
    takes: 'SAVED.json',
    file: 'read',
    about: 'A saved valuation, whose parts the next five flags override',
  },
  basis: { takes: 'SCENARIO.json', file: 'read', about: 'The basis' },
  date: { takes: 'YYYY-MM-DD', about: 'The valuation date' },
  layout: { takes: 'FILE', file: 'read', about: 'How the file is read, with its products and rules' },
  dates: { takes: DATE_ORDERS, about: 'How to read 03/04/2020' },
  ...SEPARATOR_FLAG,
} as const;

const WORKBOOK_FLAG = { xlsx: { takes: 'FILE', file: 'written', about: 'Write the audit workbook' } } as const;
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
  flags: Given<typeof OPENING_FLAGS & typeof ASKING_FLAGS>,
  use: (requested: Requested) => Promise<void>,
): Promise<void> {
  const { dates, separator } = flags;
  const request = {
    valuation: await jsonIn(flags.valuation),
    basis: await jsonIn(flags.basis),
    layouts: [(await jsonIn(flags.layout)) ?? {}, { ...(dates && { dates }), ...(separator && { separator }) }],
    date: dateFlag('date', flags.date),
    accept: askingOf(flags).accept,
  };
  await withSource(path, async (bytes) => use(await openRequested({ ...bytes, name: basename(path) }, request)));
}

const saveWorkbook = (path: string, book: OpenBook, parts: WorkbookParts, questions: AskedQuestion[]): Promise<void> =>
  saveFile(path, (write) => book.writeWorkbook(book.valuing, { ...parts, guessed: guessesIn(questions) }, 'en', write));

export const portfolio = command({
  about: 'Value a list of policies under every method.',
  files: ['FILE'],
  flags: {
    ...OPENING_FLAGS,
    ...BY_FLAG,
    stresses: { about: "Add the best estimate's stresses" },
    ...WORKBOOK_FLAG,
    sample: { takes: 'ID,ID', about: 'Policies for the workbook to recompute' },
    'write-layout': { takes: 'FILE', file: 'written', about: 'Write the whole layout' },
    'write-valuation': { takes: 'SAVED.json', file: 'written', about: 'Save the valuation' },
    force: { about: 'Replace a layout that differs, or a valuation for another date' },
    ...ASKING_FLAGS,
  },
  run([path], flags) {
    const { 'write-layout': layoutPath, 'write-valuation': savedPath } = flags;
    return withBook(path, flags, async ({ book, saved }) => {
      const report = await reportTotals({ book, saved }, { ...flags, ...askingOf(flags) });
      const layout = await answeredLayout(book, report.questions);
      if (layoutPath && !flags.force)
        checkReplacing(
          layoutPath,
          (stored) => readsAlike(parseLayout(stored), { version: LAYOUT_VERSION, ...layout }),
          'the same layout',
        );
      if (savedPath && !flags.force) {
        const { date } = await book.valuation();
        checkReplacing(
          savedPath,
          (stored) => parseSavedValuation(stored).date === date,
          'a valuation for the same date',
        );
      }
      if (layoutPath) await saveFile(layoutPath, (write) => write(writeLayout(layout)));
      if (savedPath)
        await saveFile(savedPath, async (write) => write(await savedText({ book, saved }, report.questions)));
      const parts = { ...workbookPartsOf(saved, flags), picked: flags.sample?.split(',') ?? saved.picked };
      if (flags.xlsx) await saveWorkbook(flags.xlsx, book, parts, report.questions);
      printAnswered(report);
    });
  },
});

export const movement = command({
  about: 'Say why the reserve moved between two extracts.',
  files: ['BEFORE', 'NOW'],
  flags: {
    before: { takes: 'SAVED.json', file: 'read', about: 'The earlier valuation. Required' },
    valuation: { takes: 'SAVED.json', file: 'read', about: 'The later valuation. Required' },
    ...WORKBOOK_FLAG,
    ...ASKING_FLAGS,
  },
  run([earlierPath, laterPath], flags) {
    if (!flags.before || !flags.valuation)
      throw new UsageError(
        'movement needs --before SAVED.json and --valuation SAVED.json. portfolio writes one with --write-valuation.',
      );
    return withBook(earlierPath, { ...flags, valuation: flags.before }, (earlier) =>
      withBook(laterPath, flags, async (later) => {
        const report = await reportMovement(earlier, later, askingOf(flags));
        const parts = { ...workbookPartsOf(later.saved), earlier: earlier.book };
        if (flags.xlsx) await saveWorkbook(flags.xlsx, later.book, parts, report.questions);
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
    return withBook(path, flags, async ({ book, saved }) => {
      const report = await reportStudy({ book, saved }, period, { ...askingOf(flags), by: flags.by });
      if (flags.xlsx) await saveWorkbook(flags.xlsx, book, { ...workbookPartsOf(saved), period }, report.questions);
      printAnswered(report);
    });
  },
});
