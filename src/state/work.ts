/** A piece of work: its inputs and their own undo history. It holds inputs only, and every result is derived from them. */
import { create, type StoreApi, type UseBoundStore } from 'zustand';

interface History<Inputs> {
  document: Inputs;
  past: Inputs[];
  future: Inputs[];
  /** Edits with the same gesture, such as the moves of one drag, are one step to undo. */
  gesture?: string;
}

export interface Work<Inputs> {
  useStore: UseBoundStore<StoreApi<History<Inputs>>>;
  inputs: () => Inputs;
  /** Replaces the inputs, as a step that can be undone. */
  commit: (inputs: Inputs) => void;
  /** A change that is no step, such as the year being looked at. It holds through Undo and Redo too. */
  amend: (change: (inputs: Inputs) => Inputs) => void;
  /** Starts from these inputs, with nothing to undo. */
  reset: (inputs: Inputs) => void;
  /** The inputs that `edit` would commit. Nothing changes. */
  preview: (edit: () => void) => Inputs;
  undo: () => void;
  redo: () => void;
}

const MOST_STEPS = 200;

let activeGesture: string | undefined;
const gestureEnders: (() => void)[] = [];

/** Runs `change` as part of a gesture, which lasts until `endGesture`. */
export function asGesture(gesture: string, change: () => void): void {
  activeGesture = gesture;
  change();
  activeGesture = undefined;
}

export const endGesture = (): void => gestureEnders.forEach((end) => end());

export function createWork<Inputs>(first: Inputs): Work<Inputs> {
  const useStore = create<History<Inputs>>(() => ({ document: first, past: [], future: [] }));
  const { getState, setState } = useStore;
  gestureEnders.push(() => getState().gesture !== undefined && setState({ gesture: undefined }));

  function step(from: 'past' | 'future', to: 'past' | 'future'): void {
    const history = getState();
    const document = history[from].at(-1);
    if (document === undefined) return;
    setState({
      document,
      [from]: history[from].slice(0, -1),
      [to]: [...history[to], history.document],
      gesture: undefined,
    });
  }

  /** During a preview, commits are gathered here. */
  let draft: { inputs: Inputs } | undefined;
  function preview(edit: () => void): Inputs {
    const own = (draft = { inputs: getState().document });
    try {
      edit();
    } finally {
      draft = undefined;
    }
    return own.inputs;
  }

  return {
    useStore,
    preview,
    inputs: () => draft?.inputs ?? getState().document,
    commit: (document) =>
      draft
        ? void (draft.inputs = document)
        : setState(({ document: before, past, gesture }) => ({
            document,
            past:
              activeGesture !== undefined && activeGesture === gesture ? past : [...past.slice(1 - MOST_STEPS), before],
            future: [],
            gesture: activeGesture,
          })),
    amend: (change) =>
      setState(({ document, past, future }) => ({
        document: change(document),
        past: past.map(change),
        future: future.map(change),
      })),
    reset: (document) => setState({ document, past: [], future: [], gesture: undefined }),
    undo: () => step('past', 'future'),
    redo: () => step('future', 'past'),
  };
}
