import { fitModel, yearlyAverages } from '../engine/interest/fit';
import { revertingSpan, within } from '../engine/interest/span';
import { attempt, Problem } from '../engine/problem';
import { asked, worded } from '../files/detect/asking';
import { openOnes } from '../files/detect/question';
import { RATE_PERIODS } from '../files/detect/rates';
import { RATE_UNITS } from '../files/detect/units';
import { readGrid } from '../files/grid/read-grid';
import { columnName, folded } from '../files/grid/sheet';
import { SIX_DIGITS } from '../files/history/dates';
import { readHistoryFile } from '../files/kinds';
import { formatPercent } from '../text/numbers';
import { wordWithField } from '../text/problems';
import { dateOrder, type Flags } from './flags';
import { oneOf, readBytes, UsageError } from './io';
import { pointedAt, separatorOf } from './pointing';
import { printAnswered } from './questions';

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

export async function fit([path]: string[], flags: Flags): Promise<void> {
  const model = oneOf('model', flags.model, ['vasicek', 'cir']) ?? 'vasicek';
  const estimator = oneOf('estimator', flags.estimator, ['ordinary', 'weighted']);

  const span = { from: monthOf('from', flags.from), to: monthOf('to', flags.to) };
  const { sheets, pointing } = pointedAt(await readGrid(await readBytes(path), undefined, separatorOf(flags)), flags);
  const options = {
    order: dateOrder(flags),
    digits: oneOf('digits', flags.digits, SIX_DIGITS),
    unit: oneOf('unit', flags.unit, RATE_UNITS),
    per: oneOf('per', flags.per, RATE_PERIODS),
    pointing,
  };
  const proposed = readHistoryFile(sheets, options);
  const read =
    flags.column === undefined
      ? proposed
      : readHistoryFile(sheets, { ...options, column: columnOf(proposed.columns, flags.column) });
  const questions = asked(openOnes(read.questions), flags);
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
