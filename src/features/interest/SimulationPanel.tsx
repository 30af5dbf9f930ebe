import type { ReactNode } from 'react';
import { expectedRate, modelOffset } from '../../engine/interest/rates';
import { QUANTILES, type Simulation } from '../../engine/interest/simulate';
import type { Model } from '../../engine/model';
import { LIMITS, type InterestModel } from '../../engine/scenario';
import { MOST_SEED } from '../../state/document';
import { useMethod, useYear } from '../../state/model';
import { useView } from '../../state/store';
import { describeScenario } from '../../text/describe';
import { formatFixed, formatPercent } from '../../text/numbers';
import { Disclosure, Fact, Facts, JobStatus, Notes } from '../../ui/blocks';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT, pen, type Series } from '../../ui/chart/series';
import { useYearAxes } from '../../ui/chart/year-axes';
import { useViewField } from '../../ui/fields/bind';
import { NumberField } from '../../ui/fields/NumberField';
import { MethodField } from '../../ui/fields/shared';
import { useAmounts, useLanguage, useTerms } from '../../ui/hooks';
import type { Column } from '../../ui/table/DataTable';
import { YearsTable } from '../../ui/table/YearsTable';
import { useJob } from '../../ui/use-job';
import { interestJob } from './history';
import { text } from './text';

function Fans({
  model,
  interest,
  simulation,
  basis,
}: {
  model: Model;
  interest: InterestModel;
  simulation: Simulation;
  basis: string[];
}): ReactNode {
  const [language, term, method] = [useLanguage(), useTerms(), useMethod(model)];
  const say = text(language);
  const { scale, write, unit } = useAmounts(model.contract.benefit);
  const { rates, reserves, held, shortfall, clamped } = simulation;
  const year = Math.min(useYear(model), held.length - 1);
  const fan = (quantiles: number[][], expected: number[], by: number): Series[] => {
    const line = (index: number): number[] => quantiles.map((each) => by * each[index]);
    return [
      { label: '5–95%', ...ACCENT, kind: 'band', opacity: 0.14, low: line(0), y: line(4) },
      { label: '25–75%', ...ACCENT, kind: 'band', opacity: 0.28, low: line(1), y: line(3) },
      { label: say('median'), ...ACCENT, y: line(2) },
      { label: say('expected'), ...pen(1), y: expected.map((value) => by * value) },
    ];
  };
  const chance = (share: number): string => `${formatFixed(100 * share, language, 1)}%`;
  const columns: Column[] = [
    { header: say('expected'), value: (row) => scale * held[row], write },
    ...QUANTILES.map((share, index): Column => ({
      header: formatPercent(share, language),
      value: (row) => scale * reserves[row][index],
      write,
    })),
    { header: say('shortfall'), value: (row) => shortfall[row], write: chance },
  ];
  const offset = modelOffset(interest, model.scenario.policy.age);
  const shared = { ...useYearAxes(model), cursor: year, basis };
  return (
    <>
      <div className="pair">
        <Chart
          {...shared}
          floating
          title={say('rateFan')}
          yTitle={term('interestRate')}
          yStyle="percent"
          write={(rate) => formatPercent(rate, language, 3)}
          series={fan(
            rates,
            rates.map((_, t) => expectedRate(interest, offset + t)),
            1,
          )}
        />
        <Chart
          {...shared}
          title={say('reserveFan', { method: term(method) })}

          series={fan(reserves, held, scale)}
        />
      </div>
      <Facts>
        <Fact label={say('shortfallAt', { year })} hint="shortfall" value={chance(shortfall[year])} />
      </Facts>
      <Notes notes={clamped > 0 ? [say('clamped', { share: Number(clamped.toPrecision(2)) })] : []} />
      <Disclosure title={say('table')}>
        <YearsTable title={say('table') + unit} columns={columns} years={held.length} />
      </Disclosure>
    </>
  );
}

export function SimulationPanel({ model, interest }: { model: Model; interest: InterestModel }): ReactNode {
  const [language, method, paths, seed] = [useLanguage(), useMethod(model), useView('paths'), useView('seed')];
  const say = text(language);
  const { scenario } = model;
  const job = useJob(interestJob, 'simulate', [scenario, interest, { method, paths, seed }]);
  return (
    <section className="part" aria-label={say('simulation')}>
      <div className="controls">
        <h2>{say('simulation')}</h2>
        <MethodField model={model} />
        <NumberField label={say('paths')} kind="count" within={[1, LIMITS.paths]} {...useViewField('paths')} />
        <NumberField label={say('seed')} hint="seed" kind="count" within={[0, MOST_SEED]} {...useViewField('seed')} />
        <JobStatus label={say('simulating')} job={job} />
      </div>
      <div className={job.status === 'done' ? 'stack' : 'stack stale'} aria-busy={job.status === 'running'}>
        {job.outcome?.ok ? (
          <Fans
            model={model}
            interest={interest}
            simulation={job.outcome.value}
            basis={[...describeScenario(scenario, language), `${say('paths')}: ${paths}`, `${say('seed')}: ${seed}`]}
          />
        ) : (
          <div className="placeholder" />
        )}
      </div>
    </section>
  );
}
