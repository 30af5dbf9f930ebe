/** What a form edits: the explorer's scenario, a book's basis, or a product of the book. */
import { createContext, useContext, useSyncExternalStore } from 'react';
import { createStore } from 'zustand';
import { ratesByYear } from '../engine/interest/rates';
import { modelOf, type Model } from '../engine/model';
import type { Shelf } from '../engine/plan-menu';
import { attempt, type Cause } from '../engine/problem';
import type { Mortality, Policy, Scenario } from '../engine/scenario';
import { editedForBook } from './book-tables';
import { currentCause, currentModel } from './model';
import { commit, currentDocument, editScenario, useStore } from './store';

export interface Editor {
  /** It stands for many policies, which each bring their own age, sex and benefit. */
  ofBook: boolean;
  subscribe: (listener: () => void) => () => void;
  scenario: () => Scenario;
  /** The last good result, and the fault if there is one now. */
  model: () => Model | undefined;
  cause: () => Cause | undefined;
  edit: (change: Partial<Scenario>) => void;
  editPolicy: (change: Partial<Policy>) => void;
  /** Only a form with the Plan menu has these. */
  plans?: { shelf: () => Shelf | undefined; choose: (policy: Policy, shelf: Shelf) => void };
}

/** A best estimate discounts at the basis's rate, and so follows it, until the user types another. */
function withDiscountFollowing(before: Scenario, change: Partial<Scenario>): Partial<Scenario> {
  const { bestEstimate, interest } = { ...before, ...change };
  const discount = bestEstimate?.discount;
  const follows = discount && 'rate' in discount && 'rate' in before.interest && discount.rate === before.interest.rate;
  if (!follows || !('rate' in interest) || interest === before.interest || change.bestEstimate) return change;
  return { ...change, bestEstimate: { ...bestEstimate, discount: { rate: interest.rate } } };
}

export const editorOf = (parts: Omit<Editor, 'editPolicy'>): Editor => ({
  ...parts,
  edit: (change) => parts.edit(withDiscountFollowing(parts.scenario(), change)),
  editPolicy: (change) => parts.edit({ policy: { ...parts.scenario().policy, ...change } }),
});

export const explorerEditor = editorOf({
  ofBook: false,
  subscribe: useStore.subscribe,
  scenario: () => currentDocument().scenario,
  model: currentModel,
  cause: currentCause,
  edit: editScenario,
  plans: {
    shelf: () => currentDocument().shelf,
    choose(policy, shelf) {
      const document = currentDocument();
      commit({
        ...document,
        scenario: { ...document.scenario, policy },
        shelf,
        view: { ...document.view, example: undefined },
      });
    },
  },
});

export const EditorContext = createContext(explorerEditor);

/** An editor for a dialog that defines a part of a book. It touches no work, and has no undo history. */
export function draftEditor(first: Scenario): Editor {
  const valued = (scenario: Scenario, before?: Model): { scenario: Scenario; model?: Model; cause?: Cause } => {
    const outcome = attempt(() => modelOf(scenario));
    return outcome.ok
      ? { scenario, model: outcome.value, cause: undefined }
      : { scenario, model: before, cause: outcome.cause };
  };
  const { subscribe, getState, setState } = createStore(() => valued(first));
  let shelf: Shelf | undefined;
  const edit = (change: Partial<Scenario>): void =>
    setState(valued(editedForBook(getState().scenario, change), getState().model));
  return editorOf({
    ofBook: true,
    subscribe,
    scenario: () => getState().scenario,
    model: () => getState().model,
    cause: () => getState().cause,
    edit,
    plans: {
      shelf: () => shelf,
      choose(policy, next) {
        shelf = next;
        edit({ policy });
      },
    },
  });
}

export const useEditor = (): Editor => useContext(EditorContext);

/** A part of what is being edited. `pick` must give the same value while that part is unchanged. */
export function useEdited<Part>(pick: (editor: Editor) => Part): Part {
  const editor = useEditor();
  return useSyncExternalStore(editor.subscribe, () => pick(editor));
}

export const usePolicy = <Key extends keyof Policy>(key: Key): Policy[Key] =>
  useEdited(({ scenario }) => scenario().policy[key]);

/** The fault, if it lies at this field or within it. */
export const useCauseAt = (field?: string): Cause | undefined =>
  useEdited((editor) => {
    const cause = editor.cause();
    return field && cause && (cause.field === field || cause.field.startsWith(`${field}.`)) ? cause : undefined;
  });

/** The first year's rate of interest, from which other fields take a sensible start. */
export const firstRate = ({ scenario }: Editor): number =>
  Number(ratesByYear(scenario().interest, scenario().policy.age, 1)[0].toFixed(6));

const isConstant = (mortality: Mortality): boolean => 'law' in mortality && mortality.law === 'constant-force';

/** The constant-force law is constant within the year too, and leaving it brings uniform deaths back. */
export function tableChange({ mortality: before }: Scenario, mortality: Mortality): Partial<Scenario> {
  const changes = isConstant(mortality) !== isConstant(before);
  return { mortality, ...(changes && { fractionalAges: isConstant(mortality) ? 'constant-force' : undefined }) };
}

export const chooseTable = ({ scenario, edit }: Editor, mortality: Mortality): void =>
  edit(tableChange(scenario(), mortality));
