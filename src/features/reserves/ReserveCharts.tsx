import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { premiumAt } from '../../engine/reserves';
import { resultOf } from '../../engine/valuation';
import { useDrawn, useMethod, useYear } from '../../state/model';
import { useStage } from '../../state/stage';
import { chooseYear, look, useView } from '../../state/store';
import { Chart } from '../../ui/chart/Chart';
import { methodPen, type Series } from '../../ui/chart/series';
import { optionsOf, Segments } from '../../ui/fields/controls';
import { useAmounts, useSay, useTerms } from '../../ui/hooks';
import { ESTIMATE_PEN, EXPENSE_PEN, GROSS_PEN, grossName, SURVIVOR_PENS } from './pens';
import { text } from './text';

function FirstChartChoice(): ReactNode {
  const say = useSay(text);
  return (
    <Segments
      label={say('firstChart')}
      value={useView('firstChart')}
      options={optionsOf(['reserves', 'premiums'] as const, say)}
      onChange={(firstChart) => look({ firstChart })}
    />
  );
}

const FIRST_CHART_CHOICE = <FirstChartChoice />;

interface Props {
  model: Model;
  /** The result before the last change, whose curves stay faintly in sight. */
  ghost?: Model;
  only?: 'first' | 'gap';
}
/** The two reserve curves differ by about 1% of the axis, so it is the gap chart that shows them meet. */
export function ReserveCharts({ model, ghost, only }: Props): ReactNode {
  const [say, term, drawn, year] = [useSay(text), useTerms(), useDrawn(model), useYear(model)];
  const { contract, valuation } = model;
  const { scale, write, unit } = useAmounts(contract.benefit);
  const showsPremiums = useView('firstChart') === 'premiums';
  const revealed = useStage((stage) => stage.revealed);
  const level = valuation.methods['net-level'].reserves;
  const { gross, survivors } = valuation;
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
      label: term('expenseReserve'),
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
  if (survivors && !showsPremiums)
    first.push(
      ...SURVIVOR_PENS.map(([key, pen]) => ({
        label: term(`${key}Case`),
        ...pen,
        y: survivors[key].map((reserve) => (reserve === null ? undefined : scale * reserve)),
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
  const hasGaps = drawn.some(([id]) => id !== 'net-level') || Boolean(gross ?? estimate);
  // With no gap to show, the two change places, so that the one in the first place is never empty.
  const shown = only && !hasGaps ? (only === 'gap' ? 'first' : 'gap') : only;
  const method = useMethod(model);
  const modified = drawn.filter(([id]) => id !== 'net-level').length;
  const k = resultOf(valuation, method).modificationYears;
  const marker =
    k > 0 && drawn.findIndex(([id]) => id === method) < revealed
      ? { x: k, label: say(modified > 1 ? 'methodMeets' : 'meet', { year: k, method: term(method) }) }
      : undefined;
  const shared = {
    xTitle: term('policyYear'),
    write,
    cursor: year,
    onPick: chooseYear,
    noLegend: !gross && !survivors && !only,
  };
  return (
    <div className={only ? undefined : 'pair reserve-charts'}>
      {shown !== 'gap' && (
        <Chart
          {...shared}
          title={say(showsPremiums ? 'premiumChart' : 'reserveChart')}
          yTitle={term(showsPremiums ? 'premium' : 'reserve') + unit}
          series={first}
          marker={marker && { ...marker, y: showsPremiums ? undefined : scale * level[k] }}
          tools={FIRST_CHART_CHOICE}
        />
      )}
      {shown !== 'first' && (
        <Chart
          {...shared}
          title={say('gapChart')}
          yTitle={say('gap') + unit}
          series={gaps}
          prompt={hasGaps ? undefined : say('noGap')}
          marker={marker && { ...marker, y: 0 }}
        />
      )}
    </div>
  );
}
