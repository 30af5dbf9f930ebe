/** The unit of each column of amounts or years. */
import { Amounts, quantityIn } from './cells';
import type { Note } from './endings';
import { scaleIn, unitIn, wordsIn } from './headings';
import { AMOUNT_FIELDS, columnOf, SPAN_FIELDS, UNITS, type Field } from './layout';
import type { Listing } from './listing';
import type { Proposal } from './proposal';
import { cellsUnder, median, shareOf } from './sample';

const SCALES = [1, 1e3, 1e6, 1e9];

/** The parts of a title that may state a unit, as "2,000 policies" does not. */
const OF_UNITS =
  /\(.*?\)|\b(in|dalam|amounts?|figures|values|angka|nilai|satuan)\b[^·]*|(?<![\d.,] ?)(['’]|\b[a-z]{2,3}\.? ?|[$€£] ?)000\b[^·]*/gi;

/** Old systems pad an amount with zeros, and leave out the mark before its cents. */
const mayHoldCents = (cells: string[]): boolean =>
  cells.some((code) => code.startsWith('0')) && cells.every((code) => /^\d{7,}00$/.test(code));

/** A unit may stand in a heading, under it, in the title, or in one of the `notes` among the rows. */
export function proposeUnits(proposal: Proposal, listing: Listing, notes: Note[]): void {
  const { top, sample } = listing;
  const around = [top.title, ...notes.map(({ text }) => text)].join(' · ');
  const wordsOf = (heading: string): string => `${heading} ${top.units[top.headings.indexOf(heading)] ?? ''}`;
  const amountsUnder = (field: Field): number[] => {
    const column = columnOf(proposal.layout, field);
    const amounts = new Amounts(column);
    return column ? cellsUnder(listing, sample, column.heading).map((code) => amounts.read(code) ?? NaN) : [];
  };

  for (const field of AMOUNT_FIELDS.toReversed()) {
    const { heading, times: given } = columnOf(proposal.layout, field) ?? {};
    if (heading === undefined) continue;
    const [own, titled] = [scaleIn(wordsOf(heading)), scaleIn(around.match(OF_UNITS)?.join(' ') ?? '')];
    // Premiums above the benefit show a scale that nothing states.
    const ratio =
      field === 'benefit'
        ? median([...amountsUnder('premium'), ...amountsUnder('instalment')]) / median(amountsUnder(field))
        : NaN;
    const implied = ratio > 1.5 ? SCALES.find((scale) => ratio < scale) : undefined;
    const carried = columnOf(proposal.offered, field)?.times;
    const times = given ?? own?.times ?? titled?.times ?? carried ?? implied ?? 1;
    const cents = mayHoldCents(cellsUnder(listing, sample, heading));
    const scales = [...new Set([...SCALES, times, ...(cents ? [0.01] : [])])];
    const answers = scales.map((each) => ({
      code: each === 1 ? ('as-written' as const) : ('times' as const),
      details: { times: each },
      sets: { columns: { [field]: { heading, times: each } } },
    }));
    const open = given === undefined && (own?.sure ? (carried ?? times) !== times : times !== 1 || cents);
    proposal.choose(
      open && !own && !titled && implied ? 'small-benefits' : 'scale',
      `columns.${field}.times`,
      { heading },
      cellsUnder(listing, sample.slice(0, 9), heading),
      answers,
      scales.indexOf(times),
      open,
    );
  }

  const quantities = (field: Field): number[] =>
    cellsUnder(listing, sample, columnOf(proposal.layout, field)?.heading ?? '')
      .map((code) => quantityIn(code) ?? NaN)
      .filter(Number.isFinite);
  for (const field of SPAN_FIELDS) {
    const { heading, unit: given } = columnOf(proposal.layout, field) ?? {};
    if (heading === undefined) continue;
    const stated = given ?? unitIn(wordsOf(heading));
    const values = quantities(field).filter((value) => value !== 99 && value !== 999);
    const inTwelves = field === 'term' || field === 'premium_years';
    const whole = values.every((value) => value % (inTwelves ? 12 : 1) === 0);
    const long = whole && shareOf(values, (value) => value > 100) > 0.1;
    const spent =
      field === 'duration' &&
      whole &&
      columnOf(proposal.layout, 'term')?.unit === 'years' &&
      median(values) > median(quantities('term'));
    const dozens = whole && inTwelves && new Set(values).size > 2;
    const unit = stated ?? (long || dozens ? (median(values) > 1000 ? 'days' : 'months') : 'years');
    const answers = UNITS.map((each) => ({ code: each, sets: { columns: { [field]: { heading, unit: each } } } }));
    proposal.choose(
      'unit',
      `columns.${field}.unit`,
      { heading },
      values.map(String),
      answers,
      UNITS.indexOf(unit),
      !stated && (long || spent || (whole && inTwelves && values.length > 2)),
    );
  }
}

/** Beside a count, an amount is each policy's, unless its heading calls it a total. */
export function proposeRowTotals(proposal: Proposal): void {
  if (!columnOf(proposal.layout, 'count')) return;
  for (const field of ['benefit', 'premium', 'instalment'] as const) {
    const { heading, ofRow: given } = columnOf(proposal.layout, field) ?? {};
    if (heading === undefined) continue;
    const words = wordsIn(heading);
    const total = /\b(total|tot|aggregate|sum of|akumulasi|seluruh)\b/.test(words);
    const answers = [false, true].map((ofRow) => ({
      code: ofRow ? ('whole-row' as const) : ('each-policy' as const),
      sets: { columns: { [field]: { heading, ofRow } } },
    }));
    const open = given === undefined && (total || /^jumlah\b/.test(words));
    proposal.choose('row-total', `columns.${field}.ofRow`, { heading }, [], answers, Number(given ?? total), open);
  }
}
