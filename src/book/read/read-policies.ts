/**
 * Proposes a layout from the first rows, reads the whole file by it, and proposes again from all that was seen.
 * The file is read a second time only if that changes the layout.
 */
import type { Day } from '../../engine/dates';
import type { Sex } from '../../engine/scenario';
import { dateEitherWay, dateIn } from '../../files/detect/dates';
import { textsOf } from '../../files/detect/list-top';
import type { Question } from '../../files/detect/question';
import type { ByteSource } from '../../files/grid/byte-source';
import { refuseOtherKind } from '../../files/kinds';
import { refuseFile } from '../../files/refuse';
import { FIELDS, recordOf, type Field } from '../../text/fields';
import type { FileNotice } from '../../text/file-notices';
import { shapeAt, type Shape } from '../book';
import { productsOf } from './cells/cell-readers';
import { codesOf, type Survey } from './cells/survey';
import { carriedOver, layoutToCarry, type Remembered } from './layout/carry-over';
import {
  columnOf,
  exitHeadings,
  fieldFor,
  hasTwoAges,
  knownHeadings,
  merged,
  roleOf,
  ruleHeadings,
  type Layout,
} from './layout/layout';
import { LaterParts } from './list/later-parts';
import { LINES_A_SHEET, Listing, openPolicies, type Opened } from './list/listing';
import { proposeAbsent } from './propose/absent';
import { proposeCells } from './propose/cells';
import { proposeColumns } from './propose/columns';
import { proposeDates } from './propose/dates';
import { proposeDurations } from './propose/durations';
import { proposeEndings } from './propose/endings';
import { askAboutLostColumns, withoutLostColumns } from './propose/lost-columns';
import { Proposal } from './propose/proposal';
import { qualifiersOf, type Qualifier } from './propose/qualifiers';
import { proposeEncoding, proposeRows, proposeSheets } from './propose/sheets';
import { proposeUnits } from './propose/units';
import { BookBuilder, type Policies } from './rows/book-builder';
import { repeatsIn, type Repeats } from './rows/ids';
import { RowReader } from './rows/row-reader';

export interface PolicyOptions {
  /** What the user has said. The rest is proposed. */
  layout?: Layout;
  /** Answers that were given for another file, and have to be confirmed for this one. */
  offered?: Layout;
  /** The layout of the file that was in hand, and those of others. The one that fits is carried over. */
  inHand?: Layout;
  remembered?: Remembered[];
  /** The valuation date. Without one, the file's own serves, or else the `usualDate`. */
  date?: Day;
  usualDate?: Day;
  /** What to propose for a file with no sexes, where the basis needs them. */
  usualSex?: Sex;
}

/** How a file is read, for the user to see. */
export interface Setup {
  headings: string[];
  /** The file's first lines as they stand, the line of its headings, and how many of the lines are above the policies. */
  lines: string[][];
  headerRow: number;
  body: number;
  sheets: string[];
  /** The first policy that could be read. */
  first?: { line: number; shape: Shape; benefit: number; when: number };
  /** The date that it was read at, and the dates that the file itself gives. */
  date: Day;
  fileDates: Day[];
  /** What was said or remembered, and the whole layout with what was proposed. */
  given: Layout;
  offered: Layout;
  layout: Layout;
  choices: Question<Layout>[];
  /** The fields without which nothing can be read. */
  missing: Field[];
  dated: boolean;
  restsOnDate: boolean;
}

/** Whether the figures rest on the valuation date. Those of a list of durations do not. */
export const needsDate = ({ dated, restsOnDate }: Setup): boolean => dated || restsOnDate;

/** Whether every row can be read, and no question about the reading is open. */
export const isSettled = ({ missing, choices }: Setup): boolean =>
  missing.length === 0 && !choices.some(({ open }) => open);

export interface PolicyFile extends Policies {
  listing: Listing;
  notices: FileNotice[];
  fileDates: Day[];
  repeats: Repeats;
  /** Columns that say how to read another, and that no layout can follow. */
  unread: Qualifier[];
}

function listingFor(opened: Opened, layout: Layout): { listing: Listing; ofSheets: Proposal } {
  const ofSheets = new Proposal(layout);
  proposeSheets(ofSheets, opened);
  return { listing: new Listing(opened, ofSheets.layout), ofSheets };
}

/** Everything that the top of the file settles. */
function proposeTop(opened: Opened, named: Layout, preferDates: boolean): { proposal: Proposal; listing: Listing } {
  const { listing, ofSheets } = listingFor(opened, named);
  const { headings } = listing.top;
  const proposal = new Proposal(withoutLostColumns(named, headings));
  if (ofSheets.layout.sheets) proposal.set({ sheets: ofSheets.layout.sheets });
  proposal.questions.push(...ofSheets.questions);
  proposeRows(proposal, listing);
  proposeColumns(proposal, listing, preferDates);
  askAboutLostColumns(proposal, named, headings);
  return { proposal, listing };
}

function recalled(opened: Opened, options: PolicyOptions): Pick<Setup, 'given' | 'offered'> {
  const { layout = {}, offered = {}, inHand, remembered = [] } = options;
  if (!inHand && remembered.length === 0) return { given: layout, offered };
  const { headings } = listingFor(opened, merged({ columns: inHand?.columns }, layout)).listing.top;
  const carried = carriedOver(layoutToCarry(headings, inHand ?? {}, remembered), headings);
  return { given: merged(carried.layout, layout), offered: carried.offered };
}

function noticesOf(layout: Layout, headings: string[]): FileNotice[] {
  const notices = FIELDS.flatMap((field): FileNotice[] => {
    const { heading: label = '', times = 1, unit } = columnOf(layout, field) ?? {};
    if (unit === 'months') return [{ code: 'column-in-months', label, unit: 1 / 12 }];
    return times === 1 || recordOf(field).cell === 'rate' ? [] : [{ code: 'column-scaled', label, unit: times }];
  });
  const stated = Object.values(layout.products ?? {}).some((product) => product?.policy?.premiumYears);
  if (!fieldFor(layout, 'premiumYears') && !stated) notices.push({ code: 'no-premium-years' });
  const unused = headings.filter(
    (heading) =>
      !roleOf(layout, heading) && !ruleHeadings(layout).includes(heading) && !/^#[A-Z]+$| \(#\d+\)$/.test(heading),
  );
  if (unused.length > 0) notices.push({ code: 'unused-columns', labels: unused.join(', ').slice(0, 200) });
  const asAt = (['current_age', 'remaining_term'] as const).flatMap((field) => columnOf(layout, field)?.heading ?? []);
  if (asAt.length > 0) notices.push({ code: 'as-at-date', labels: asAt.join(', ') });
  for (const text of layout.guessed ?? []) notices.push({ code: 'guessed', text });
  return notices;
}

/** The parts without which no row can be read. A product may give the age or the benefit. */
function missingFrom(layout: Layout): Field[] {
  const products = productsOf(layout);
  const productsGive = (key: 'age' | 'benefit'): boolean =>
    products.length > 0 && products.every(([, { policy }]) => policy?.[key] !== undefined);
  const lacking = (['age', 'benefit'] as const).filter((part) => !fieldFor(layout, part) && !productsGive(part));
  return fieldFor(layout, 'start') || hasTwoAges(layout) ? lacking : [...lacking, 'issue_date'];
}

/** Words of a title that introduce the day which a list is true for, and the three words after them. */
const AS_AT =
  /(?<!(?:print|cetak|extract|run)\w* )\b(?:as (?:at|of)|per|posisi|valu\w+ date|(?:tanggal|tgl\.?) valuasi)[: ]+(?:tanggal |tgl\.? )?(?=(\S+)(?: (\S+) (\S+))?)/giu;

/** The dates of its column for that, or else the one that its title gives. */
function fileDatesOf(proposal: Proposal, survey: Survey, title: string): Day[] {
  const form = { order: proposal.layout.dates, numbers: proposal.layout.dateNumbers };
  const listed = codesOf(proposal, survey, 'valuation_date').flatMap(([code]) => dateIn(code, form) ?? []);
  const titled = [...title.matchAll(AS_AT)]
    .flatMap(([, ...words]) => [words.join(' '), words[0]].map((text) => text.replace(/[\s.,;)]+$/, '')))
    .filter((text) => text.match(/\d+|\p{L}+/gu)?.length === 3)
    .flatMap((text) => dateIn(text, form) ?? dateEitherWay(text) ?? []);
  return [...new Set(listed.length > 0 ? listed : titled)].slice(0, 3);
}

/** With durations, the date decides only the years of issue. */
const ANY_DATE = 20_001_231;
/** One pass may find a column of exits, and the next what its dates contradict. */
const MOST_PASSES = 3;
const SHOWN = { lines: 8, columns: 300, letters: 40 };

/** There is no `file` while a field is missing. Issue dates come before durations wherever a valuation date is known. */
export async function readPolicies(
  source: ByteSource,
  options: PolicyOptions,
  onProgress?: (share: number) => void,
  preferDates = true,
): Promise<{ setup: Setup; file?: PolicyFile }> {
  const opened = await openPolicies(source, { separator: options.inHand?.separator, ...options.layout });
  const { given, offered } = recalled(opened, options);
  const { proposal: ofTop, listing: atFirst } = proposeTop(opened, given, preferDates);
  const { top, sample } = atFirst;
  let date = options.date ?? options.usualDate ?? ANY_DATE;

  function proposeFrom(survey: Survey): Proposal {
    const proposal = new Proposal(ofTop.given, offered);
    proposal.set(ofTop.layout);
    proposal.questions.push(...ofTop.questions);
    proposeEncoding(proposal, atFirst, survey);
    proposeAbsent(proposal, options.usualSex);
    proposeUnits(proposal, atFirst, survey);
    proposeDurations(proposal, atFirst, survey);
    proposeEndings(proposal, survey);
    proposeDates(proposal, survey, date);
    proposeCells(proposal, survey);
    return proposal;
  }

  let reader = new RowReader(ofTop.layout, top.headings, date);
  const headings = new LaterParts(top.headings, ofTop.layout);
  for (const row of sample) {
    if (headings.takeHeadings(row, 0)) break;
    reader.read(row);
  }
  let proposal = proposeFrom(reader.survey);
  const known = options.date ?? fileDatesOf(proposal, reader.survey, top.title).at(0) ?? options.usualDate;
  if (!known && preferDates && reader.years.dated) return readPolicies(source, options, onProgress, false);
  date = known ?? date;
  const missing = missingFrom(proposal.layout);
  if (missing.length > 1 && knownHeadings(ofTop.given).length === 0 && given.headerRow === undefined)
    refuseOtherKind(
      opened.sheets.map((sheet) => ({
        ...sheet,
        rows: sheet.rows.slice(0, 2000).map((row) => textsOf(row).map((text) => text || undefined)),
      })),
      'isPolicies',
    );

  let read: (Policies & { listing: Listing }) | undefined;
  for (
    let pass = 0;
    missing.length === 0 && pass < MOST_PASSES && !(read && readsAlike(read.listing.layout, proposal.layout));
    pass++
  ) {
    // eslint-disable-next-line no-useless-assignment -- The last pass's book is let go before the next is built.
    read = undefined;
    const listing = new Listing(opened, proposal.layout);
    reader = new RowReader(listing.layout, top.headings, date);
    const builder = new BookBuilder(reader, listing);
    for await (const share of listing.each((row, line) => builder.add(row, line))) onProgress?.(share);
    read = { ...builder.finish(), listing };
    proposal = proposeFrom(reader.survey);
  }

  const { layout, questions: choices } = proposal;
  const { dated, restsOnDate } = reader.years;
  if (read && !dated && layout.rules?.some(({ issued }) => issued)) refuseFile('ruleNeedsDates');
  const fileDates = fileDatesOf(proposal, reader.survey, top.title);
  const setup: Setup = {
    headings: top.headings,
    lines: atFirst.sheets[0].rows
      .slice(0, top.body + SHOWN.lines)
      .map((row) => textsOf(row.slice(0, SHOWN.columns)).map((text) => text.slice(0, SHOWN.letters))),
    headerRow: top.line,
    body: top.body,
    sheets: opened.streamed ? [] : opened.sheets.map(({ name }) => name),
    first: read && firstPolicy(read),
    ...{ date, fileDates, given, offered, layout, choices, missing, dated },
    restsOnDate: restsOnDate || exitHeadings(layout).length > 0,
  };
  const unread = qualifiersOf(layout, reader.survey).filter(({ scale }) => !scale);
  return {
    setup,
    file: read && {
      ...read,
      fileDates,
      unread,
      repeats: repeatsIn(read.ids),
      notices: noticesOf(layout, top.headings),
    },
  };
}

function firstPolicy({ book, lines }: Policies): Setup['first'] {
  const index = book.shape.findIndex((shape) => !book.shapes[shape].unread);
  return index < 0
    ? undefined
    : {
        line: lines[index] % LINES_A_SHEET,
        shape: shapeAt(book, index),
        benefit: book.benefit[index],
        when: book.when[index],
      };
}

/** Neither the order of keys nor a product that is set aside, nor an answer that is the usual one, changes what is read. */
export function readsAlike(one: Layout, other: Layout): boolean {
  const canonical = (layout: Layout): string =>
    JSON.stringify(
      { products: {}, dates: 'day-first', laterParts: 'set-aside', reinstated: false, durations: 'exact', ...layout },
      (key, part: unknown) =>
        key === 'encoding' || (key === 'blank' && part === 'usual') || (key === 'ownCurrency' && !part)
          ? undefined
          : part && typeof part === 'object' && !Array.isArray(part)
            ? Object.fromEntries(
                Object.entries(part)
                  .filter(([, value]) => value !== null)
                  .sort(([a], [b]) => (a < b ? -1 : 1)),
              )
            : part,
    );
  return canonical(one) === canonical(other);
}
