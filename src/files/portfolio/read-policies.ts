/**
 * Proposes a layout from the first rows, reads the whole file by it, and proposes again from all that was seen.
 * The file is read a second time only if that changes the layout.
 */
import type { Day } from '../../engine/portfolio/dates';
import type { FileNotice } from '../../text/file-notices';
import { cleanCell, type Cell } from '../grid/sheet';
import { refuseOtherKind } from '../kinds';
import { BookBuilder, type Policies } from './book-builder';
import { carriedOver, likestLayout, type Remembered } from './carry-over';
import { codeOf } from './cells';
import { ALTERNATIVES, columnOf, FIELDS, merged, type Field, type Layout } from './layout';
import { knownHeadings, Listing, type Opened } from './listing';
import { Proposal, type Choice } from './proposal';
import { proposeCells } from './propose-cells';
import { proposeColumns } from './propose-columns';
import { proposeEndings } from './propose-endings';
import { proposeRows, proposeSheets } from './propose-sheets';
import { proposeRowTotals, proposeUnits } from './propose-units';
import { RowReader } from './row-reader';
import type { Survey } from './survey';

export interface PolicyOptions {
  /** What the user has said. The rest is proposed. */
  layout?: Layout;
  /** Answers that were given for another file, and have to be confirmed for this one. */
  offered?: Layout;
  /** The layouts of other files, of which the likest is carried over. */
  remembered?: Remembered[];
  /** The valuation date. */
  date: Day;
  /** Where a file has both durations and issue dates, use the dates. */
  preferDates?: boolean;
}

/** How a file is read, for the user to see. */
export interface Setup {
  headings: string[];
  /** A few of each column's cells. */
  cells: string[][];
  /** What was said or remembered, and the whole layout with what was proposed. */
  given: Layout;
  offered: Layout;
  layout: Layout;
  choices: Choice[];
  /** The fields without which nothing can be read. */
  missing: Field[];
  dated: boolean;
  restsOnDate: boolean;
}

export interface PolicyFile extends Policies {
  listing: Listing;
  notices: FileNotice[];
}

/** Everything that the top of the file settles. */
function proposeTop(opened: Opened, given: Layout, preferDates: boolean): { proposal: Proposal; listing: Listing } {
  const proposal = new Proposal(given);
  proposeSheets(proposal, opened);
  const listing = new Listing(opened, proposal.layout);
  proposeRows(proposal, listing);
  proposeColumns(proposal, listing, preferDates);

  return { proposal, listing };
}

function recalled(
  opened: Opened,
  { layout = {}, offered = {}, remembered = [] }: PolicyOptions,
): Pick<Setup, 'given' | 'offered'> {
  if (remembered.length === 0) return { given: layout, offered };
  const { headings } = proposeTop(opened, layout, false).listing.top;
  const carried = carriedOver(likestLayout(remembered, headings) ?? {}, headings);
  return { given: merged(carried.layout, layout), offered: carried.offered };
}

function noticesOf(layout: Layout, headings: string[], { ids }: Policies): FileNotice[] {
  const notices = FIELDS.flatMap((field): FileNotice[] => {
    const { heading: label = '', times = 1, unit } = columnOf(layout, field) ?? {};
    if (unit === 'months') return [{ code: 'column-in-months', label, unit: 1 / 12 }];
    return times === 1 ? [] : [{ code: 'column-scaled', label, unit: times }];
  });
  const stated = Object.values(layout.products ?? {}).some((product) => product?.policy?.premiumYears);
  if (!ALTERNATIVES[4].some((field) => columnOf(layout, field) || layout.every?.[field]) && !stated)
    notices.push({ code: 'no-premium-years' });
  const unused = headings.filter(
    (heading) =>
      !knownHeadings(layout).includes(heading) &&
      layout.exits?.[heading] !== true &&
      !/^#[A-Z]+$| \(#\d+\)$/.test(heading),
  );
  if (unused.length > 0) notices.push({ code: 'unused-columns', labels: unused.join(', ').slice(0, 200) });
  const asAt = (['current_age', 'remaining_term'] as const).flatMap((field) => columnOf(layout, field)?.heading ?? []);
  if (asAt.length > 0) notices.push({ code: 'as-at-date', labels: asAt.join(', ') });
  const { count, examples } = ids.repeats();
  if (count > 0) notices.push({ code: 'repeated-ids', found: count, ids: examples.join(', ') });
  return notices;
}

const examplesOf = (sample: Cell[][], column: number): string[] =>
  [...new Set(sample.slice(0, 200).map((row) => codeOf(row[column]).slice(0, 30)))].filter(Boolean).slice(0, 3);

/** There is no `file` while a field is missing. */
export async function readPolicies(
  opened: Opened,
  options: PolicyOptions,
  onProgress?: (share: number) => void,
): Promise<{ setup: Setup; file?: PolicyFile }> {
  const { date, preferDates = false } = options;
  const { given, offered } = recalled(opened, options);
  const { proposal: ofTop, listing: atFirst } = proposeTop(opened, given, preferDates);
  const {
    top: { headings },
    sample,
  } = atFirst;
  const proposeFrom = (survey: Survey): Proposal => {
    const proposal = new Proposal(given, offered);
    proposal.set(ofTop.layout);
    proposal.choices.push(...ofTop.choices);
    proposeUnits(proposal, atFirst, survey.notes);
    proposeRowTotals(proposal);
    proposeEndings(proposal, survey, atFirst, date);
    proposeCells(proposal, survey, date);
    return proposal;
  };
  let reader = new RowReader(ofTop.layout, headings, date);
  for (const row of sample) reader.read(row);
  let proposal = proposeFrom(reader.survey);

  const everyHas = (key: 'age' | 'benefit'): boolean =>
    reader.products.length > 0 && reader.products.every(([, { policy }]) => policy?.[key] !== undefined);
  const missing = [ALTERNATIVES[0], ['benefit' as const], ALTERNATIVES[2]]
    .filter(
      (group) =>
        !group.some(
          (field) => reader.sources[field].present || ((field === 'age' || field === 'benefit') && everyHas(field)),
        ),
    )
    .map(([field]) => field);
  const setup = (): Setup => ({
    headings,
    given,
    offered,
    missing,
    cells: headings.map((_, column) => examplesOf(sample, column)),
    layout: proposal.layout,
    choices: proposal.choices,
    dated: reader.years.dated,
    restsOnDate: reader.years.restsOnDate || reader.endings.exits.length > 0,
  });
  if (missing.length > 0) {
    const tidy = (cell: Cell): Cell => (typeof cell === 'string' ? cleanCell(cell) : cell);
    if (missing.length > 1 && knownHeadings(given).length === 0)
      refuseOtherKind(
        opened.sheets.map((sheet) => ({ ...sheet, rows: sheet.rows.slice(0, 2000).map((row) => row.map(tidy)) })),
        'isPolicies',
      );
    return { setup: setup() };
  }

  const listing = new Listing(opened, proposal.layout);
  async function readAll(): Promise<Policies> {
    reader = new RowReader(proposal.layout, headings, date);
    // In a workbook a cell cannot have been split, so one beyond the headings is only a note.
    const builder = new BookBuilder(
      reader,
      headings,
      opened.streamed ? headings.length : Infinity,
      listing.expectedRows,
    );
    for await (const share of listing.each((row, line) => builder.add(row, line))) onProgress?.(share);
    return builder.finish();
  }
  const [first, before] = [{ policies: (await readAll()) as Policies | undefined }, proposal.layout];
  proposal = proposeFrom(reader.survey);
  if (!readsAlike(before, proposal.layout)) first.policies = undefined;
  const policies = first.policies ?? (await readAll());
  return { setup: setup(), file: { ...policies, listing, notices: noticesOf(proposal.layout, headings, policies) } };
}

/** Neither the order of keys nor a product that is set aside changes what is read. */
function readsAlike(one: Layout, other: Layout): boolean {
  const canonical = (layout: Layout): string =>
    JSON.stringify({ products: {}, dates: 'day-first', ...layout }, (_, part: unknown) =>
      part && typeof part === 'object' && !Array.isArray(part)
        ? Object.fromEntries(
            Object.entries(part)
              .filter(([, value]) => value !== null)
              .sort(([a], [b]) => (a < b ? -1 : 1)),
          )
        : part,
    );
  return canonical(one) === canonical(other);
}
