import { codedColumn } from '../book/value/groups';
import { finished } from '../book/value/portfolio';
import type { FigureId } from '../book/value/row-figures';
import { CHANGES } from '../book/year-end/changes';
import { judged } from '../book/year-end/credibility';
import { amountOf, LINES, RELEASES, START_OF, type Line } from '../book/year-end/lines';
import { Comparison } from '../book/year-end/movement';
import { studyOf } from '../book/year-end/study';
import { yearEndText } from '../book/year-end/words';
import { isoOf } from '../engine/dates';
import { METHOD_IDS } from '../engine/valuation';
import { warning } from '../files/detect/question';
import { saveAudit } from './audit';
import { dateFlag, openBook, readSaved, type OpenBook } from './book';
import type { Flags } from './flags';
import { printJson, UsageError, withSource } from './io';
import { asked } from './questions';

const withBook = async (
  path: string,
  savedPath: string | undefined,
  flags: Flags,
  use: (book: OpenBook) => Promise<void>,
): Promise<void> => {
  const saved = savedPath ? await readSaved(savedPath) : undefined;
  return withSource(path, async (bytes) => use(await openBook(path, bytes, flags, saved)));
};

/** A movement takes no flags for its two books, so each one's doubts are answered in its saved valuation. */
const toBeSavedAgain = ({ doubts }: OpenBook, path: string): OpenBook['doubts'] =>
  doubts.map((doubt) => ({ ...doubt, key: `${doubt.key}, given to "portfolio ${path}" with --write-valuation` }));

/** The lines of one figure, with those that release a reserve under `released`. */
function nested(amountAt: (line: Line) => number): object {
  const lines = LINES.filter((line) => !line.startsWith('released.'));
  return {
    ...Object.fromEntries(lines.map((line) => [line, amountAt(line)])),
    released: Object.fromEntries(RELEASES.map((cause) => [cause, amountAt(`released.${cause}`)])),
  };
}

export async function movement([earlierPath, laterPath]: string[], flags: Flags): Promise<void> {
  if (!flags.before || !flags.valuation)
    throw new UsageError(
      'movement needs --before SAVED.json and --valuation SAVED.json. portfolio writes one with --write-valuation.',
    );
  await withBook(earlierPath, flags.before, {}, (before) =>
    withBook(laterPath, flags.valuation, {}, async (now) => {
      if (![before, now].every(({ hasDate }) => hasDate))
        throw new UsageError('A movement needs the date of each valuation. Save both with --date YYYY-MM-DD.');
      const comparison = await Comparison.of(before, now);
      const moved = finished(comparison.movement());
      const { amounts, counts, hasEstimate, changes, unmatchable, largest } = moved;
      const questions = asked(
        [
          ...toBeSavedAgain(before, earlierPath),
          ...toBeSavedAgain(now, laterPath),
          ...(unmatchable > 0 ? [warning('unmatched-ids', 'a unique id on each row', { rows: unmatchable })] : []),
        ],
        flags,
      );
      if (flags.xlsx)
        await saveAudit(flags.xlsx, now, { moved: { comparison, movement: moved, earlier: await before.source() } });
      const linesOf = (figure: FigureId): object => nested((line) => amountOf(amounts, line, figure));
      const idsIn = (line: Line): string[] => largest[START_OF[line]].map(({ id }) => id);
      printJson({
        from: isoOf(before.date),
        to: isoOf(now.date),
        methods: Object.fromEntries(METHOD_IDS.map((id) => [id, linesOf(id)])),
        bestEstimate: hasEstimate ? linesOf('bestEstimate') : undefined,
        counts: nested((line) => counts[line]),
        vanished: idsIn('released.missing'),
        cameBack: idsIn('reinstated'),
        changed: Object.fromEntries(
          CHANGES.map((kind) => [
            kind,
            {
              count: changes[kind].count,
              policies: changes[kind].policies.map(({ id, from, to }) => ({ id, from, to })),
            },
          ]),
        ),
        notices: hasEstimate ? [{ code: 'curve-unrolled', message: yearEndText('en')('unrolled') }] : [],
        questions,
      });
    }),
  );
}

export async function study([path]: string[], { from: since, to: until, ...flags }: Flags): Promise<void> {
  const from = dateFlag('from', since);
  if (!from) throw new UsageError('study needs --from YYYY-MM-DD.');
  await withBook(path, flags.valuation, flags, async (book) => {
    const column = flags.by === undefined ? undefined : await codedColumn(book.portfolio.file, flags.by);
    const studied = finished(studyOf(book, { from, to: dateFlag('to', until) ?? book.date }, column));
    const questions = asked([...book.doubts, ...studied.doubts], flags);
    if (flags.xlsx) await saveAudit(flags.xlsx, book, { study: studied });
    const { deaths, lapses, leftOut, expectsLapses } = studied;
    const withoutExpected = (key: string, value: unknown): unknown =>
      !expectsLapses && typeof value === 'number' && key.startsWith('expected') ? undefined : value;
    printJson({
      from: isoOf(from),
      to: isoOf(studied.to),
      deaths: { ...deaths, ...judged(deaths) },
      lapses: { ...JSON.parse(JSON.stringify(lapses, withoutExpected)), ...judged(lapses) },
      leftOut: { ...leftOut, setAside: book.portfolio.file.setAside.totals.rows },
      questions,
    });
  });
}
