/** An answer as it was typed, its verdict, and the slip that would explain it. */
import { likelySlips } from '../engine/check/explain';
import { YARDSTICK_YEARS } from '../engine/contract';
import { resultOf, type MethodId } from '../engine/valuation';
import { wordSlip } from '../text/explanations';
import type { Language } from '../text/numbers';
import { readScaled, shifted, type Written } from '../text/read-number';
import type { Step } from '../working/step';
import { isWholeAnswer, methodAsked, type Asked, type StudentVariant } from './variant';
import { homeworkText } from './wording';

export type Verdict = 'right' | 'rough' | 'close' | 'wrong';

/** Two sound calculations differ by less than this share, so no digit beyond it is marked. */
const NOISE = 1e-9;
const CLOSE = 0.001;

/**
 * An answer is right to its own last digit. One of fewer than three digits, where it takes more, is too `rough` to mark.
 * One that is `close` is within 0.1%, or was cut short where it should have been rounded.
 */
export function mark(ours: number, { value, unit }: Written, isWhole: boolean, tolerance = 0): Verdict {
  if (isWhole) return value === ours ? 'right' : 'wrong';
  const [miss, size] = [Math.abs(value - ours), Math.abs(ours)];
  if (miss <= Math.max(NOISE, tolerance) * size || (miss <= 1e-6 && size <= 1e-6)) return 'right';
  const isPrecise = miss <= 0.005 * size;
  if (miss <= (unit / 2) * (1 + NOISE)) return isPrecise ? 'right' : 'rough';
  return miss <= CLOSE * size || (isPrecise && miss < unit) ? 'close' : 'wrong';
}

/** Words may stand around a year, and a symbol before an amount. Where 1.234 could be either, the reading nearer the answer was meant. */
export function readAnswer(typed: string, step: Step, language: Language): Written | undefined {
  const text = typed.replace(/^.*=/, '').trim();
  const year = isWholeAnswer(step) && /^\D*(\d+)\D*$/.exec(text);
  if (year) return { value: Number(year[1]), unit: 1 };
  const places = text.endsWith('%') && !step.money ? -2 : 0;
  const readings = (['.', ','] as const)
    .flatMap((mark) => readScaled(places ? text.slice(0, -1).trim() : text, language, mark) ?? [])
    .map(({ value, unit }) => ({ value: shifted(value, places), unit: shifted(unit, places) }));
  return readings.sort((a, b) => Math.abs(a.value - step.value) - Math.abs(b.value - step.value)).at(0);
}

export const verdictOn = ({ step, question }: Asked, given: Written): Verdict =>
  mark(step.value, given, isWholeAnswer(step), question.margin);

export interface Slip {
  /** The same for every student who made it. */
  kind: string;
  words: string;
}

function slipOfYear(
  { model: { contract, valuation } }: StudentVariant,
  method: MethodId,
  year: number,
  language: Language,
): Slip | undefined {
  const failsTest = year === YARDSTICK_YEARS && resultOf(valuation, method).rule !== method;
  const kind = failsTest
    ? 'failsTest'
    : year === contract.premiumYears
      ? 'premiumYears'
      : year === contract.term
        ? 'term'
        : year === YARDSTICK_YEARS
          ? 'twenty'
          : undefined;
  return kind && { kind, words: homeworkText(language)(`slip:${kind}`) };
}

export function slipOf(variant: StudentVariant, asked: Asked, given: Written, language: Language): Slip | undefined {
  const { figure } = asked.question;
  if (figure.source === 'meeting')
    return slipOfYear(variant, methodAsked(figure, variant.method), given.value, language);
  const other = variant.asked.findIndex(
    (each) => each !== asked && mark(each.step.value, given, isWholeAnswer(each.step)) === 'right',
  );
  if (other >= 0) return { kind: `answer ${other}`, words: homeworkText(language)('isOther', { number: other + 1 }) };
  if (figure.source !== 'policy' || figure.path?.length || (figure.of !== 'reserve' && figure.of !== 'premium'))
    return undefined;
  const trial = { scenario: variant.model.scenario, of: figure.of, series: figure.series ?? variant.method };
  const [slip] = likelySlips(trial, { year: figure.year ?? variant.year, ...given });
  return slip && { kind: slip.changes[0].id, words: wordSlip(slip, language) };
}
