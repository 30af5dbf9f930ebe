/** The explorer's work: one policy, its pin and its view. */
import type { Scenario } from '../engine/scenario';
import { OPENING, type Document, type View } from './document';
import { createWork } from './work';

export const explorer = createWork(OPENING);
export const { useStore, commit, inputs: currentDocument } = explorer;

export const useScenario = (): Scenario => useStore((store) => store.document.scenario);
export const useView = <Key extends keyof View>(key: Key): View[Key] => useStore((store) => store.document.view[key]);

const withView = (document: Document, change: Partial<View>): Document => ({
  ...document,
  view: { ...document.view, ...change },
});

/** An edited example is that example no more. */
export const setScenario = (scenario: Scenario, view: Partial<View> = {}): void =>
  commit(withView({ ...currentDocument(), scenario }, { example: undefined, ...view }));

/** Takes in a whole other policy, to which nothing that the Plan menu put aside belongs. */
export const replaceScenario = (scenario: Scenario, view: Partial<View> = {}): void =>
  commit(withView({ ...currentDocument(), scenario, shelf: undefined }, { example: undefined, ...view }));

/** A file may have brought a table for each sex. The explorer cannot show those, so they go when its own table changes. */
export const editScenario = (change: Partial<Scenario>): void =>
  setScenario({ ...currentDocument().scenario, ...(change.mortality && { mortalityBySex: undefined }), ...change });

export const editView = (change: Partial<View>): void => commit(withView(currentDocument(), change));

/** Moving between tabs and years is looking, not editing: it leaves no step to undo. */
export const look = (change: Partial<View>): void => explorer.amend((document) => withView(document, change));
export const chooseYear = (year: number): void => look({ year });

/** Makes this the method that the page speaks of, and draws it too. */
export function focusMethod(method: View['method']): void {
  const { methods } = currentDocument().view;
  editView({ method, methods: methods.includes(method) ? methods : [...methods, method] });
}
