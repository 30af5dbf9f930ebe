import type { ReactNode } from 'react';
import { LinkButton } from './buttons';
import './styles/bars.css';

export interface Bar {
  label: string;
  amount: number;
  isChosen?: boolean;
  /** Makes its name a button. */
  onChoose?: () => void;
}

export const signed = (amount: number, write: (amount: number) => string): string =>
  (amount > 0 ? '+' : '') + write(amount);

/** The first and last bars stand on 0, and each between starts where the one above it ended. Those that round to 0 are left out. */
export function Waterfall({
  title,
  bars: all,
  write,
}: {
  title: string;
  bars: Bar[];
  write: (amount: number) => string;
}): ReactNode {
  const isEnd = (bar: Bar): boolean => bar === all[0] || bar === all.at(-1);
  const bars = all.filter((bar) => isEnd(bar) || write(Math.abs(bar.amount)) !== write(0));
  const levels = bars.map((_, place) =>
    bars.slice(0, Math.min(place + 1, bars.length - 1)).reduce((sum, { amount }) => sum + amount, 0),
  );
  const [least, most] = [Math.min(0, ...levels), Math.max(0, ...levels)];
  const along = (level: number): number => (100 * (level - least)) / (most - least || 1);
  return (
    <ul className="bars" aria-label={title}>
      {bars.map((bar, place) => {
        const { label, amount, isChosen = false, onChoose } = bar;
        const [from, to] = [along(isEnd(bar) ? 0 : levels[place - 1]), along(levels[place])];
        return (
          <li key={label} className={isEnd(bar) ? 'end' : undefined} aria-current={isChosen}>
            {onChoose ? <LinkButton label={label} onClick={onChoose} /> : <span>{label}</span>}
            <span className="track">
              <span
                className={amount < 0 ? 'step falls' : 'step'}
                style={{ left: `${Math.min(from, to)}%`, width: `${Math.abs(to - from)}%` }}
              />
              {place < bars.length - 1 && <span className="link-down" style={{ left: `${to}%` }} />}
            </span>
            <span className="amount">{isEnd(bar) ? write(amount) : signed(amount, write)}</span>
          </li>
        );
      })}
    </ul>
  );
}
