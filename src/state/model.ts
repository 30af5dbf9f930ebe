/** The valuation of the current scenario, derived once for every part of the page. */
import { modelOf, type Model } from '../engine/model';
import { attempt, type Cause } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import { METHOD_IDS, type HeldId, type MethodId, type MethodValuation } from '../engine/valuation';
import type { View } from './document';
import { currentDocument, useStore, useView } from './store';

interface Derived {
  scenario?: Scenario;
  /** The last good result. It stays while the scenario is at fault, unless its table is missing: no other may stand in. */
  model?: Model;
  cause?: Cause;
}

let derived: Derived = {};

/** On the way to typing 80 the page values an age of 8, which is not the result to keep. */
function beforeTyping(): Model | undefined {
  const { gesture, past } = useStore.getState();
  const outcome = gesture?.startsWith('type') ? attempt(() => modelOf(past.at(-1)?.scenario)) : undefined;
  return outcome?.ok ? outcome.value : undefined;
}

export const isOfAlteration = ({ field }: Cause): boolean => field.startsWith('alteration');

function derive(scenario: Scenario): Derived {
  if (derived.scenario === scenario) return derived;
  const outcome = attempt(() => modelOf(scenario));
  // An alteration that no longer fits the policy takes nothing from the policy's own figures.
  if (!outcome.ok && isOfAlteration(outcome.cause)) {
    const unaltered = derive({ ...scenario, alteration: undefined });
    return (derived = { ...unaltered, scenario, cause: unaltered.cause ?? outcome.cause });
  }
  derived = outcome.ok
    ? { scenario, model: outcome.value }
    : {
        scenario,
        cause: outcome.cause,
        model: outcome.cause.code === 'noRates' ? undefined : (beforeTyping() ?? derived.model),
      };
  return derived;
}

export const currentModel = (): Model | undefined => derive(currentDocument().scenario).model;
export const currentCause = (): Cause | undefined => derive(currentDocument().scenario).cause;
export const useModel = (): Model | undefined => useStore(currentModel);
export const useCause = (): Cause | undefined => useStore(currentCause);

/** The chosen year, kept within the schedule. */
export const useYear = (model: Model): number =>
  Math.min(
    useStore((store) => store.document.view.year),
    model.contract.lastYear,
  );

/** The method that the page speaks of: the chosen one, or net level where that does not apply to the plan. */
export const methodOf = (model: Model, chosen: MethodId): MethodId =>
  model.valuation.methods[chosen] ? chosen : 'net-level';

export const useMethod = (model: Model): MethodId => methodOf(model, useView('method'));

type Drawn = [id: MethodId, result: MethodValuation];

/** The methods to draw: those ticked that apply to the plan, and never none. */
export function drawnOf({ valuation: { methods } }: Model, ticked: MethodId[]): Drawn[] {
  const drawn = METHOD_IDS.flatMap((id): Drawn[] => (ticked.includes(id) && methods[id] ? [[id, methods[id]]] : []));
  return drawn.length > 0 ? drawn : [['net-level', methods['net-level']]];
}

export const useDrawn = (model: Model): Drawn[] => drawnOf(model, useView('methods'));

/** The reserves that the profit test holds: the chosen ones if the model has them, or else the chosen method's. */
export function heldIn(model: Model, { held, method }: Pick<View, 'held' | 'method'>): HeldId {
  const has = {
    ...model.valuation.methods,
    gross: model.valuation.gross,
    given: model.scenario.profitTest?.reserves,
    none: true,
    zeroised: true,
  };
  return held && has[held] ? held : methodOf(model, method);
}
