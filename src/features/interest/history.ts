/** The rate history that is being fitted, and how. It outlives a change of tab and a reload. */
import * as v from 'valibot';
import { create } from 'zustand';
import { BI_RATE } from '../../engine/interest/bi-rate';
import { fitModel, yearlyAverages, type Fit, type History } from '../../engine/interest/fit';
import { within } from '../../engine/interest/span';
import { attempt, type Cause, type Outcome } from '../../engine/problem';
import type { InterestModel } from '../../engine/scenario';
import type { HistoryOptions, ReadHistory } from '../../files/history/read-history';
import { currentDocument, editScenario } from '../../state/store';
import { keep, recall } from '../../state/web-storage';
import { startJob, type Job } from '../../ui/job';
import type { InterestWork } from './interest.worker';

export const createWorker = (): Worker =>
  new Worker(new URL('./interest.worker.ts', import.meta.url), { type: 'module' });

const history = v.object({ firstMonth: v.number(), monthsApart: v.number(), rates: v.array(v.number()) });
const settingsSchema = v.object({
  own: v.optional(v.object({ name: v.string(), history })),
  usesOwn: v.boolean(),
  yearly: v.boolean(),
  /** The months fitted. Without them, all. */
  from: v.optional(v.number()),
  to: v.optional(v.number()),
  /** Without it, the model's own. */
  estimator: v.optional(v.picklist(['ordinary', 'weighted'])),
});
export type Settings = v.InferOutput<typeof settingsSchema>;

export const useSettings = create<Settings>(
  () => recall('sessionStorage', 'history', settingsSchema) ?? { usesOwn: false, yearly: false },
);

interface Upload {
  file?: File;
  options: HistoryOptions;
  job?: Job<InterestWork>;
  read?: Omit<ReadHistory, 'points'> & { alsoCurve: boolean };
  refusal?: Cause;
}

export const useUpload = create<Upload>(() => ({ options: {} }));

export const sourceOf = ({ own, usesOwn }: Settings): History => (usesOwn && own ? own.history : BI_RATE);
export const historyOf = (settings: Settings): History =>
  settings.yearly ? yearlyAverages(within(sourceOf(settings), settings)) : within(sourceOf(settings), settings);
export const fitOf = (settings: Settings, model: InterestModel['model']): Outcome<Fit> =>
  attempt(() => {
    const fit = fitModel(historyOf(settings), model, settings.estimator);
    // Six digits are more than a fit knows, and few enough to read in a field.
    for (const name of ['speed', 'mean', 'volatility', 'start'] as const)
      fit.interest[name] = Number(fit.interest[name].toPrecision(6));
    return fit;
  });

/** Puts the fitted parameters to use. Says whether there were any. */
export function applyFit(model: InterestModel['model']): boolean {
  const { interest } = currentDocument().scenario;
  const fit = fitOf(useSettings.getState(), model);
  if (fit.ok) editScenario({ interest: { ...('model' in interest && interest), ...fit.value.interest } });
  return fit.ok;
}

/** A basis that is a model follows the fit. */
export function changeSettings(change: Partial<Settings>): void {
  useSettings.setState(change);
  keep('sessionStorage', 'history', useSettings.getState());
  const { interest } = currentDocument().scenario;
  if ('model' in interest) applyFit(interest.model);
}

export function stopReading(): void {
  useUpload.getState().job?.stop();
  useUpload.setState({ job: undefined });
}

export function uploadHistory(file: File, options: HistoryOptions = {}): void {
  stopReading();
  const job = startJob<InterestWork>(createWorker());
  useUpload.setState({ file, options, job, refusal: undefined });
  void job
    .call((work) => work.read(file, options))
    .then((outcome) => {
      stopReading();
      if (!outcome.ok) return useUpload.setState({ refusal: outcome.cause, read: undefined });
      useUpload.setState({ read: outcome.value });
      return changeSettings({
        own: { name: file.name, history: outcome.value.history },
        usesOwn: true,
        from: undefined,
        to: undefined,
      });
    });
}
