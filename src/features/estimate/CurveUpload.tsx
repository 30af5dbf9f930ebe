import { useState, type ReactNode } from 'react';
import type { Curve } from '../../engine/scenario';
import type { CurveSettings, FoundCurve } from '../../files/curve/read-curves';
import { usualEstimate } from '../../state/estimate';
import { currentEditor } from '../../state/places';
import { setStage, useStage, type TableFile } from '../../state/stage';
import { look } from '../../state/store';
import { Disclosure, JobStatus, Refusal } from '../../ui/blocks';
import { Button, MainButton } from '../../ui/buttons';
import { Dialog } from '../../ui/Dialog';
import { SelectField } from '../../ui/fields/controls';
import { useSay } from '../../ui/hooks';
import { freshJob, SETTLE_MS } from '../../ui/job';
import { PointerDisclosure, type Pointed } from '../../ui/Pointer';
import { Questions } from '../../ui/Questions';
import { useJob } from '../../ui/use-job';
import type { CurveWork } from './curve.worker';
import { CurveChart } from './CurveChart';
import { text } from './text';

const reader = freshJob<CurveWork>(
  () => new Worker(new URL('./curve.worker.ts', import.meta.url), { type: 'module' }),
  SETTLE_MS,
);
const close = (): void => setStage({ curveUpload: undefined });

function adopt(curve: Curve): void {
  const { onCurve } = useStage.getState().curveUpload ?? {};
  if (onCurve) return void (onCurve(curve), close());
  const editor = currentEditor();
  editor.edit({ bestEstimate: { ...(editor.scenario().bestEstimate ?? usualEstimate(editor)), discount: { curve } } });
  if (!editor.ofBook) look({ tab: 'reserves' });
  return close();
}

export default function CurveUpload({ upload }: { upload: TableFile }): ReactNode {
  const say = useSay(text);
  const [settings, setSettings] = useState<CurveSettings & Pointed>({});
  const [chosen, setChosen] = useState(0);
  const job = useJob(reader, 'read', [upload.content, settings]);
  const { outcome, status, value: curves = [] } = job;
  const found = curves.at(chosen) ?? curves.at(0);
  // A question stays in its place once it is answered.
  const inDoubt = ({ open, answers }: FoundCurve['choices'][0]): boolean =>
    open || Object.keys(answers[0].sets).some((name) => name in settings);
  const answer = (sets: CurveSettings): void => setSettings({ ...settings, ...sets });
  return (
    <Dialog wide title={[say('curve'), upload.name].filter(Boolean).join(': ')} onClose={close}>
      {outcome?.ok === false && status === 'done' ? (
        <Refusal cause={outcome.cause} file={new File([upload.content], upload.name ?? '')} onForward={close}>
          {Object.keys(settings).length > 0 && <Button label={say('back')} onClick={() => setSettings({})} />}
        </Refusal>
      ) : (
        !found && <JobStatus label={say('reading')} job={job} />
      )}
      <PointerDisclosure
        file={upload.content}
        refusal={outcome?.ok === false ? outcome.cause : undefined}
        pointed={settings}
        taken={found?.cells}
        names={{ key: say('terms'), value: say('rates') }}
        onChange={({ separator, pointing }) => (setChosen(0), setSettings({ ...settings, separator, pointing }))}
      />
      {found && (
        <>
          {curves.length > 1 && (
            <SelectField
              label={say('which')}
              value={chosen}
              options={curves.map(({ label }, value) => ({ value, label }))}
              onChange={setChosen}
            />
          )}
          <Questions questions={found.choices.filter(inDoubt)} onAnswer={answer} />
          <CurveChart curve={found.curve} name={found.label} />
          <Disclosure title={say('settled')}>
            <Questions questions={found.choices.filter((choice) => !inDoubt(choice))} onAnswer={answer} />
          </Disclosure>
          <div className="row actions">
            <MainButton label={say('use')} disabled={status !== 'done'} onClick={() => adopt(found.curve)} />
          </div>
        </>
      )}
    </Dialog>
  );
}
