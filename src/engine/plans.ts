import type { PlanId } from './scenario';

/** A plan is only its cash flows, each of the benefit's amount. */
export interface Plan {
  onDeath: boolean;
  /** Paid on survival to the term. */
  atTerm: boolean;
  /** Paid yearly, for life, from the term. */
  annuity: boolean;
  hasTerm: boolean;
  /** Cover runs to the end of the table. */
  lifelong: boolean;
}

const NONE: Plan = { onDeath: false, atTerm: false, annuity: false, hasTerm: true, lifelong: false };

export const PLANS: Record<PlanId, Plan> = {
  endowment: { ...NONE, onDeath: true, atTerm: true },
  'whole-life': { ...NONE, onDeath: true, hasTerm: false, lifelong: true },
  term: { ...NONE, onDeath: true },
  'pure-endowment': { ...NONE, atTerm: true },
  'deferred-annuity': { ...NONE, annuity: true, lifelong: true },
};
