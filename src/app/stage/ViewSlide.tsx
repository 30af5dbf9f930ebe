/** A slide that is a view of the explorer. It stays live, on a copy of its policy. */
import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { YEAR_FIGURES } from '../../engine/accounts/figures';
import { modelOf, type Model } from '../../engine/model';
import { attempt } from '../../engine/problem';
import { doubtOfTableEnd } from '../../engine/table-end';
import { resultOf } from '../../engine/valuation';
import { ExampleNote } from '../../features/examples/ExampleNote';
import { MainSliders } from '../../features/policy/MainFields';
import { curvesOf } from '../../features/reserves/curves';
import { ReserveCharts } from '../../features/reserves/ReserveCharts';
import { Sentence } from '../../features/reserves/Sentence';
import { YearTable } from '../../features/reserves/YearTable';
import { borrowExplorer, giveExplorerBack } from '../../state/borrowed-explorer';
import type { Document } from '../../state/document';
import { useCause, useMethod, useModel, useYear } from '../../state/model';
import { useNextReveals } from '../../state/next-reveals';
import { openSlideInExplorer } from '../../state/places';
import { setStage, useStage } from '../../state/stage';
import { currentDocument, useStore, useView } from '../../state/store';
import { describeScenario } from '../../text/describe';
import { Refusal } from '../../ui/blocks';
import { LinkButton } from '../../ui/buttons';
import { Swatch } from '../../ui/chart/Swatch';
import { YearField } from '../../ui/fields/shared';
import { useAmounts, useLanguage, useSay } from '../../ui/hooks';
import { lazyPart, Part } from '../../ui/Part';
import TableEnd from '../../ui/TableEnd';
import { Working } from '../../ui/Working';
import { PANELS } from '../Tabs';
import { text } from './text';

const WordDialog = lazyPart(() => import('../../features/share/WordDialog'));

const useShowsTable = create(() => false);

function start(slide: Document): void {
  borrowExplorer(slide);
  setStage({ revealed: Infinity });
  useShowsTable.setState((slide.view.working ?? slide.view.accountWorking) !== undefined);
}

export function ViewTools({ slide }: { slide: Document }): ReactNode {
  const say = useSay(text);
  const showsTable = useShowsTable();
  const isChanged = useStore(({ past }) => past.length > 0);
  const tool = (label: string, run: () => void): ReactNode => <LinkButton label={label} onClick={run} />;
  const [isWriting, setWriting] = useState(false);
  const isExample = slide.view.example !== undefined;
  const isOfReserves = useView('tab') === 'reserves';
  return (
    <>
      {isChanged && tool(say('reset'), () => start(slide))}
      {isOfReserves && !showsTable && tool(say('oneByOne'), () => setStage({ revealed: 1 }))}
      {isOfReserves && tool(say(showsTable ? 'showCharts' : 'showTable'), () => useShowsTable.setState(!showsTable))}
      {isExample && tool(say('chapter'), () => setWriting(true))}
      {isWriting && <WordDialog onClose={() => setWriting(false)} />}
      {tool(say('explore'), () => openSlideInExplorer(currentDocument()))}
    </>
  );
}

/** The result before the last change, whose curves stay faintly in sight. */
function useGhost(): Model | undefined {
  const before = useStore(({ past }) => past.at(-1)?.scenario);
  return useMemo(() => {
    const outcome = attempt(() => modelOf(before));
    return outcome.ok ? outcome.value : undefined;
  }, [before]);
}

function Reserves({ model }: { model: Model }): ReactNode {
  const language = useLanguage();
  const year = useYear(model);
  const chosen = useMethod(model);
  const ghost = useGhost();
  const revealed = useStage((stage) => stage.revealed);
  const { show } = useAmounts(model.contract.benefit);
  const settings = { language, ticked: useView('methods'), chosen, scale: 1, showsPremiums: false, revealed };
  const curves = curvesOf(model, settings).first.series.filter(({ label }) => label);
  const isHolding = curves.some(({ concealed }) => concealed);
  useNextReveals(isHolding && (() => setStage({ revealed: revealed + 1 })));
  const { alpha, beta, modificationYears } = resultOf(model.valuation, chosen);
  // The sliders show the rest.
  const slid = { issueAge: undefined, termYears: undefined, premiumYears: undefined, interest: undefined };
  return (
    <>
      {/* The sentence gives away what the last curve shows. */}
      <div className={isHolding ? 'withheld' : undefined}>
        <Sentence model={model} />
      </div>
      <div className="row spread premiums">
        <p className="aside">
          {describeScenario(model.scenario, language, { ...slid, bestEstimate: undefined }).join(' · ')}
        </p>
        <p>
          P = {show(model.valuation.netPremium)}
          {modificationYears > 0 && !isHolding && ` · α\u00a0=\u00a0${show(alpha)} · β\u00a0=\u00a0${show(beta)}`}
        </p>
      </div>
      <div className="shown">
        {useShowsTable() ? (
          <div className="beside">
            <YearTable model={model} />
            <Working model={model} source="policy" />
            <Working model={model} among={YEAR_FIGURES} />
          </div>
        ) : (
          <ReserveCharts model={model} ghost={ghost} />
        )}
      </div>
      <ul className="legend" aria-live="polite">
        <li>
          <b>{text(language)('reserveAt', { year })}</b>
        </li>
        {curves.map(
          (curve) =>
            !curve.concealed && (
              <li key={curve.label}>
                <Swatch of={curve} /> {curve.label} <b>{curve.y[year] === undefined ? '–' : show(curve.y[year])}</b>
              </li>
            ),
        )}
      </ul>
    </>
  );
}

export function ViewSlide({ slide, caption }: { slide: Document; caption?: string }): ReactNode {
  const [started, setStarted] = useState<Document>();
  useLayoutEffect(() => {
    start(slide);
    setStarted(slide);
    return () => {
      giveExplorerBack();
      setStage({ revealed: Infinity });
    };
  }, [slide]);
  const model = useModel();
  const cause = useCause();
  const tab = useView('tab');
  const closedAt = useView('closedAt');
  if (started !== slide) return null;
  if (!model) return cause && <Refusal cause={cause} />;
  const doubt = doubtOfTableEnd(model, closedAt);
  const Panel = tab === 'reserves' || tab === 'portfolio' ? undefined : PANELS[tab];
  return (
    <>
      <div className={cause ? 'view stale' : 'view'}>
        {caption && <h1 tabIndex={-1}>{caption}</h1>}
        <ExampleNote model={model} />
        {doubt && <TableEnd details={doubt} />}
        {!doubt && (
          <Part retry={model}>
            {Panel ? (
              <div className="shown stack">
                <Panel model={model} />
              </div>
            ) : (
              <Reserves model={model} />
            )}
          </Part>
        )}
      </div>
      <div className="sliders">
        <MainSliders />
        {!Panel && <YearField model={model} />}
      </div>
    </>
  );
}
