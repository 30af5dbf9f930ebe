/** A ticked method's own inputs, beside its chip. */
import { memo, type ReactNode } from 'react';
import type { Expenses } from '../../engine/scenario';
import { expensesFor, loadingsOf, type Loadings } from '../../engine/sufficiency';
import { explorerEditor, useEdited } from '../../state/editor';
import { toggleEstimate } from '../../state/estimate';
import { currentDocument, editScenario, useView } from '../../state/store';
import { Swatch } from '../../ui/chart/Swatch';
import { Chip } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { ZillmerFields } from '../../ui/fields/ZillmerFields';
import { glossary } from '../../ui/glossary';
import { useSay, useTerms } from '../../ui/hooks';
import { ESTIMATE_PEN, GROSS_PEN } from './pens';
import { text } from './text';

const useLoadings = (): Loadings | undefined => loadingsOf(useEdited(({ scenario }) => scenario().expenses));

/** What the last click on the chip put away, to be given back at the next. */
let putAway: Expenses | undefined;

function toggle(on: boolean): void {
  const usual = on ? expensesFor({ alpha: 0.025, beta: 0.03, gamma: 0.003, gammaAfter: 0.002 }) : undefined;
  const expenses = on === Boolean(loadingsOf(putAway)) ? putAway : usual;
  putAway = currentDocument().scenario.expenses;
  editScenario({ expenses });
}

export function SufficiencyChip(): ReactNode {
  return (
    <Chip title={useSay(glossary)('sufficiency')} checked={useLoadings() !== undefined} onChange={toggle}>
      <Swatch of={GROSS_PEN} />
      {useTerms()('sufficiency')}
    </Chip>
  );
}

export function EstimateChip(): ReactNode {
  return (
    <Chip
      title={useSay(glossary)('bestEstimate')}
      checked={useEdited(({ scenario }) => scenario().bestEstimate !== undefined)}
      onChange={(on) => toggleEstimate(explorerEditor, on)}
    >
      <Swatch of={ESTIMATE_PEN} />
      {useTerms()('bestEstimate')}
    </Chip>
  );
}
export const MethodInputs = memo(function MethodInputs(): ReactNode {
  const [say, term, loadings] = [useSay(text), useTerms(), useLoadings()];
  return (
    <>
      {useView('methods').includes('zillmer') && (
        <div className="controls own-inputs" role="group" aria-label={term('zillmer')}>
          <ZillmerFields />
        </div>
      )}
      {loadings && (
        <div className="controls own-inputs" role="group" aria-label={term('sufficiency')}>
          {(['alpha', 'beta', 'gamma', 'gammaAfter'] as const).map((name) => (
            <NumberField
              key={name}
              label={say(`loading:${name}`)}
              kind="percent"
              within={[0, name === 'beta' ? 0.99 : 0.5]}
              value={loadings[name]}
              onChange={(share) => editScenario({ expenses: expensesFor({ ...loadings, [name]: share }) })}
            />
          ))}
        </div>
      )}
    </>
  );
});
