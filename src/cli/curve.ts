import { COMPOUNDINGS } from '../files/curve/read-curves';
import { readGrid } from '../files/grid/read-grid';
import { readCurveFile } from '../files/kinds';
import { openOnes } from '../files/question';
import type { Flags } from './flags';
import { oneOf, printJson, readBytes, UsageError } from './io';
import { asked } from './questions';

export async function curve([path]: string[], flags: Flags): Promise<void> {
  const first = oneOf('first', flags.first, ['0', '1']);
  const curves = readCurveFile(await readGrid(await readBytes(path)), {
    unit: oneOf('unit', flags.unit, ['percent', 'fraction']),
    terms: oneOf('terms', flags.terms, ['years', 'months']),
    first: first && (first === '0' ? 0 : 1),
    compounding: oneOf('compounding', flags.compounding, COMPOUNDINGS),
  });
  const chosen = curves.find(({ label }) => label.includes(flags.curve ?? ''));
  if (!chosen) throw new UsageError(`No curve's label holds "${flags.curve}". The first is "${curves[0].label}".`);
  const questions = asked(openOnes(chosen.choices), flags);
  printJson({
    label: chosen.label,
    curve: chosen.curve,
    curves: curves.map(({ label, curve: points }) => ({ label, curve: points })),
    questions,
  });
}
