import { doubtOfTableEnd } from '../engine/table-end';
import { explorerEditor } from '../state/editor';
import { dismiss, tell, tellRefusal } from '../state/messages';
import { currentModel } from '../state/model';
import { currentEditor, useTeachingPlace } from '../state/places';
import { useStage } from '../state/stage';
import { currentDocument } from '../state/store';
import { phrasebook } from '../text/phrases';

const text = phrasebook({
  tableEnds: [
    'Nothing was exported. First say whether the table is to be extended or closed.',
    'Tidak ada yang diekspor. Tentukan dahulu apakah tabel diperpanjang atau ditutup.',
  ],
  unreadable: [
    'Nothing was exported, because this cannot be read: {{fields}}.',
    'Tidak ada yang diekspor, karena isian ini tidak terbaca: {{fields}}.',
  ],
});

/** While an input is at fault, the figures on show are the last good ones, and must not pass for its result. Says why not. */
export function mayExport(): boolean {
  const fields = useStage
    .getState()
    .unreadable.map(({ label }) => label)
    .join(', ');
  const cause = useTeachingPlace.getState().place ? undefined : currentEditor().cause();
  const model = currentEditor() === explorerEditor && !useTeachingPlace.getState().place ? currentModel() : undefined;
  const doubt = model && doubtOfTableEnd(model, currentDocument().view.closedAt);
  if (fields) tell({ topic: 'export', kind: 'error', text: text.later('unreadable', { fields }) });
  else if (cause) tellRefusal('export', cause, { details: [] });
  else if (doubt) tell({ topic: 'export', kind: 'error', text: text.later('tableEnds') });
  else dismiss('export');
  return !fields && !cause && !doubt;
}
