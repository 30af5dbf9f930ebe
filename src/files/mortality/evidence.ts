/** What a series shows of itself: its words, its unit, and the reading that looks most like mortality. */
import type { DecimalMark } from '../../text/read-number';
import { commonMark, unitIn, type Sheet } from '../grid/sheet';
import type { Series } from './column';
import { kindOf, namesOneYear, namesSeveralYears, unitOf, type Kind, type Measure } from './headings';
import { entriesOf, trimmed, type TablePick } from './pick';
import { distance, isMortal, median, type Shape } from './shape';
import { asSurvivors, shapeWhen, waysToRead, wayWithoutShape, type Row } from './ways';

export interface Heading {
  series: Series;
  words: string[];
  titles: string[];
  kind?: Kind;
}

export interface Evidence extends Heading {
  pick: TablePick;
  rows: Row[];
  /** The unit that the file states. */
  unit?: number;
  /** Its ages go in steps of several years. */
  wide: boolean;
  /** Nothing says whether a rate is for one year or for the whole step. */
  sampled: boolean;
  /** It has enough adult ages to have a shape. */
  shaped: boolean;
  /** Its shape as picked, if that is like mortality. */
  mortal?: Shape;
  cumulative: boolean;
}

export function headingOf(series: Series): Heading {
  const { titles, about } = series.block;
  const words = [...series.words, series.selectHeading ?? ''];
  const stated = ['table name', 'content type', 'unit', 'units', 'satuan'].flatMap((name) => about.get(name) ?? []);
  return { series, words, titles: [...titles, ...stated], kind: kindOf(words) };
}

/** Where every cell is like 1.015, the mark could be either. Rates per 1,000 or fewer never reach a thousand, so in them it is the decimal one. */
function markOfRates(sheet: Sheet, { source, words }: Series, kind: Measure | undefined): DecimalMark | undefined {
  const entries = trimmed(entriesOf(sheet, source, undefined));
  const rising = (entries[0]?.value ?? 0) < (entries.at(-2)?.value ?? 0);
  if (!(kind || rising) || (unitOf(words.join(' | ')) ?? 1) > 1000) return undefined;
  return (['.', ','] as const).find((mark) =>
    entries.some(({ cell }) => typeof cell === 'string' && cell.includes(mark)),
  );
}

export function evidenceOf(sheet: Sheet, heading: Heading, sheetMark: DecimalMark | undefined): Evidence {
  const { series, words, titles } = heading;
  const { source, block } = series;
  const kind = heading.kind === 'other' ? undefined : heading.kind;
  const cells = source.parts.flatMap(({ rows, column, over }) =>
    rows.map((row) => sheet.rows[row][over?.column ?? column]),
  );
  const mark = commonMark(cells) ?? (kind === 'l' ? undefined : (sheetMark ?? markOfRates(sheet, series, kind)));
  const ageShift = series.firstAge ?? 0;
  const entries = entriesOf(sheet, source, mark, ageShift);
  const rows = entries.flatMap(({ age, value }) => (age && value !== undefined ? [{ age: age.age, value }] : []));
  const wide = median(rows.slice(1).map(({ age }, index) => age - rows[index].age)) > 1;
  const several = words.some(namesSeveralYears);
  const oneYear = wide && !several && words.some(namesOneYear);
  const sampled = wide && !several && !entries.some(({ age }) => age?.upTo !== undefined);

  const scaling = Number(block.about.get('scaling factor'));
  const unit =
    (source.parts[0].over && 1) ??
    cells.map(unitIn).find(Boolean) ??
    unitOf(words.join(' | ')) ??
    (scaling > 0 && scaling < 10 ? 10 ** scaling : undefined);
  const titleUnit = unitOf(titles.join(' | ')) ?? unitOf(block.notes.join(' | '));
  // A title's unit may be that of another column, so it is one more way to read, not the only one.
  const shaped = [
    ...waysToRead(rows, kind, unit, sampled),
    ...(titleUnit && !unit ? waysToRead(rows, kind, titleUnit, sampled) : []),
  ]
    .map((way) => (oneYear && way.measure !== 'l' ? { ...way, oneYear } : way))
    .flatMap((way) => {
      const shape = shapeWhen(rows, way);
      return shape ? [{ way, shape }] : [];
    });
  const [likeliest] = shaped
    .filter(({ shape }) => isMortal(shape))
    .sort((a, b) => distance(a.shape) - distance(b.shape));
  const cumulative = kind === 'p' ? asSurvivors(rows, unit ?? 1, likeliest !== undefined) : undefined;
  const best = cumulative ?? likeliest;
  const way =
    best?.way ?? wayWithoutShape(rows, kind, unit ?? (rows.some(({ value }) => value > 1) ? titleUnit : undefined));
  return {
    ...heading,
    pick: { source, mark, ageShift, ...way },
    rows,
    unit: unit ?? titleUnit,
    wide,
    sampled: sampled && !oneYear,
    shaped: shaped.length > 0,
    mortal: best?.shape,
    cumulative: cumulative !== undefined,
  };
}
