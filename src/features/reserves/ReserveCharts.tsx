import { useEffectEvent, useLayoutEffect, useReducer, useRef, type ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { useIsHeld } from '../../state/held';
import { currentModel } from '../../state/model';
import { useStage } from '../../state/stage';
import { look, useStore, useView } from '../../state/store';
import { Chart, type Move } from '../../ui/chart/Chart';
import { useYearAxes } from '../../ui/chart/year-axes';
import { optionsOf, Segments } from '../../ui/fields/controls';
import { useAmounts, useLanguage, useSay, useTerms } from '../../ui/hooks';
import { curvesOf, type Settings } from './curves';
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

/** The two reserve curves differ by about 1% of the axis, so the gap chart leads, and shows them meet. */
export function ReserveCharts({ model: given, ghost, only }: Props): ReactNode {
  // While the page's model is held, the curves keep up by themselves, and render only where they cannot just be moved.
  const held = useIsHeld();
  const model = (held && currentModel()) || given;
  const firstChart = useRef<Move>(null);
  const gapChart = useRef<Move>(null);
  const earlyChart = useRef<Move>(null);
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [say, term] = [useSay(text), useTerms()];
  const { scale, unit } = useAmounts(model.contract.benefit);
  const showsPremiums = useView('firstChart') === 'premiums';
  const settings: Settings = {
    language: useLanguage(),
    ticked: useView('methods'),
    chosen: useView('method'),
    revealed: useStage((stage) => stage.revealed),
    scale,
    showsPremiums,
    sawtooth: useView('sawtooth'),
    ghost,
  };
  const { first, gap, early, hasGaps } = curvesOf(model, settings);
  const follow = useEffectEvent(() => {
    const to = curvesOf(currentModel() ?? model, settings);
    const moved = [
      firstChart.current?.(to.first),
      gapChart.current?.(to.gap),
      to.early && earlyChart.current?.(to.early),
    ];
    if (moved.includes(false) || Boolean(to.early) !== Boolean(early)) render();
  });
  useLayoutEffect(() => (held ? useStore.subscribe(() => follow()) : undefined), [held]);
  const { gross } = model.valuation;
  // With no gap to show, the two change places, so that the one in the first place is never empty.
  const shown = only && !hasGaps ? (only === 'gap' ? 'first' : 'gap') : only;
  const shared = { ...useYearAxes(model), noLegend: !gross && !only };
  return (
    <div className={only ? undefined : 'reserve-charts'}>
      {shown !== 'first' && (hasGaps || only) && (
        <Chart
          {...shared}
          title={say('gapChart')}
          yTitle={say('gap') + unit}
          {...gap}
          ref={gapChart}
          prompt={hasGaps ? undefined : say('noGap')}
        />
      )}
      {early && only !== 'gap' && (
        <Chart
          {...shared}
          noLegend
          title={say('earlyChart')}

          {...early}
          ref={earlyChart}
          onPick={undefined}
        />
      )}
      {shown !== 'gap' && (
        <Chart
          {...shared}
          title={say(showsPremiums ? 'premiumChart' : 'reserveChart')}
          yTitle={term(showsPremiums ? 'premium' : 'reserve') + unit}
          {...first}
          ref={firstChart}
          tools={FIRST_CHART_CHOICE}
        />
      )}
    </div>
  );
}
