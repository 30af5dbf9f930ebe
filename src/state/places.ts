/** Which piece of work is on show. The valuation is reached by a tab, and the other two take the whole page. */
import { create } from 'zustand';
import { mapScenarioTables } from '../engine/mortality/tables-in';
import type { Mortality, Scenario } from '../engine/scenario';
import { mapTables, type View } from './document';
import { explorerEditor, type Editor } from './editor';
import { saveTable } from './library';
import { currentDocument, explorer, look, replaceScenario, useStore } from './store';
import type { StoredTable } from './stored-table';
import { valuation, valuationEditor } from './valuation';

export type Place = 'explorer' | 'valuation' | 'homework' | 'lesson';

interface Away {
  place?: 'homework' | 'lesson';
  /** The lesson's scene, from 0. */
  scene: number;
  /** The explorer's policy, as it was copied into the lesson. Without it the lesson is on the opening one. */
  lessonPolicy?: Scenario;
}

export const useTeachingPlace = create<Away>(() => ({ scene: 0 }));

export const currentPlace = (): Place =>
  useTeachingPlace.getState().place ?? (currentDocument().view.tab === 'portfolio' ? 'valuation' : 'explorer');

export function usePlace(): Place {
  useTeachingPlace(({ place }) => place);
  useStore(({ document }) => document.view.tab === 'portfolio');
  return currentPlace();
}

export const openLesson = (scene = 0): void => useTeachingPlace.setState({ place: 'lesson', scene });
export const startLesson = (lessonPolicy: Scenario | undefined, scene = 0): void =>
  useTeachingPlace.setState({ place: 'lesson', scene, lessonPolicy });
export const openHomework = (): void => useTeachingPlace.setState({ place: 'homework' });
export const comeBack = (): void => useTeachingPlace.setState({ place: undefined });

/** Copies a policy into the explorer, as a step to undo there, and shows it. */
export function openInExplorer(scenario: Scenario, view: Partial<View> = {}): void {
  look({ tab: 'reserves' });
  replaceScenario(scenario, view);
  comeBack();
}

/** What an uploaded table or curve goes into, and whose fault stops an export. */
export const currentEditor = (): Editor => (currentPlace() === 'valuation' ? valuationEditor : explorerEditor);

/** Undo acts on the work in sight. A student's page and the lesson have nothing to undo. */
export function stepHistory(direction: 'undo' | 'redo'): void {
  const place = currentPlace();
  if (place === 'explorer') explorer[direction]();
  if (place === 'valuation') valuation[direction]();
}

/** A table's name is only a label, so it changes in every work, and is no step. */
export function renameTable(table: StoredTable, name: string): void {
  const ids = table.parts.map(({ id }) => id);
  const rename = (each: Mortality): Mortality => ('q' in each && ids.includes(each.id) ? { ...each, name } : each);
  saveTable({ ...table, name });
  explorer.amend((document) => mapTables(document, rename));
  valuation.amend((inputs) => ({ ...inputs, basis: inputs.basis && mapScenarioTables(inputs.basis, rename) }));
}
