/** What the command line and the package are given for a book, checked and put to its file. */
import type { Day } from '../../engine/dates';
import { USUAL_STRESSES } from '../../engine/estimate/stress';
import type { AskedQuestion } from '../../files/detect/asking';
import { openOnes } from '../../files/detect/question';
import { refuseFile } from '../../files/refuse';
import { OpenBook, type BookFile, type WorkbookParts } from '../open-book';
import { merged, parseLayout, type Layout } from '../read/layout/layout';
import { parseSavedValuation, totalsOf, writeSavedValuation, type SavedValuation } from '../saved-valuation';
import { assumptionsOf } from '../valuation';
import { parseBasis } from '../value/basis';
import type { Requested } from './questions';
import type { TotalsOptions } from './totals';

/** The basis, the layout and the saved valuation are as their JSON files have them. */
export interface BookRequest {
  /** A saved valuation, whose parts the other three override. */
  valuation?: unknown;
  basis?: unknown;
  /** Each is laid over the one before. */
  layouts: unknown[];
  date?: Day;
  accept?: string[];
}

/** `saved` is the valuation as it holds for this file. */
export async function openRequested(file: BookFile, request: BookRequest): Promise<Requested> {
  const basis = request.basis === undefined ? undefined : parseBasis(request.basis);
  const valuation: SavedValuation =
    request.valuation === undefined
      ? { basis: basis ?? refuseFile('needsBasis'), layout: {} }
      : parseSavedValuation(request.valuation);
  const answers = merged(...[...request.layouts, request.accept ? { accepted: request.accept } : {}].map(parseLayout));
  const book = await OpenBook.open(file, { valuation, basis, answers, date: request.date });
  const { pin } = valuation;
  return { book, saved: { ...valuation, pin: pin && book.origin === 'other' ? assumptionsOf(pin) : pin } };
}

export const guessesIn = (questions: AskedQuestion[]): string[] =>
  questions.map(({ message, proposed }) => `${message} ${proposed}.`);

/** The whole layout, with every answer in it, so that none is asked again. It says which of them were guessed. */
export async function answeredLayout(book: OpenBook, questions: AskedQuestion[]): Promise<Layout> {
  const { layout, choices } = book.setup;
  const { doubts } = await book.totals(book.valuing);
  const answers = openOnes([...choices, ...doubts]).map((question) => question.answers[question.proposed].sets);
  const guessed = [...(layout.guessed ?? []), ...guessesIn(questions)];
  return merged(...answers, layout, guessed.length > 0 ? { guessed } : {});
}

/** The text of a saved valuation, with its totals. */
export async function savedText(
  { book, saved: { unconfirmed, ...saved } }: Requested,
  questions: AskedQuestion[],
): Promise<string> {
  const totals = totalsOf(await book.totals(book.valuing));
  const layout = await answeredLayout(book, questions);
  return writeSavedValuation({ ...saved, ...(await book.valuation()), layout, totals });
}

/** A saved valuation does not hold last period's policies, so only a movement can add those to the workbook. */
export function workbookPartsOf(
  { earlier, ...parts }: SavedValuation,
  { by, stresses }: Pick<TotalsOptions, 'by' | 'stresses'> = {},
): WorkbookParts {
  return {
    ...parts,
    groupBy: by ?? parts.groupBy,
    stresses: parts.stresses ?? (stresses ? USUAL_STRESSES : undefined),
  };
}
