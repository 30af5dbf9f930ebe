import { fitModel, yearlyAverages } from '../engine/interest/fit';
import { revertingSpan, within } from '../engine/interest/span';
import { attempt, Problem } from '../engine/problem';
import { asked, checkStrictly, worded } from '../files/detect/asking';
import { DATE_ORDERS } from '../files/detect/dates';
import { RATE_PERIODS } from '../files/detect/rates';
import { RATE_UNITS } from '../files/detect/units';
import { columnName, folded } from '../files/grid/sheet';
import { SIX_DIGITS } from '../files/history/dates';
import { readHistoryFile } from '../files/kinds';
import { formatPercent } from '../text/numbers';
import { wordWithField } from '../text/problems';
import { command, type Given } from './command';
import { UsageError } from './io';
import { POINTING_FLAGS, readPointed } from './pointing';
import { ASKING_FLAGS, askingOf, printAnswered } from './questions';

const FLAGS = {
  model: { takes: ['vasicek', 'cir'], about: 'The model. By default Vasicek' },
  estimator: { takes: ['ordinary', 'weighted'], about: "By default the model's own" },
  yearly: { about: 'Fit the averages of calendar years' },
  column: { takes: 'HEADING', about: 'The series to fit' },
  from: { takes: 'YYYY-MM', about: 'The first month' },
  to: { takes: 'YYYY-MM', about: 'The last month' },
  unit: { takes: RATE_UNITS, about: 'How the rates are written' },
  per: { takes: RATE_PERIODS, about: 'The period that a rate is for' },
  dates: { takes: DATE_ORDERS, about: 'How to read 03/04/2020' },
  digits: { takes: SIX_DIGITS, about: 'What dates of six digits are' },
  ...POINTING_FLAGS,
  ...ASKING_FLAGS,
} as const;
type Flags = Given<typeof FLAGS>;

/** A year alone stands for its first month in --from, and its last in --to. */
function monthOf(flag: 'from' | 'to', given?: string): number | undefined {
  if (given === undefined) return undefined;
  const match = /^(\d{4})(?:-(0[1-9]|1[0-2])(?:-\d\d)?)?$/.exec(given);
  if (!match) throw new UsageError(`--${flag} must be a year or YYYY-MM, not "${given}".`);
  return 12 * Number(match[1]) + Number(match[2] ?? (flag === 'from' ? 1 : 12)) - 1;
}

function columnOf(columns: { index: number; label: string }[], given: string): number {
  const found =
    columns.find(({ label }) => folded(label) === folded(given)) ??
    columns.find(({ index }) => columnName(index) === given || String(index + 1) === given) ??
    columns.find(({ label }) => folded(label).includes(folded(given)));
  if (found) return found.index;
  throw new UsageError(
    `--column must be one of ${columns.map(({ label }) => `"${label}"`).join(', ')}, not "${given}".`,
  );
}

async function run([path]: string[], flags: Flags): Promise<void> {
  const { model = 'vasicek', estimator, dates, digits, unit, per } = flags;

  const span = { from: monthOf('from', flags.from), to: monthOf('to', flags.to) };
  const { sheets, pointing } = await readPointed(path, flags);
  const options = { order: dates, digits, unit, per, pointing };
  const proposed = readHistoryFile(sheets, options);
  const read =
    flags.column === undefined
      ? proposed
      : readHistoryFile(sheets, { ...options, column: columnOf(proposed.columns, flags.column) });
  const questions = asked(read.questions, askingOf(flags));
  checkStrictly(read.notices, askingOf(flags));
  const history = within(read.history, span);
  const outcome = attempt(() => fitModel(flags.yearly ? yearlyAverages(history) : history, model, estimator));
  if (!outcome.ok) {
    const { code, field, details } = outcome.cause;
    if (code !== 'noMeanReversion' && code !== 'flatHistory') throw new Problem(code, field, details);
    const other = revertingSpan(read.history, model, estimator, flags.yearly);
    const way = other
      ? `These years do revert: --from ${other.from / 12} --to ${Math.floor(other.to / 12)}.`
      : `No run of years reverts. The last rate, to use flat, is ${formatPercent(read.history.rates.at(-1) ?? 0, 'en', 4)}.`;
    throw new UsageError(`${wordWithField(outcome.cause, 'en')} ${way}`);
  }
  const { interest, mape, noChangeMape, halfLife, weak } = outcome.value;
  const notices = [
    ...read.notices,
    ...(weak ? [{ code: 'weak-reversion' as const }] : []),
    ...(read.alsoCurve ? [{ code: 'also-curve' as const }] : []),
  ];
  printAnswered({ interest, mape, noChangeMape, halfLife, notices: worded(notices), questions });
}

export const fit = command({ about: 'Fit an interest model to a dated history.', files: ['FILE'], flags: FLAGS, run });
