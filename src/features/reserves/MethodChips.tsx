import { memo, useState, type ReactNode } from 'react';
import { METHODS } from '../../engine/methods';
import { loadingsOf } from '../../engine/sufficiency';
import type { MethodId } from '../../engine/valuation';
import { OPENING } from '../../state/document';
import { currentModel } from '../../state/model';
import { currentDocument, editView, useStore, useView } from '../../state/store';
import { LinkButton } from '../../ui/buttons';
import { methodPen } from '../../ui/chart/series';
import { Swatch } from '../../ui/chart/Swatch';
import { Chip } from '../../ui/fields/controls';
import { glossary } from '../../ui/glossary';
import { useSay, useTerms } from '../../ui/hooks';
import { EstimateChip, SufficiencyChip } from './MethodInputs';
import { text } from './text';

/** The sentence follows the modified method that was ticked last. */
function toggle(id: MethodId, on: boolean): void {
  const { methods: before, method } = currentDocument().view;
  const others = before.filter((other) => other !== id);
  const methods = on ? [...others, id] : others.length > 0 ? others : ['net-level' as const];
  const keeps = methods.includes(method) && (!on || id === 'net-level');
  editView({ methods, method: keeps ? method : (methods.findLast((other) => other !== 'net-level') ?? 'net-level') });
}

/** The legend of both charts, and the switch for each curve. */
export const MethodChips = memo(function MethodChips(): ReactNode {
  const [say, term, explain, drawn] = [useSay(text), useTerms(), useSay(glossary), useView('methods')];
  const leftOut = useStore(() => currentModel()?.valuation.methods.illinois === undefined);
  const [showsAll, setShowsAll] = useState(false);
  const hasOthers = useStore(({ document: { scenario } }) =>
    Boolean(scenario.bestEstimate ?? loadingsOf(scenario.expenses)),
  );
  const isOffered = (id: MethodId): boolean => showsAll || drawn.includes(id) || OPENING.view.methods.includes(id);
  return (
    <div className="chips no-print">
      <div className="contents" role="group" aria-label={say('drawn')}>
        {METHODS.filter(({ id, needsYardsticks }) => isOffered(id) && !(leftOut && needsYardsticks)).map(({ id }) => (
          <Chip key={id} title={explain(id)} checked={drawn.includes(id)} onChange={(on) => toggle(id, on)}>
            <Swatch of={methodPen(id)} />
            {term(id)}
          </Chip>
        ))}
      </div>
      {(showsAll || hasOthers) && <SufficiencyChip />}
      {(showsAll || hasOthers) && <EstimateChip />}
      <LinkButton
        label={say(showsAll ? 'fewerMethods' : 'moreMethods')}
        aria-expanded={showsAll}
        onClick={() => setShowsAll(!showsAll)}
      />
    </div>
  );
});
