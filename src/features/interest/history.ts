/** The rate history that is being fitted, and how. The settings are the explorer's, and so are in Undo and in the link. */
import { create } from 'zustand';
import { fitModel, type Fit } from '../../engine/interest/fit';
import { attempt, type Cause, type Outcome } from '../../engine/problem';
import type { Interest, InterestModel } from '../../engine/scenario';
import { openOnes } from '../../files/detect/question';
import type { HistoryOptions, ReadHistory } from '../../files/history/read-history';
import { refuseFile } from '../../files/refuse';
import type { View } from '../../state/document';
import { historyOf } from '../../state/fitted-history';
import { currentDocument, editScenario, editView, setScenario, useView } from '../../state/store';
import { freshJob, SETTLE_MS } from '../../ui/job';
import type { Pointed } from '../../ui/Pointer';
import type { InterestWork } from './interest.worker';

export const interestJob = freshJob<InterestWork>(
  () => new Worker(new URL('./interest.worker.ts', import.meta.url), { type: 'module' }),
  SETTLE_MS,
);

export type Settings = NonNullable<View['fit']>;

const USUAL: Settings = {};
const currentSettings = (): Settings => currentDocument().view.fit ?? USUAL;
export const useSettings = (): Settings => useView('fit') ?? USUAL;

interface Upload {
  file?: File;
  options: HistoryOptions & Pointed;
  /** It is there while the file is being read. */
  job?: AbortController;
  read?: Omit<ReadHistory, 'points'> & { alsoCurve: boolean };
  refusal?: Cause;
  /** What was read has a question, and is not in use yet. */
  isWaiting?: boolean;
}

export const useUpload = create<Upload>(() => ({ options: {} }));

export const fitOf = (settings: Settings, model: InterestModel['model']): Outcome<Fit> =>
  attempt(() => {
    if (settings.usesOwn && settings.own && !settings.own.history)
      refuseFile('historyMissing', { name: settings.own.name });
    const fit = fitModel(historyOf(settings), model, settings.estimator);
    // Six digits are more than a fit knows, and few enough to read in a field.
    for (const name of ['speed', 'mean', 'volatility', 'start'] as const)
      fit.interest[name] = Number(fit.interest[name].toPrecision(6));
    return fit;
  });

/** Puts the fitted parameters to use. Says whether there were any. */
export function applyFit(model: InterestModel['model']): boolean {
  const { interest } = currentDocument().scenario;
  const fit = fitOf(currentSettings(), model);
  if (fit.ok) editScenario({ interest: { ...('model' in interest && interest), ...fit.value.interest } });
  return fit.ok;
}

/** Whether the basis has the very parameters of this fit. */
export const isFitInUse = (interest: Interest, fit?: Fit): boolean =>
  'model' in interest &&
  (['speed', 'mean', 'volatility', 'start'] as const).every((key) => interest[key] === fit?.interest[key]);

/** A basis that came from the fit follows it, in the same step. Parameters that were typed stay as they are. */
export function changeSettings(change: Partial<Settings>): void {
  const [{ scenario }, before] = [currentDocument(), currentSettings()];
  const fit = { ...before, ...change };
  const { interest } = scenario;
  const [was, is] = 'model' in interest ? [before, fit].map((each) => fitOf(each, interest.model)) : [];
  if (was?.ok && is?.ok && isFitInUse(interest, was.value))
    setScenario({ ...scenario, interest: { ...interest, ...is.value.interest } }, { fit });
  else editView({ fit });
}

export function stopReading(): void {
  useUpload.getState().job?.abort();
  useUpload.setState({ job: undefined });
}

export async function uploadHistory(file: File, options: Upload['options'] = {}): Promise<void> {
  stopReading();
  const job = new AbortController();
  useUpload.setState({ file, options, job, refusal: undefined });
  const outcome = await interestJob.ask('read', [file, options], { signal: job.signal });
  if (job.signal.aborted) return;
  stopReading();
  useUpload.setState(
    outcome.ok ? { read: outcome.value, isWaiting: true } : { refusal: outcome.cause, read: undefined },
  );
  if (outcome.ok && openOnes(outcome.value.questions).length === 0) adoptUpload();
}

/** Puts the history that has been read to use. One that raises a question waits for this. */
export function adoptUpload(): void {
  const { file, read } = useUpload.getState();
  if (!file || !read) return;
  useUpload.setState({ isWaiting: false });
  changeSettings({ own: { name: file.name, history: read.history }, usesOwn: true, from: undefined, to: undefined });
}
