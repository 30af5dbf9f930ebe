import type { ReactNode } from 'react';
import type { Experience } from '../../../book/year-end/exposure';
import { judged } from '../../../engine/mortality/credibility';
import { formatFixed } from '../../../text/numbers';
import { linearScale } from '../../../ui/chart/scales';
import { useLanguage, useSay } from '../../../ui/hooks';
import { text } from './text';
import '../../../ui/styles/bars.css';

export type Named = [name: string, experience: Experience];

const MOST_DRAWN = 30;

/** Each group's actual over expected as a dot, on its interval. An interval that is too long for the scale runs off its end. */
export function Ratios({ groups, byAmount }: { groups: Named[]; byAmount: boolean }): ReactNode {
  const [language, say] = [useLanguage(), useSay(text)];
  const rows = groups.slice(0, MOST_DRAWN).flatMap(([name, experience]) => {
    const found = judged(experience);
    return found
      ? {
          name,
          ratio: byAmount ? experience.actualAmount / experience.expectedAmount : found.ratio,
          interval: byAmount ? undefined : found.interval,
        }
      : [];
  });
  if (rows.length === 0) return null;
  const { max, ticks } = linearScale(
    [0, Math.max(2, rows[0].interval?.[1] ?? 0, ...rows.map(({ ratio }) => 1.1 * ratio))],
    4,
    true,
  );
  const along = (ratio: number): number => 100 * Math.min(1, ratio / max);
  const percent = (ratio: number): string => `${formatFixed(100 * ratio, language, 0)}%`;
  const title = say(byAmount ? 'chartAmount' : 'chart');
  return (
    <figure className="stack" aria-label={title}>
      <h3>{title}</h3>
      <ul className="bars">
        {rows.map(({ name, ratio, interval }, place) => (
          <li key={place} className={place === 0 ? 'end' : undefined}>
            <span>{name}</span>
            <span className="track">
              <span className="guide" style={{ left: `${along(1)}%` }} />
              {interval && (
                <span
                  className={interval[1] > max ? 'interval runs-off' : 'interval'}
                  style={{ left: `${along(interval[0])}%`, right: `${100 - along(interval[1])}%` }}
                />
              )}
              <span className="point" style={{ left: `${along(ratio)}%` }} />
            </span>
            <span className="amount">
              {percent(ratio)} {interval && <span className="aside">({interval.map(percent).join('–')})</span>}
            </span>
          </li>
        ))}
        <li aria-hidden="true">
          <span />
          <span className="track">
            {[1, ...ticks.filter((tick) => tick < max && Math.abs(tick - 1) > max / 7)].map((tick) => (
              <span key={tick} className="tick" style={{ left: `${along(tick)}%` }}>
                {percent(tick)}
              </span>
            ))}
          </span>
        </li>
      </ul>
    </figure>
  );
}
