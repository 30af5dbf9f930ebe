/** The unit of each column of amounts, years or rates, and how its numbers are written. */
import { matchHeading } from '../../../files/detect/field-headings';
import { asScale, asWord, found, guessedIf } from '../../../files/detect/question';
import {
  markOfRates,
  perYearIn,
  RATE_PLACES,
  rateUnitOf,
  scaleIn,
  scaleInTitle,
  USUAL_SCALES,
} from '../../../files/detect/units';
import { mentions, wordsOf } from '../../../files/detect/words';
import { numberIn, unitIn } from '../../../files/grid/sheet';
import { FIELDS, recordOf, type Field } from '../../../text/fields';
import { entryFor } from '../../../text/lexicon';
import { Amounts, quantityIn, type Styles } from '../cells/cells';
import { codesOf, Survey } from '../cells/survey';
import { columnOf, UNITS } from '../layout/layout';
import { Listing } from '../list/listing';
import { cellsUnder, median, shareOf } from '../list/sample';
import { Proposal } from './proposal';
import { qualifiersOf } from './qualifiers';

/** Old systems pad an amount with zeros, and leave out the mark before its cents. */
const mayHoldCents = (cells: string[]): boolean =>
  cells.some((code) => code.startsWith('0')) && cells.every((code) => /^\d{7,}00$/.test(code));

/** A column in use, with its words and its first cells. */
interface Seen {
  field: Field;
  words: string;
  cells: string[];
}

function proposeScale(
  proposal: Proposal,
  { field, words, cells }: Seen,
  titled: number | undefined,
  premiums: number[],
): void {
  const [own, carried] = [scaleIn(words), columnOf(proposal.offered, field)?.times];
  const amounts = new Amounts(columnOf(proposal.layout, field));
  // Premiums above the benefit show a scale that nothing states.
  const ratio = field === 'benefit' ? median(premiums) / median(cells.map((code) => amounts.read(code) ?? NaN)) : NaN;
  const implied = ratio > 1.5 ? USUAL_SCALES.find((scale) => ratio < scale) : undefined;
  // A month's premium is taken twelve times, to give a year's.
  const aYear = (field === 'premium' && entryFor({ month: 12, quarter: 4, halfYear: 2 }, wordsOf(words).concepts)) || 1;
  const stated = aYear > 1 ? aYear * (own?.value ?? titled ?? 1) : (own?.value ?? titled ?? carried);
  const times = stated ?? implied ?? 1;
  const doubt =
    own?.certainty === 'stated' && aYear === 1 ? (carried ?? times) !== times : times !== 1 || mayHoldCents(cells);
  const options = mayHoldCents(cells) ? [...USUAL_SCALES, 0.01] : USUAL_SCALES;
  proposal.columnSetting(
    field,
    'times',
    { code: !stated && implied ? 'small-benefits' : 'scale', finding: guessedIf(doubt, times, cells), options },
    asScale,
  );
}

function proposeStyles(proposal: Proposal, field: Field, styles: Styles): void {
  const example = styles.eitherWithDigits ?? styles.either;
  if (example) {
    const [used, other] = example.includes(',') ? ([',', '.'] as const) : (['.', ','] as const);
    const isUnscaled = (columnOf(proposal.layout, field)?.times ?? 1) === 1;
    const isSure = !styles[used] && (styles[other] || (isUnscaled && (!styles.eitherWithDigits || used === ',')));
    const finding = guessedIf(!isSure, styles[used] && !styles[other] ? used : other, [
      example,
      styles[used] ?? example,
    ]);
    proposal.columnSetting(
      field,
      'decimal',
      { code: 'number-style', details: { text: example, mark: used }, finding, options: [other, used] },
      (mark) => ({ code: mark === used ? 'decimals' : 'thousands' }),
    );
  }
  if (styles.m)
    proposal.columnSetting(
      field,
      'm',
      {
        code: 'm',
        details: { text: styles.m },
        finding: styles.indonesian ? found('miliar', 'likely') : found('million', 'guess'),
        options: ['million', 'miliar'],
      },
      asWord,
    );
}

const quantitiesIn = (cells: string[] = []): number[] =>
  cells.map((cell) => quantityIn(cell) ?? NaN).filter(Number.isFinite);

function proposeSpanUnit(proposal: Proposal, { field, words, cells }: Seen, terms?: Seen): void {
  const stated = ({ 1: 'years', 12: 'months', 365: 'days' } as const)[perYearIn(words) ?? 0];
  // 99 and 999 stand for life.
  const values = quantitiesIn(cells).filter((value) => value !== 99 && value !== 999);
  const inTwelves = field === 'term' || field === 'premium_years';
  const whole = values.every((value) => value % (inTwelves ? 12 : 1) === 0);
  const long = values.every(Number.isInteger) && shareOf(values, (value) => value > 100) > 0.1;
  const outlasts =
    field === 'duration' &&
    whole &&
    columnOf(proposal.layout, 'term')?.unit === 'years' &&
    median(values) > median(quantitiesIn(terms?.cells));
  const halfYears = inTwelves && new Set(values).size > 2 && values.every((value) => value % 6 === 0);
  const besideMonths = field === 'premium_years' && whole && columnOf(proposal.layout, 'term')?.unit === 'months';
  // A policy for life may be written to the end of the table, which is up to 130 years on.
  const isToTableEnd = inTwelves && shareOf(values, (value) => value > 130 || (value > 100 && value % 6 === 0)) <= 0.1;
  const unit =
    stated ??
    ((long && !isToTableEnd) || halfYears || besideMonths ? (median(values) > 1000 ? 'days' : 'months') : 'years');
  // A heading may also count in weeks, quarters or half years, none of which a layout can.
  const doubt =
    !stated &&
    (perYearIn(words) || long || outlasts || halfYears || besideMonths || (whole && inTwelves && values.length > 2));
  proposal.columnSetting(
    field,
    'unit',
    { code: 'unit', finding: guessedIf(doubt, unit, values.map(String)), options: UNITS },
    asWord,
  );
}

function proposeRateUnit(proposal: Proposal, { field, words, cells }: Seen): void {
  const { value, certainty, evidence } = rateUnitOf(words, cells);
  // An extra mortality of 1.5 may be 1.5% or 150%, and one of 0.5 is no percent.
  const isSmallExtra =
    field === 'extra_mortality' && certainty !== 'stated' && quantitiesIn(cells).every((each) => each < 10);
  const isNothing = cells.every((code) => quantityIn(code) === 0);
  const isExtra = field === 'extra_mortality' && value === 'bps' && !mentions(words, 'points');
  const times = isSmallExtra ? 1 : isExtra ? 0.01 : 10 ** RATE_PLACES[value];
  const finding = guessedIf(
    !isNothing && (isSmallExtra || certainty === 'guess'),
    Number(times.toPrecision(1)),
    evidence,
  );
  proposal.columnSetting(field, 'times', { code: 'rate-scale', finding, options: [0.01, 1] }, (each) => ({
    code: each === 1 ? 'fraction' : each === 0.01 ? 'percent' : 'bps',
  }));
}

/** Where no life has 0 and the least is near 100%, that may be what a standard life has. */
function proposeMultiple(proposal: Proposal, { field, words, cells }: Seen): void {
  const { times = 1 } = columnOf(proposal.layout, field) ?? {};
  const rates = cells.flatMap((code) => (numberIn(code, markOfRates(cells)) ?? NaN) / (unitIn(code) ?? 1 / times));
  if (rates.length === 0 || rates.some((rate) => rate < 0.6)) return;
  const isMultiple = mentions(words, 'multiple') && !/e(x|ks)tra/i.test(words);
  proposal.columnSetting(
    field,
    'multiple',
    { code: 'extra-or-multiple', finding: found(isMultiple, 'guess', cells), options: [false, true] },
    (multiple) => ({ code: multiple ? 'multiple' : 'extra' }),
  );
}

/** A unit may stand in a heading, under it, in the title, in a column of its own, or in a note among the rows. */
export function proposeUnits(proposal: Proposal, listing: Listing, survey: Survey): void {
  const { top, sample } = listing;
  const titled = scaleInTitle([top.title, ...survey.notes].join(' · '));
  const scaled = qualifiersOf(proposal.layout, survey).filter(({ scale }) => scale);
  const columns = FIELDS.flatMap((field): Seen[] => {
    const heading = columnOf(proposal.layout, field)?.heading;
    if (heading === undefined) return [];
    const cells =
      recordOf(field).cell === 'rate'
        ? codesOf(proposal, survey, field)
            .map(([code]) => code)
            .filter(Boolean)
        : cellsUnder(listing, sample, heading);
    return [{ field, words: `${heading} ${top.units[top.headings.indexOf(heading)] ?? ''}`, cells }];
  });
  const premiums = (): number[] =>
    columns
      .filter(({ field }) => recordOf(field).gives === 'premium')
      .flatMap(({ field, cells }) =>
        cells.map((code) => new Amounts(columnOf(proposal.layout, field)).read(code) ?? NaN),
      );

  // The benefit comes last, since its scale is judged against the premium's.
  for (const seen of columns.toSorted((a, b) => Number(a.field === 'benefit') - Number(b.field === 'benefit'))) {
    const { field, words } = seen;
    const { cell, gives } = recordOf(field);
    if (cell === 'span')
      proposeSpanUnit(
        proposal,
        seen,
        columns.find((each) => each.field === 'term'),
      );
    if (cell === 'rate') proposeRateUnit(proposal, seen);
    if (field === 'extra_mortality') proposeMultiple(proposal, seen);
    if (cell !== 'amount') continue;
    const beside = scaled.find(({ heading }) => [field, undefined].includes(matchHeading(heading)?.field));
    if (field !== 'count') proposeScale(proposal, seen, beside?.scale ?? titled, field === 'benefit' ? premiums() : []);
    proposeStyles(proposal, field, survey.amounts.get(columnOf(proposal.layout, field)?.heading ?? '')?.styles ?? {});
    // Beside a count, an amount is each policy's, unless its heading calls it a total.
    if ((gives === 'benefit' || gives === 'premium') && columnOf(proposal.layout, 'count'))
      proposal.columnSetting(
        field,
        'ofRow',
        {
          code: 'row-total',
          finding: guessedIf(mentions(words, 'total', 'many'), mentions(words, 'total')),
          options: [false, true],
        },
        (ofRow) => ({ code: ofRow ? 'whole-row' : 'each-policy' }),
      );
    const rows = gives === 'premium' || gives === 'booked' ? survey.counts[`blank ${gives}`] : 0;
    if (rows > 0)
      proposal.columnSetting(
        field,
        'blank',
        { code: 'blank-amounts', details: { rows }, finding: found('usual', 'guess'), options: ['usual', 'set-aside'] },
        (blank) => ({ code: blank === 'set-aside' ? blank : field === 'booked' ? 'count-as-zero' : 'basis-premium' }),
      );
  }
}
