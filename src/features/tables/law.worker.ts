import { fitLaw, type FitRequest } from '../../engine/mortality/fit-law';
import { serve } from '../../ui/serve';

const queriesFor = () => ({ fit: (request: FitRequest) => ({ request, fit: fitLaw(request) }) });

export type LawWork = ReturnType<typeof queriesFor>;
serve(queriesFor);
