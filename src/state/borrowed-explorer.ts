/** The stage shows its slides in the explorer's own views. The user's work, with its Undo, is put aside meanwhile. */
import type { Document } from './document';
import { currentDocument, explorer, useStore } from './store';

let putAside: ReturnType<typeof useStore.getState> | undefined;

/** The user's own policy and view, whatever is on the stage. */
export const ownDocument = (): Document => putAside?.document ?? currentDocument();

export const isBorrowed = (): boolean => putAside !== undefined;

export function borrowExplorer(slide: Document): void {
  putAside ??= useStore.getState();
  explorer.reset(slide);
}

export function giveExplorerBack(): void {
  if (putAside) useStore.setState(putAside, true);
  putAside = undefined;
}
