/** Whole-scenario files, in and out. */
import type { Model } from '../../engine/model';
import { writeScenario } from '../../files/scenario-file';
import { withBothSexes } from '../../state/book-tables';
import { tell } from '../../state/messages';
import { currentModel } from '../../state/model';
import { usePreferences } from '../../state/preferences';
import { currentDocument } from '../../state/store';
import { mayExport } from '../../ui/export-guard';
import { download } from '../../ui/files';
import { text } from './text';

/** A scenario at fault is not exported: the last good result would pass for it. */
export const soundModel = (): Model | undefined => (mayExport() ? currentModel() : undefined);

export function saveScenario(): void {
  const model = soundModel();
  if (!model) return;
  download(text(usePreferences.getState().language)('scenario'), 'json', writeScenario(withBothSexes(model.scenario)));
  const { cases, pinned, view } = currentDocument();
  if (cases ?? pinned ?? view.cases) tell({ topic: 'export', kind: 'note', text: text.later('policyAlone') });
}

export async function saveWorkbook(): Promise<void> {
  const [model, { language }] = [soundModel(), usePreferences.getState()];
  if (model) (await import('./save-workbook')).saveWorkbookOf(model, language);
}

export function addScreenToLecture(): void {
  if (mayExport()) void import('../../state/lectures').then(({ addToLecture }) => addToLecture());
}
