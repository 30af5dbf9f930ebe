import type { ReactNode } from 'react';
import type { FigureId } from '../../../book/value/row-figures';
import { amountOf, LINES, type Line, type LineAmounts } from '../../../book/year-end/lines';
import { yearEndText } from '../../../book/year-end/words';
import { useSay } from '../../../ui/hooks';
import { Waterfall } from '../../../ui/Waterfall';
import { text } from './text';

interface Props {
  amounts: LineAmounts;
  figure: FigureId;
  write: (amount: number) => string;
  chosen?: Line;
  /** Makes each line's name a button. */
  onChoose?: (line: Line) => void;
}

/** A movement's lines, from the opening reserve to the closing one. */
export function MovementBars({ amounts, figure, write, chosen, onChoose }: Props): ReactNode {
  const [say, words] = [useSay(text), useSay(yearEndText)];
  const bars = LINES.map((line) => ({
    label: words(line),
    amount: amountOf(amounts, line, figure),
    isChosen: line === chosen,
    onChoose: onChoose && (() => onChoose(line)),
  }));
  return <Waterfall title={say('waterfall')} bars={bars} write={write} />;
}
