import { expose } from 'comlink';
import { fitLaw, type FitRequest, type LawFit } from '../../engine/mortality/fit-law';
import { attempt, type Outcome } from '../../engine/problem';

const work = {
  fit: (request: FitRequest): Outcome<{ request: FitRequest; fit: LawFit }> =>
    attempt(() => ({ request, fit: fitLaw(request) })),
};

export type LawWork = typeof work;
expose(work);
