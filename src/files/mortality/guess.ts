/** Guesses what one series holds: from its headings where they say, and from its shape where they do not. */
import { LIMITS } from '../../engine/scenario';
import type { FileNotice } from '../../text/file-notices';
import type { FileCode } from '../../text/file-problems';
import type { DecimalMark } from '../../text/read-number';
import { sexIn } from '../grid/sexes';
import { commonMark, folded, unitIn, type Sheet } from '../grid/sheet';
import { kindOf, namesMonths, namesOneYear, namesSeveralYears, NOT_MORTALITY, unitOf, type Measure } from './headings';
import { entriesOf, trimmed, type TablePick } from './pick';
import type { Series } from './series';
import { distance, isMortal, median, shapeOf, type Shape } from './shape';

export interface Guess {
  series: Series;
  pick: TablePick;
  /** A heading names the measure. */
  named: boolean;
  /** It looks like mortality when read this way. */
  mortal: boolean;
  notices: FileNotice[];
  /** Why it is not a table, if it is not. */
  refusal?: FileCode;
}

type Way = Pick<TablePick, 'measure' | 'per' | 'oneYear'>;
type Row = { age: number; value: number };

function shapeWhen(rows: Row[], { measure, per, oneYear }: Way): Shape | undefined {
  const points = rows.slice(0, -1).map(({ age, value }, index) => {
    const years = oneYear ? 1 : rows[index + 1].age - age;
    const dying = measure === 'l' ? 1 - rows[index + 1].value / value : measure === 'p' ? 1 - value / per : value / per;
    return { age: age + (years - 1) / 2, q: dying < 1 && years > 1 ? 1 - (1 - dying) ** (1 / years) : dying };
  });
  return shapeOf(points);
}

function waysToRead(rows: Row[], measure: Measure | undefined, unit: number | undefined, sampled: boolean): Way[] {
  const pers = unit ? [unit] : rows.some(({ value }) => value > 1) ? [1, 100, 1000] : [1];
  const measures: Measure[] = measure ? [measure] : ['q', 'p', 'l'];
  return measures.flatMap((each): Way[] => {
    if (each === 'l') return [{ measure: each, per: 1 }];
    return pers.flatMap((per) => [{ measure: each, per }, ...(sampled ? [{ measure: each, per, oneYear: true }] : [])]);
  });
}

const onlyFalls = (rows: Row[]): boolean =>
  rows.every(({ value }, index) => index === 0 || value <= rows[index - 1].value);

/** With too few adult ages for a shape, only a closing 100 or 1000, or a steady fall, tells anything. */
function wayWithoutShape(rows: Row[], measure: Measure | undefined, unit: number | undefined): Way {
  const falls = rows.length > 1 && rows[0].value > 1 && onlyFalls(rows);
  if (measure === 'l' || (!measure && !unit && falls)) return { measure: 'l', per: 1 };
  const last = rows[rows.length - 1]?.value;
  const closes = (last === 100 || last === 1000) && median(rows.map(({ value }) => value)) > 1;
  return { measure: measure ?? 'q', per: unit ?? (closes ? last : 1) };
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

/** A "survival probability" that starts from certainty, or is no one-year curve, and only falls, is survival from the first age. */
function asSurvivors(rows: Row[], per: number, mortalAsItIs: boolean): { way: Way; shape: Shape } | undefined {
  const way: Way = { measure: 'l', per: 1 };
  const shape = shapeWhen(rows, way);
  return shape && isMortal(shape) && onlyFalls(rows) && (rows[0].value === per || !mortalAsItIs)
    ? { way, shape }
    : undefined;
}

export function guessSeries(sheet: Sheet, series: Series, sheetMark: DecimalMark | undefined): Guess {
  const { source, block } = series;
  const words = [...series.words, series.selectHeading ?? ''];
  const kind = kindOf(words);
  const pick: TablePick = { source, measure: kind === 'other' ? 'q' : (kind ?? 'q'), per: 1, ageShift: 0 };
  const refused = (refusal: FileCode): Guess => ({ series, pick, named: false, mortal: false, notices: [], refusal });
  if (kind === 'other' || NOT_MORTALITY.test(folded(block.about.get('content type') ?? '')))
    return refused('notMortality');
  if (kind === 'm') return refused('centralRates');
  if (words.some(namesMonths)) return refused('monthlyRates');

  const cells = source.parts.flatMap(({ rows, column }) => rows.map((row) => sheet.rows[row][column]));
  pick.mark = commonMark(cells) ?? (kind === 'l' ? undefined : (sheetMark ?? markOfRates(sheet, series, kind)));
  const entries = entriesOf(sheet, source, pick.mark);
  const rows = entries.flatMap(({ age, value }) => (age && value !== undefined ? [{ age: age.age, value }] : []));
  const wide = median(rows.slice(1).map(({ age }, index) => age - rows[index].age)) > 1;
  const several = words.some(namesSeveralYears);
  if (several && !wide && words.some((word) => /\d|five|ten/i.test(word) && namesSeveralYears(word)))
    return refused('severalYears');

  const titles = [
    ...block.titles,
    ...['table name', 'content type', 'unit', 'units', 'satuan'].flatMap((name) => block.about.get(name) ?? []),
  ];
  const scaling = Number(block.about.get('scaling factor'));
  const unit =
    cells.map(unitIn).find(Boolean) ??
    unitOf(words.join(' | ')) ??
    (scaling > 0 && scaling < 10 ? 10 ** scaling : undefined);
  const titleUnit = unitOf(titles.join(' | ')) ?? unitOf(block.notes.join(' | '));
  const sampled = wide && !several && !entries.some(({ age }) => age?.upTo !== undefined);
  // A title's unit may be that of another column, so it is one more way to read, not the only one.
  const ways = [
    ...waysToRead(rows, kind, unit, sampled),
    ...(titleUnit && !unit ? waysToRead(rows, kind, titleUnit, sampled) : []),
  ].map((way) =>
    wide && !several && words.some(namesOneYear) && way.measure !== 'l' ? { ...way, oneYear: true } : way,
  );
  const shaped = ways.flatMap((way) => {
    const shape = shapeWhen(rows, way);
    return shape ? [{ way, shape }] : [];
  });
  const [likeliest] = shaped
    .filter(({ shape }) => isMortal(shape))
    .sort((a, b) => distance(a.shape) - distance(b.shape));
  const cumulative = kind === 'p' ? asSurvivors(rows, unit ?? 1, likeliest !== undefined) : undefined;
  const best = cumulative ?? likeliest;
  Object.assign(
    pick,
    best?.way ?? wayWithoutShape(rows, kind, unit ?? (rows.some(({ value }) => value > 1) ? titleUnit : undefined)),
  );

  const notices = [...series.notices];
  if (pick.per !== 1 && pick.per !== (unit ?? titleUnit)) notices.push({ code: 'guessed-unit', per: pick.per });
  if (!kind && titles.some((title) => kindOf([title]) === 'm')) return refused('centralRates');
  // A title may mention months over yearly rates. They must then be plainly yearly, in the unit that the file states.
  const yearly = best && best.shape.level > 0.3 && (pick.measure === 'l' || pick.per === (unit ?? titleUnit ?? 1));
  if (titles.some(namesMonths) && !yearly) return refused('monthlyRates');
  if (cumulative) notices.push({ code: 'cumulative' });
  if (words.some((word) => /^n?Lx$/.test(word)) && [...block.headings.values()].flat().includes('Tx'))
    notices.push({ code: 'years-lived' });
  const suspect = kind
    ? undefined
    : titles.find((title) => NOT_MORTALITY.test(folded(title)) || /premi(um)?s?\b|\btarif/.test(folded(title)));
  if (suspect && !best) return refused('notMortality');
  if (suspect) notices.push({ code: 'suspect-title', title: suspect.slice(0, 80) });

  const guess = { series, pick, named: kind !== undefined, mortal: best !== undefined, notices };
  if (source.parts[0].ageColumn === null) {
    pick.ageShift = Number(
      /\b(?:from|starting at|mulai|dari) (?:age|usia|umur) (\d{1,2})\b/i.exec([...titles, ...words].join(' '))?.[1] ??
        0,
    );
    // With no ages to lean on, the column must be named, or be plainly a mortality curve.
    const plain = best && best.shape.slope > 0.05 && rows.length <= LIMITS.age + 1;
    return plain || kind ? guess : refused('noTable');
  }
  const plausible =
    best || kind || series.agesNamed || words.some(sexIn) || (shaped.length === 0 && words.join('') === '');
  return plausible ? guess : refused('noTable');
}
