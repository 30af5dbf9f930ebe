import type { Model } from '../../engine/model';
import { useYear } from '../../state/model';
import { chooseYear } from '../../state/store';
import { useAmounts, useTerms } from '../hooks';
import type { ChartProps } from './props';

/** The axes of a chart of reserves by policy year. The chosen year is shared with the tables and the working. */
export function useYearAxes(model: Model): Pick<ChartProps, 'xTitle' | 'yTitle' | 'write' | 'cursor' | 'onPick'> {
  const term = useTerms();
  const { write, unit } = useAmounts(model.contract.benefit);
  return {
    xTitle: term('policyYear'),
    yTitle: term('reserve') + unit,
    write,
    cursor: useYear(model),
    onPick: chooseYear,
  };
}
