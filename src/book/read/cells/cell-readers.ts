/** How each kind of cell is read to a number. Every reader joins the survey, so that a proposal can rest on its whole column. */
import { yearOf, type Day } from '../../../engine/dates';
import type { Product } from '../../../engine/scenario';
import { dateIn, type DateForm } from '../../../files/detect/dates';
import { numberIn, unitIn, type Cell } from '../../../files/grid/sheet';
import { recordOf, type Field } from '../../../text/fields';
import type { FileCode } from '../../../text/file-problems';
import { codedAs, columnOf, entryOf, MEANINGS, type Layout } from '../layout/layout';
import { Amounts, quantityIn, type Read } from './cells';
import type { Meaning } from './codes';
import { Dictionary } from './dictionary';
import { Survey } from './survey';

export type CellReader = (cell: Cell) => Read;

/** Why a row is set aside. */
export interface Fault {
  code: FileCode;
  field?: Field;
  min?: number;
  max?: number;
}

export const MOST_PRODUCTS = 5000;
const PER_YEAR = { years: 1, months: 12, days: 365.25 };

/** The products that have a plan, in the order that a row's product counts them. */
export const productsOf = ({ products = {} }: Layout): [code: string, product: Product][] =>
  Object.entries(products).flatMap(([code, product]) => (product?.policy?.plan ? [[code, product]] : []));

export function dateFormOf({ dates, dateNumbers }: Layout, field: Field | undefined, today: Day): DateForm {
  const gives = field && recordOf(field).gives;
  const yearsAhead =
    gives === 'term' || gives === 'premiumYears' ? 70 : gives === 'age' || gives === 'secondAge' ? 0 : 10;
  return { order: dates, numbers: dateNumbers, lastYear: yearOf(today) + yearsAhead };
}

/** The number that a code stands for: its place among its field's meanings, the products or the currencies; or a date or a rate. */
function meaningFor(field: Field, layout: Layout, today: Day): (code: string) => Read {
  const placeIn = (codes: string[]): ((code: string) => number) => {
    const places = new Map(codes.map((code, place) => [code, place]));
    return (code) => places.get(code) ?? NaN;
  };
  if (field === 'plan') return placeIn(productsOf(layout).map(([code]) => code));
  if (field === 'currency') return placeIn(Object.keys(layout.currencies ?? {}));
  const coded = codedAs(field);
  const form = dateFormOf(layout, field, today);
  const { times = 1, multiple = false } = columnOf(layout, field) ?? {};
  return (code) => {
    const meaning = coded && entryOf<Meaning | null>(layout.values?.[coded], code);
    if (meaning === null) return NaN;
    if (meaning !== undefined) return MEANINGS[coded ?? 'sex'].findIndex((each) => each === meaning);
    if (code === '') return undefined;
    if (coded) return NaN;
    // A bare year would silently become 1 January.
    if (recordOf(field).cell === 'date')
      return /^\d{1,4}$/.test(code) && (!form.numbers || code === '0') ? NaN : (dateIn(code, form) ?? NaN);
    const rate = (numberIn(code, code.includes(',') ? ',' : '.') ?? NaN) / (unitIn(code) ?? 1 / times);
    return Number((rate - Number(multiple)).toPrecision(15));
  };
}

/** A span is read in years. */
export function readerFor(field: Field, layout: Layout, survey: Survey, today: Day): CellReader {
  const { cell: kind } = recordOf(field);
  const column = columnOf(layout, field);
  const aYear = kind === 'span' ? PER_YEAR[column?.unit ?? 'years'] : 1;
  if (aYear > 1)
    return (cell) => {
      const count = quantityIn(cell);
      return count && count / aYear;
    };
  if (kind === 'whole' || kind === 'text' || kind === 'span') return quantityIn;
  if (kind === 'amount') {
    const amounts = new Amounts(column);
    survey.amounts.set(column?.heading ?? field, amounts);
    return (cell) => amounts.read(cell);
  }
  const seen = new Dictionary(kind === 'code' ? MOST_PRODUCTS : 100_000, meaningFor(field, layout, today));
  if (column) survey.codes.set(column.heading, seen);
  return (cell) => seen.read(cell);
}
