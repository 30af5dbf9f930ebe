/** What a form edits: the page's scenario, or one of its own, such as a book's product. */
import { createContext, useContext, useSyncExternalStore } from 'react';
import { createStore } from 'zustand';
import { modelOf, type Model } from '../engine/model';
import { attempt, type Cause } from '../engine/problem';
import type { Policy, Scenario } from '../engine/scenario';
import { currentCause, currentModel } from './model';
import { currentDocument, setScenario, useStore } from './store';

export interface Editor {
  subscribe: (listener: () => void) => () => void;
  scenario: () => Scenario;
  /** The last good result, and the fault if there is one now. */
  model: () => Model | undefined;
  cause: () => Cause | undefined;
  edit: (change: Partial<Scenario>) => void;
  editPolicy: (change: Partial<Policy>) => void;
}

const editorOf = ({
  set,
  ...reads
}: Omit<Editor, 'edit' | 'editPolicy'> & { set: (scenario: Scenario) => void }): Editor => ({
  ...reads,
  edit: (change) => set({ ...reads.scenario(), ...change }),
  editPolicy: (change) => set({ ...reads.scenario(), policy: { ...reads.scenario().policy, ...change } }),
});

export const EditorContext = createContext(
  editorOf({
    subscribe: useStore.subscribe,
    scenario: () => currentDocument().scenario,
    model: currentModel,
    cause: currentCause,
    set: setScenario,
  }),
);

/** An editor that touches neither the page's scenario nor its undo history. */
export function ownEditor(first: Scenario): Editor {
  const valued = (scenario: Scenario, before?: Model): { scenario: Scenario; model?: Model; cause?: Cause } => {
    const outcome = attempt(() => modelOf(scenario));
    return outcome.ok
      ? { scenario, model: outcome.value, cause: undefined }
      : { scenario, model: before, cause: outcome.cause };
  };
  const { subscribe, getState, setState } = createStore(() => valued(first));
  return editorOf({
    subscribe,
    scenario: () => getState().scenario,
    model: () => getState().model,
    cause: () => getState().cause,
    set: (scenario) => setState(valued(scenario, getState().model)),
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
