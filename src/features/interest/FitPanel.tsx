import { memo, useMemo, type ReactNode } from 'react';
import { BI_RATE } from '../../engine/interest/bi-rate';
import { gradeOf, ownEstimator, type Fit } from '../../engine/interest/fit';
import type { InterestModel } from '../../engine/scenario';
import type { HistoryOptions } from '../../files/history/read-history';
import { historyOf, sourceOf } from '../../state/fitted-history';
import { forwardOf, useForwarded } from '../../state/forward';
import { useStore } from '../../state/store';
import { wordFileNotice } from '../../text/file-notices';
import { formatPercent, formatPlain } from '../../text/numbers';
import { Fact, Facts, Notes, Progress, Refusal } from '../../ui/blocks';
import { Button, MainButton } from '../../ui/buttons';
import { binder } from '../../ui/fields/bind';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { FileButton } from '../../ui/files';
import { useLanguage, useTerms } from '../../ui/hooks';
import { PointerDisclosure, type Pointed } from '../../ui/Pointer';
import { AcceptButton, Questions } from '../../ui/Questions';
import { FitChart } from './FitChart';
import {
  adoptUpload,
  applyFit,
  changeSettings,
  fitOf,
  isFitInUse,
  stopReading,
  uploadHistory,
  useSettings,
  useUpload,
} from './history';
import { SpanFields, WaysOn } from './Span';
import { text } from './text';

function FitFacts({ fit: { interest, halfLife, mape, noChangeMape } }: { fit: Fit }): ReactNode {
  const [language, term] = [useLanguage(), useTerms()];
  const say = text(language);
  const percent = (share: number, digits = 4): string => formatPercent(share, language, digits);
  return (
    <Facts>
      <Fact label={term('speed')} value={formatPlain(interest.speed, language, 4)} />
      <Fact label={term('mean')} value={percent(interest.mean)} />
      <Fact
        label={term('volatility')}
        value={interest.model === 'cir' ? formatPlain(interest.volatility, language, 4) : percent(interest.volatility)}
      />
      <Fact
        label={say('halfLife')}
        hint="halfLife"
        value={say('years', { years: formatPlain(halfLife, language, 3) })}
      />
      <Fact label={say('mape')} hint="mape" value={`${percent(mape, 3)}, ${say(gradeOf(mape))}`} />
      <Fact label={say('noChange')} value={percent(noChangeMape, 3)} />
    </Facts>
  );
}

const BI_YEARS = {
  from: Math.floor(BI_RATE.firstMonth / 12),
  to: Math.floor((BI_RATE.firstMonth + BI_RATE.rates.length - 1) / 12),
};

export const FitPanel = memo(function FitPanel({ model }: { model: InterestModel['model'] }): ReactNode {
  const [language, term, settings] = [useLanguage(), useTerms(), useSettings()];
  const say = text(language);
  const { file, options, job, read: upload, refusal, isWaiting } = useUpload();
  const outcome = useMemo(() => fitOf(settings, model), [settings, model]);
  const fit = outcome.ok ? outcome.value : undefined;
  const inUse = useStore(({ document }) => isFitInUse(document.scenario.interest, fit));

  useForwarded('interest', uploadHistory);
  const { own, usesOwn, yearly } = settings;
  const read = usesOwn || isWaiting ? upload : undefined;
  const reread = (change: HistoryOptions & Pointed): void =>
    file && void uploadHistory(file, { ...options, ...change });
  const { monthsApart } = sourceOf(settings);
  const sources = [{ value: 'bi', label: say('bi', BI_YEARS) }, ...(own ? [{ value: 'own', label: own.name }] : [])];
  const steps = [
    { value: 'given', label: monthsApart === 1 ? say('monthly') : say('asGiven', { months: monthsApart }) },
    { value: 'yearly', label: say('yearly') },
  ];
  const asCurve = read?.alsoCurve && file ? forwardOf({ code: 'isCurve' }, file) : undefined;
  const notices = [
    ...(read?.notices ?? []),
    ...(asCurve ? [{ code: 'also-curve' as const }] : []),
    ...(fit?.weak ? [{ code: 'weak-reversion' as const }] : []),
  ];
  return (
    <section className="part" aria-label={say('fit')}>
      <h2>{say('fit')}</h2>
      <div className="controls">
        <SelectField
          label={say('history')}
          value={usesOwn ? 'own' : 'bi'}
          options={sources}
          onChange={(source) => changeSettings({ usesOwn: source === 'own', from: undefined, to: undefined })}
        />
        <FileButton quiet label={say('upload')} onFile={uploadHistory} />
        <SpanFields />
        <SelectField
          label={say('step')}
          value={yearly ? 'yearly' : 'given'}
          options={steps}
          onChange={(step) => changeSettings({ yearly: step === 'yearly' })}
        />
        <SelectField
          label={say('estimator')}
          options={optionsOf(['ordinary', 'weighted'] as const, say)}
          {...binder(settings, changeSettings)('estimator', ownEstimator(model))}
        />
      </div>
      {job && <Progress label={say('reading')} onCancel={stopReading} />}
      {refusal && <Refusal cause={refusal} file={file}></Refusal>}
      {read && (
        <Questions
          questions={read.questions.filter(({ open, answers }) => open || answers.length > 1)}
          onAnswer={reread}
        />
      )}
      {read && isWaiting && <AcceptButton questions={read.questions} onAccept={adoptUpload} />}
      {file && (read || refusal) && (
        <PointerDisclosure
          key={`${file.name} ${file.size} ${file.lastModified}`}
          file={file}
          refusal={refusal}
          pointed={options}
          taken={read?.cells}
          names={{ key: say('dates'), value: say('ratesColumn') }}
          onChange={({ separator, pointing }) => reread({ separator, pointing, column: undefined })}
        />
      )}
      {asCurve && (
        <div className="row">
          <Button label={asCurve.label(language)} onClick={asCurve.run} />
        </div>
      )}
      {outcome.ok ? (
        <FitFacts fit={outcome.value} />
      ) : (
        <Refusal cause={outcome.cause}>{outcome.cause.code !== 'historyMissing' && <WaysOn model={model} />}</Refusal>
      )}
      {fit && !inUse && (
        <div className="row">
          <MainButton label={say('useFit', { model: term(model) })} onClick={() => applyFit(model)} />
        </div>
      )}
      {(!usesOwn || own?.history) && (
        <FitChart
          history={historyOf(settings)}
          fit={fit}
          basis={usesOwn && own ? [own.name] : [say('bi', BI_YEARS), say('biCredit')]}
        />
      )}
      <Notes
        notes={[
          ...notices.map((notice) => wordFileNotice(notice, language)),
          ...(fit && fit.noChangeMape <= fit.mape ? [say('noBetter')] : []),
        ]}
      />
    </section>
  );
});
