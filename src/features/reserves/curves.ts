/** What the two reserve charts draw. */
import { exactReserve, sawtoothDurations } from '../../engine/accounts/exact';
import type { Model } from '../../engine/model';
import { premiumAt } from '../../engine/reserves';
import { resultOf, type MethodId } from '../../engine/valuation';
import { drawnOf, methodOf } from '../../state/model';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { methodPen, type Marker, type Series } from '../../ui/chart/series';
import { ESTIMATE_PEN, GROSS_PEN, grossName } from './pens';
import { text } from './text';

export interface Settings {
  language: Language;
  ticked: MethodId[];
  chosen: MethodId;
  scale: number;
  showsPremiums: boolean;
  sawtooth?: boolean;
  /** How many of the curves are shown. */
  revealed: number;
  /** The result before the last change, whose curves stay faintly in sight. */
  ghost?: Model;
}

const EARLY_YEARS = 3;

interface Curves {
  series: Series[];
  marker?: Marker;
}

export function curvesOf(
  model: Model,
  settings: Settings,
): { first: Curves; gap: Curves; early?: Curves; hasGaps: boolean } {
  const { language, ticked, chosen, scale, showsPremiums, revealed, ghost } = settings;
  const [say, term, drawn, method] = [text(language), terms(language), drawnOf(model, ticked), methodOf(model, chosen)];
  const { contract, valuation } = model;
  const level = valuation.methods['net-level'].reserves;
  const { gross } = valuation;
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
  if (settings.sawtooth && !showsPremiums && !contract.flows.months) {
    const x = sawtoothDurations(contract, 0, contract.lastYear);
    drawn.forEach(([, result], index) =>
      Object.assign(first[index], { x, y: x.map((at) => scale * exactReserve(contract, result, at)) }),
    );
  }
  const gaps = curves(({ reserves }, t) =>
    Math.abs(reserves[t] - level[t]) < 1e-12 * contract.benefit ? 0 : scale * (level[t] - reserves[t]),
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
      label: term(grossName(model)),
      ...GROSS_PEN,
      concealed,
      y: gross.expenseReserves.map((reserve) => -scale * reserve),
    });
  }

  const estimate = valuation.bestEstimate?.reserves;
  if (estimate) {
    const curve = { label: term('bestEstimate'), ...ESTIMATE_PEN, concealed: revealed <= drawn.length };
    if (!showsPremiums) first.push({ ...curve, y: estimate.map((reserve) => scale * reserve) });
    gaps.push({ ...curve, y: estimate.map((reserve, t) => scale * (level[t] - reserve)) });
  }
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
    gaps.unshift(...faint((reserve, t) => methods['net-level'].reserves[t] - reserve));
  }
  const modified = drawn.filter(([id]) => id !== 'net-level').length;
  const k = resultOf(valuation, method).modificationYears;
  const marker =
    k > 0 && drawn.findIndex(([id]) => id === method) < revealed
      ? { x: k, label: say(modified > 1 ? 'methodMeets' : 'meet', { year: k, method: term(method) }) }
      : undefined;
  const own = gaps.find(({ label }) => label === term(method));
  const isAlone = modified === 1 && marker !== undefined && own !== undefined && !gross && !estimate;
  if (marker && own)
    gaps.unshift(
      shading(
        own,
        own.y.map(() => 0),
      ),
    );
  if (isAlone && Number(own.y[1]) > 0)
    own.tag = { x: Math.max(1, Math.round(k / 8)), text: say('heldLess', { method: own.label }) };
  return {
    first: { series: first, marker: marker && { ...marker, y: showsPremiums ? undefined : scale * level[k] } },
    gap: { series: gaps, marker: marker && { ...marker, y: 0 } },
    early: isAlone && level.length > EARLY_YEARS + 2 ? earlyYears(model, method, scale, language) : undefined,
    hasGaps: modified > 0 || Boolean(gross ?? estimate),
  };
}

const shading = ({ colour, y }: Series, low: number[]): Series => ({
  label: '',
  kind: 'band',
  colour,
  opacity: 0.18,
  y,
  low,
});

/** Over the whole term the two reserves look like one line, so their first years are drawn large. */
function earlyYears({ valuation }: Model, method: MethodId, scale: number, language: Language): Curves {
  const [level, modified] = (['net-level', method] as const).map((id) => {
    const y = resultOf(valuation, id)
      .reserves.slice(0, EARLY_YEARS + 1)
      .map((reserve) => scale * reserve);
    return { label: terms(language)(id), ...methodPen(id), y };
  });
  const isBelow = modified.y[1] <= level.y[1];
  return {
    series: [
      shading(modified, level.y),
      { ...level, tag: { x: 2, text: level.label, side: isBelow ? 'upper-left' : 'lower-right' } },
      { ...modified, tag: { x: 2, text: modified.label, side: isBelow ? 'lower-right' : 'upper-left' } },
    ],
  };
}
