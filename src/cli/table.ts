import { EXPOSURE_KINDS } from '../engine/recipe/counts';
import { SEXES } from '../engine/scenario';
import { SELECT_ROWS } from '../files/mortality/edit-pick';
import { reportTables } from '../files/mortality/read-tables';
import { command, type Given } from './command';
import { readBytes, UsageError } from './io';
import { rowsIn, SEPARATOR_FLAG } from './pointing';
import { ASKING_FLAGS, askingOf, printAnswered } from './questions';

const FLAGS = {
  table: { takes: 'LABEL', about: 'Only the tables whose label holds this' },
  sheet: { takes: 'NAME', about: 'Only the tables on this sheet' },
  ...SEPARATOR_FLAG,
  sex: { takes: SEXES, about: "The tables' sex" },
  'age-column': { takes: 'A|none', about: 'The column of ages' },
  'rate-column': { takes: 'B', about: 'The column of rates' },
  rows: { takes: 'FIRST-LAST', about: 'The rows to read' },
  measure: { takes: ['q', 'p', 'l', 'm'], about: 'What the column holds' },
  per: { takes: 'N', about: 'Per how many lives' },
  decimal: { takes: ['point', 'comma'], about: 'The decimal mark' },
  'age-shift': { takes: 'N', about: 'Years added to each age; with no ages, the first age' },
  span: { takes: ['one', 'several'], about: 'Where ages skip years: how many years a rate is for' },
  midpoints: { takes: ['yes', 'no'], about: 'Whether the ages are the middles of bands' },
  select: { takes: SELECT_ROWS, about: "What a select table's rows are, or none for its ultimate rates" },
  exposure: { takes: EXPOSURE_KINDS, about: 'The kind of exposure that stands beside deaths' },
  ...ASKING_FLAGS,
} as const;
type Flags = Given<typeof FLAGS>;

function whole(flag: string, given: string | undefined, pattern: RegExp): number | undefined {
  if (given !== undefined && !pattern.test(given))
    throw new UsageError(`--${flag} cannot be "${given}". See reserve-explorer --help.`);
  return given === undefined ? undefined : Number(given);
}

async function run([path]: string[], flags: Flags): Promise<void> {
  const { decimal, span, midpoints } = flags;
  const report = await reportTables(await readBytes(path), {
    ...flags,
    ...askingOf(flags),
    label: flags.table,
    exposureIs: flags.exposure,
    ageColumn: flags['age-column'],
    rateColumn: flags['rate-column'],
    rows: rowsIn(flags.rows),
    per: whole('per', flags.per, /^10{0,9}$/),
    mark: decimal && (decimal === 'point' ? '.' : ','),
    ageShift: whole('age-shift', flags['age-shift'], /^-?\d{1,3}$/),
    oneYear: span && span === 'one',
    midpoints: midpoints && midpoints === 'yes',
  });
  printAnswered(report);
}

export const table = command({ about: 'List the mortality tables in a file.', files: ['FILE'], flags: FLAGS, run });
