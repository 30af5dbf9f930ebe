/** Whole-scenario files, in and out. */
import { modelOf, type Model } from '../../engine/model';
import { attemptAsync } from '../../engine/problem';
import { readBlob } from '../../files/read-blob';
import { readJson, writeScenario } from '../../files/scenario-file';
import { mapScenarioTables } from '../../state/document';
import { adoptTables } from '../../state/library';
import { identified } from '../../state/link';
import { tell, tellRefusal } from '../../state/messages';
import { currentCause, currentModel } from '../../state/model';
import { usePreferences } from '../../state/preferences';
import { useStage } from '../../state/stage';
import { currentDocument, setScenario } from '../../state/store';
import { download } from '../../ui/files';
import { text } from './text';

/** A scenario at fault is not exported: the last good result would pass for it. */
export function soundModel(): Model | undefined {
  const cause = currentCause();
  if (cause) tellRefusal('export', cause, { details: [] });
  return cause ? undefined : currentModel();
}

export function saveScenario(): void {
  const model = soundModel();
  if (model)
    download(
      text(usePreferences.getState().language)('scenario'),
      'json',
      new Blob([writeScenario(model.scenario)], { type: 'application/json' }),
    );
}

export async function saveWorkbook(): Promise<void> {
  const [model, { language }] = [soundModel(), usePreferences.getState()];
  if (!model) return;
  const { writeWorkbook } = await import('../../files/workbook/write-workbook');
  download(
    text(language)('reserves'),
    'xlsx',
    new Blob([writeWorkbook(model, language)], {
      type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    }),
  );
}

export function saveBook(): void {
  const { saveBook: save } = useStage.getState();
  if (save) save();
  else tell({ topic: 'export', kind: 'note', text: (language) => text(language)('noBook') });
}
export async function openScenario(file: File): Promise<void> {
  const outcome = await attemptAsync(async () => modelOf(readJson(await readBlob(file))).scenario);
  if (!outcome.ok) return tellRefusal('open', outcome.cause);
  setScenario(mapScenarioTables(outcome.value, identified));
  adoptTables(currentDocument(), file.name);
  return tell({ topic: 'open', kind: 'brief', text: (language) => text(language)('opened', { name: file.name }) });
}
