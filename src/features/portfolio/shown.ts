import type { Valuing } from '../../book/valuation';
import type { PolicyRow } from '../../book/value/portfolio';
import type { Subtotal } from '../../book/value/tally';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import type { Book } from './book';
import type { Report } from './portfolio.worker';

export type Figure = MethodId | 'bestEstimate';

/** What the parts of a book's result share. */
export interface Shown {
  book: Book;
  valuing: Valuing;
  report: Report;
  /** A new report is on its way, and other work for the worker should not hold it up. */
  stale: boolean;
  methods: MethodId[];
  /** The row chosen among the totals, which comparisons are of. */
  compared: Figure;
  write: (amount: number) => string;
  onOpen: (row: PolicyRow) => void;
}

export const figureOf = (subtotal: Subtotal | undefined, figure: Figure): number =>
  (figure === 'bestEstimate' ? subtotal?.bestEstimate : subtotal?.reserves[figure]) ?? 0;

export const figureOfRow = (row: PolicyRow, figure: Figure): number =>
  figure === 'bestEstimate' ? (row.bestEstimate ?? 0) : row.reserves[METHOD_IDS.indexOf(figure)];

export const figuresOf = ({ methods, report }: Pick<Shown, 'methods' | 'report'>): Figure[] =>
  report.bestEstimate ? [...methods, 'bestEstimate'] : methods;
