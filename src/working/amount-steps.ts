/** A year's amounts as steps. One that is not paid is a plain 0, which drops out of a formula. */
import type { Benefits } from '../engine/cash-flows';
import type { Contract } from '../engine/contract';
import { times, type Step, type StepName, type Sum } from './step';
import { glyph, type Glyph } from './symbol';

export const given = (name: StepName, symbol: Glyph, value: number, money = false): Step | 0 =>
  value === 0 ? 0 : { name, symbol, value, money };

export const benefitStep = ({ benefit }: Contract): Step => ({
  name: 'benefit',
  symbol: glyph('b'),
  value: benefit,
  money: true,
});

const LETTERS = { death: 'b', survival: 's', annuity: 'r' };

/** Some benefits, year by year. */
export class AmountSteps {
  constructor(
    private readonly contract: Contract,
    private readonly benefits: Benefits,
  ) {}

  private amount(name: StepName, symbol: Glyph, value: number, year: number): Step | 0 {
    const { contract } = this;
    const formula = (): Sum => times(value / contract.benefit, benefitStep(contract));
    return value === 0 ? 0 : { name, symbol, value, money: true, details: { year }, formula };
  }

  of(stream: keyof typeof LETTERS, t: number): Step | 0 {
    return this.amount(`${stream}Amount`, glyph(LETTERS[stream], t + 1), this.benefits[stream][t], t + 1);
  }

  get maturity(): Step | 0 {
    return this.amount('maturity', glyph('m'), this.benefits.maturity, this.contract.coverYears);
  }
}

/** w. A plain 1 drops out of a formula. */
export function weightStep({ flows: { weight } }: Contract, t: number): Sum {
  const value = weight[t];
  return value === 0 || value === 1
    ? value
    : { name: 'weight', symbol: glyph('w', t + 1), value, details: { year: t + 1 } };
}
