import type { ReactNode } from 'react';
import {
  LONGEST_WORDING,
  MOST_QUESTIONS,
  newQuestion,
  USUAL_FIGURES,
  type HomeworkQuestion,
  type HomeworkSet,
} from '../../homework/set';
import type { StudentVariant } from '../../homework/variant';
import { BLANKS, unknownBlank, usualWording, wordQuestionOf, writeAnswer } from '../../homework/wording';
import { editSet } from '../../state/homework';
import { asGesture, endGesture } from '../../state/work';
import { LANGUAGES } from '../../text/numbers';
import { IconButton } from '../../ui/buttons';
import { binder } from '../../ui/fields/bind';
import { TextArea } from '../../ui/fields/controls';
import { NumberField, OptionalField } from '../../ui/fields/NumberField';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { Menu } from '../../ui/Menu';
import { text } from './text';

const USUAL_IDS = Object.keys(USUAL_FIGURES) as (keyof typeof USUAL_FIGURES)[];

function QuestionCard({
  set: { questions },
  place,
  variant,
}: {
  set: HomeworkSet;
  place: number;
  variant?: StudentVariant;
}): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const [question, number] = [questions[place], { number: place + 1 }];
  const edit = (change: Partial<HomeworkQuestion>): void =>
    editSet({ questions: questions.with(place, { ...question, ...change }) });
  const bind = binder(question, edit);
  const wording = question.wording ?? usualWording(question.figure, language);
  const [blank, asked] = [unknownBlank(wording), variant?.asked.find((each) => each.question.id === question.id)];
  return (
    <li className="card" onBlur={endGesture}>
      <TextArea
        rows={2}
        label={say('wording', number)}
        value={wording}
        maxLength={LONGEST_WORDING}
        error={blank && say('unknownBlank', { blank })}
        onChange={(to) => asGesture(`wording ${question.id}`, () => edit({ wording: to }))}
      />
      {variant && asked && (
        <p className="aside">
          {say('preview', {
            question: wordQuestionOf(variant, asked, language),
            answer: writeAnswer(asked, variant.model, language),
          })}
        </p>
      )}
      <div className="bar">
        <div className="controls">
          <NumberField label={say('marksOf')} kind="count" within={[1, 100]} {...bind('marks')} />
          {question.figure.source !== 'meeting' && (
            <OptionalField
              label={say('margin')}
              kind="percent"
              within={[0, 1]}
              placeholder={say('lastDigit')}
              {...bind('margin')}
            />
          )}
        </div>
        {place > 0 && (
          <IconButton
            name="up"
            label={say('up', number)}
            onClick={() => editSet({ questions: questions.toSpliced(place - 1, 2, question, questions[place - 1]) })}
          />
        )}
        <IconButton
          name="delete"
          label={say('remove', number)}
          onClick={() => editSet({ questions: questions.toSpliced(place, 1) })}
        />
      </div>
    </li>
  );
}

export function QuestionList({ set, variant }: { set: HomeworkSet; variant?: StudentVariant }): ReactNode {
  const [say, term, language] = [useSay(text), useTerms(), useLanguage()];
  const nameOf = (id: (typeof USUAL_IDS)[number]): string =>
    id === 'reserve' || id === 'netReserve' || id === 'cashValue' || id === 'profit'
      ? say(`usual:${id}`)
      : term(id === 'premium' ? 'netPremium' : id).normalize('NFKC');
  return (
    <>
      <ol className="stack" aria-label={say('questionList')}>
        {set.questions.map(({ id }, place) => (
          <QuestionCard key={id} set={set} place={place} variant={variant} />
        ))}
      </ol>
      {set.questions.length < MOST_QUESTIONS && (
        <div className="row">
          <Menu
            label={say('add')}
            items={() =>
              USUAL_IDS.map((id) => ({
                label: nameOf(id),
                run: () => editSet({ questions: [...set.questions, newQuestion(USUAL_FIGURES[id])] }),
              }))
            }
          />
        </div>
      )}
      <p className="aside">
        {say('blanks', { blanks: BLANKS.map((names) => `{${names[LANGUAGES.indexOf(language)]}}`).join(' ') })}
      </p>
    </>
  );
}
