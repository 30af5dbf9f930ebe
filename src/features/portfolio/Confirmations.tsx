import type { ReactNode } from 'react';
import { needsDate } from '../../book/read/read-policies';
import { currentBasis, editValuation, setBasis, useValuation } from '../../state/valuation';
import { formatDay } from '../../text/numbers';
import { Button, MainButton } from '../../ui/buttons';
import { useLanguage } from '../../ui/hooks';
import { PROPOSED_DATE, type Book } from './book';
import { text } from './text';

/** What must be said of the valuation itself before a total is shown: its date, and a basis or curve that it was handed. */
export function Confirmations({ book }: { book: Book }): ReactNode {
  const [language, date, unconfirmed] = [useLanguage(), useValuation('date'), useValuation('unconfirmed')];
  const say = text(language);
  const asksDate = needsDate(book.setup) && !date;
  return (
    <section className="card asking" aria-label={say('confirm')}>
      {asksDate && (
        <div className="row spread">
          <p>{say('whichDate')}</p>
          <MainButton
            label={say('useDate', { date: formatDay(PROPOSED_DATE, language) })}
            onClick={() => editValuation({ date: PROPOSED_DATE })}
          />
        </div>
      )}
      {unconfirmed && (
        <div className="row spread">
          <p>{say(`confirm:${unconfirmed}`)}</p>
          <Button
            className={asksDate ? undefined : 'primary'}
            label={say(`use:${unconfirmed}`)}
            onClick={() => setBasis(currentBasis())}
          />
        </div>
      )}
    </section>
  );
}
