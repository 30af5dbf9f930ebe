/** The sawtooth around a duration, and the reserve there, exact and interpolated. */
import type { ReactNode } from 'react';
import { exactReserve, sawtoothDurations } from '../../../engine/accounts/exact';
import { reserveBetween } from '../../../engine/between';
import type { Contract } from '../../../engine/contract';
import type { MethodValuation } from '../../../engine/valuation';
import { look, useView } from '../../../state/store';
import { Fact, Facts } from '../../../ui/blocks';
import { LinkButton } from '../../../ui/buttons';
import { Chart } from '../../../ui/chart/Chart';
import { ACCENT, MUTED } from '../../../ui/chart/series';
import { Checkbox } from '../../../ui/fields/controls';
import { NumberField } from '../../../ui/fields/NumberField';
import { useAmounts, useSay, useTerms } from '../../../ui/hooks';
import { opening } from '../../../ui/Working';
import { text } from './text';

const YEARS_DRAWN = 4;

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
  const first = Math.max(0, Math.min(Math.floor(duration) - 1, contract.lastYear - YEARS_DRAWN));
  const x = sawtoothDurations(contract, first, Math.min(contract.lastYear, first + YEARS_DRAWN));
  const ways = [
    { label: say('exact'), pen: ACCENT, reserveAt: exactReserve, figure: 'exact' as const },
    { label: say('interpolated'), pen: MUTED, reserveAt: reserveBetween, figure: 'interpolated' as const },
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
        <Checkbox
          label={say('onChart')}
          checked={useView('sawtooth') ?? false}
          onChange={(sawtooth) => look({ sawtooth, firstChart: 'reserves' })}
        />
        <LinkButton label={say('thiele')} onClick={opening('thiele')} />
      </div>
      <Facts>
        {ways.map(({ label, reserveAt, figure }) => (
          <Fact
            key={label}
            label={label + unit}
            value={show(reserveAt(contract, method, duration))}
            onClick={opening(figure)}
          />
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
