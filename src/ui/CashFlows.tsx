/** A best estimate's six streams, for one policy or for a book. */
import type { ReactNode } from 'react';
import { reserveOf } from '../engine/estimate/projection';
import { byFlow, FLOWS, type ByFlow, type Flow } from '../engine/valuation';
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

/** A maturity amount so many times the other flows would flatten them, and gets a chart of its own. */
const DWARFS = 4;

export function CashFlows({ presentValues, cashFlows, write, scale = 1, basis }: Props): ReactNode {
  const [say, term] = [useSay(uiText), useTerms()];
  const flows = FLOWS.filter((flow) => cashFlows[flow].some((amount) => amount !== 0));
  const years = cashFlows.premiums.map((_, year) => year + 1);
  const peakOf = (flow: Flow): number => Math.max(...cashFlows[flow]);
  const others = flows.filter((flow) => flow !== 'survival');
  const apart = others.length > 0 && peakOf('survival') > DWARFS * Math.max(...others.map(peakOf));
  const chart = (title: string, drawn: Flow[]): ReactNode => (
    <Chart
      title={title}
      xTitle={say('yearsOn')}
      yTitle={say('amount')}
      write={write}
      basis={basis}
      series={drawn.map((flow) => ({
        label: term(`flow:${flow}`),
        ...pen(flow === 'premiums' ? 0 : FLOWS.indexOf(flow) + 1),
        kind: 'steps',
        y: [undefined, ...cashFlows[flow].map((amount) => scale * amount)],
      }))}
    />
  );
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
          <div className={apart ? 'pair' : undefined}>
            {chart(say('flowsAt'), apart ? others : flows)}
            {apart && chart(term('flow:survival'), ['survival'])}
          </div>
          <DataTable
            title={say('flowsByYear')}
            rows={years.map((year) => year - 1)}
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
