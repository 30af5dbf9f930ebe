import { exceeds, methodById } from '../../engine/methods';
import type { MethodId, Valuation } from '../../engine/valuation';
import { YARDSTICK_SYMBOLS, yardstickOf } from '../../text/notices';

export interface Test {
  /** How P stands to the yardstick, such as "P > ₂₀Pₓ". */
  relation: string;
  /** How the method needs it to stand. */
  needed: string;
  yardstick: number;
  passes: boolean;
}

/** A method's test, where it has one and the policy has more than one premium. */
export function testOf({ netPremium, yardsticks }: Valuation, id: MethodId): Test | undefined {
  const name = yardstickOf(id);
  if (!name || !yardsticks) return undefined;
  const above = exceeds(netPremium, yardsticks[name]);
  const [sign, symbol] = [above ? '>' : '≤', YARDSTICK_SYMBOLS[name]];
  return {
    relation: `P ${sign} ${symbol}`,
    needed: `P ${methodById(id).appliesAbove ? '>' : '≤'} ${symbol}`,
    yardstick: yardsticks[name],
    passes: above === Boolean(methodById(id).appliesAbove),
  };
}
