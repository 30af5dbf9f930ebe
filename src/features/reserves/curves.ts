/** What the two reserve charts draw. */
import type { Model } from '../../engine/model';
import { premiumAt } from '../../engine/reserves';
import { reservesInState, resultOf, type MethodId } from '../../engine/valuation';
import { drawnOf, methodOf } from '../../state/model';
import { gapToGrossName } from '../../text/describe';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { methodPen, type Marker, type Series } from '../../ui/chart/series';
import { ESTIMATE_PEN, EXPENSE_PEN, GROSS_PEN, grossName, SURVIVOR_PENS } from './pens';
import { text } from './text';

export interface Settings {
  language: Language;
  ticked: MethodId[];
  chosen: MethodId;
  scale: number;
  showsPremiums: boolean;
  /** How many of the curves are shown. */
  revealed: number;
  /** The result before the last change, whose curves stay faintly in sight. */
  ghost?: Model;
}

interface Curves {
  series: Series[];
  marker?: Marker;
}

export function curvesOf(model: Model, settings: Settings): { first: Curves; gap: Curves; hasGaps: boolean } {
  const { language, ticked, chosen, scale, showsPremiums, revealed, ghost } = settings;
  const [say, term, drawn, method] = [text(language), terms(language), drawnOf(model, ticked), methodOf(model, chosen)];
  const { contract, valuation } = model;
  const level = valuation.methods['net-level'].reserves;
  const { gross, states } = valuation;
  const weight = (t: number): number => scale * (contract.flows.weight[t - 1] ?? 0);

  const curves = (
    figure: (result: (typeof drawn)[0][1], t: number) => number | undefined,
    kind?: Series['kind'],
  ): Series[] =>
    drawn.map(([id, result], index) => ({
      label: term(id),
      ...methodPen(id),
      kind,
      concealed: index >= revealed,
      y: level.map((_, t) => figure(result, t)),
    }));
  const first = showsPremiums
    ? curves((result, t) => (t === 0 ? undefined : weight(t) * premiumAt(contract, result, t - 1)), 'steps')
    : curves(({ reserves }, t) => scale * reserves[t]);
  const gaps = curves(({ reserves }, t) =>
    Math.abs(reserves[t] - level[t]) < 1e-12 * contract.benefit ? 0 : scale * (reserves[t] - level[t]),
  );
  if (gross) {
    const concealed = revealed <= drawn.length;
    const y = level.map((_, t) =>
      showsPremiums ? (t === 0 ? undefined : weight(t) * gross.premium) : scale * gross.reserves[t],
    );
    first.push({
      label: term(showsPremiums ? 'grossPremium' : grossName(model)),
      ...GROSS_PEN,
      kind: showsPremiums ? 'steps' : 'line',
      concealed,
      y,
    });
    gaps.push({
      label: term(gapToGrossName(model)),
      ...EXPENSE_PEN,
      concealed,
      y: gross.expenseReserves.map((reserve) => scale * reserve),
    });
  }

  const estimate = valuation.bestEstimate?.reserves;
  if (estimate) {
    const curve = { label: term('bestEstimate'), ...ESTIMATE_PEN, concealed: revealed <= drawn.length };
    if (!showsPremiums) first.push({ ...curve, y: estimate.map((reserve) => scale * reserve) });
    gaps.push({ ...curve, y: estimate.map((reserve, t) => scale * (reserve - level[t])) });
  }
  if (states && !showsPremiums)
    first.push(
      ...SURVIVOR_PENS.map(([key, pen]) => ({
        label: `${term(`${key}Case`)}: ${term(method)}`,
        ...pen,
        y: reservesInState(valuation, key, method).map((reserve) => (reserve === null ? undefined : scale * reserve)),
      })),
    );
  if (ghost) {
    const { methods } = ghost.valuation;
    const faint = (figure: (reserve: number, t: number) => number): Series[] =>
      drawn.slice(0, revealed).flatMap(([id]) =>
        methods[id]
          ? {
              label: '',
              ...methodPen(id),
              opacity: 0.3,
              y: methods[id].reserves.map((reserve, t) => scale * figure(reserve, t)),
            }
          : [],
      );
    if (!showsPremiums) first.unshift(...faint((reserve) => reserve));
    gaps.unshift(...faint((reserve, t) => reserve - methods['net-level'].reserves[t]));
  }
  const modified = drawn.filter(([id]) => id !== 'net-level').length;
  const k = resultOf(valuation, method).modificationYears;
  const marker =
    k > 0 && drawn.findIndex(([id]) => id === method) < revealed
      ? { x: k, label: say(modified > 1 ? 'methodMeets' : 'meet', { year: k, method: term(method) }) }
      : undefined;
  return {
    first: { series: first, marker: marker && { ...marker, y: showsPremiums ? undefined : scale * level[k] } },
    gap: { series: gaps, marker: marker && { ...marker, y: 0 } },
    hasGaps: modified > 0 || Boolean(gross ?? estimate),
  };
}
