/** The fit that gave a model of interest its parameters, if one did. */
import { attempt } from '../problem';
import type { InterestModel } from '../scenario';
import { BI_RATE } from './bi-rate';
import { fitModel, yearlyAverages, type Estimator, type Fit, type History } from './fit';

export interface NamedHistory {
  /** The BI rate, which is built in, has none. */
  name?: string;
  history: History;
}

const isNear = (one: number, other: number): boolean => Math.abs(one - other) <= 1e-5 * Math.abs(other);

/** It tries the history that is given, and then the BI rate by month and by year. */
export function fitBehind(
  interest: InterestModel,
  given?: NamedHistory,
): (NamedHistory & { fit: Fit; estimator: Estimator }) | undefined {
  const histories = [given ?? [], { history: BI_RATE }, { history: yearlyAverages(BI_RATE) }].flat();
  const fits = histories.flatMap((each) =>
    (['ordinary', 'weighted'] as const).flatMap((estimator) => {
      const outcome = attempt(() => fitModel(each.history, interest.model, estimator));
      return outcome.ok ? { ...each, estimator, fit: outcome.value } : [];
    }),
  );
  return fits.find(({ fit }) => isNear(fit.interest.speed, interest.speed) && isNear(fit.interest.mean, interest.mean));
}
