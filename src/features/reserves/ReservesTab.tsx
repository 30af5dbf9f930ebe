import type { ReactNode } from 'react';
import { methodById } from '../../engine/methods';
import type { Model } from '../../engine/model';
import type { Notice } from '../../engine/valuation';
import { look, useView } from '../../state/store';
import { wordNotice } from '../../text/notices';
import { Disclosure, Notes } from '../../ui/blocks';
import { useAmounts, useLanguage, useNarrow } from '../../ui/hooks';
import { Comparison } from './Comparison';
import { CrossChecks } from './CrossChecks';
import { MethodChips } from './MethodChips';
import { MethodInputs } from './MethodInputs';
import { PremiumFacts } from './PremiumFacts';
import { ReserveCharts } from './ReserveCharts';
import { Sentence } from './Sentence';
import { text } from './text';
import { YearTable } from './YearTable';

/** The notices about the curves that are drawn, less the one that the sentence already gives. */
function Notices({ model }: { model: Model }): ReactNode {
  const [language, ticked, method] = [useLanguage(), useView('methods'), useView('method')];
  const { show } = useAmounts(model.contract.benefit);
  const matters = (notice: Notice): boolean => {
    if (!('method' in notice))
      return (
        notice.code === 'table-closed' ||
        (notice.code === 'level-amount' && ticked.some((id) => methodById(id).needsYardsticks))
      );
    return ticked.includes(notice.method) && !(notice.method === method && notice.code === 'fell-back');
  };
  return <Notes notes={model.valuation.notices.filter(matters).map((notice) => wordNotice(notice, language, show))} />;
}

/** `working` stands beside the year table while a figure is open, and `estimate` under it. */
export function ReservesTab({
  model,
  working,
  estimate,
}: {
  model: Model;
  working: ReactNode;
  estimate: ReactNode;
}): ReactNode {
  const [say, narrow] = [text(useLanguage()), useNarrow()];
  const comparing = useView('comparing');
  return (
    <>
      {!narrow && <Sentence model={model} />}
      <div className="row spread figures">
        {' '}
        <PremiumFacts model={model} />{' '}
        <button
          type="button"
          className="link no-print"
          aria-expanded={comparing}
          onClick={() => look({ comparing: !comparing })}
        >
          {say('compare')}
        </button>
      </div>
      {!narrow && <MethodChips />}
      <MethodInputs />
      <ReserveCharts model={model} only={narrow ? 'first' : undefined} />
      <Notices model={model} />
      {comparing && <Comparison model={model} />}
      <div className={working ? 'pair with-working' : undefined}>
        <YearTable model={model} />
        {working}
      </div>
      {estimate}
      <Disclosure title={say('crossChecks')}>
        <CrossChecks model={model} />
      </Disclosure>
    </>
  );
}
