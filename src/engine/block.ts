/** A block of like policies on independent lives, whose total loss is taken to be normal. */
import { bisect } from './bisect';
import { contractOf, type Contract } from './contract';
import { lossMoments, type LossKind } from './loss';
import type { Model } from './model';

/** The chance that a standard normal passes z: by its series near the middle, and its continued fraction in the tail. */
export function normalTail(z: number): number {
  if (z < 0) return 1 - normalTail(-z);
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  let rest = 0;
  if (z < 3) {
    for (let k = 60; k >= 1; k--) rest = ((1 + rest) * z * z) / (2 * k + 1);
    return 0.5 - density * z * (1 + rest);
  }
  for (let k = 100; k >= 1; k--) rest = k / (z + rest);
  return density / (z + rest);
}

export interface Block {
  policies: number;
  /** The total loss that is not to be passed. */
  amount: number;
}

/** The chance that the block's loss passes its amount, from one policy's mean and standard deviation. */
export function chanceOfPassing({ policies, amount }: Block, mean: number, deviation: number): number {
  const room = amount - policies * mean;
  return deviation === 0 ? Number(room < 0) : normalTail(room / (deviation * Math.sqrt(policies)));
}

/** The policy at another premium, which makes its loss of either kind a gross one. */
export function contractAt({ scenario, contract }: Model, kind: LossKind, premium: number): Contract {
  return contractOf(
    { ...scenario, policy: { ...scenario.policy, premium }, ...(kind === 'net' && { expenses: undefined }) },
    contract.basis,
  );
}

/** The percentile premium: the least that holds that chance, at issue, to `chance`. A small block may have none. */
export function premiumFor(model: Model, kind: LossKind, block: Block, chance: number): number | undefined {
  // The loss is linear in the premium, refunds too, so three premiums give its mean and its variance at every other.
  const unit = model.contract.netPremium || model.contract.benefit;
  const [a, b, c] = [1, 2, 3].map((times) => {
    const { mean, deviation } = lossMoments(contractAt(model, kind, times * unit), 'gross');
    return { mean: mean[0], variance: deviation[0] ** 2 };
  });
  const holds = (premium: number): boolean => {
    const x = premium / unit - 1;
    const variance =
      a.variance + x * (b.variance - a.variance) + ((x * (x - 1)) / 2) * (c.variance - 2 * b.variance + a.variance);
    return chanceOfPassing(block, a.mean + x * (b.mean - a.mean), Math.sqrt(Math.max(0, variance))) <= chance;
  };
  if (holds(0)) return 0;
  for (let premium = unit; premium < 1e6 * unit; premium *= 1.05) if (holds(premium)) return bisect(holds, 0, premium);
  return undefined;
}
