/** The order of the gains, and reserves of the user's own. */
import type { ReactNode } from 'react';
import { GAIN_SOURCES, type GainSource, type ProfitTest } from '../../engine/scenario';
import { editScenario, look } from '../../state/store';
import { readAmounts } from '../../text/read-rates';
import { Disclosure } from '../../ui/blocks';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { writeNumber } from '../../ui/fields/NumberField';
import { TypedField, type Reading } from '../../ui/fields/TypedField';
import { useLanguage, useSay } from '../../ui/hooks';
import { uiText } from '../../ui/text';
import { text } from './text';

export function TestOptions({ test }: { test: ProfitTest }): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const edit = (change: Partial<ProfitTest>): void => editScenario({ profitTest: { ...test, ...change } });
  const order = [...new Set([...(test.order ?? []), ...GAIN_SOURCES])];
  const swapped = (place: number, source: GainSource): GainSource[] =>
    order.with(order.indexOf(source), order[place]).with(place, source);
  function read(typed: string): Reading {
    const found = readAmounts(typed, language);
    if ('place' in found) return { error: uiText(language)('notANumber', found) };
    const isEmpty = found.amounts.length === 0;
    return {
      apply: () => (
        edit({ reserves: isEmpty ? undefined : found.amounts }),
        look({ held: isEmpty ? undefined : 'given' })
      ),
    };
  }
  return (
    <Disclosure title={say('options')} open={Boolean(test.order ?? test.reserves)}>
      <div className="controls stacked">
        {order.map((source, place) => (
          <SelectField
            key={place}
            label={say('changed', { place: place + 1 })}
            value={source}
            options={optionsOf(GAIN_SOURCES, (each) => say(`gain:${each}`))}
            onChange={(to) => edit({ order: swapped(place, to) })}
          />
        ))}
        <TypedField
          label={say('ownReserves')}
          field="profitTest.reserves"
          placeholder="0; 100; 100"
          read={read}
          written={(test.reserves ?? []).map((reserve) => writeNumber(reserve, 'amount', language)).join('; ')}
        />
      </div>
    </Disclosure>
  );
}
