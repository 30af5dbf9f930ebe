/** Opens a list of policies on what the flags, and a saved valuation, say of it. */
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { sha256Of } from '../book/fingerprint';
import { merged, parseLayout, writeLayout, type Layout } from '../book/read/layout/layout';
import { readPolicies, type Setup } from '../book/read/read-policies';
import { parseSavedValuation, type SavedValuation } from '../book/saved-valuation';
import { hasCurve, parseBasis, usualSexOf } from '../book/value/basis';
import { Portfolio } from '../book/value/portfolio';
import { dayOfIso, isoOf, type Day } from '../engine/dates';
import type { Scenario } from '../engine/scenario';
import { openOnes, warning, type Question } from '../files/detect/question';
import type { ByteSource } from '../files/grid/batches';
import { refuseFile } from '../files/refuse';
import { readJson } from '../files/scenario-file';
import { dateOrder, type Flags } from './flags';
import { readBytes, UsageError } from './io';
import { separatorOf } from './pointing';

export function dateFlag(name: string, given: string | undefined): Day | undefined {
  const date = given === undefined ? undefined : dayOfIso(given);
  if (given !== undefined && !date)
    throw new UsageError(`--${name} must be a date such as 2025-12-31, not "${given}".`);
  return date;
}

export const readSaved = async (path: string): Promise<SavedValuation> =>
  parseSavedValuation(readJson(await readBytes(path)));

/** The open ones, each with the key that answers it. */
export const answeredInLayout = (choices: Question<Layout>[]): Question<unknown>[] =>
  openOnes(choices).map((choice) => ({
    ...choice,
    key:
      choice.key === 'accepted'
        ? `"accepted": ["${choice.code}"] in a --layout file`
        : `"${choice.key}" in a --layout file`,
  }));

export interface OpenBook {
  portfolio: Portfolio;
  setup: Setup;
  basis: Scenario;
  date: Day;
  /** Its figures rest on the date. */
  needsDate: boolean;
  /** The date was given, or is the file's own. */
  hasDate: boolean;
  source: () => Promise<NonNullable<SavedValuation['source']>>;
  /** It is the very file of the saved valuation. */
  isOwnSource: boolean;
  doubts: Question<unknown>[];
}

/** Each flag overrides its part of the `saved` valuation. */
export async function openBook(
  path: string,
  bytes: ByteSource,
  flags: Flags,
  saved?: SavedValuation,
): Promise<OpenBook> {
  const basis = flags.basis ? parseBasis(readJson(await readBytes(flags.basis))) : saved?.basis;
  if (!basis) throw new UsageError('A list of policies needs --basis SCENARIO.json, or --valuation SAVED.json.');
  const given = dateFlag('date', flags.date) ?? saved?.date;
  const dates = dateOrder(flags);
  const layout: Layout = merged(
    flags.layout ? parseLayout(readJson(await readBytes(flags.layout))) : {},
    dates ? { dates } : {},
    flags.separator ? { separator: separatorOf(flags) } : {},
  );

  let sha256: string | undefined;
  const source: OpenBook['source'] = async () => ({
    name: basename(path),
    size: bytes.size,
    sha256: (sha256 ??= await sha256Of(bytes)),
  });
  const isOwnSource = saved?.source?.size === bytes.size && saved.source.sha256 === (await source()).sha256;
  const isCarried = saved?.source !== undefined && !isOwnSource;
  const ownDate = dateFlag('date', flags.date) ?? (isCarried ? undefined : saved?.date);
  const { setup, file } = await readPolicies(bytes, {
    ...(isCarried
      ? { layout, remembered: [{ layout: saved.layout }] }
      : { layout: merged(saved?.layout ?? {}, layout) }),
    date: ownDate,
    usualDate: given,
    usualSex: usualSexOf(basis),
    preferDates: given !== undefined,
  });
  const { date, fileDates } = setup;
  if (flags['write-layout']) await writeFile(flags['write-layout'], writeLayout(setup.layout));
  if (!file)
    refuseFile('missingColumns', { columns: setup.missing.join(', ').replace('issue_date', 'duration / issue_date') });
  const needsDate = setup.dated || setup.restsOnDate;
  if (needsDate && !given && fileDates.length === 0) refuseFile('needsDate');

  const doubts = answeredInLayout(setup.choices);
  if (isCarried && needsDate && !flags.date && fileDates.length === 0)
    doubts.unshift(warning('carried-date', '--date YYYY-MM-DD', { date: isoOf(date) }));
  if (isCarried && !flags.basis && hasCurve(basis)) doubts.push(warning('carried-curve', '--basis SCENARIO.json'));
  return {
    portfolio: new Portfolio(file),
    setup,
    basis,
    date,
    needsDate,
    hasDate: given !== undefined || fileDates.length > 0,
    source,
    isOwnSource,
    doubts,
  };
}
