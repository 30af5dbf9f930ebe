import type { ReactNode } from 'react';
import { blocksOf, inset, Label, plotOf, Title, YearAxis, type Area } from '../drawing';
import type { Loan } from '../figures';
import { useWords } from '../parts';

/** What is still owed at the end of each year, as bars that close where the method meets net level. */
export function Owed({ area, loan, years, most }: { area: Area; loan: Loan; years: number; most: number }): ReactNode {
  const { say, write } = useWords();
  const plot = plotOf(inset(area, 2, 1, 2.6, 0.4), [0, years], [0, most]);
  const isLate = plot.x(loan.years) + 9.5 * plot.em > plot.right;
  // A label that would run off the edge stands over the last bars, clear of the tallest that it spans.
  const end = Math.min(plot.right, plot.x(loan.years) + 5 * plot.em);
  const under = loan.owed[Math.max(1, Math.floor(plot.valuesAt(end - 9 * plot.em, 0)[0]) + 1)] ?? 0;
  return (
    <>
      <Title area={inset(area, 0.3, 0, 0, 0)}>{say('owedTitle')}</Title>
      <path className="out" d={blocksOf(plot, loan.years, (t) => [0, loan.owed[t + 1] ?? 0])} />
      <YearAxis plot={plot} last={years} name={say('policyYear')} />
      {loan.relief > 0 && (
        <>
          <circle className="paid" cx={plot.x(loan.years)} cy={plot.bottom} r={6} />
          <Label
            x={isLate ? end : plot.x(loan.years) + 0.5 * plot.em}
            y={(isLate ? plot.y(under) : plot.bottom) - 0.5 * plot.em}
            anchor={isLate ? 'end' : 'start'}
            className="paid"
          >
            {say('meets', { year: loan.years })}
          </Label>
          {plot.y(loan.owed[1]) - plot.top > 0.9 * plot.em && (
            <Label x={plot.left} y={plot.y(loan.owed[1]) - 0.3 * plot.em} className="out small">
              {say('firstOwed', { owed: write(loan.owed[1]) })}
            </Label>
          )}
        </>
      )}
    </>
  );
}
