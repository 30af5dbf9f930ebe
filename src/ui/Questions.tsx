import { useId, type ReactNode } from 'react';
import type { Question } from '../files/detect/question';
import { wordAnswer, wordQuestion } from '../text/questions';
import { MainButton } from './buttons';
import { useLanguage } from './hooks';
import { uiText } from './text';

interface Props<Settings> {
  question: Question<Settings>;
  chosen?: number;
  onChoose: (answer: number) => void;
  /** Stands in place of the list of answers. */
  control?: (id: string) => ReactNode;
  /** What the answers do to the figure. */
  effect?: string;
  children?: ReactNode;
}

/** A question about a file, with a few of its cells and the answers. It goes in a list of the class `questions`. */
export function QuestionItem<Settings>({
  question,
  chosen = question.proposed,
  onChoose,
  control,
  effect,
  children,
}: Props<Settings>): ReactNode {
  const [id, language] = [useId(), useLanguage()];
  return (
    <li>
      <div>
        <label htmlFor={id}>{wordQuestion(question, language)}</label>
        {question.cells.length > 0 && (
          <p className="samples">
            {question.cells.map((cell, index) => (
              <code key={index}>{cell}</code>
            ))}
          </p>
        )}
        {effect && <p className="aside">{effect}</p>}
      </div>
      <div className="answer">
        {control?.(id) ?? (
          <select
            id={id}
            value={chosen}
            aria-invalid={chosen < 0}
            onChange={({ target }) => onChoose(Number(target.value))}
          >
            {chosen < 0 && <option value={-1}>{uiText(language)('choose')}</option>}
            {question.answers.map((answer, index) => (
              <option key={index} value={index}>
                {wordAnswer(answer, language)}
              </option>
            ))}
          </select>
        )}
        {children}
      </div>
    </li>
  );
}

/** Goes on with the proposed answers. It waits for any question that has none. */
export function AcceptButton({
  questions,
  onAccept,
}: {
  questions: Question<unknown>[];
  onAccept: () => void;
}): ReactNode {
  const say = uiText(useLanguage());
  const isUnanswered = questions.some(({ open, proposed }) => open && proposed < 0);
  return (
    <div className="row actions">
      <MainButton label={say('acceptAnswers')} disabled={isUnanswered} onClick={onAccept} />
    </div>
  );
}

/** Questions whose answers take effect at once. One with a single answer has nothing to choose. */
export function Questions<Settings>({
  questions,
  onAnswer,
}: {
  questions: Question<Settings>[];
  onAnswer: (sets: Settings) => void;
}): ReactNode {
  const language = useLanguage();
  if (questions.length === 0) return null;
  return (
    <ul className={questions.some(({ open }) => open) ? 'questions open' : 'questions'}>
      {questions.map((question, index) =>
        question.answers.length === 1 ? (
          <li key={index} className="warning">
            {wordQuestion(question, language)}
          </li>
        ) : (
          <QuestionItem
            key={index}
            question={question}
            onChoose={(answer) => onAnswer(question.answers[answer].sets)}
          />
        ),
      )}
    </ul>
  );
}
