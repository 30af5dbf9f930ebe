/** A movement and a study as plain data, which the command line prints and the package returns. */
import { isoOf } from '../../engine/dates';
import { judged, type Judgement } from '../../engine/mortality/credibility';
import { recordFor } from '../../engine/record-for';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import { asked, type AskedQuestion, type Asking } from '../../files/detect/asking';
import type { Question } from '../../files/detect/question';
import { refuseFile } from '../../files/refuse';
import type { Layout } from '../read/layout/layout';
import type { StudyPeriod } from '../valuation';
import type { FigureId } from '../value/row-figures';
import { CHANGES, type ChangeKind } from '../year-end/changes';
import type { Decrement, Study } from '../year-end/exposure';
import { amountOf, LINES, RELEASES, type Line } from '../year-end/lines';
import { yearEndText } from '../year-end/words';
import { checkStrictReading, checkValuable, inLayout, openingQuestions, type Requested } from './questions';

/** The lines of one figure, with those that release a reserve under `released`. */
export type MovementLines = Record<Exclude<Line, `released.${string}`>, number> & {
  released: Record<(typeof RELEASES)[number], number>;
};

export interface MovementReport {
  from: string;
  to: string;
  methods: Record<MethodId, MovementLines>;
  bestEstimate?: MovementLines;
  counts: MovementLines;
  vanished: string[];
  cameBack: string[];
  changed: Record<
    ChangeKind,
    { count: number; policies: { id: string; from: string | number; to: string | number }[] }
  >;
  notices: { code: string; message: string }[];
  questions: AskedQuestion[];
}

export interface StudyReport extends Record<Decrement, Study[Decrement] & Partial<Judgement>> {
  from: string;
  to: string;
  leftOut: Study['leftOut'] & { setAside: number };
  questions: AskedQuestion[];
}

function linesBy(amountAt: (line: Line) => number): MovementLines {
  const others = LINES.filter((line) => !line.startsWith('released.'));
  return {
    ...recordFor(others, amountAt),
    released: recordFor(RELEASES, (cause) => amountAt(`released.${cause}`)),
  };
}

export async function reportMovement(earlier: Requested, later: Requested, asking: Asking): Promise<MovementReport> {
  const { book: before } = earlier;
  const { book: now } = later;
  if ([earlier, later].some(({ book, saved }) => !book.date && !saved.date)) refuseFile('movementNeedsDates');
  const questions: Question<Layout>[] = [];
  for (const { book, saved } of [earlier, later]) {
    // A movement takes no layout for its two books, so each one's answers go into its saved valuation.
    const ofBook = (question: Question<Layout>): Question<Layout> => ({
      ...question,
      key: `${question.key}, given to "portfolio ${book.file.name}" with --write-valuation`,
    });
    questions.push(...openingQuestions({ book, saved }).map(ofBook));
    checkValuable(questions, book, asking);
    const { doubts, rejected } = await book.totals(book.valuing);
    questions.push(...doubts.map(inLayout).map(ofBook));
    if (asking.strict) asked(questions, asking);
    checkStrictReading(book, rejected, asking);
  }
  const { amounts, counts, hasEstimate, changes, largest, doubts } = await now.movement(now.valuing, before);
  questions.push(...doubts.map((doubt) => ({ ...doubt, key: 'a unique id on each row' })));
  const linesOf = (figure: FigureId): MovementLines => linesBy((line) => amountOf(amounts, line, figure));
  const idsIn = (line: Line): string[] => largest[line][0].map(({ id }) => id);
  return {
    from: isoOf(before.valuing.date),
    to: isoOf(now.valuing.date),
    methods: recordFor(METHOD_IDS, linesOf),
    bestEstimate: hasEstimate ? linesOf('bestEstimate') : undefined,
    counts: linesBy((line) => counts[line]),
    vanished: idsIn('released.missing'),
    cameBack: idsIn('reinstated'),
    changed: recordFor(CHANGES, (kind) => ({
      count: changes[kind].count,
      policies: changes[kind].policies.map(({ id, from, to }) => ({ id, from, to })),
    })),
    notices: hasEstimate ? [{ code: 'curve-unrolled', message: yearEndText('en')('unrolled') }] : [],
    questions: asked(questions, asking),
  };
}

export async function reportStudy(
  { book, saved }: Requested,
  period: StudyPeriod,
  options: Asking & { by?: string },
): Promise<StudyReport> {
  const opening = openingQuestions({ book, saved });
  checkValuable(opening, book, options);
  const { deaths, lapses, leftOut, expectsLapses, from, to, doubts } = await book.study(
    book.valuing,
    period,
    options.by,
  );
  const questions = asked([...opening, ...doubts.map(inLayout)], options);
  checkStrictReading(book, book.portfolio.file.setAside.size, options);
  const withoutExpected = (key: string, value: unknown): unknown =>
    !expectsLapses && typeof value === 'number' && key.startsWith('expected') ? undefined : value;
  return {
    from: isoOf(from),
    to: isoOf(to),
    deaths: { ...deaths, ...judged(deaths) },
    lapses: { ...JSON.parse(JSON.stringify(lapses, withoutExpected)), ...judged(lapses) },
    leftOut: { ...leftOut, setAside: book.portfolio.file.setAside.totals.rows },
    questions,
  };
}
