/** A best estimate's six streams, for one policy or for a book. */
import type { ReactNode } from 'react';
import { reserveOf } from '../engine/estimate/projection';
import { byFlow, FLOWS, type ByFlow } from '../engine/valuation';
import { Fact, Facts } from './blocks';
import { Chart } from './chart/Chart';
import { pen } from './chart/series';
import { useSay, useTerms } from './hooks';
import { DataTable, type Column } from './table/DataTable';
import { uiText } from './text';

interface Props {
  presentValues: ByFlow<number>;
  cashFlows: ByFlow<number[]>;
  write: (amount: number) => string;
  scale?: number;
  /** What an exported chart says that it rests on. */
  basis?: string[];
}

export function CashFlows({ presentValues, cashFlows, write, scale = 1, basis }: Props): ReactNode {
  const [say, term] = [useSay(uiText), useTerms()];
  const flows = FLOWS.filter((flow) => cashFlows[flow].some((amount) => amount !== 0));
  const years = cashFlows.premiums.map((_, year) => year + 1);
  return (
    <>
      <Facts>
        {FLOWS.map((flow, index) => (
          <Fact
            key={flow}
            label={`${index === 0 ? '' : flow === 'premiums' ? '− ' : '+ '}${term(`flow:${flow}`)}`}
            value={write(scale * presentValues[flow])}
          />
        ))}
        <Fact label={`= ${term('bestEstimate')}`} hint="bestEstimate" value={write(scale * reserveOf(presentValues))} />
      </Facts>
      {years.length > 0 && (
        <>
          <Chart
            title={say('flowsAt')}
            xTitle={say('yearsOn')}
            yTitle={say('amount')}
            write={write}
            basis={basis}
            series={flows.map((flow) => ({
              label: term(`flow:${flow}`),
              ...pen(flow === 'premiums' ? 0 : FLOWS.indexOf(flow) + 1),
              kind: 'steps',
              y: [undefined, ...cashFlows[flow].map((amount) => scale * amount)],
            }))}
          />
          <DataTable
            title={say('flowsByYear')}
            size={years.length}
            columns={[
              { header: term('year'), value: (row) => years[row] },
              ...flows.map((flow): Column => ({
                header: term(`flow:${flow}`),
                value: (row) => scale * cashFlows[flow][row],
                write,
              })),
              { header: say('net'), value: (row) => scale * reserveOf(byFlow((flow) => cashFlows[flow][row])), write },
            ]}
          />
        </>
      )}
    </>
  );
}
