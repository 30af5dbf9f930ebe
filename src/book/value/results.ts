/** The results by policy, under the same headings in a CSV and in the workbook. */
import { compact } from 'es-toolkit';
import type { Scenario } from '../../engine/scenario';
import { METHOD_IDS } from '../../engine/valuation';
import type { Value } from '../../files/csv';
import { textOf } from '../../files/grid/sheet';
import type { Language } from '../../text/numbers';
import { wordProblem } from '../../text/problems';
import { columnOf } from '../read/layout/layout';
import { lineName } from '../read/list/listing';
import type { Valuing } from '../valuation';
import type { PolicyRow, Portfolio, Summary } from './portfolio';

type Column = [name: string, cell: (row: PolicyRow) => Value];

export function resultColumns({ file: { book } }: Portfolio, basis: Scenario): Column[] {
  const valued = (name: string, cell: Column[1]): Column => [name, (row) => (row.ended ? undefined : cell(row))];
  return compact<Column | false | undefined>([
    ['line', lineName],
    ['id', ({ id }) => id],
    valued('plan', ({ plan }) => plan),
    ['sex', ({ sex }) => sex],
    valued('age', ({ age }) => age),
    ['term', ({ term }) => term],
    ['premium_years', ({ premiumYears }) => premiumYears],
    valued('benefit', ({ benefit }) => benefit),
    valued('duration', ({ duration }) => duration),
    ['status', ({ status }) => status],
    ...METHOD_IDS.map((id, method): Column => [id, ({ reserves }) => reserves[method]]),
    ['product', ({ product }) => product],
    valued('count', ({ count }) => count),
    basis.bestEstimate && ['best-estimate', ({ bestEstimate }) => bestEstimate],
    book.booked && ['booked', ({ booked }) => booked],
    book.shapes.some(({ termMonths }) => termMonths) && ['term_months', ({ termMonths }) => termMonths],
    book.currencies.length > 1 && ['currency', ({ currency }) => currency],
    book.rules.length > 0 && ['rules', ({ rules = [] }) => rules.map((place) => place + 1).join(' ')],
  ]);
}

const ROWS_A_PIECE = 10_000;

/** Every row's results under their headings, a piece at a time. */
export function* resultRows(portfolio: Portfolio, { basis, date }: Valuing): Generator<Value[][]> {
  const columns = resultColumns(portfolio, basis);
  let piece: Value[][] = [columns.map(([name]) => name)];
  for (const row of portfolio.rows(basis, date)) {
    if (piece.push(columns.map(([, cell]) => cell(row))) < ROWS_A_PIECE) continue;
    yield piece;
    piece = [];
  }
  yield piece;
}

/** The rows set aside, with their own cells. Those are not kept, so the file is read once more. */
export async function* rejectedRows(
  portfolio: Portfolio,
  summary: Summary,
  basis: Scenario,
  language: Language,
): AsyncGenerator<Value[][]> {
  const { listing, setAside } = portfolio.file;
  const { headings } = listing.top;

  const rejected = portfolio.rejected(summary, basis);
  let next = rejected.next();
  let piece: Value[][] = [['line', 'cause', ...headings]];
  const pieces = listing.each((row, at) => {
    if (next.done || next.value.at !== at) return;

    const { unread, cause } = next.value;
    const { field } = unread === undefined ? {} : setAside.faultAt(unread);
    const text =
      field &&
      textOf(row[headings.indexOf(columnOf(listing.layout, field)?.heading ?? '')])
        .trim()
        .slice(0, 40);

    piece.push([
      lineName(listing.placeOf(at)),
      wordProblem(unread === undefined ? cause : setAside.causeAt(unread, text), language),
      ...row.map(textOf),
    ]);
    next = rejected.next();
  });
  while (!(await pieces.next()).done) {
    yield piece;
    piece = [];
  }
}
