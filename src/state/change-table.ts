/** Another table for one of the explorer's lives, which stays the same person. */
import type { Mortality, Scenario } from '../engine/scenario';
import { useLibrary } from './library';
import { useStore } from './store';
import { choiceOf, sexOf, switched, type TableChoice } from './table-choices';

const TABLE_AT: Partial<Record<string, (scenario: Scenario) => Mortality | undefined>> = {
  mortality: ({ mortality }) => mortality,
  'policy.secondLife.mortality': ({ policy }) => policy.secondLife?.mortality,
  'policy.thirdLife.mortality': ({ policy }) => policy.thirdLife?.mortality,
  'bestEstimate.mortality': ({ bestEstimate, mortality }) => bestEstimate?.mortality ?? mortality,
};

/**
 * A law or a table of one sex cannot hold the life's sex, so that is taken from the last table that could. A fitted law
 * has its table's multiple within it, so going back to a table brings the multiple back.
 */
export function withAnotherTable(from: Mortality, to: Pick<TableChoice, 'forSex'>, field = 'mortality'): Mortality {
  const { document, past } = useStore.getState();
  const fitted = field === 'mortality' && 'law' in from ? document.view.lawFit?.table : undefined;
  const earlier = past.toReversed().map(({ scenario }) => TABLE_AT[field]?.(scenario));
  const sexed = [from, ...earlier, fitted].find(
    (table) => table && choiceOf(table, useLibrary.getState().tables)?.bothSexes,
  );
  const next = switched(from, to, sexOf(sexed ?? from));
  return 'law' in next || fitted?.multiple === undefined
    ? next
    : { ...next, multiple: next.multiple ?? fitted.multiple };
}
