/** A book's row: the reserve between two anniversaries, for all of its policies. */
import { blend, sharesAt, yearEnds } from '../engine/between';
import type { Model } from '../engine/model';
import { premiumShareOf } from '../engine/monthly-cover';
import { resultOf, type MethodId } from '../engine/valuation';
import { given, weightStep } from './amount-steps';
import { amount, ReserveSteps } from './reserve-steps';
import { minus, plus, times, type Step, type Sum } from './step';
import { glyph } from './symbol';
import { ValueSteps } from './value-steps';

export function betweenSteps(
  model: Model,
  method: MethodId,
  duration: number,
  count: number,
  commutation: boolean,
): Step {
  const { contract } = model;
  const values = new ValueSteps(model, commutation);
  const steps = new ReserveSteps(model, values);
  const result = resultOf(model.valuation, method);
  const t = Math.floor(duration);
  const [shares, ends] = [sharesAt(t, duration - t, contract), yearEnds(contract, result, t)];
  const s = contract.flows.months
    ? given('partOfBenefits', glyph('σ'), shares.closing)
    : given('partOfYear', glyph('τ'), shares.closing);
  const reserve = (year: number): Sum =>
    year <= contract.lastYear ? steps.reserve(result, year) : values.paid.of('death', contract.lastYear);

  const formula = (): Sum => {
    const annuity =
      ends.annuity && times(given('annuityPart', glyph('y'), Math.abs(shares.annuity)), values.paid.of('annuity', t));
    const held = plus(
      times(minus(1, s), reserve(t)),
      times(s, plus(reserve(t + 1), t < contract.lastYear ? values.paid.of('survival', t) : 0)),
      ends.premium &&
        times(
          given('unearned', glyph('u'), shares.premium / premiumShareOf(contract.flows.months, t)),
          weightStep(contract, t),
          steps.premium(result, t),
        ),
    );
    return shares.annuity < 0 ? minus(held, annuity) : plus(held, annuity);
  };
  const one = amount('between', { letter: 'V', before: [`${t}+`, 'τ'] }, blend(shares, ends), formula, {
    method,
    t,
    next: t + 1,
  });
  return count === 1
    ? one
    : amount(
        'ofRow',
        glyph('R'),
        count * one.value,
        () => times({ name: 'count', symbol: glyph('N'), value: count }, one),
        { method },
      );
}
