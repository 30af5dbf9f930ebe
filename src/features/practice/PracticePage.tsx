/** The student's page: their own policy, and each answer marked. */
import { lazy, Suspense, useMemo, useState, type ReactNode } from 'react';
import * as v from 'valibot';
import { likelySlips } from '../../engine/check/explain';
import { answerTo, mark, variantFor, type Ask, type PracticeSet, type Variant } from '../../engine/practice';
import { attempt } from '../../engine/problem';
import { editView, useScenario } from '../../state/store';
import { keep, recall } from '../../state/web-storage';
import { describeInputs } from '../../text/describe';
import { wordSlip } from '../../text/explanations';
import type { Language } from '../../text/numbers';
import { wordAsk } from '../../text/practice';
import { readWritten, type Written } from '../../text/read-number';
import { terms } from '../../text/terms';
import { Fact, Facts, Lead, Refusal } from '../../ui/blocks';
import { TextArea } from '../../ui/fields/controls';
import { useLanguage } from '../../ui/hooks';
import { uiText } from '../../ui/text';
import { workingOf } from '../../working/working';
import { text } from './text';

const Steps = lazy(() => import('../../ui/Steps'));

const targetOf = (
  { method, year }: Variant,
  ask: Ask,
): { of: 'reserve' | 'premium'; series: Variant['method']; year: number } =>
  ask === 'reserve'
    ? { of: ask, series: method, year }
    : { of: 'premium', series: ask === 'premium' ? 'net-level' : method, year: Number(ask === 'beta') };

function slipOf(variant: Variant, ask: Ask, given: Written, language: Language): string {
  const say = text(language);
  const { scenario, contract } = variant.model;
  if (ask === 'meetingYear') {
    const slip =
      given.value === contract.premiumYears
        ? 'premiumYears'
        : given.value === contract.term
          ? 'term'
          : given.value === 20 && 'twenty';
    return say(slip ? `slip:${slip}` : 'noSlip');
  }
  const other = (['premium', 'alpha', 'beta'] as const).find(
    (each) => each !== ask && mark(answerTo(variant, each), given, each) === 'right',
  );
  if (other) return say('isOther', { ask: wordAsk(variant, other, language) });
  const { year, ...target } = targetOf(variant, ask);
  const [slip] = likelySlips({ scenario, ...target }, { year, ...given });
  return slip
    ? wordSlip(slip, language)
    : say(Math.abs(given.value / answerTo(variant, ask) - 1) < 0.001 ? 'nearly' : 'noSlip');
}

function Question({ variant, ask }: { variant: Variant; ask: Ask }): ReactNode {
  const language = useLanguage();
  const say = text(language);
  const [{ typed, checked }, setAnswer] = useState({ typed: '', checked: false });
  const [worked, setWorked] = useState(false);
  const given = checked ? readWritten(typed, language === 'id' ? ',' : '.') : undefined;
  const verdict = given && mark(answerTo(variant, ask), given, ask);
  const { model, method } = variant;
  const target = targetOf(variant, ask);
  return (
    <li className="card stack">
      <form
        className="row answering"
        onSubmit={(event) => (event.preventDefault(), setAnswer({ typed, checked: true }))}
      >
        <TextArea
          rows={1}
          label={wordAsk(variant, ask, language)}
          value={typed}
          maxLength={40}
          onChange={(to) => setAnswer({ typed: to, checked: false })}
          error={
            checked && !given
              ? uiText(language)(typed.trim() ? 'notANumber' : 'enterNumber', { text: typed })
              : undefined
          }
        />
        <button type="submit">{say('check')}</button>
      </form>
      {given && verdict && (
        <p role="status" className={`mark ${verdict}`}>
          <b>{say(verdict)}</b> {verdict === 'wrong' && slipOf(variant, ask, given, language)}{' '}
          {!worked && (
            <button type="button" className="link" onClick={() => setWorked(true)}>
              {say('showWorking')}
            </button>
          )}
        </p>
      )}
      {worked &&
        (ask === 'meetingYear' ? (
          <p>
            {say('meets', {
              premiumYears: model.contract.premiumYears,
              method: terms(language)(model.valuation.methods[method]?.rule ?? method),
              year: answerTo(variant, ask),
            })}
          </p>
        ) : (
          <Suspense>
            <Steps
              target={variant}
              first={(commutation) => workingOf(model, target, target.year, commutation)}
              benefit={model.contract.benefit}
              onClose={() => setWorked(false)}
            />
          </Suspense>
        ))}
    </li>
  );
}

export default function PracticePage({ set }: { set: PracticeSet }): ReactNode {
  const [language, basis] = [useLanguage(), useScenario()];
  const [say, term] = [text(language), terms(language)];
  const [student, setStudent] = useState(() => recall('sessionStorage', 'student', v.string()) ?? '');
  const variant = useMemo(
    () => (student.trim() ? attempt(() => variantFor(set, basis, student)) : undefined),
    [set, basis, student],
  );
  return (
    <main className="practice" aria-label={say('practice')}>
      <Lead>{say(variant?.ok ? 'leadAsked' : 'lead')}</Lead>
      <div className="row spread answering">
        <TextArea
          rows={1}
          label={say('student')}
          value={student}
          maxLength={40}
          onChange={(to) => (setStudent(to), keep('sessionStorage', 'student', to))}
        />
        <button type="button" className="link" onClick={() => editView({ practice: { ...set, assigned: undefined } })}>
          {say('leave')}
        </button>
      </div>
      <p className="aside">{say('noExam')}</p>
      {variant?.ok === false && <Refusal cause={variant.cause} />}
      {variant?.ok && (
        <>
          <section aria-label={say('policy')}>
            <Facts>
              {describeInputs(variant.value.model.scenario, language).map(([name, value]) => (
                <Fact key={name} label={term(name)} value={value} />
              ))}
            </Facts>
          </section>
          <ol className="stack" key={student}>
            {set.asks.map((ask) => (
              <Question key={ask} variant={variant.value} ask={ask} />
            ))}
          </ol>
        </>
      )}
    </main>
  );
}
