import { memo, type ReactNode } from 'react';
import type { Mortality } from '../../engine/scenario';
import { currentCause } from '../../state/model';
import { currentDocument, editScenario, useStore, useView } from '../../state/store';
import { Disclosure } from '../../ui/blocks';
import { useSay, useTerms } from '../../ui/hooks';
import { TableUploadButtons } from '../../ui/TableUploadButtons';
import { InterestField } from './MainFields';
import { MoreOptions } from './MoreOptions';
import { MortalityFields } from './MortalityFields';
import { ClaimFields, PlanFields } from './PlanFields';
import { text } from './text';

const isConstant = (mortality: Mortality): boolean => 'law' in mortality && mortality.law === 'constant-force';

/** The constant-force law is constant within the year too, and leaving it brings uniform deaths back. */
function chooseTable(mortality: Mortality): void {
  const changes = isConstant(mortality) !== isConstant(currentDocument().scenario.mortality);
  editScenario({ mortality, ...(changes && { fractionalAges: isConstant(mortality) ? 'constant-force' : undefined }) });
}

const BEHIND_MORE = /^(expenses|zillmer|policy\.secondLife|mortality\.multiple)/;

/** A book brings its own policies, so on its tab the form has only the basis. `estimate` holds the best estimate's fields. */
export const PolicyForm = memo(function PolicyForm({ estimate }: { estimate: ReactNode }): ReactNode {
  const ofBook = useView('tab') === 'portfolio';
  const [say, term] = [useSay(text), useTerms()];
  const mortality = useStore(({ document }) => document.scenario.mortality);
  const faultBehindMore = useStore(() => BEHIND_MORE.test(currentCause()?.field ?? ''));
  return (
    <form className="inputs" aria-label={say('policy')} onSubmit={(event) => event.preventDefault()}>
      {!ofBook && (
        <fieldset>
          <legend>{say('policy')}</legend>
          <PlanFields />
        </fieldset>
      )}
      <fieldset>
        <legend>{say('basis')}</legend>
        <MortalityFields
          mortality={mortality}
          field="mortality"
          tableLabel={term('table')}
          sexLabel={ofBook ? undefined : term('sex')}
          onChange={chooseTable}
        />
        <TableUploadButtons />
        <InterestField />
        {ofBook && <ClaimFields />}
      </fieldset>
      {estimate}
      <Disclosure title={say('more')} open={faultBehindMore}>
        <MoreOptions />
      </Disclosure>
    </form>
  );
});
