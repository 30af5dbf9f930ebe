import { useState, type ReactNode } from 'react';
import type { Decrement } from '../../../book/year-end/exposure';
import type { Studied } from '../../../book/year-end/study';
import { countsBySex, judgedAfresh, LEAST_EXPOSURE, withLapses, withMultiple } from '../../../book/year-end/use-study';
import { isoOf } from '../../../engine/dates';
import type { BestEstimate, Scenario } from '../../../engine/scenario';
import { makeFromCounts } from '../../../state/start-making';
import { currentBasis, setBasis, useValuation, valuation } from '../../../state/valuation';
import { formatPercent, formatPlain } from '../../../text/numbers';
import { Button, LinkButton, MainButton } from '../../../ui/buttons';
import { useLanguage, useSay } from '../../../ui/hooks';
import { uiText } from '../../../ui/text';
import { signed } from '../../../ui/Waterfall';
import type { Shown } from '../shown';
import { text } from './text';

/** Puts a study's finding into the best estimate, as one step to undo, and says what that did to the total. */
export function UseStudy({
  valuing: { basis },
  report,
  stale,
  write,
  study,
  decrement,
}: Shown & { study: Studied; decrement: Decrement }): ReactNode {
  const [language, say] = [useLanguage(), useSay(text)];
  const [used, setUsed] = useState<{ decrement: Decrement; basis: Scenario; before: number }>();
  const [{ bestEstimate: estimate }, total] = [basis, report.bestEstimate?.total ?? 0];
  const found = judgedAfresh(estimate ?? {}, study.deaths);
  const isInUse = used?.basis === useValuation('basis') && used?.decrement === decrement;
  const next =
    estimate &&
    (decrement === 'lapses'
      ? withLapses(estimate, study.lapses.byPolicyYear)
      : found && withMultiple(estimate, found.multiple));
  const isTaken = next !== undefined && JSON.stringify(next) === JSON.stringify(estimate);
  const counts = decrement === 'deaths' ? countsBySex(study.deathsBySex) : [];

  function use(bestEstimate: BestEstimate): void {
    const changed = { ...currentBasis(), bestEstimate };
    setUsed({ decrement, basis: changed, before: total });
    setBasis(changed);
  }

  const offer =
    decrement === 'deaths'
      ? say('offerDeaths', {
          credibility: formatPercent(found?.credibility ?? 0, language, 2),
          multiple: formatPlain(found?.multiple ?? 1, language, 4),
        })
      : say('offerLapses', {
          rates: next?.lapses?.map((rate) => formatPercent(rate, language, 3)).join('; ') ?? '',
          least: LEAST_EXPOSURE,
          lapses: study.lapses.actual,
        });
  return (
    <section className="card stack no-print" aria-label={say('use')}>
      <p aria-live="polite">
        {isInUse
          ? !stale &&
            say('moved', { before: write(used.before), after: write(total), by: signed(total - used.before, write) })
          : isTaken
            ? say('alreadyUsed')
            : next
              ? offer
              : say('needsEstimate')}
      </p>
      <div className="row">
        {isInUse && <Button label={uiText(language)('undo')} onClick={valuation.undo} />}
        {!isInUse && next && !isTaken && <MainButton label={say('use')} disabled={stale} onClick={() => use(next)} />}
        {counts.length > 0 && (
          <LinkButton
            label={say('makeTable')}
            onClick={() => makeFromCounts(say('tableName', { from: isoOf(study.from), to: isoOf(study.to) }), counts)}
          />
        )}
      </div>
    </section>
  );
}
