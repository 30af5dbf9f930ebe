import { modelOf } from './engine/model.js';
import { attempt } from './engine/problem.js';
import type { Scenario } from './engine/scenario.js';
import type { Valuation } from './engine/valuation.js';
import { wordWithField } from './text/problems.js';

export type { Scenario, Valuation };

/** What `value` throws for a scenario that cannot be valued. */
export class ScenarioError extends Error {
  override readonly name = 'ScenarioError';

  constructor(
    message: string,
    /** The dotted path of the field at fault, such as `policy.term`. */
    readonly field: string,
    /** The kind of fault, and the numbers in the message. */
    readonly code: string,
    readonly details: Record<string, string | number>,
  ) {
    super(message);
  }
}

/** Validates a scenario, and gives its premiums and its reserves under every method. */
export function value(scenario: Scenario): Valuation {
  const outcome = attempt(() => modelOf(scenario));
  if (outcome.ok) return outcome.value.valuation;
  const { field, code, details } = outcome.cause;
  throw new ScenarioError(wordWithField(outcome.cause, 'en'), field, code, details);
}
