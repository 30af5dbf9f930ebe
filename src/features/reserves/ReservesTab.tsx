import { memo, useLayoutEffect, type ReactNode } from 'react';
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
import { lazyPart } from '../../ui/Part';
import { Working } from '../../ui/Working';
import { MethodChips } from './MethodChips';
import { MethodInputs } from './MethodInputs';
import { PremiumFacts } from './PremiumFacts';
import { ReserveCharts } from './ReserveCharts';
import { Sentence } from './Sentence';
import { text } from './text';
import { YearTable } from './YearTable';

const Comparison = lazyPart(() => import('./Comparison'));
const WithinYear = lazyPart(() => import('./year/WithinYear'));
const CrossChecks = lazyPart(() => import('./CrossChecks'));
const DependenceEffect = lazyPart(() => import('./DependenceEffect'));
const States = lazyPart(() => import('./States'));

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

const table = (model: Model): ReactNode => (
  <>
    <YearTable model={model} />
    <Working model={model} source="policy" />
  </>
);

const Details = memo(function Details({ model, estimate }: Props): ReactNode {
  const [say, comparing, opened] = [text(useLanguage()), useView('comparing'), useView('working')];
  const figure = useView('accountWorking');
  const isYearOpen = useView('withinYear') || YEAR_FIGURES.some((each) => each === figure);
  return (
    <>
      <Notices model={model} />
      {comparing && <Comparison model={model} />}
      {model.valuation.states && <States model={model} />}
      {model.scenario.policy.secondLife?.dependence && <DependenceEffect model={model} />}
      <InSight model={model} draw={table} className={opened ? 'pair with-working' : undefined} />
      {model.scenario.bestEstimate && <InSight model={model} draw={estimate} />}
      <Disclosure
        title={say('withinYear')}
        open={isYearOpen}
        onToggle={(withinYear) => look({ withinYear, accountWorking: undefined })}
      >
        <WithinYear model={model} />

        <CrossChecks model={model} />
      </Disclosure>
    </>
  );
});

export function ReservesTab({ model, estimate }: Props): ReactNode {
  const [narrow, dragging] = [useNarrow(), useStage((stage) => stage.dragging)];
  useLayoutEffect(() => (dragging ? holdModel() : undefined), [dragging]);
  return (
    <>
      {!narrow && <Sentence model={model} />}
      <Figures model={model} />
      {!narrow && <MethodChips />}
      <MethodInputs />
      <ReserveCharts model={model} only={narrow ? 'first' : undefined} />
      <Details model={model} estimate={estimate} />
    </>
  );
}
