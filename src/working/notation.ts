/** International actuarial notation for one scenario. */
import { insuredOf, isLastSurvivor } from '../engine/basis';
import { textbookOf } from '../engine/contract';
import type { Model } from '../engine/model';
import { ratesOf } from '../engine/mortality/life';
import type { Frequency, Mortality } from '../engine/scenario';
import { glyph, raised, type Glyph, type Mark } from './symbol';

export const LIFE_LETTERS = 'xyz';

/** An age after t years. A select life keeps its issue age in brackets. */
export const ageOf = (mortality: Mortality, age: number, t: number): string =>
  ratesOf(mortality).select ? `[${age}]${t > 0 ? `+${t}` : ''}` : String(age + t);

/** The life, or the group of lives, at duration t. A bar marks a group that lasts until the last death. */
export function lifeAt({ scenario }: Model, t: number): Mark {
  const ages = insuredOf(scenario)
    .map(({ age, mortality }) => ageOf(mortality, age, t))
    .join(':');
  return isLastSurvivor(scenario) ? { barred: ages } : ages;
}

/** A letter on the life at duration t, for so many years or for life. */
export const onLife = (model: Model, letter: Glyph, t: number, years?: number): Glyph => ({
  ...letter,
  under: years === undefined ? [lifeAt(model, t)] : [lifeAt(model, t), ':', { angle: years }],
});

/** A letter with the mark of how often payments are made. */
const paid = (letter: Glyph, frequency: Frequency): Glyph =>
  frequency === 1
    ? letter
    : frequency === 'continuous'
      ? { ...letter, accent: 'bar' }
      : { ...letter, over: [`(${frequency})`] };

export const annuityLetter = (frequency: Frequency, inArrears = false): Glyph =>
  paid(inArrears ? glyph('a') : { letter: 'a', accent: 'dots' }, frequency);

/** A bar marks claims that are paid before the year's end. */
export const claimed = ({ contract }: Model, letter: string): Glyph =>
  contract.basis.timing.claims === 'year-end' ? { letter } : { letter, accent: 'bar' };

/** The textbooks' symbol for the value of a benefit of 1, where they have one. */
export function benefitSymbol(model: Model, t: number): Glyph | undefined {
  const { term, coverYears, lifelong, basis } = model.contract;
  const kind = textbookOf(model.contract);
  if (!kind) return undefined;
  if (kind.annuity) {
    const paying = lifelong ? undefined : coverYears - Math.max(t, term);
    return {
      ...onLife(model, annuityLetter(basis.timing.annuityPerYear, basis.timing.annuityInArrears), t, paying),
      ...(t < term && { before: [`${term - t}|`] }),
    };
  }
  const A = claimed(model, 'A');
  if (lifelong) return onLife(model, A, t);
  if (!kind.onDeath) return { ...onLife(model, glyph('E'), t), before: [String(coverYears - t)] };
  return onLife(model, kind.atMaturity ? A : raised(A, '1'), t, coverYears - t);
}

export type Flow = 'claim' | 'premium' | 'payment';

/** C or D with the marks of the policy's timing, or their sum M or N. A raised plus is for payment in arrears. */
export function columnLetter(model: Model, flow: Flow, isSum: boolean): Glyph {
  const { premiumsPerYear, annuityPerYear, annuityInArrears } = model.contract.basis.timing;
  if (flow === 'claim') return claimed(model, isSum ? 'M' : 'C');
  const letter = paid(glyph(isSum ? 'N' : 'D'), flow === 'premium' ? premiumsPerYear : annuityPerYear);
  return flow === 'payment' && annuityInArrears ? raised(letter, '+') : letter;
}
