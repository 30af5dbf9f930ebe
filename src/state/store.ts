/** The document being edited, and its undo history. It holds inputs only: every result is derived. */
import { create } from 'zustand';
import type { Policy, Scenario } from '../engine/scenario';
import { OPENING, type Document, type View } from './document';

interface Store {
  document: Document;
  past: Document[];
  future: Document[];
  /** Edits with the same gesture, such as the moves of one drag, are one step to undo. */
  gesture?: string;
  /** While the lesson drives the page, the user's own work waits here. */
  setAside?: Pick<Store, 'document' | 'past' | 'future'>;
}

const MOST_STEPS = 200;

export const useStore = create<Store>(() => ({ document: OPENING, past: [], future: [] }));

export const useScenario = (): Scenario => useStore((store) => store.document.scenario);
export const useView = <Key extends keyof View>(key: Key): View[Key] => useStore((store) => store.document.view[key]);
export const currentDocument = (): Document => useStore.getState().document;

/** The documents on the far side of a step that itself went to another tab. Undoing any other step stays on the tab. */
const jumps = new WeakSet<Document>();

let activeGesture: string | undefined;

/** Runs `change` as part of a gesture, which lasts until `endGesture`. */
export function asGesture(gesture: string, change: () => void): void {
  activeGesture = gesture;
  change();
  activeGesture = undefined;
}

export const endGesture = (): void => useStore.setState({ gesture: undefined });

/** Replaces the document, as a step that can be undone. */
export function commit(document: Document): void {
  if (document.view.tab !== currentDocument().view.tab) jumps.add(currentDocument());
  useStore.setState(({ document: before, past, gesture }) => ({
    document,
    past: activeGesture !== undefined && activeGesture === gesture ? past : [...past.slice(1 - MOST_STEPS), before],
    future: [],
    gesture: activeGesture,
  }));
}

/** An edited example is that example no more. */
export function setScenario(scenario: Scenario, view: Partial<View> = {}): void {
  const document = currentDocument();
  commit({ ...document, scenario, view: { ...document.view, example: undefined, ...view } });
}

export const editScenario = (change: Partial<Scenario>): void =>
  setScenario({ ...currentDocument().scenario, ...change });
export const editPolicy = (change: Partial<Policy>): void =>
  editScenario({ policy: { ...currentDocument().scenario.policy, ...change } });

const withView = (change: Partial<View>): Document => ({
  ...currentDocument(),
  view: { ...currentDocument().view, ...change },
});

export const editView = (change: Partial<View>): void => commit(withView(change));

/** Moving between tabs and years is looking, not editing: it leaves no step to undo. */
export const look = (change: Partial<View>): void => useStore.setState({ document: withView(change) });
export const chooseYear = (year: number): void => look({ year });

function step(from: 'past' | 'future', to: 'past' | 'future'): void {
  const store = useStore.getState();
  const target = store[from].at(-1);
  if (!target) return;
  if (jumps.has(target)) jumps.add(store.document);
  else jumps.delete(store.document);
  const document = jumps.has(target) ? target : { ...target, view: { ...target.view, tab: store.document.view.tab } };
  useStore.setState({
    document,
    [from]: store[from].slice(0, -1),
    [to]: [...store[to], store.document],
    gesture: undefined,
  });
}

export const undo = (): void => step('past', 'future');
export const redo = (): void => step('future', 'past');

export function borrowPage(): void {
  useStore.setState(({ document, past, future, setAside }) => ({
    setAside: setAside ?? { document, past, future },
    past: [],
    future: [],
  }));
}

export const returnPage = (): void => useStore.setState(({ setAside }) => ({ ...setAside, setAside: undefined }));

/** Makes this the method that the page speaks of, and draws it too. */
export function focusMethod(method: View['method']): void {
  const { methods } = currentDocument().view;
  editView({ method, methods: methods.includes(method) ? methods : [...methods, method] });
}
