/** The years that are fitted, and the ways on from a history that does not revert. */
import { range } from 'es-toolkit';
import { useMemo, type ReactNode } from 'react';
import { lastMonthOf, revertingSpan } from '../../engine/interest/span';
import type { InterestModel } from '../../engine/scenario';
import { sourceOf } from '../../state/fitted-history';
import { editScenario } from '../../state/store';
import { formatPercent } from '../../text/numbers';
import { Button } from '../../ui/buttons';
import { optionsOf, SelectField, type Option } from '../../ui/fields/controls';
import { useLanguage, useSay } from '../../ui/hooks';
import { changeSettings, useSettings } from './history';
import { text } from './text';

const yearOf = (month: number): number => Math.floor(month / 12);

export function SpanFields(): ReactNode {
  const [say, settings] = [useSay(text), useSettings()];
  const history = sourceOf(settings);
  const [first, last] = [yearOf(history.firstMonth), yearOf(lastMonthOf(history))];
  const [from, to] = [yearOf(settings.from ?? 12 * first), yearOf(settings.to ?? 12 * last)];
  const years = range(first, last + 1).filter(
    (year) => history.monthsApart <= 12 || year === last || ((year - first) * 12) % history.monthsApart === 0,
  );
  const between = (least: number, most: number): Option<number>[] =>
    optionsOf(years, String).filter(({ value }) => value >= least && value <= most);
  return (
    <>
      <SelectField
        label={say('fromYear')}
        value={from}
        options={between(first, to)}
        onChange={(year) => changeSettings({ from: 12 * year })}
      />
      <SelectField
        label={say('toYear')}
        value={to}
        options={between(from, last)}
        onChange={(year) => changeSettings({ to: 12 * year + 11 })}
      />
    </>
  );
}

export function WaysOn({ model }: { model: InterestModel['model'] }): ReactNode {
  const [language, settings] = [useLanguage(), useSettings()];
  const say = text(language);
  const span = useMemo(
    () => revertingSpan(sourceOf(settings), model, settings.estimator, settings.yearly),
    [settings, model],
  );
  const rate = sourceOf(settings).rates.at(-1) ?? 0;
  return (
    <div className="row">
      {span && (
        <Button
          label={say('fitSpan', { from: String(yearOf(span.from)), to: String(yearOf(span.to)) })}
          onClick={() => changeSettings(span)}
        />
      )}
      <Button
        label={say('useLast', { rate: formatPercent(rate, language, 4) })}
        onClick={() => editScenario({ interest: { rate } })}
      />
    </div>
  );
}
