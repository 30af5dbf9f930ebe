/** A run of cells → yearly rates of interest, as fractions. Curves and histories are both read this way. */
import { LIMITS } from '../../engine/scenario';
import { shifted } from '../../text/read-number';
import { numberIn, quoteCell, textOf, type Place, type Sheet } from '../grid/sheet';
import { refuseFile } from '../refuse';
import { asWord, guessedIf, type Choices, type Found } from './question';
import { markOfRates, perYearIn, RATE_PLACES, RATE_UNITS, rateUnitOf, wordsAround, type RateUnit } from './units';
import { mentions } from './words';

export const RATE_PERIODS = ['year', 'month'] as const;

export interface RateSettings {
  unit?: RateUnit;
  /** The period that a rate is for. */
  per?: (typeof RATE_PERIODS)[number];
}

const PER_MONTH = /(\bper ?|\/ ?|\ba )(month|bulan|bln|mo)\b|sebulan|\bp\.m\b/i;

/** "Monthly" and "per bulan" may say only how often the rate was noted, so the size of the rates counts too. */
function periodOf(heading: string, title: string, rates: number[]): Found<'year' | 'month'> {
  const words = `${heading} ${title}`;
  const areBelow = (limit: number): boolean => rates.every((rate) => rate < limit);
  if (PER_MONTH.test(words)) return guessedIf(true, areBelow(0.03) ? 'month' : 'year');
  const namesMonths = perYearIn(heading.replace(/\d+[- ]?\p{L}+/gu, '')) === 12;
  return guessedIf(namesMonths && !mentions(words, 'annual', 'year') && areBelow(0.02), 'year');
}

/** A unit in the `heading` comes before one in the `title`. */
export function readRates(
  sheet: Sheet,
  places: Place[],
  { heading, title }: { heading: string; title: string },
  choices: Choices<RateSettings>,
): { rates: number[]; written: number[]; guessedUnit?: RateUnit } {
  const cells = places.map(({ row, column }) => sheet.rows[row][column]);
  const quoted = (at: number): ReturnType<typeof quoteCell> => quoteCell(sheet, places[at].row, places[at].column);
  const mark = markOfRates(cells);
  const written = cells.map((cell, at) => numberIn(cell, mark) ?? refuseFile('notANumber', quoted(at)));

  const rows = places.map(({ row }) => row).sort((a, b) => a - b);
  const words = mentions(heading, 'percent', 'points') ? heading : title;
  const finding = rateUnitOf(words, cells, () => wordsAround(sheet, rows, places[0].column));
  const details = { text: textOf(cells[0]), heading };
  const unit = choices.setting('unit', { code: 'rate-unit', details, finding, options: RATE_UNITS }, asWord);
  const fractions = written.map((value) => shifted(value, RATE_PLACES[unit]));
  const period = periodOf(heading, title, fractions);
  const per = choices.setting('per', { code: 'rate-period', details, finding: period, options: RATE_PERIODS }, asWord);

  const rates = fractions.map((fraction, at) => {
    const rate = per === 'month' ? (1 + fraction) ** 12 - 1 : fraction;
    const [min, max] = [LIMITS.lowestRate, LIMITS.highestRate];
    return rate < min || rate > max ? refuseFile('historyOutside', { ...quoted(at), value: rate, min, max }) : rate;
  });
  return { rates, written, guessedUnit: !choices.given.unit && finding.certainty === 'guess' ? unit : undefined };
}
