/** The explorer's fit of a law: what is asked, and taking its result in. */
import { fitLaw, USUAL_FIT, type FitRequest, type LawFit } from '../engine/mortality/fit-law';
import { usualLaw } from '../engine/mortality/law-rates';
import { attempt } from '../engine/problem';
import type { Law, Mortality } from '../engine/scenario';
import { tableName } from '../text/describe';
import type { View } from './document';
import { tableChange } from './editor';
import { currentDocument, setScenario } from './store';

/** It is of the scenario's table. Once a law has taken that table's place, it is still of the table. */
export function requestOf(mortality: Mortality, settings: View['lawFit']): FitRequest {
  const table = 'law' in mortality ? (settings?.table ?? mortality) : mortality;
  return { ...USUAL_FIT, start: usualLaw('gompertz'), ...settings, table };
}

/** The table's multiple is within the law. Multiples by year were not fitted, and stay. */
export function adoptLaw(request: FitRequest, law: Law): void {
  const { scenario } = currentDocument();
  const { multiples } = scenario.mortality;
  setScenario(
    { ...scenario, mortalityBySex: undefined, ...tableChange(scenario, { ...law, ...(multiples && { multiples }) }) },
    { lawFit: request },
  );
}

export const isInUse = (law: Law, mortality: Mortality): boolean =>
  'law' in mortality && tableName(law, 'en') === tableName(mortality, 'en');

/** The fit that gave the scenario its law, unless the parameters have been changed since. */
export function fitInUse(
  mortality: Mortality,
  settings: View['lawFit'],
): { request: FitRequest; fit: LawFit } | undefined {
  if (!settings?.table || !('law' in mortality)) return undefined;
  const request = requestOf(mortality, settings);
  const outcome = attempt(() => fitLaw(request));
  return outcome.ok && isInUse(outcome.value.mortality, mortality) ? { request, fit: outcome.value } : undefined;
}
