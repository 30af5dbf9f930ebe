import { useEffect, useState, type ReactNode } from 'react';
import type { Cause } from '../../engine/problem';
import { forwardOf } from '../../state/forward';
import { dismiss, tell, type Message } from '../../state/messages';
import { usePreferences } from '../../state/preferences';
import { setStage, type TableFile } from '../../state/stage';
import { wordProblem } from '../../text/problems';
import { startJob, type Job } from '../../ui/job';
import { uiText } from '../../ui/text';
import { keepTables, TOPIC } from './keep';
import { Preview } from './Preview';
import type { Opened, Reader } from './reader.worker';
import { text } from './text';

const finish = (): void => setStage({ tableUpload: undefined });

/** A clear file is used at once, a bad one is refused, and any other is shown first. */
export default function TableUpload({ upload }: { upload: TableFile }): ReactNode {
  const [preview, setPreview] = useState<{ upload: TableFile; name: string; opened: Opened; job: Job<Reader> }>();
  useEffect(() => {
    const name = upload.name?.replace(/(?<=.)\.\w{1,5}$/, '') ?? text(usePreferences.getState().language)('pasted');
    const job = startJob<Reader>(new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' }));
    const refuse = (cause: Cause, action?: Message['action']): void =>
      tell({
        topic: TOPIC,
        kind: 'error',
        text: (language) => wordProblem(cause, language),
        details: [text.later('refused', { name })],
        action,
      });
    tell({
      topic: TOPIC,
      kind: 'note',
      text: text.later('reading', { name }),
      action: { label: uiText.later('cancel'), run: finish },
    });
    void job.ask('open', [upload.content]).then((outcome) => {
      if (!outcome.ok) {
        refuse(outcome.cause);
        return finish();
      }
      const { sheets, sets, clear, refusal } = outcome.value;
      const hasCells = sheets.length > 0 && sheets[0].height > 0 && sheets[0].width > 0;
      const onward = refusal && forwardOf(refusal.cause, new File([upload.content], upload.name ?? name));
      if (refusal && onward) refuse(refusal.cause, onward);
      else if (refusal && !upload.review)
        refuse(
          refusal.cause,
          hasCells
            ? { label: text.later('showCells'), run: () => setStage({ tableUpload: { ...upload, review: true } }) }
            : undefined,
        );
      else if (clear) keepTables([{ name, parts: sets[0] }], sheets);
      else {
        dismiss(TOPIC);
        return setPreview({ upload, name, opened: outcome.value, job });
      }
      return finish();
    });
    return job.stop;
  }, [upload]);
  return (
    preview?.upload === upload && (
      <Preview fileName={preview.name} opened={preview.opened} job={preview.job} onClose={finish} />
    )
  );
}
