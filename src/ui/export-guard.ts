import { dismiss, tell, tellRefusal } from '../state/messages';
import { currentEditor, useAway } from '../state/places';
import { useStage } from '../state/stage';
import { phrasebook } from '../text/phrases';

const text = phrasebook({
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
  const cause = useAway.getState().place ? undefined : currentEditor().cause();
  if (fields) tell({ topic: 'export', kind: 'error', text: (language) => text(language)('unreadable', { fields }) });
  else if (cause) tellRefusal('export', cause, { details: [] });
  else dismiss('export');
  return !fields && !cause;
}
