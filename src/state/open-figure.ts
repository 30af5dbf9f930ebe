/** The figure whose working is open in a view. */
import { PROFIT_FIGURES } from '../engine/accounts/figures';
import type { Model } from '../engine/model';
import type { WorkedFigure } from '../working/figures';
import type { Tab, View, WorkingSource } from './document';
import { heldIn, methodOf } from './model';
import { riskSettingsOf } from './risk';

function rootIn(model: Model, view: View, source: WorkingSource): WorkedFigure | undefined {
  const { working, cashWorking, riskWorking, accountWorking, duration } = view;
  const series = methodOf(model, view.method);
  if (source === 'policy') return working && { source, ...working };
  if (source === 'cash') return cashWorking && { source, of: cashWorking, series: 'net-level' };
  const { year, ...risk } = riskSettingsOf(model, view);
  if (source === 'risk') return riskWorking && { source, of: riskWorking, series: 'net-level', risk };
  const held = PROFIT_FIGURES.some((each) => each === accountWorking) ? heldIn(model, view) : series;
  const early = duration && Math.ceil(duration) - duration;
  const isOwn = held === 'given' || held === 'none' || held === 'zeroised' || held === 'gross';
  return (
    accountWorking && {
      source,
      of: accountWorking,
      early,
      ...(isOwn ? { held, series: 'net-level' } : { series: held }),
    }
  );
}

const SOURCES: Partial<Record<Tab, WorkingSource[]>> = {
  reserves: ['policy', 'account'],
  cash: ['cash', 'account'],
  risk: ['risk'],
  profit: ['account'],
};

/** Without a `source`, the first that the view's tab shows. */
export function openFigure(model: Model, view: View, source?: WorkingSource): WorkedFigure | undefined {
  const root = (source ? [source] : (SOURCES[view.tab] ?? [])).map((each) => rootIn(model, view, each)).find(Boolean);
  const { trail } = view;
  const target = root?.source === 'policy' ? view.working : root && 'of' in root && root.of;
  return root && trail?.of === JSON.stringify(target) && trail.path.length > 0
    ? { ...root, path: trail.path, commutation: trail.commutation }
    : root;
}
