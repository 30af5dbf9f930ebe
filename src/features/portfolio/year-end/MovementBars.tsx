import type { ReactNode } from 'react';
import type { FigureId } from '../../../book/value/row-figures';
import { amountOf, LINES, type Line } from '../../../book/year-end/lines';
import { yearEndText } from '../../../book/year-end/words';
import { useSay } from '../../../ui/hooks';
import { text } from './text';
import './year-end.css';

interface Props {
  amounts: number[];
  figure: FigureId;
  write: (amount: number) => string;
  chosen?: Line;
  /** Makes each line's name a button. */
  onChoose?: (line: Line) => void;
}

const isEnd = (line: Line): boolean => line === 'opening' || line === 'closing';

export const signed = (amount: number, write: Props['write']): string => (amount > 0 ? '+' : '') + write(amount);

/** Each line as a bar that starts where the one above it ended. Lines that round to 0 are left out. */
export function Waterfall({ amounts, figure, write, chosen, onChoose }: Props): ReactNode {
  const [say, words] = [useSay(text), useSay(yearEndText)];
  const lines = LINES.filter((line) => isEnd(line) || write(Math.abs(amountOf(amounts, line, figure))) !== write(0));
  const levels = lines.map((_, place) =>
    lines
      .slice(0, place + 1)
      .reduce((sum, line) => sum + (line === 'closing' ? 0 : amountOf(amounts, line, figure)), 0),
  );
  const [least, most] = [Math.min(0, ...levels), Math.max(0, ...levels)];
  const along = (level: number): number => (100 * (level - least)) / (most - least || 1);
  return (
    <ul className="bars" aria-label={say('waterfall')}>
      {lines.map((line, place) => {
        const amount = amountOf(amounts, line, figure);
        const [from, to] = [along(isEnd(line) ? 0 : levels[place - 1]), along(levels[place])];
        return (
          <li key={line} className={isEnd(line) ? 'end' : undefined} aria-current={line === chosen}>
            {onChoose ? (
              <button type="button" className="link" onClick={() => onChoose(line)}>
                {words(line)}
              </button>
            ) : (
              <span>{words(line)}</span>
            )}
            <span className="track">
              <span
                className={amount < 0 ? 'step falls' : 'step'}
                style={{ left: `${Math.min(from, to)}%`, width: `${Math.abs(to - from)}%` }}
              />
              {line !== 'closing' && <span className="link-down" style={{ left: `${to}%` }} />}
            </span>
            <span className="amount">{isEnd(line) ? write(amount) : signed(amount, write)}</span>
          </li>
        );
      })}
    </ul>
  );
}
