/** The working of each headline figure of the loss, for one policy and for a block. */
import { bisect } from '../engine/bisect';
import { chanceOfPassing, contractAt, normalTail, premiumFor, type Block } from '../engine/block';
import { lossMoments, type LossKind } from '../engine/loss';
import type { Model } from '../engine/model';
import { given } from './amount-steps';
import { amount } from './reserve-steps';
import { RiskSteps } from './risk-steps';
import { minus, over, plus, times, type Step, type Sum } from './step';
import { glyph, raised } from './symbol';

export interface RiskSettings {
  kind: LossKind;
  year: number;
  share: number;
  block: Block & { chance: number };
}

export const POLICY_FIGURES = ['mean', 'deviation', 'chancePositive', 'percentile'] as const;
export const BLOCK_FIGURES = ['total', 'passes', 'premium'] as const;
export type RiskFigure = (typeof POLICY_FIGURES | typeof BLOCK_FIGURES)[number];

const countOf = ({ policies }: Block): Step => ({ name: 'policies', symbol: glyph('N'), value: policies });
const limitOf = (block: Block): Step | 0 => given('lossLimit', glyph('A'), block.amount, true);

function passing(risk: RiskSteps, block: Block, total: Step): Step {
  const [mean, deviation] = [risk.mean(0), risk.deviation(0)];
  const step: Step = {
    name: 'chancePassing',
    symbol: glyph('Pr'),
    value: chanceOfPassing(block, mean.value, deviation.value),
  };
  if (deviation.value === 0) return step;
  const z: Step = {
    name: 'standardScore',
    symbol: glyph('z'),
    value: (block.amount - total.value) / (Math.sqrt(block.policies) * deviation.value),
    formula: () => over(minus(limitOf(block), total), times(['sqrt', 1, countOf(block)], deviation)),
  };
  // Φ is read from a table, so its formula cannot show z. It is worked beside it.
  return {
    ...step,
    formula: () => minus(1, { name: 'normalBelow', symbol: glyph('Φ', 'z'), value: 1 - step.value, restsOn: [z] }),
  };
}

/** At the percentile premium π, N·μ + z·√N·σ is the amount. The mean falls by K for each 1 of premium. */
function percentilePremium(model: Model, { kind, block }: RiskSettings): Step | undefined {
  const premium = premiumFor(model, kind, block, block.chance);
  if (premium === undefined) return undefined;
  const formula = (): Sum => {
    const [at, doubled] = [premium, 2 * premium].map((each) => lossMoments(contractAt(model, kind, each), 'gross'));
    const slope = (at.mean[0] - doubled.mean[0]) / premium;
    const z = bisect((each) => normalTail(each) <= block.chance, -10, 10);
    const outgo: Step = { name: 'outgoValue', symbol: glyph('B'), value: at.mean[0] + premium * slope, money: true };
    const deviation: Step = {
      name: 'deviationAtPremium',
      symbol: raised(glyph('σ'), 'π'),
      value: at.deviation[0],
      money: true,
    };
    const score: Step = { name: 'normalQuantile', symbol: glyph('z'), value: z, details: { chance: block.chance } };
    const margin = over(times(score, deviation), ['sqrt', 1, countOf(block)]);
    return over(minus(plus(outgo, margin), block.amount && over(limitOf(block), countOf(block))), {
      name: 'premiumValue',
      symbol: glyph('K'),
      value: slope,
    });
  };
  return amount('percentilePremium', glyph('π'), premium, () => (premium === 0 ? 0 : formula()));
}

/** There is none for the percentile premium of a block that is too small to have one. */
export function riskWorking(
  model: Model,
  figure: RiskFigure,
  settings: RiskSettings,
  commutation: boolean,
): Step | undefined {
  const { kind, year, share, block } = settings;
  const risk = new RiskSteps(model, kind, commutation);
  if (figure === 'percentile') return risk.percentile(year, share);
  if (figure === 'premium') return percentilePremium(model, settings);
  if (figure !== 'total' && figure !== 'passes') return risk[figure](year);
  const total = amount('totalLoss', glyph('M'), block.policies * risk.mean(0).value, () =>
    times(countOf(block), risk.mean(0)),
  );
  return figure === 'total' ? total : passing(risk, block, total);
}

export const USUAL_RISK = { share: 0.95, block: { policies: 1000, amount: 0, chance: 0.05 } };
