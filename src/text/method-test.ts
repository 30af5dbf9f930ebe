import { exceeds, failedTest, methodById } from '../engine/methods';
import type { Model } from '../engine/model';
import type { MethodId } from '../engine/valuation';
import { YARDSTICK_SYMBOLS, yardstickOf } from './notices';

export interface Test {
  /** How the policy stands, such as "P > ₂₀Pₓ = 1,357,000". */
  found: string;
  /** How the method needs it to stand. */
  needed: string;
  /** The two figures that are compared. */
  own: string;
  limit: string;
  passes: boolean;
}

/** A method's test, where it has one and the policy has more than one premium. Of two tests, it is the one that fails. */
export function testOf(
  { contract, valuation: { netPremium, yardsticks } }: Model,
  id: MethodId,
  show: (amount: number) => string,
): Test | undefined {
  const [method, name] = [methodById(id), yardstickOf(id)];
  if (!name || !yardsticks) return undefined;
  if (failedTest(method, contract, yardsticks) === 'years') {
    const [own, limit] = [String(contract.premiumYears), String(method.appliesUnder)];
    return { found: `h = ${own}`, needed: `h < ${limit}`, own, limit, passes: false };
  }
  const above = exceeds(netPremium, yardsticks[name]);
  const [symbol, limit] = [YARDSTICK_SYMBOLS[name], show(yardsticks[name])];
  return {
    found: `P ${above ? '>' : '≤'} ${symbol} = ${limit}`,
    needed: `P ${method.appliesAbove ? '>' : '≤'} ${symbol}`,
    own: show(netPremium),
    limit,
    passes: above === Boolean(method.appliesAbove),
  };
}
