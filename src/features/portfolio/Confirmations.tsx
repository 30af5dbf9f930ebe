import type { ReactNode } from 'react';
import { needsDate } from '../../book/read/read-policies';
import { currentBasis, editValuation, setBasis, useValuation } from '../../state/valuation';
import { formatDay } from '../../text/numbers';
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
          <button type="button" className="primary" onClick={() => editValuation({ date: PROPOSED_DATE })}>
            {say('useDate', { date: formatDay(PROPOSED_DATE, language) })}
          </button>
        </div>
      )}
      {unconfirmed && (
        <div className="row spread">
          <p>{say(`confirm:${unconfirmed}`)}</p>
          <button type="button" className={asksDate ? undefined : 'primary'} onClick={() => setBasis(currentBasis())}>
            {say(`use:${unconfirmed}`)}
          </button>
        </div>
      )}
    </section>
  );
}
