import type { ReactNode } from 'react';
import { LAW_ESTIMATORS, type FitRequest, type LawFit } from '../../engine/mortality/fit-law';
import { LAW_IDS, symbolOf, usualLaw, valuesOf } from '../../engine/mortality/law-rates';
import { LIMITS, type TypedLaw } from '../../engine/scenario';
import { adoptLaw, isInUse, requestOf } from '../../state/law-fit';
import { editView, useScenario, useView } from '../../state/store';
import { lawFitText, wordFit, wordFitNotice } from '../../text/law-fit';
import { formatPercent, formatPlain } from '../../text/numbers';
import { Fact, Facts, JobStatus, Notes } from '../../ui/blocks';
import { MainButton } from '../../ui/buttons';
import { Chart } from '../../ui/chart/Chart';
import { pen } from '../../ui/chart/series';
import { binder } from '../../ui/fields/bind';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { SexField, TableField } from '../../ui/fields/shared';
import { useLanguage, useTerms } from '../../ui/hooks';
import { freshJob, SETTLE_MS } from '../../ui/job';
import { lazyPart } from '../../ui/Part';
import { useJob } from '../../ui/use-job';
import type { LawWork } from './law.worker';
import { text } from './text';

const SurvivalFields = lazyPart(() => import('../../ui/fields/SurvivalFields'));
const Typeset = lazyPart(async () => ({ default: (await import('../../ui/fields/SurvivalFields')).Typeset }));

const fitter = freshJob<LawWork>(
  () => new Worker(new URL('./law.worker.ts', import.meta.url), { type: 'module' }),
  SETTLE_MS,
);

/** The form's own example has no finite best fit to an adult table. This one has. */
const FORMULA_TO_FIT: TypedLaw = { law: 'formula', survival: 'exp(-(x/s)^k)', parameters: { s: 85, k: 6 } };

interface Fitted {
  request: FitRequest;
  fit: LawFit;
}

function Result({ request, fit, current }: Fitted & { current: boolean }): ReactNode {
  const [language, term, { mortality }] = [useLanguage(), useTerms(), useScenario()];
  const [say, word] = [text(language), lawFitText(language)];
  const { mortality: law, points, notices } = fit;
  const summary = wordFit(request, fit, language);
  const shared = { xTitle: term('age'), basis: [summary] };
  const x = points.map(({ age }) => age);
  const used = isInUse(law, mortality);
  return (
    <div className={current ? 'stack' : 'stack stale'}>
      <p role="status">{summary}</p>
      <div className="row spread">
        <Facts>
          {Object.entries(valuesOf(law)).map(([name, value]) => (
            <Fact key={name} label={symbolOf(law, name)} value={formatPlain(value, language, 10)} />
          ))}
        </Facts>
        {request.start.law !== 'formula' && <Typeset law={law} />}
        <MainButton
          label={say(used ? 'inUse' : 'useLaw')}
          disabled={!current || used}
          onClick={() => adoptLaw(request, law)}
        />
      </div>
      <Notes notes={notices.map((notice) => wordFitNotice(notice, fit, language))} />
      <div className="pair">
        <Chart
          {...shared}
          log
          title={say('fitChart')}
          yTitle="q"
          yStyle="plain"
          write={(q) => formatPlain(q, language, 6)}
          series={[
            { label: word('observed'), ...pen(0), kind: 'dots', x, y: points.map(({ q }) => q) },
            { label: word('fitted'), colour: pen(1).colour, x, y: points.map(({ fitted }) => fitted) },
          ]}
        />
        <Chart
          {...shared}
          title={say('residuals')}
          yTitle={word('residual')}
          yStyle="percent"
          write={(share) => formatPercent(share, language, 3)}
          series={[
            {
              label: word('residual'),
              ...pen(1),
              kind: 'bars',
              x,
              y: points.map(({ q, fitted }) => Number((fitted / q - 1).toFixed(8))),
            },
          ]}
        />
      </div>
    </div>
  );
}

export default function LawFitPanel(): ReactNode {
  const [language, term, { mortality }, settings] = [useLanguage(), useTerms(), useScenario(), useView('lawFit')];
  const say = text(language);
  const request = requestOf(mortality, settings);
  const job = useJob(fitter, 'fit', [request]);
  const edit = (change: Partial<FitRequest>): void =>
    editView({ lawFit: { ...request, table: settings?.table, ...change } });
  const bind = binder(request, edit);
  const { start, table } = request;
  return (
    <section className="stack" aria-label={lawFitText(language)('fit')}>
      <div className="controls">
        {'law' in mortality && (
          <>
            <TableField label={say('fitTo')} mortality={table} onChange={(to) => edit({ table: to })} />
            <SexField label={term('sex')} mortality={table} onChange={(to) => edit({ table: to })} />
          </>
        )}
        <SelectField
          label={say('law')}
          value={start.law}
          options={optionsOf(LAW_IDS, term)}
          onChange={(id) => edit({ start: id === 'formula' ? FORMULA_TO_FIT : usualLaw(id) })}
        />
        <NumberField label={say('fromAge')} kind="count" within={[0, LIMITS.age]} {...bind('from')} />
        <NumberField label={say('toAge')} kind="count" within={[0, LIMITS.age]} {...bind('to')} />
        <SelectField
          label={say('estimator')}
          options={optionsOf(LAW_ESTIMATORS, lawFitText(language))}
          {...bind('estimator')}
        />
      </div>

      {start.law === 'formula' && <SurvivalFields law={start} onChange={(law) => edit({ start: law })} />}

      {(job.status !== 'running' || !job.outcome?.ok) && <JobStatus label={say('fitting')} job={job} />}
      {job.outcome?.ok && <Result {...job.outcome.value} current={job.status === 'done'} />}
    </section>
  );
}
