/** Any figure that has a working, named so that it can be found again on another policy. Homework stores these names. */
import * as v from 'valibot';
import { ACCOUNT_FIGURES } from '../engine/accounts/figures';
import { profitTesterOf } from '../engine/accounts/profit';
import { obstacleOf } from '../engine/contract';
import { methodById, yearsOf } from '../engine/methods';
import type { Model } from '../engine/model';
import { LIMITS, type Scenario } from '../engine/scenario';
import { whole } from '../engine/schema';
import { METHOD_IDS, reservesInState, resultOf, STATE_IDS, type MethodId } from '../engine/valuation';
import { accountStep } from './accounts/account-steps';
import { CASH_FIGURES, CashSteps } from './cash-steps';
import { ReserveSteps } from './reserve-steps';
import { BLOCK_FIGURES, POLICY_FIGURES, riskWorking } from './risk-figures';
import { partsIn, type Step, type Sum } from './step';
import { glyph } from './symbol';
import { ValueSteps } from './value-steps';
import { workingOf } from './working';

const share = v.pipe(v.number(), v.minValue(0), v.maxValue(1));

const shared = {
  /** Without it, whichever method is in hand. */
  series: v.optional(v.picklist([...METHOD_IDS, 'gross'])),
  /** Without it, whichever year is in hand. */
  year: v.optional(whole(0, LIMITS.age + 1)),
  /** The parts of the working to open in turn, and the form in which they are parts. */
  path: v.optional(v.pipe(v.array(v.object({ name: v.string(), index: whole(0, 1000) })), v.maxLength(500))),
  commutation: v.optional(v.boolean()),
};

export const figureSchema = v.variant('source', [
  v.object({
    source: v.literal('policy'),
    of: v.picklist(['reserve', 'premium', 'expenseReserve', 'deficiency', ...STATE_IDS]),
    ...shared,
  }),
  v.object({ source: v.literal('meeting'), ...shared }),
  v.object({
    source: v.literal('yardstick'),
    of: v.picklist(['wholeLife', 'twentyPayLife', 'nineteenPayLife', 'firstYearCost']),
    ...shared,
  }),
  v.object({ source: v.literal('cash'), of: v.picklist(CASH_FIGURES), ...shared }),
  v.object({
    source: v.literal('account'),
    of: v.picklist(ACCOUNT_FIGURES),
    held: v.optional(v.picklist(['given', 'none', 'zeroised', 'gross'])),
    /** How far before the year's end a duration between anniversaries lies. */
    early: v.optional(share),
    ...shared,
  }),
  v.object({
    source: v.literal('risk'),
    of: v.picklist([...POLICY_FIGURES, ...BLOCK_FIGURES]),
    risk: v.object({
      kind: v.picklist(['net', 'gross']),
      share,
      block: v.object({ policies: whole(1, 1e9), amount: v.number(), chance: share }),
    }),
    ...shared,
  }),
]);

export type WorkedFigure = v.InferOutput<typeof figureSchema>;

/** What a figure that names no method or year is found for. */
export interface InHand {
  method: MethodId;
  year: number;
}

function meetingStep({ contract, valuation }: Model, method: MethodId): Step {
  const { modificationYears: value, rule } = resultOf(valuation, method);
  const premiumYears: Step = { name: 'premiumYears', symbol: glyph('h'), value: contract.premiumYears };
  const cap = yearsOf(methodById(rule), {} as Scenario, Infinity);
  const formula = (): Sum => (Number.isFinite(cap) ? ['min', premiumYears, cap] : premiumYears);
  return {
    name: 'meetingYear',
    symbol: glyph('k'),
    value,
    details: { method },
    ...(value === Math.min(cap, premiumYears.value) && { formula }),
  };
}

function rootOf(model: Model, figure: WorkedFigure, inHand: InHand, commutation: boolean): Sum | undefined {
  const { valuation, contract } = model;
  const { series = inHand.method, year = inHand.year } = figure;
  const method = series === 'gross' ? 'net-level' : series;
  if (!(series === 'gross' ? valuation.gross : valuation.methods[series]) || year > contract.lastYear) return undefined;
  switch (figure.source) {
    case 'policy': {
      const { of } = figure;
      const has =
        of === 'reserve' ||
        of === 'premium' ||
        (of === 'deficiency' || of === 'expenseReserve'
          ? valuation.gross
          : typeof reservesInState(valuation, of, series)[year] === 'number');
      return has ? workingOf(model, { of: figure.of, series }, year, commutation) : undefined;
    }
    case 'meeting':
      return meetingStep(model, method);
    case 'yardstick':
      return valuation.yardsticks && new ReserveSteps(model, new ValueSteps(model, commutation)).quantity(figure.of);
    case 'cash':
      return obstacleOf(contract) ? undefined : new CashSteps(model, commutation, year)[figure.of];
    case 'risk':
      return figure.risk.kind === 'gross' && !valuation.gross
        ? undefined
        : riskWorking(model, figure.of, { ...figure.risk, year }, commutation);
    case 'account': {
      const { of, held, early = 0.5 } = figure;
      if (held && !profitTesterOf(model)?.held.has(held)) return undefined;
      const step = accountStep(model, of, { method, year, held, duration: Math.max(0, year - early) }, commutation);
      // A policy with no single rate of return, or no payback year, shows its value in their place.
      return (of === 'irr' || of === 'payback') && step?.name !== of ? undefined : step;
    }
  }
}

/** The figure's step, if the policy has it. One that lies within a working keeps the form that it was found in. */
export function stepOfFigure(
  model: Model,
  figure: WorkedFigure,
  inHand: InHand,
  commutation = false,
): Step | undefined {
  const { path = [] } = figure;
  const root = rootOf(model, figure, inHand, path.length > 0 ? Boolean(figure.commutation) : commutation);
  let step = typeof root === 'object' && !Array.isArray(root) ? (root as Step) : undefined;
  for (const { name, index } of path) {
    const parts = step ? partsIn(step) : [];
    step = [parts[index], ...parts].find((part) => part?.name === name);
  }
  return step;
}
