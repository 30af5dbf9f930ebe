import type { ReactNode } from 'react';
import type { Details } from '../engine/problem';
import { canBeExtended, withTablesExtended } from '../state/extend-tables';
import { closeByLaw } from '../state/start-making';
import { editView, setScenario, useScenario } from '../state/store';
import { wordAnswer, wordQuestion } from '../text/questions';
import { Button } from './buttons';
import { useLanguage } from './hooks';
import { uiText } from './text';

/** Asks whether a table that ends too soon for the policy is to be extended, or closed. */
export default function TableEnd({ details }: { details: Details }): ReactNode {
  const [language, scenario] = [useLanguage(), useScenario()];
  return (
    <section className="card asking stack" role="status">
      <p>{wordQuestion({ code: 'table-closed', details }, language)}</p>
      <div className="row no-print">
        {canBeExtended(scenario) && (
          <Button label={uiText(language)('extendTable')} onClick={() => setScenario(withTablesExtended(scenario))} />
        )}
        <Button label={uiText(language)('closeByLaw')} onClick={() => closeByLaw(scenario)} />
        <Button
          label={wordAnswer({ code: 'close-table' }, language)}
          onClick={() => editView({ closedAt: Number(details.age) })}
        />
      </div>
    </section>
  );
}
