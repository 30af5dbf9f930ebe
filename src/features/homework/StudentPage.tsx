/** The student's page: their own policy, its questions, and handing in. */
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { attempt } from '../../engine/problem';
import type { Value } from '../../files/cell-text';
import { hasLeadingZero } from '../../homework/class-list';
import { writeHandIn } from '../../homework/hand-in';
import { neededRows } from '../../homework/needed-rows';
import { printOf, type HomeworkSet } from '../../homework/set';
import { variantFor, type StudentVariant } from '../../homework/variant';
import { givensOf, hintsFor, homeworkText } from '../../homework/wording';
import { answerKey, keepAnswers, recallAnswers, setInLink, sheetKey, type AnswerSheet } from '../../state/answers';
import { leaveStage, openInExplorer, useTeachingPlace } from '../../state/places';
import { watchKept } from '../../state/web-storage';
import { Disclosure, Fact, Facts, Lead, Notes, Refusal } from '../../ui/blocks';
import { Button, LinkButton, MainButton } from '../../ui/buttons';
import { copy } from '../../ui/clipboard';
import { Dialog } from '../../ui/Dialog';
import { TextArea } from '../../ui/fields/controls';
import { saveBlob } from '../../ui/files';
import { useLanguage, useSay } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import { StudentQuestion } from './StudentQuestion';
import { text } from './text';

function RatesTable({
  title,
  variant,
  isWhole,
}: {
  title: string;
  variant: StudentVariant;
  isWhole?: boolean;
}): ReactNode {
  const language = useLanguage();
  const { header, rows } = useMemo(() => neededRows(variant, language, isWhole), [variant, language, isWhole]);
  return (
    rows.length > 0 && (
      <DataTable
        title={title}
        rows={rows}
        columns={header.map((name, column) => ({ header: name, value: (row: Value[]) => row[column] }))}
      />
    )
  );
}

function HandInDialog({
  set,
  student,
  answers,
  onClose,
}: {
  set: HomeworkSet;
  student: string;
  answers: string[];
  onClose: () => void;
}): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const code = writeHandIn({ set: printOf(set), language, student, answers });
  return (
    <Dialog title={say('handIn')} onClose={onClose}>
      <p>{say('aboutHandIn', { answered: answers.filter((typed) => typed.trim()).length, all: answers.length })}</p>
      <textarea readOnly rows={3} aria-label={say('code')} value={code} onFocus={({ target }) => target.select()} />
      <div className="row actions">
        <Button label={say('saveFile')} onClick={() => saveBlob(`${set.title} ${student}`, 'txt', `${code}\n`)} />
        <MainButton label={say('copyCode')} onClick={() => void copy(code)} />
      </div>
    </Dialog>
  );
}

/** The answers follow another tab's. The number in hand stays this tab's own. */
function useAnswers(set: HomeworkSet): [AnswerSheet, (student: string, answers?: AnswerSheet['answers']) => void] {
  const [sheet, setSheet] = useState(() => recallAnswers(set));
  useEffect(
    () =>
      watchKept(sheetKey(set), () =>
        setSheet((own) => ({ ...own, answers: { ...own.answers, ...recallAnswers(set).answers } })),
      ),
    [set],
  );
  function write(student: string, answers: AnswerSheet['answers'] = {}): void {
    setSheet((own) => ({ student, answers: { ...own.answers, ...answers } }));
    keepAnswers(set, student, answers);
  }
  return [sheet, write];
}

function keepAsOwn(set: HomeworkSet): void {
  void import('../../state/open-teaching').then(({ openTeachingFile }) => openTeachingFile(set));
}

function Homework({ set }: { set: HomeworkSet }): ReactNode {
  const [say, words, language] = [useSay(text), useSay(homeworkText), useLanguage()];
  const [{ student, answers }, write] = useAnswers(set);
  const [isHandingIn, setHandingIn] = useState(false);
  const outcome = useMemo(() => (student.trim() ? attempt(() => variantFor(set, student)) : undefined), [set, student]);
  const variant = outcome?.ok ? outcome.value : undefined;
  const isMarkedAtOnce = set.marking === 'at-once';
  return (
    <>
      {set.title && <h2>{set.title}</h2>}
      <Lead>{say(variant ? 'leadAsked' : 'lead')}</Lead>
      <div className="row spread answering">
        <TextArea rows={1} label={words('student')} value={student} maxLength={40} onChange={write} />
        <LinkButton label={say('leave')} onClick={leaveStage} />
      </div>
      {hasLeadingZero(student) && <Notes notes={[say('zeros')]} />}
      <p className="aside">{say('noExam')}</p>
      {outcome?.ok === false && <Refusal cause={outcome.cause} />}
      {!variant && (
        <p>
          <Button className="link wraps" label={say('markThis')} onClick={() => keepAsOwn(set)} />
        </p>
      )}
      {variant && (
        <>
          <section className="stack" aria-label={say('policy')}>
            <Facts>
              {givensOf(variant, language).map(([name, value]) => (
                <Fact key={name} label={name} value={value} />
              ))}
            </Facts>
            {hintsFor(set.basis, language).map((hint) => (
              <p key={hint} className="aside">
                {hint}
              </p>
            ))}
            <Disclosure title={words('needed')}>
              <RatesTable title={words('needed')} variant={variant} />
              <Disclosure title={say('wholeTable')}>
                <RatesTable isWhole title={say('wholeTable')} variant={variant} />
              </Disclosure>
            </Disclosure>
          </section>
          <ol className="stack" key={student}>
            {variant.asked.map((asked) => {
              const key = answerKey(student, asked.question);
              return (
                <StudentQuestion
                  key={key}
                  variant={variant}
                  asked={asked}
                  isMarkedAtOnce={isMarkedAtOnce}
                  answer={answers[key]}
                  setAnswer={(answer) => write(student, { [key]: answer })}
                />
              );
            })}
          </ol>
          <div className="row spread">
            <MainButton label={say('handIn')} onClick={() => setHandingIn(true)} />
            {isMarkedAtOnce && (
              <LinkButton
                label={say('explore')}
                onClick={() =>
                  openInExplorer(variant.model.scenario, {
                    method: variant.method,
                    methods: ['net-level', variant.method],
                  })
                }
              />
            )}
          </div>
          {isHandingIn && (
            <HandInDialog
              set={set}
              student={student}
              answers={variant.asked.map(({ question }) => answers[answerKey(student, question)]?.typed ?? '')}
              onClose={() => setHandingIn(false)}
            />
          )}
        </>
      )}
    </>
  );
}

export default function StudentPage(): ReactNode {
  const say = useSay(text);
  const link = useTeachingPlace((away) => away.link) ?? '';
  const set = useMemo(() => attempt(() => setInLink(link)), [link]);
  return (
    <main className="practice" aria-label={say('practice')}>
      {set.ok ? <Homework key={link} set={set.value} /> : <Refusal cause={set.cause} />}
    </main>
  );
}
