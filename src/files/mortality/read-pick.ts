/** A pick → one-year rates, with every cell checked. */
import { refuse } from '../../engine/problem';
import { exposureAs, totalDeaths, type Counts } from '../../engine/recipe/counts';
import { LIMITS, type Rates } from '../../engine/scenario';
import type { FileNotice } from '../../text/file-notices';
import { shifted } from '../../text/read-number';
import { isBlank, numberIn, quoteCell, textOf, type Sheet } from '../grid/sheet';
import { refuseFile } from '../refuse';
import { ageIn, type Age } from './ages';
import { entriesOf, trimmed, type Entry, type Source, type TablePick } from './pick';
import { inspect } from './shape';

export interface Reading {
  rates: Rates;
  notices: FileNotice[];
  /** What crude rates at single ages were worked out from. */
  counts?: Counts;
}

type Checked = Age & { value: number; entry: Entry };

const BECAME_A_DATE = /^\d{1,4}[-/]\d{1,2}[-/]\d{1,4}$|^\d{1,2}[-. ]+\p{L}{3}|^\p{L}{3}[-. ]+\d{2,4}$/u;

const atValue = (sheet: Sheet, { row, part }: Entry): ReturnType<typeof quoteCell> =>
  quoteCell(sheet, row, part.column);
const atAge = (sheet: Sheet, { row, part }: Entry): ReturnType<typeof quoteCell> =>
  quoteCell(sheet, row, part.ageColumn ?? part.column);

function checkCell(sheet: Sheet, entry: Entry, { measure, per }: TablePick): Checked {
  const { age, value, cell } = entry;
  if (!age || age.age > LIMITS.age) refuseFile('notAnAge', atAge(sheet, entry));
  if (isBlank(cell)) refuseFile('blankRate', { ...atValue(sheet, entry), age: age.age });
  if (value === undefined)
    refuseFile(BECAME_A_DATE.test(textOf(cell)) ? 'wrongLocale' : 'notANumber', atValue(sheet, entry));
  const isProbability = measure === 'q' || measure === 'p';
  if (value < 0 || (isProbability && value > per)) {
    const lostItsMark = Number.isInteger(value) && value > 100 * per;
    refuseFile(lostItsMark ? 'wrongLocale' : 'rateOutside', {
      ...atValue(sheet, entry),
      age: age.age,
      value,
      max: per,
    });
  }
  return { ...age, value, entry };
}

/** An age that seems missing may be there but unreadable, as when a spreadsheet made a date of 1-4. */
function checkBetween(sheet: Sheet, one: Entry, other: Entry): void {
  const { ageColumn, column } = other.part;
  for (let row = Math.min(one.row, other.row) + 1; ageColumn !== null && row < Math.max(one.row, other.row); row++) {
    const cells = sheet.rows[row];
    if (!isBlank(cells[ageColumn]) && !ageIn(cells[ageColumn]) && numberIn(cells[column]) !== undefined)
      refuseFile('notAnAge', quoteCell(sheet, row, ageColumn));
  }
}

/** Ages go up by 1, or by the steps of an abridged table: single years first, then 1 to 5 or the like, then one wider step throughout. */
function checkAges(sheet: Sheet, rows: Checked[]): void {
  const steps = rows.slice(1).map(({ age }, index) => age - rows[index].age);
  const wide = [5, 10, 2].find((step) => steps.filter((each) => each === step).length >= Math.max(2, steps.length / 3));
  let widest = 1;
  steps.forEach((step, index) => {
    const [before, { age, entry }] = [rows[index], rows[index + 1]];
    if (step === 0) refuseFile('repeatedAge', { ...atAge(sheet, entry), age });
    const stated = before.upTo !== undefined && (before.upTo === age - 1 || before.upTo === age);
    const usual = wide ? step === wide || (step < wide && widest < wide && (step === 1 || age % 5 === 0)) : step === 1;
    if (!stated && !usual) {
      checkBetween(sheet, before.entry, entry);

      refuseFile('missingAge', {
        ...atAge(sheet, entry),
        before: before.age,
        age,
        missing: before.age + Math.min(widest, step - 1 || 1),
      });
    }
    widest = Math.max(widest, step);
  });
}

function probability(value: number, { measure, per }: TablePick, years = 1): number {
  const rate = shifted(value, -Math.log10(per));
  if (measure === 'm') return -Math.expm1(-rate * years);
  return measure === 'p' ? Number((1 - rate).toFixed(15)) : rate;
}

function dying(sheet: Sheet, from: Checked, to: Checked): number {
  if (to.value > from.value)
    refuseFile('risingSurvivors', { ...atValue(sheet, to.entry), age: to.age, before: from.value, value: to.value });
  return from.value === 0 ? 1 : (from.value - to.value) / from.value;
}

/** The chance of dying in each row's stretch of ages. Survivors give none for their last row, unless that is open. */
function stretches(sheet: Sheet, rows: Checked[], pick: TablePick): { q: number; years: number }[] {
  const last = rows[rows.length - 1];
  const years = rows.map(({ age }, index) => (rows[index + 1]?.age ?? NaN) - age);
  years[rows.length - 1] = last.open || (pick.oneYear && last.upTo === undefined) ? 1 : years[rows.length - 2] || 1;
  if (pick.measure !== 'l')
    return rows.map(({ value }, index) => ({ q: probability(value, pick, years[index]), years: years[index] }));
  const between = rows.slice(1).map((row, index) => ({ q: dying(sheet, rows[index], row), years: years[index] }));
  return [...between, ...(last.open ? [{ q: 1, years: 1 }] : [])].filter((_, index) => rows[index].value > 0);
}

function singleAges(sheet: Sheet, rows: Checked[], pick: TablePick, notices: FileNotice[]): number[] {
  const spans = stretches(sheet, rows, pick);
  const years = Math.max(...spans.map((span) => span.years));
  const interpolate = pick.oneYear && pick.measure !== 'l';
  const banded = interpolate && rows.some(({ upTo }) => upTo !== undefined);
  if (years > 1) notices.push({ code: banded ? 'banded' : interpolate ? 'interpolated' : 'abridged', years });
  const q = spans.flatMap((span, index) => {
    if (span.years === 1 || banded) return new Array<number>(span.years).fill(span.q);
    if (interpolate)
      return Array.from(
        { length: span.years },
        (_, k) => span.q ** (1 - k / span.years) * spans[index + 1].q ** (k / span.years),
      );
    if (span.q === 1 && index === spans.length - 1) return [1];
    return new Array<number>(span.years).fill(-Math.expm1(Math.log1p(-span.q) / span.years));
  });
  // Zeros after the closing 1 are padding.
  const end = q.findLastIndex((rate) => rate > 0);
  return q[end] === 1 ? q.slice(0, end + 1) : q;
}

function selectRates(
  sheets: Sheet[],
  pick: TablePick,
  sources: Source[],
  byAttainedAge: boolean,
  ultimate: Checked[],
): Rates['select'] {
  const columns = sources.map((source, year) => {
    const sheet = sheets[source.sheet];
    const entries = entriesOf(sheet, source, pick.mark, byAttainedAge ? -year : 0);
    const cells = entries.filter(({ cell }) => !isBlank(cell)).map((entry) => checkCell(sheet, entry, pick));
    const ages = entries.flatMap((entry) => (entry.age ? [{ ...entry.age, value: 0, entry }] : []));
    ages.slice(1).forEach(({ age, entry }, index) => {
      const before = ages[index].age;
      if (age !== before + 1)
        refuseFile(age === before ? 'repeatedAge' : 'missingAge', {
          ...atAge(sheet, entry),
          before,
          age,
          missing: before + 1,
        });
    });
    return new Map(cells.map((cell) => [cell.age, cell]));
  });
  const issueAges = columns.flatMap((column) => [...column.keys()]).filter((age) => age >= 0);
  if (issueAges.length === 0) return undefined;
  const firstAge = Math.min(...issueAges);
  const rateAt = (age: number, year: number): number | null => {
    const cell = columns[year].get(age);
    if (!cell || pick.measure !== 'l') return cell ? probability(cell.value, pick) : null;
    const next =
      year + 1 < columns.length ? columns[year + 1].get(age) : ultimate.find((row) => row.age === age + columns.length);
    return next ? dying(sheets[sources[year].sheet], cell, next) : null;
  };
  return {
    firstAge,
    q: Array.from({ length: Math.max(...issueAges) - firstAge + 1 }, (_, index) =>
      columns.map((_, year) => rateAt(firstAge + index, year)),
    ),
  };
}

/** Once the last life has died, a table may go on with blanks or errors. */
function whileAlive(entries: Entry[], { measure, per }: TablePick): Entry[] {
  const end = entries.findIndex(
    ({ value, age }, index) => index > 0 && (age?.age ?? 0) >= 60 && value === (measure === 'q' ? per : 0),
  );
  const rest = entries.slice(end + 1);
  const isOver = ({ value }: Entry): boolean => value === undefined || value === 0 || value === entries[end].value;
  return end > 0 && rest.some(({ value }) => value === undefined) && rest.every(isOver)
    ? entries.slice(0, end + 1)
    : entries;
}

const toBandStart = (entry: Entry): Entry =>
  entry.age && entry.age.age % 5 === 2 ? { ...entry, age: { age: entry.age.age - 2, upTo: entry.age.age + 2 } } : entry;
/** A row of deaths beside their exposure, with its crude rate. */
function countedRow(sheet: Sheet, entry: Entry, pick: TablePick): Checked & { deaths: number; exposure: number } {
  const [deaths, exposure] = [entry.part.column, entry.part.over?.column ?? 0].map((column) => {
    const cell = sheet.rows[entry.row][column];
    if (cell === undefined) refuseFile('blankCount', quoteCell(sheet, entry.row, column));
    const count = numberIn(cell, pick.mark);
    return count !== undefined && count >= 0 ? count : refuseFile('notANumber', quoteCell(sheet, entry.row, column));
  });
  const [initial] = exposureAs('initial', {
    firstAge: 0,
    deaths: [deaths],
    exposure: [exposure],
    exposureIs: pick.exposureIs,
  });
  if (deaths > initial)
    refuseFile('countsAbove', { ...atValue(sheet, entry), age: entry.age?.age ?? '', deaths, exposure });
  return { ...checkCell(sheet, { ...entry, value: deaths && deaths / initial }, pick), deaths, exposure };
}

function readCounts(sheet: Sheet, entries: Entry[], pick: TablePick): Reading {
  // Only the ages at either end that have neither deaths nor exposure are left out.
  const isObserved = ({ row, part: { column, over } }: Entry): boolean =>
    [column, over?.column ?? column].some((each) => numberIn(sheet.rows[row]?.[each], pick.mark));
  const rows = entries
    .slice(entries.findIndex(isObserved), entries.findLastIndex(isObserved) + 1)
    .map((entry) => countedRow(sheet, entry, pick));
  if (rows.length < 2) refuseFile('noTable');
  checkAges(sheet, rows);
  const { exposureIs = 'initial' } = pick;
  const counts = {
    firstAge: rows[0].age,
    deaths: rows.map(({ deaths }) => deaths),
    exposure: rows.map(({ exposure }) => exposure),
    exposureIs,
  };
  if (totalDeaths(counts) === 0) refuse('noDeaths', '');
  const gap = rows.find(({ exposure }) => exposure === 0);
  const notices: FileNotice[] = [
    { code: `over-${exposureIs}` },
    ...(gap ? [{ code: 'no-exposure' as const, age: gap.age }] : []),
  ];
  // Deaths over years of exposure are a rate for one year, even in a band of ages.
  const q = singleAges(sheet, rows, { ...pick, oneYear: true }, notices);
  const areSingle = rows[rows.length - 1].age - counts.firstAge + 1 === rows.length;
  if (!areSingle) notices.push({ code: 'banded-counts' });
  return { rates: { firstAge: counts.firstAge, q }, notices, ...(areSingle && { counts }) };
}

export function readPick(sheets: Sheet[], pick: TablePick): Reading {
  const sheet = sheets[pick.source.sheet];
  const all = entriesOf(sheet, pick.source, pick.mark, pick.ageShift).map((entry) =>
    pick.midpoints ? toBandStart(entry) : entry,
  );
  if (pick.source.parts[0].over) return readCounts(sheet, all, pick);
  const rows = whileAlive(trimmed(all), pick).map((entry) => checkCell(sheet, entry, pick));
  if (rows.length < 2) refuseFile('noTable');
  checkAges(sheet, rows);

  const firstAge = rows[0].age;
  const notices: FileNotice[] = [];
  const q = singleAges(sheet, rows, pick, notices);
  if (q.length === 0) refuseFile('noTable');
  if (firstAge + q.length - 1 > LIMITS.age)
    refuseFile('notAnAge', { ...atAge(sheet, rows[rows.length - 1].entry), text: firstAge + q.length - 1 });
  if (pick.measure === 'm') notices.push({ code: 'from-central' });
  if (pick.source.parts[0].ageColumn === null) notices.push({ code: 'no-ages', age: firstAge });
  else if (all[0] !== rows[0].entry && !pick.select) notices.push({ code: 'starts-later', age: firstAge });

  const select = pick.select && selectRates(sheets, pick, pick.select.sources, pick.select.byAttainedAge, rows);
  return { rates: { firstAge, q, ...(select && { select }) }, notices: [...notices, ...inspect(firstAge, q)] };
}
