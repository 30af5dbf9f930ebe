/** Which piece of work is on show. A policy, its tables and a book share one frame, and the others take the whole page. */
import { create } from 'zustand';
import { mapScenarioTables } from '../engine/mortality/tables-in';
import type { Mortality, Scenario } from '../engine/scenario';
import { phrasebook } from '../text/phrases';
import { giveExplorerBack, isBorrowed, ownDocument } from './borrowed-explorer';
import { mapTables, OPENING, type Document, type View } from './document';
import { explorerEditor, type Editor } from './editor';
import { saveTable } from './library';
import { tell, useMessages } from './messages';
import { useStage } from './stage';
import { currentDocument, explorer, look, replaceScenario, useStore } from './store';
import type { StoredTable } from './stored-table';
import { valuation, valuationEditor } from './valuation';
import { asGesture, endGesture } from './work';

/** `lesson` is the stage, whichever lecture is on it. History entries store the name. */
export type Place = 'explorer' | 'valuation' | 'teaching' | 'homework' | 'lesson' | 'embed';

export interface Away {
  place?: 'teaching' | 'homework' | 'lesson' | 'embed';
  /** The work that Teaching has open. */
  page?: 'lecture' | 'homework';
  /** The address of a homework, of a lecture that is not built in, or of an embed. Whatever shows it reads it. */
  link?: string;
  /** The lecture on the stage: a built-in one by its id, or one view that is presented. Without either, it is the lesson. */
  lecture?: string;
  presented?: Document;
  /** Its slide, from 0. */
  scene: number;
  /** The explorer's policy, as it was copied into the lesson. Without it the lesson is on the opening one. */
  lessonPolicy?: Scenario;
  /** Where leaving the stage leads. */
  cameFrom?: 'teaching';
}

export const useTeachingPlace = create<Away>(() => ({ scene: 0 }));

export const currentPlace = (): Place =>
  useTeachingPlace.getState().place ?? (currentDocument().view.tab === 'portfolio' ? 'valuation' : 'explorer');

export function usePlace(): Place {
  useTeachingPlace(({ place }) => place);
  useStore(({ document }) => document.view.tab === 'portfolio');
  return currentPlace();
}

/** Leaving the stage by any road gives the explorer back. */
export function goTo(away: Partial<Away>): void {
  giveExplorerBack();
  useTeachingPlace.setState({ scene: 0, ...away }, true);
}

export function openStage(lecture: Partial<Away>): void {
  const { place, cameFrom, page } = useTeachingPlace.getState();
  goTo({ ...lecture, page, place: 'lesson', cameFrom: place === 'teaching' ? place : cameFrom });
}

export const showSlide = (scene: number): void => useTeachingPlace.setState({ scene });
export const startLesson = (lessonPolicy: Scenario | undefined, scene = 0): void => openStage({ lessonPolicy, scene });
export const present = (): void => openStage({ presented: ownDocument() });
export const leaveStage = (): void =>
  goTo({ place: useTeachingPlace.getState().cameFrom, page: useTeachingPlace.getState().page });
export const HOMEWORK_PREFIX = 'homework/';
export const openHomework = (link: string): void =>
  goTo({
    place: 'homework',
    link,
    cameFrom: useTeachingPlace.getState().place === 'teaching' ? 'teaching' : undefined,
    page: useTeachingPlace.getState().page,
  });
export const comeBack = (): void => goTo({});

/** Counts the jumps to another policy. Back undoes each of them. */
export const useJumps = create(() => 0);

/** Copies a policy into the explorer, as a step that both Undo and Back take back, and shows it. */
export function openInExplorer(scenario: Scenario, view: Partial<View> = {}): void {
  comeBack();
  useJumps.setState((count) => count + 1);
  look({ tab: view.tab ?? 'reserves' });
  replaceScenario(scenario, view);
}

const TOPIC = 'own-policy';
const text = phrasebook({
  copied: ['The slide’s policy has taken the place of yours.', 'Polis dari slide menggantikan polis Anda.'],
  back: ['Back to my policy', 'Kembali ke polis saya'],
});

/** While the offer stands, it is of the user's own policy, however many slides are opened after it. */
function offerWayBack(own: Document): void {
  if (own.scenario === OPENING.scenario || useMessages.getState().messages.some(({ topic }) => topic === TOPIC)) return;
  tell({
    topic: TOPIC,
    kind: 'note',
    text: text.later('copied'),
    action: { label: text.later('back'), run: () => (comeBack(), explorer.commit(own)) },
  });
}

/** A slide brings its own pin and cases. */
export function openSlideInExplorer({ scenario, view, pinned, cases }: Document): void {
  const own = ownDocument();
  if (own.scenario !== scenario) offerWayBack(own);
  asGesture('open a slide', () => {
    openInExplorer(scenario, view);
    if (pinned ?? cases) explorer.commit({ ...currentDocument(), pinned, cases });
  });
  endGesture();
}

/** What an uploaded table or curve goes into, and whose fault stops an export. */
export const currentEditor = (): Editor => (currentPlace() === 'valuation' ? valuationEditor : explorerEditor);

/** Undo acts on the work in sight, and first takes back any entry that cannot be read. */
export function stepHistory(direction: 'undo' | 'redo'): void {
  const { unreadable, work } = useStage.getState();
  const place = currentPlace();
  if (direction === 'undo' && unreadable.length > 0) unreadable.forEach(({ discard }) => discard());
  else if (work) work[direction]();
  else if (place === 'explorer' || isBorrowed()) explorer[direction]();
  else if (place === 'valuation') valuation[direction]();
}

/** A table's name is only a label, so it changes in every work, and is no step. */
export function renameTable(table: StoredTable, name: string): void {
  const ids = table.parts.map(({ id }) => id);
  const rename = (each: Mortality): Mortality => ('q' in each && ids.includes(each.id) ? { ...each, name } : each);
  saveTable({ ...table, name });
  explorer.amend((document) => mapTables(document, rename));
  valuation.amend((inputs) => ({ ...inputs, basis: inputs.basis && mapScenarioTables(inputs.basis, rename) }));
}
