import { useMemo, useState, type ReactNode } from 'react';
import type { Trial } from '../../engine/check/trial';
import type { Model } from '../../engine/model';
import { openOnes } from '../../files/detect/question';
import { ownTables } from '../../state/library';
import { useMethod } from '../../state/model';
import { useView } from '../../state/store';
import { wordProblem } from '../../text/problems';
import { readWritten } from '../../text/read-number';
import { JobStatus, Lead } from '../../ui/blocks';
import { DropZone } from '../../ui/files';
import { useLanguage } from '../../ui/hooks';
import { PointerDisclosure } from '../../ui/Pointer';
import { AcceptButton, Questions } from '../../ui/Questions';
import { uiText } from '../../ui/text';
import { useJob } from '../../ui/use-job';
import { Differences, Explanations, verdictLine } from './Answer';
import { ask, checker, uploadFigures, useQuestion } from './question';
import { QuestionFields, seriesOf } from './QuestionFields';
import { text } from './text';

export default function CheckTab({ model }: { model: Model }): ReactNode {
  const [language, method, question] = [useLanguage(), useMethod(model), useQuestion()];
  const say = text(language);
  const { of, premiumYear, reading } = question;
  const habits = useView('habits');
  const series = seriesOf(model).find((id) => id === question.series) ?? (of === 'premium' ? 'net-level' : method);
  const typed = (of === 'premium' ? question.premium : question.reserves).trim();
  const trial: Trial = { scenario: model.scenario, series, of, ...habits };
  const premium = of === 'premium' ? readWritten(typed, language === 'id' ? ',' : '.') : undefined;
  const given = (of === 'premium' ? premium && [{ year: premiumYear, ...premium }] : typed) || undefined;
  const job = useJob(checker, 'explain', [trial, given ?? '', reading ?? {}, ownTables()], !given);
  const outcome = given ? job.outcome : undefined;
  const checked = outcome?.ok ? outcome.value : undefined;
  // A verdict on misread figures would mislead, so it waits until the questions about this text are settled.
  const [accepted, setAccepted] = useState<string>();
  const isAsking = accepted !== typed && openOnes(checked?.questions ?? []).length > 0;
  const verdict = isAsking ? undefined : checked;
  const refusal = job.status === 'done' && outcome?.ok === false ? wordProblem(outcome.cause, language) : undefined;
  const pasted = useMemo(() => new Blob([typed]), [typed]);
  // A question stays in its place once it is answered.
  const questions = checked?.questions.filter(
    ({ open, answers }) => open || Object.keys(answers[0].sets).some((name) => name in (reading ?? {})),
  );
  const fresh = job.status === 'done' ? 'stack' : 'stack stale';
  return (
    <DropZone className="stack" onFile={(file) => void uploadFigures(file)}>
      <Lead>{verdict ? verdictLine(verdict, of, language) : say(isAsking ? 'askingLead' : 'emptyLead')}</Lead>
      <div className="pair asking">
        <QuestionFields
          model={model}
          series={series}
          error={typed && !given ? uiText(language)('notANumber', { text: typed }) : refusal}
        />
        <div className="stack">
          {given && !refusal && <JobStatus label={say('searching')} job={job} />}
          {verdict
            ? job.status === 'done' && <Explanations verdict={verdict} />
            : of === 'reserve' && !isAsking && <p className="aside">{say('setUp')}</p>}
        </div>
      </div>
      {questions && <Questions questions={questions} onAnswer={(sets) => ask({ reading: { ...reading, ...sets } })} />}
      {isAsking && <AcceptButton questions={questions ?? []} onAccept={() => setAccepted(typed)} />}
      {of === 'reserve' && outcome && (
        <PointerDisclosure
          key={typed}
          ofFigures
          file={pasted}
          refusal={refusal && outcome?.ok === false ? outcome.cause : undefined}
          pointed={reading ?? {}}
          taken={checked?.cells}
          names={{ key: say('yearsColumn'), value: say('figuresColumn') }}
          onChange={({ separator, pointing }) => ask({ reading: { ...reading, separator, pointing } })}
        />
      )}
      {verdict && of === 'reserve' && (
        <div className={fresh}>
          <Differences verdict={verdict} trial={trial} />
        </div>
      )}
    </DropZone>
  );
}
