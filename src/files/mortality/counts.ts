/** Deaths beside exposures. Such a column holds counts, whatever its shape, and its rates are the crude ones. */
import { sexIn } from '../detect/sexes';
import { numberIn, type Sheet } from '../grid/sheet';
import type { Series } from './column';
import { kindOf, namesCentralExposure, namesDeaths, namesExposure, namesInitialExposure, unitOf } from './headings';

const columnOf = ({ source }: Series): number => source.parts[0].column;
const sexOf = ({ words }: Series): string | undefined => words.map(sexIn).findLast(Boolean);

/** Deaths need not be whole: a study may share one between two ages, or weigh it by its amount. */
const isNamedCount = ({ words }: Series): boolean =>
  words.some(namesDeaths) && (kindOf(words) ?? 'other') === 'other' && !words.some(unitOf);

function numbersOf(sheet: Sheet, series: Series): number[] {
  return series.source.parts[0].rows.flatMap((row) => numberIn(sheet.rows[row][columnOf(series)]) ?? []);
}

/** `row` is the series of one block, side by side. Beside a block's own rates, only deaths that are named count. */
export function withCrudeRates(sheet: Sheet, row: Series[]): Series[] {
  // A life table's ex is an expectation of life, and never reaches the hundreds.
  const exposures = row.filter(
    (series) => series.words.some(namesExposure) && numbersOf(sheet, series).some((value) => value > 130),
  );
  const counts = row.filter(
    (series) =>
      !exposures.includes(series) && (isNamedCount(series) || numbersOf(sheet, series).every(Number.isInteger)),
  );
  const hasRates = row.some((series) => !counts.includes(series) && kindOf(series.words) === 'q');
  if (exposures.length === 0) return row;
  const named = counts.filter(({ words }) => words.some(namesDeaths));
  const deaths = named.length > 0 ? named : hasRates ? [] : counts.filter(({ words }) => !kindOf(words));

  function crude(series: Series): Series {
    const apart = (other: Series): number =>
      Math.abs(columnOf(other) - columnOf(series)) + (sexOf(other) === sexOf(series) ? 0 : row.length);
    const [exposure] = exposures.toSorted((a, b) => apart(a) - apart(b));
    const over = { column: columnOf(exposure) };
    const says = (test: (word: string) => boolean): boolean => exposure.words.some(test);
    return {
      ...series,
      words: [...series.words, 'qx'],
      source: { ...series.source, parts: [{ ...series.source.parts[0], over }] },
      exposureIs: says(namesCentralExposure) ? 'central' : says(namesInitialExposure) ? 'initial' : undefined,
    };
  }
  const isRates = (series: Series): boolean =>
    !exposures.includes(series) && (!counts.includes(series) || kindOf(series.words) === 'l');
  return hasRates ? [...row.filter(isRates), ...deaths.map(crude)] : [...deaths.map(crude), ...row.filter(isRates)];
}
