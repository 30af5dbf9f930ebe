/** The student's page: their own policy, and each answer marked. */
import { lazy, Suspense, useMemo, useState, type ReactNode } from 'react';
import { likelySlips } from '../../engine/check/explain';
import { answerTo, asksOf, mark, variantFor, type Ask, type PracticeSet, type Variant } from '../../engine/practice';
import { attempt } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import { homework, keepAnswers, recallAnswers, type AnswerSheet, type StudentAnswer } from '../../state/homework';
import { comeBack, openInExplorer } from '../../state/places';
import { describeInputs, tableName } from '../../text/describe';
import { wordSlip } from '../../text/explanations';
import { formatPlain, type Language } from '../../text/numbers';
import { hintsFor, ownRateRows, practiceText, wordAsk } from '../../text/practice';
import { readScaled, type Written } from '../../text/read-number';
import { terms } from '../../text/terms';
import { Disclosure, Fact, Facts, Lead, Notes, Refusal } from '../../ui/blocks';
import { TextArea } from '../../ui/fields/controls';
import { useLanguage } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import { uiText } from '../../ui/text';
import { workingOf } from '../../working/working';
import { hasLeadingZero } from './students';
import { text } from './text';

const Steps = lazy(() => import('../../ui/Steps'));

const targetOf = (
  { method, year }: Variant,
  ask: Ask,
): { of: 'reserve' | 'premium'; series: Variant['method']; year: number } =>
  ask === 'reserve'
    ? { of: ask, series: method, year }
    : { of: 'premium', series: ask === 'premium' ? 'net-level' : method, year: Number(ask === 'beta') };

function slipOf(variant: Variant, ask: Ask, given: Written, language: Language): string | undefined {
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
  return slip && wordSlip(slip, language);
}

/** Where 1.234 could be either, the reading that is nearer the answer is the one that was meant. */
function readAnswer(typed: string, ours: number, language: Language): Written | undefined {
  const readings = (['.', ','] as const).flatMap((mark) => readScaled(typed.trim(), language, mark) ?? []);
  return readings.sort((a, b) => Math.abs(a.value - ours) - Math.abs(b.value - ours)).at(0);
}

interface QuestionProps {
  variant: Variant;
  ask: Ask;
  tolerance?: number;
  answer?: StudentAnswer;
  setAnswer: (answer: StudentAnswer) => void;
}

function Question({
  variant,
  ask,
  tolerance,
  answer: { typed, checked } = { typed: '', checked: false },
  setAnswer,
}: QuestionProps): ReactNode {
  const language = useLanguage();
  const say = text(language);
  const [worked, setWorked] = useState(false);
  const given = checked ? readAnswer(typed, answerTo(variant, ask), language) : undefined;
  const verdict = given && mark(answerTo(variant, ask), given, ask, tolerance);
  const { model, method } = variant;
  const target = targetOf(variant, ask);
  // A known slip is a better reason than rounding, even for an answer that is close.
  const slip =
    given && (verdict === 'wrong' || verdict === 'close') ? slipOf(variant, ask, given, language) : undefined;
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
          <b>
            {say(verdict === 'right' && tolerance ? 'rightWithin' : verdict === 'close' && slip ? 'wrong' : verdict)}
          </b>{' '}
          {verdict === 'wrong' ? (slip ?? say('noSlip')) : slip}{' '}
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
              target={target}
              first={(commutation) => workingOf(model, target, target.year, commutation)}
              benefit={model.contract.benefit}
              onClose={() => setWorked(false)}
            />
          </Suspense>
        ))}
    </li>
  );
}

function OwnRates({ basis }: { basis: Scenario }): ReactNode {
  const language = useLanguage();
  const [header, ...rows] = ownRateRows(basis, language);
  const title = practiceText(language)('rates', { name: tableName(basis.mortality, language) });
  const columns = header?.map((name, column) => ({
    header: String(name),
    value: (row: number) => rows[row][column],
    write: (rate: number) => formatPlain(rate, language, 15),
  }));
  return (
    columns && (
      <Disclosure title={title}>
        <DataTable title={title} size={rows.length} columns={columns} />
      </Disclosure>
    )
  );
}

export default function PracticePage(): ReactNode {
  const { basis, set } = homework.useStore(({ document }) => document);
  return basis && <StudentPage key={JSON.stringify([basis, set])} basis={basis} set={set} />;
}

function StudentPage({ basis, set }: { basis: Scenario; set: PracticeSet }): ReactNode {
  const language = useLanguage();
  const [say, term] = [text(language), terms(language)];
  const [sheet, setSheet] = useState(() => recallAnswers(basis, set));
  const { student, answers } = sheet;
  const keyOf = (ask: Ask): string => `${student.trim().toUpperCase()} ${ask}`;
  function write(change: Partial<AnswerSheet>): void {
    setSheet({ ...sheet, ...change });
    keepAnswers(basis, set, { ...sheet, ...change });
  }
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
          onChange={(to) => write({ student: to })}
        />
        <button type="button" className="link" onClick={comeBack}>
          {say('leave')}
        </button>
      </div>
      {hasLeadingZero(student) && <Notes notes={[say('zeros')]} />}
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
            <p className="aside">{hintsFor(basis, language)}</p>
            <OwnRates basis={basis} />
          </section>
          <ol className="stack" key={student}>
            {asksOf(set, variant.value).map((ask) => (
              <Question
                key={ask}
                variant={variant.value}
                ask={ask}
                tolerance={set.tolerance}
                answer={answers[keyOf(ask)]}
                setAnswer={(answer) => write({ answers: { ...answers, [keyOf(ask)]: answer } })}
              />
            ))}
          </ol>
          <p>
            <button
              type="button"
              className="link"
              onClick={() =>
                openInExplorer(variant.value.model.scenario, {
                  method: variant.value.method,
                  methods: ['net-level', variant.value.method],
                })
              }
            >
              {say('explore')}
            </button>
          </p>
        </>
      )}
    </main>
  );
}
