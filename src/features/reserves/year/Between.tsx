/** The sawtooth around a duration, and the reserve there, exact and interpolated. */
import type { ReactNode } from 'react';
import { exactReserve } from '../../../engine/accounts/exact';
import { reserveBetween } from '../../../engine/between';
import type { Contract } from '../../../engine/contract';
import type { MethodValuation } from '../../../engine/valuation';
import { look, useView } from '../../../state/store';
import { Fact, Facts } from '../../../ui/blocks';
import { Chart } from '../../../ui/chart/Chart';
import { ACCENT, MUTED } from '../../../ui/chart/series';
import { NumberField } from '../../../ui/fields/NumberField';
import { useAmounts, useSay, useTerms } from '../../../ui/hooks';
import { text } from './text';

const YEARS_DRAWN = 4;
/** The reserve jumps with each premium, so every month is drawn at its start and again about an hour later. */
const JUST_AFTER = 1e-4;

function durationsAround(duration: number, end: number): number[] {
  const first = Math.max(0, Math.min(Math.floor(duration) - 1, end - YEARS_DRAWN));
  const last = Math.min(end, first + YEARS_DRAWN);
  const months = Array.from({ length: 12 * (last - first) }, (_, month) => first + month / 12);
  return [...months.flatMap((start) => [start, start + JUST_AFTER]), last];
}

export function Between({
  contract,
  method,
  year,
}: {
  contract: Contract;
  method: MethodValuation;
  year: number;
}): ReactNode {
  const [say, term, typed] = [useSay(text), useTerms(), useView('duration')];
  const { scale, write, show, unit } = useAmounts(contract.benefit);
  const duration = Math.min(typed ?? year - 0.5, contract.lastYear);
  const x = durationsAround(duration, contract.lastYear);
  const ways = [
    { label: say('exact'), pen: ACCENT, reserveAt: exactReserve },
    { label: say('interpolated'), pen: MUTED, reserveAt: reserveBetween },
  ];
  return (
    <>
      <div className="controls">
        <NumberField
          label={say('duration')}
          kind="decimal"
          within={[0, contract.lastYear]}
          value={duration}
          onChange={(to) => look({ duration: to })}
        />
      </div>
      <Facts>
        {ways.map(({ label, reserveAt }) => (
          <Fact key={label} label={label + unit} value={show(reserveAt(contract, method, duration))} />
        ))}
      </Facts>
      <Chart
        title={say('between')}
        xTitle={say('duration')}
        yTitle={term('reserve') + unit}
        write={write}
        fractional
        floating
        series={ways.map(({ label, pen, reserveAt }) => ({
          label,
          ...pen,
          x,
          y: x.map((at) => scale * reserveAt(contract, method, at)),
        }))}
      />
    </>
  );
}
