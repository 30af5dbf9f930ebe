/** An alteration as steps: what is carried over, the amount that is found, and the reserve afterwards. */
import { quoteOf } from '../../engine/accounts/alteration';
import type { AlterationFigure } from '../../engine/accounts/figures';
import type { Model } from '../../engine/model';
import type { Alteration } from '../../engine/scenario';
import { given, workedOut } from '../amount-steps';
import { CashSteps } from '../cash-steps';
import { amount, at, ofYear } from '../reserve-steps';
import { minus, over, plus, times, type Step, type Sum } from '../step';
import { glyph, raised } from '../symbol';
import { ValueSteps } from '../value-steps';
import { workingOf } from '../working';

function reserveCarried(model: Model, { at: t, carry = 'net-level' }: Alteration, commutation: boolean): Step {
  if (carry === 'cash-value') return new CashSteps(model, commutation, t).cashValue;
  return workingOf(model, { of: 'reserve', series: carry }, t, commutation);
}

export function alterationSteps(
  model: Model,
  alteration: Alteration,
  year: number,
  commutation: boolean,
): Record<AlterationFigure, Step> {
  const { altered, scenario, contract, perUnit, without } = quoteOf(
    model.scenario,
    alteration,
    model.contract,
    model.valuation,
  );
  const { at: t, charge = 0, find = 'premium' } = alteration;
  const values = new ValueSteps({ ...model, scenario, contract }, commutation);
  const outgo = (from: number): Sum => plus(times(...values.benefits(from)), values.fixed(from));
  const carried = ofYear('carried', 'C', t, altered.carried, () =>
    minus(reserveCarried(model, alteration, commutation), workedOut('charge', glyph('c'), charge)),
  );
  const symbol = raised(glyph({ premium: 'P', benefit: 'b', maturity: 'm' }[find]), '′');
  const found = amount(`found:${find}`, symbol, altered[find], () =>
    find === 'premium'
      ? over(minus(outgo(t), carried), values.kept(t))
      : over(
          minus(carried, workedOut('neededWithout', raised(glyph('V'), '0'), without)),
          given('neededPerUnit', glyph('u'), perUnit),
        ),
  );
  const premium: Step =
    find === 'premium'
      ? found
      : { name: 'found:premium', symbol: raised(glyph('P'), '′'), value: altered.premium, money: true, isResult: true };
  const later = Math.min(Math.max(year, t), contract.lastYear);
  const alteredReserve = amount(
    'alteredReserve',
    at(later, raised(glyph('V'), '′')),
    altered.reserves[later] ?? 0,
    () => minus(outgo(later), times(premium, values.kept(later))),
    { t: later },
  );
  return { carried, found, alteredReserve };
}
