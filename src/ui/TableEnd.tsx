import type { ReactNode } from 'react';
import type { Details } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import { canBeExtended, withTablesExtended } from '../state/extend-tables';
import { closeByLaw } from '../state/start-making';
import { editView, setScenario, useScenario } from '../state/store';
import { wordAnswer, wordQuestion } from '../text/questions';
import { Button } from './buttons';
import { useLanguage, useSay } from './hooks';
import { uiText } from './text';

/** Asks whether a table that ends too soon for the policy is to be extended, or closed. */
export default function TableEnd({ details }: { details: Details }): ReactNode {
  const [language, scenario] = [useLanguage(), useScenario()];
  return (
    <section className="card asking stack" role="status">
      <p>{wordQuestion({ code: 'table-closed', details }, language)}</p>
      <div className="row no-print">
        <Extensions scenario={scenario} onChange={setScenario} />
        <Button
          label={wordAnswer({ code: 'close-table' }, language)}
          onClick={() => editView({ closedAt: Number(details.age) })}
        />
      </div>
    </section>
  );
}

/** The ways to take a table past its early end. */
export function Extensions({
  scenario,
  onChange,
}: {
  scenario: Scenario;
  onChange: (to: Scenario) => void;
}): ReactNode {
  const say = useSay(uiText);
  return (
    <>
      {canBeExtended(scenario) && (
        <Button label={say('extendTable')} onClick={() => onChange(withTablesExtended(scenario))} />
      )}
      <Button label={say('closeByLaw')} onClick={() => closeByLaw(scenario)} />
    </>
  );
}
