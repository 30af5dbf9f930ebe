import { COMPOUNDINGS, CURVE_KINDS } from '../files/curve/read-curves';
import { asked } from '../files/detect/asking';
import { openOnes } from '../files/detect/question';
import { RATE_PERIODS } from '../files/detect/rates';
import { RATE_UNITS } from '../files/detect/units';
import { readGrid } from '../files/grid/read-grid';
import { readCurveFile } from '../files/kinds';
import type { Flags } from './flags';
import { oneOf, readBytes, UsageError } from './io';
import { pointedAt, separatorOf } from './pointing';
import { printAnswered } from './questions';

export async function curve([path]: string[], flags: Flags): Promise<void> {
  const first = oneOf('first', flags.first, ['0', '1']);
  const { sheets, pointing } = pointedAt(await readGrid(await readBytes(path), undefined, separatorOf(flags)), flags);
  const curves = readCurveFile(sheets, {
    pointing,
    kind: oneOf('kind', flags.kind, CURVE_KINDS),
    unit: oneOf('unit', flags.unit, RATE_UNITS),
    per: oneOf('per', flags.per, RATE_PERIODS),
    terms: oneOf('terms', flags.terms, ['years', 'months']),
    first: first && (first === '0' ? 0 : 1),
    compounding: oneOf('compounding', flags.compounding, COMPOUNDINGS),
  });
  const chosen =
    curves.find(({ label }) => label === flags.curve) ?? curves.find(({ label }) => label.includes(flags.curve ?? ''));
  if (!chosen) throw new UsageError(`No curve's label holds "${flags.curve}". The first is "${curves[0].label}".`);
  const doubts = openOnes(chosen.choices).filter(({ code }) => code !== 'which-curve' || flags.curve === undefined);
  const questions = asked(doubts, flags);
  printAnswered({
    label: chosen.label,
    curve: chosen.curve,
    curves: curves.map(({ label, curve: points }) => ({ label, curve: points })),
    questions,
  });
}
