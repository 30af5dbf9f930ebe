import { clamp } from 'es-toolkit';
import type { ReactNode } from 'react';
import type { Extent } from '../../../ui/chart/scales';
import { blocksOf, boxOf, Grip, inset, isNarrow, Label, lineOf, paired, plotOf, type Area } from '../drawing';
import { firstYearAt, holding, LATER_EXPENSES } from '../figures';
import { Handle, SceneFrame, useWords, type SceneProps } from '../parts';
import { move, useHandle } from '../store';

/** The first year's expenses, as percents of the net premium. */
const RANGE: Extent = [100 * LATER_EXPENSES, 120];

const YEARS_OF_PROFIT = 8;

export function FirstYear({ scenario, contract: { netPremium, premiumYears } }: SceneProps): ReactNode {
  const { say, write } = useWords();
  const percent = useHandle('firstExpenses');
  const first = (netPremium * percent) / 100;
  const { gross, later, short, spare } = firstYearAt(scenario, netPremium, first);
  const isEven = percent === RANGE[0];
  const finding = say(isEven ? 'firstEven' : 'firstShort', { short: write(short), spare: write(spare) });

  function year(area: Area, isFirst: boolean): ReactNode {
    const narrow = area.right - area.left < 22 * area.em;
    const plot = plotOf(inset(area, 1.8, 0.2, 2.6, 0.2), [0, 10], [0, 2.25 * netPremium]);
    const [costs, gap] = isFirst ? [first, short] : [later, spare];
    const [top, { em }] = [netPremium + costs, plot];
    const [inFrom, inTo, outFrom, outTo] = [0.2, 4.8, 5.2, 9.8];
    const inside = (
      from: number,
      to: number,
      low: number,
      high: number,
      words: string,
      lines = words.split('\n').length,
    ): ReactNode =>
      plot.y(low) - plot.y(high) > (lines * 1.15 + 0.1) * em && (
        <Label {...plot.at((from + to) / 2, (low + high) / 2, 0.9 - 0.575 * lines)} anchor="middle" className="on-fill">
          {words}
        </Label>
      );
    const [gapFrom, gapTo] = isFirst ? [inFrom, inTo] : [outFrom, outTo];
    return (
      <>
        <Label x={plot.x(5)} y={area.top + em} anchor="middle" className="title">
          {say(isFirst ? 'firstYear' : 'laterYear')}
        </Label>
        <path
          className="in"
          d={boxOf(plot, inFrom, inTo, 0, netPremium) + boxOf(plot, outFrom, outTo, 0, netPremium)}
        />
        <path className="loading edged" d={boxOf(plot, inFrom, inTo, netPremium, gross)} />
        <path className="out edged" d={boxOf(plot, outFrom, outTo, netPremium, top)} />
        {inside(inFrom, inTo, 0, netPremium, `${say('netPremium')}\n${write(netPremium)}`)}
        {inside(outFrom, outTo, 0, netPremium, say('claimsAndReserve'))}
        {inside(inFrom, inTo, netPremium, gross, say('loading')) || (
          <Label {...plot.at((inFrom + inTo) / 2, netPremium, 1.1)} anchor="middle" className="on-fill small">
            {`↑ ${say('loading')}`}
          </Label>
        )}
        {inside(outFrom, outTo, netPremium, top, narrow ? say('expenses') : `${say('expenses')}\n${write(costs)}`)}
        {!isEven && (
          <>
            <path
              className={isFirst ? 'hollow bad' : 'hollow paid'}
              d={boxOf(plot, gapFrom, gapTo, Math.min(gross, top), Math.max(gross, top))}
            />
            <Label
              x={plot.x((gapFrom + gapTo) / 2)}
              y={
                isFirst && plot.y(gross) - plot.y(top) > 2.6 * em
                  ? plot.y((gross + top) / 2) - 0.2 * em
                  : plot.y(Math.max(gross, top)) - 1.6 * em
              }
              anchor="middle"
              className={isFirst ? 'bad' : 'paid'}
            >
              {`${say(isFirst ? 'short' : 'spare')}\n${write(gap)}`}
            </Label>
          </>
        )}
        <Label x={plot.x(2.5)} y={plot.bottom + 1.2 * em} anchor="middle" className="muted">
          {say('comesIn')}
        </Label>
        <Label x={plot.x(7.5)} y={plot.bottom + 1.2 * em} anchor="middle" className="muted">
          {say('isNeeded')}
        </Label>
        {isFirst && (
          <Grip
            plot={plot}
            {...plot.at(7.5, top)}
            way="up"
            onDrag={(_, to) => move({ firstExpenses: clamp(Math.round(100 * (to / netPremium - 1)), ...RANGE) })}
          />
        )}
      </>
    );
  }

  /** The same two gaps as the insurer's profit, year by year. */
  function accounts(area: Area): ReactNode {
    const years = Math.min(YEARS_OF_PROFIT, premiumYears);
    const plot = plotOf(inset(area, 3.2, 0.2, 0.4, 0.2), [0, years], holding([-1.6 * netPremium, 0], [spare]));
    return (
      <>
        <Label x={plot.x(years / 2)} y={area.top + area.em} anchor="middle" className="title">
          {say('profitByYear')}
        </Label>
        <path className="out" d={blocksOf(plot, 1, () => [-short, 0])} />
        <path className="in" d={blocksOf(plot, years, (t) => t > 0 && [0, spare])} />
        <path className="axis" d={lineOf(plot, new Array<number>(years + 1).fill(0))} />
        {Array.from({ length: years }, (_, t) => (
          <Label key={t} {...plot.at(t + 0.5, 0, t === 0 ? -0.4 : 1)} anchor="middle" className="muted small">
            {String(t + 1)}
          </Label>
        ))}
        <Label x={plot.x(1.1)} y={Math.max(plot.y(-short / 2), plot.y(0) + 2.3 * area.em)} className="bad">
          {say('strain', { short: write(short) })}
        </Label>
        <Label {...plot.at((1 + years) / 2, spare, -0.4)} anchor="middle" className="paid">
          {say('eachLater', { spare: write(spare) })}
        </Label>
      </>
    );
  }

  function draw(picture: Area): ReactNode {
    const [whole, ledger] = paired(picture, 0.68, 0.66);
    const [middle, half] = [whole.right / 2, Math.min(whole.right / 2, 26 * whole.em)];
    const apart = isNarrow(whole) ? 0.4 * whole.em : 2.5 * whole.em;
    return (
      <>
        {year({ ...whole, left: middle - half, right: middle - apart }, true)}
        {year({ ...whole, left: middle + apart, right: middle + half }, false)}
        {!isEven && accounts(ledger)}
      </>
    );
  }

  return (
    <SceneFrame words={say('first')} draw={draw} finding={finding}>
      <Handle
        label={say('firstExpenses')}
        value={percent}
        shown={write(first)}
        range={RANGE}
        onChange={(firstExpenses) => move({ firstExpenses })}
      />
    </SceneFrame>
  );
}
