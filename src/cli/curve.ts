import { COMPOUNDINGS, CURVE_KINDS } from '../files/curve/read-curves';
import { asked } from '../files/detect/asking';
import { openOnes } from '../files/detect/question';
import { RATE_PERIODS } from '../files/detect/rates';
import { RATE_UNITS } from '../files/detect/units';
import { readCurveFile } from '../files/kinds';
import { command, type Given } from './command';
import { UsageError } from './io';
import { POINTING_FLAGS, readPointed } from './pointing';
import { ASKING_FLAGS, askingOf, printAnswered } from './questions';

const FLAGS = {
  curve: { takes: 'LABEL', about: 'The curve to lead with' },
  unit: { takes: RATE_UNITS, about: 'How the rates are written' },
  per: { takes: RATE_PERIODS, about: 'The period that a rate is for' },
  terms: { takes: ['years', 'months'], about: 'What the terms count' },
  first: { takes: ['0', '1'], about: 'The term of the first rate' },
  compounding: { takes: COMPOUNDINGS, about: 'How the rates are compounded' },
  kind: { takes: CURVE_KINDS, about: 'Spot rates, par yields or discount factors' },
  ...POINTING_FLAGS,
  ...ASKING_FLAGS,
} as const;
type Flags = Given<typeof FLAGS>;

async function run([path]: string[], flags: Flags): Promise<void> {
  const { kind, unit, per, terms, first, compounding } = flags;
  const { sheets, pointing } = await readPointed(path, flags);
  const curves = readCurveFile(sheets, {
    pointing,
    kind,
    unit,
    per,
    terms,
    first: first && (first === '0' ? 0 : 1),
    compounding,
  });
  const chosen =
    curves.find(({ label }) => label === flags.curve) ?? curves.find(({ label }) => label.includes(flags.curve ?? ''));
  if (!chosen) throw new UsageError(`No curve's label holds "${flags.curve}". The first is "${curves[0].label}".`);
  const doubts = openOnes(chosen.choices).filter(({ code }) => code !== 'which-curve' || flags.curve === undefined);
  const questions = asked(doubts, askingOf(flags));
  printAnswered({
    label: chosen.label,
    curve: chosen.curve,
    curves: curves.map(({ label, curve: points }) => ({ label, curve: points })),
    questions,
  });
}

export const curve = command({
  about: 'Give the points of the yield curves in a file.',
  files: ['FILE'],
  flags: FLAGS,
  run,
});
