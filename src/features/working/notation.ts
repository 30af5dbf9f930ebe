/** International actuarial notation for one scenario. */
import type { Model } from '../../engine/model';
import { ratesOf } from '../../engine/mortality/life';
import type { Frequency, Mortality } from '../../engine/scenario';

export const angle = (years: number): string => `\\angl{$\\scriptstyle ${years}\\,$}`;

/** An age after t years. A select life keeps its issue age in brackets. */
export const ageOf = (mortality: Mortality, age: number, t: number): string =>
  ratesOf(mortality).select ? `[${age}]${t > 0 ? `+${t}` : ''}` : String(age + t);

/** The life, or the pair of lives, at duration t. */
export function lifeAt({ scenario: { policy, mortality } }: Model, t: number): string {
  const second = policy.secondLife;
  return ageOf(mortality, policy.age, t) + (second ? `:${ageOf(second.mortality, second.age, t)}` : '');
}

/** A letter with the mark of how often payments are made. */
export const paid = (letter: string, frequency: Frequency, continuous = letter): string =>
  frequency === 1 ? letter : frequency === 'continuous' ? `\\bar{${continuous}}` : `${letter}^{(${frequency})}`;

export const annuityLetter = (frequency: Frequency): string => paid('\\ddot{a}', frequency, 'a');

/** A bar marks claims that are paid before the year's end. */
export const claimed = ({ contract }: Model, letter: string): string =>
  contract.basis.timing.claims === 'year-end' ? letter : `\\bar{${letter}}`;

export function benefitSymbol(model: Model, t: number): string {
  const { plan, term, basis } = model.contract;
  const [life, A] = [lifeAt(model, t), claimed(model, 'A')];
  if (plan.annuity)
    return `${t < term ? `{}_{${term - t}|}` : ''}${annuityLetter(basis.timing.annuityPerYear)}_{${life}}`;
  if (plan.lifelong) return `${A}_{${life}}`;
  if (!plan.onDeath) return `{}_{${term - t}}E_{${life}}`;
  return `${A}${plan.atTerm ? '' : '^{\\,1}'}_{${life}:${angle(term - t)}}`;
}
