import { memo, type ReactNode } from 'react';
import type { Mortality } from '../../engine/scenario';
import { currentCause } from '../../state/model';
import { currentDocument, editScenario, useStore } from '../../state/store';
import { Disclosure } from '../../ui/blocks';
import { useSay, useTerms } from '../../ui/hooks';
import { TableUploadButtons } from '../../ui/TableUploadButtons';
import { InterestField } from './MainFields';
import { MoreOptions } from './MoreOptions';
import { MortalityFields } from './MortalityFields';
import { PlanFields } from './PlanFields';
import { text } from './text';

const isConstant = (mortality: Mortality): boolean => 'law' in mortality && mortality.law === 'constant-force';

/** The constant-force law is constant within the year too, and leaving it brings uniform deaths back. */
function chooseTable(mortality: Mortality): void {
  const changes = isConstant(mortality) !== isConstant(currentDocument().scenario.mortality);
  editScenario({ mortality, ...(changes && { fractionalAges: isConstant(mortality) ? 'constant-force' : undefined }) });
}

const BEHIND_MORE = /^(expenses|zillmer|policy\.secondLife|mortality\.multiple)/;

export const PolicyForm = memo(function PolicyForm(): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const mortality = useStore(({ document }) => document.scenario.mortality);
  const faultBehindMore = useStore(() => BEHIND_MORE.test(currentCause()?.field ?? ''));
  return (
    <form className="inputs" aria-label={say('policy')} onSubmit={(event) => event.preventDefault()}>
      <fieldset>
        <legend>{say('policy')}</legend>
        <PlanFields />
      </fieldset>
      <fieldset>
        <legend>{say('basis')}</legend>
        <MortalityFields
          mortality={mortality}
          field="mortality"
          tableLabel={term('table')}
          sexLabel={term('sex')}
          onChange={chooseTable}
        />
        <TableUploadButtons />
        <InterestField />
      </fieldset>
      <Disclosure title={say('more')} open={faultBehindMore}>
        <MoreOptions />
      </Disclosure>
    </form>
  );
});
