import { lazy, memo, Suspense, useCallback, useLayoutEffect, type ReactNode } from 'react';
import { YEAR_FIGURES } from '../../engine/accounts/figures';
import { methodById } from '../../engine/methods';
import type { Model } from '../../engine/model';
import type { Notice } from '../../engine/valuation';
import { holdModel } from '../../state/held';
import { useStage } from '../../state/stage';
import { look, useView } from '../../state/store';
import { wordNotice } from '../../text/notices';
import { Disclosure, Notes } from '../../ui/blocks';
import { Button } from '../../ui/buttons';
import { useAmounts, useLanguage, useNarrow } from '../../ui/hooks';
import { InSight } from '../../ui/InSight';
import { MethodChips } from './MethodChips';
import { MethodInputs } from './MethodInputs';
import { PremiumFacts } from './PremiumFacts';
import { ReserveCharts } from './ReserveCharts';
import { Sentence } from './Sentence';
import { text } from './text';
import { YearTable } from './YearTable';

const Comparison = lazy(() => import('./Comparison'));
const WithinYear = lazy(() => import('./year/WithinYear'));
const CrossChecks = lazy(() => import('./CrossChecks'));
const DependenceEffect = lazy(() => import('./DependenceEffect'));
const States = lazy(() => import('./States'));

/** The notices about the curves that are drawn, less the one that the sentence already gives. */
function Notices({ model }: { model: Model }): ReactNode {
  const [language, ticked, method] = [useLanguage(), useView('methods'), useView('method')];
  const { show } = useAmounts(model.contract.benefit);
  const matters = (notice: Notice): boolean => {
    if (!('method' in notice))
      return (
        notice.code === 'table-closed' ||
        notice.code === 'no-states' ||
        (notice.code === 'level-amount' && ticked.some((id) => methodById(id).needsYardsticks))
      );
    return ticked.includes(notice.method) && !(notice.method === method && notice.code === 'fell-back');
  };
  return <Notes notes={model.valuation.notices.filter(matters).map((notice) => wordNotice(notice, language, show))} />;
}

interface Props {
  model: Model;
  /** Stands beside the year table while a figure is open. */
  working: (model: Model) => ReactNode;
  /** Stands under the year table. */
  estimate: (model: Model) => ReactNode;
}

const Figures = memo(function Figures({ model }: { model: Model }): ReactNode {
  const [say, comparing] = [text(useLanguage()), useView('comparing')];
  return (
    <div className="row spread figures">
      <PremiumFacts model={model} />
      <Button
        className="link no-print"
        label={say('compare')}
        aria-expanded={comparing}
        onClick={() => look({ comparing: !comparing })}
      />
    </div>
  );
});

const Details = memo(function Details({ model, working, estimate }: Props): ReactNode {
  const [say, comparing, opened] = [text(useLanguage()), useView('comparing'), useView('working')];
  const figure = useView('accountWorking');
  const isYearOpen = useView('withinYear') || YEAR_FIGURES.some((each) => each === figure);
  const table = useCallback(
    (shown: Model) => (
      <>
        <YearTable model={shown} />
        {working(shown)}
      </>
    ),
    [working],
  );
  return (
    <>
      <Notices model={model} />
      <Suspense>{comparing && <Comparison model={model} />}</Suspense>
      <Suspense>{model.valuation.states && <States model={model} />}</Suspense>
      <Suspense>{model.scenario.policy.secondLife?.dependence && <DependenceEffect model={model} />}</Suspense>
      <InSight model={model} draw={table} className={opened ? 'pair with-working' : undefined} />
      {model.scenario.bestEstimate && <InSight model={model} draw={estimate} />}
      <Disclosure
        title={say('withinYear')}
        open={isYearOpen}
        onToggle={(withinYear) => look({ withinYear, accountWorking: undefined })}
      >
        <Suspense>
          <WithinYear model={model} />

          <CrossChecks model={model} />
        </Suspense>
      </Disclosure>
    </>
  );
});

export function ReservesTab({ model, ...parts }: Props): ReactNode {
  const [narrow, dragging] = [useNarrow(), useStage((stage) => stage.dragging)];
  useLayoutEffect(() => (dragging ? holdModel() : undefined), [dragging]);
  return (
    <>
      {!narrow && <Sentence model={model} />}
      <Figures model={model} />
      {!narrow && <MethodChips />}
      <MethodInputs />
      <ReserveCharts model={model} only={narrow ? 'first' : undefined} />
      <Details model={model} {...parts} />
    </>
  );
}
