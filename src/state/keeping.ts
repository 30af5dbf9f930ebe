/** Keeping a book on this computer, as a state machine. It decides what is to be done, and the page does it. */

import { create } from 'zustand';
import { UNREADABLE, type KeepingFault, type Stored } from './kept-book';

export interface Keeping {
  /**
   * - `looking`: storage has not been read yet.
   * - `nothing`: no book is stored.
   * - `writing`: this tab's work is on its way to storage.
   * - `kept`: this tab's work is what is stored.
   * - `deleting`: what is stored is on its way out.
   * - `another`: what is stored is not this tab's work.
   * - `unreadable`: what is stored is damaged, or from a newer version.
   */
  state: 'looking' | 'nothing' | 'writing' | 'kept' | 'deleting' | 'another' | 'unreadable';
  stored?: Stored;
  /** The stamp that this tab last read or wrote, or was told to replace. It changes no other. */
  seen?: string;
}

export type KeepingEvent =
  /** Storage has been read. */
  | { type: 'found'; stored?: Stored }
  /** The stored book has become this tab's work. */
  | { type: 'opened'; stored: Stored }
  /** The user has ticked the box, or agreed to replace even what cannot be read. */
  | { type: 'ticked' | 'confirmed' }
  /** The user has cleared the box, or asked for the stored book to be deleted. */
  | { type: 'unticked' }
  | { type: 'edited' }
  | { type: 'fileChanged'; sha256?: string }
  /** An older link has given the valuation its own basis. */
  | { type: 'linked' }
  /** `isLatest` says that nothing has been edited since the write began. */
  | { type: 'written'; stored: Stored; isLatest: boolean }
  | { type: 'failed'; fault: KeepingFault; stored?: Stored };

export type KeepingNews = KeepingFault | 'deletedElsewhere' | 'anotherFile' | 'linkOverKept' | 'unreadableKept';

export interface Transition {
  keeping: Keeping;
  effect?: 'write' | 'delete';
  /** What the user must be told. */
  news?: KeepingNews;
}

export const isTicked = ({ state }: Keeping): boolean => state === 'writing' || state === 'kept';

/** The state of a tab whose work is not being kept. */
function apartFrom(stored?: Stored): Keeping {
  if (!stored) return { state: 'nothing' };
  return { state: stored.stamp === UNREADABLE.stamp ? 'unreadable' : 'another', stored };
}

export function nextKeeping(keeping: Keeping, event: KeepingEvent): Transition {
  const { state, stored, seen } = keeping;
  const ticked = isTicked(keeping);
  const write: Transition = { keeping: { ...keeping, state: 'writing' }, effect: 'write' };
  switch (event.type) {
    case 'found':
      if (event.stored?.stamp === stored?.stamp && state !== 'looking' && state !== 'deleting') return { keeping };
      return {
        keeping: apartFrom(event.stored),
        news: ticked ? (event.stored ? 'changedElsewhere' : 'deletedElsewhere') : undefined,
      };
    case 'opened':
      return { keeping: { state: 'kept', stored: event.stored, seen: event.stored.stamp } };
    case 'ticked':
    case 'confirmed':
      if (state === 'unreadable' && event.type === 'ticked') return { keeping, news: 'unreadableKept' };
      return { keeping: { state: 'writing', stored, seen: stored?.stamp }, effect: 'write' };
    case 'unticked':
      return { keeping: { state: 'deleting', stored, seen: stored?.stamp }, effect: 'delete' };
    case 'edited':
      return ticked ? write : { keeping };
    case 'fileChanged':
      // Undo may bring back the kept book's own file, and the keeping then goes on.
      if (stored?.sha256 && stored.sha256 === event.sha256 && seen === stored.stamp && state !== 'deleting')
        return write;
      return ticked ? { keeping: { ...apartFrom(stored), seen }, news: stored && 'anotherFile' } : { keeping };
    case 'linked':
      return ticked ? { keeping: apartFrom(stored), news: stored && 'linkOverKept' } : { keeping };
    case 'written': {
      const after = { stored: event.stored, seen: event.stored.stamp };
      if (state === 'writing') return { keeping: { ...after, state: event.isLatest ? 'kept' : 'writing' } };
      return { keeping: { ...after, state: state === 'deleting' ? state : 'another' } };
    }
    case 'failed':
      return state === 'deleting' ? { keeping } : { keeping: apartFrom(event.stored), news: event.fault };
  }
}

export const useKeeping = create<Keeping>(() => ({ state: 'looking' }));

/** Counts the backups that have put their book in storage. */
export const useRestored = create(() => 0);
