import { useState, type ReactNode } from 'react';
import { useNextReveals } from '../../../state/next-reveals';
import { Button } from '../../../ui/buttons';
import { Rich } from '../../../ui/Rich';
import { useWords } from '../parts';
import { drawQuiz } from '../quiz';

export function Quiz(): ReactNode {
  const { say } = useWords();
  const [questions, setQuestions] = useState(() => drawQuiz(Math.random));
  const [place, setPlace] = useState(0);
  const [chosen, setChosen] = useState<number>();
  // The way on stays open while the student reads why the other answers are wrong.
  const [solved, setSolved] = useState(false);
  const [isRevealed, setRevealed] = useState(false);
  const { asks, details, answers } = questions[place];
  const answer = chosen === undefined ? undefined : answers[chosen];
  const isLast = place === questions.length - 1;
  function goOn(): void {
    if (isLast) setQuestions(drawQuiz(Math.random));
    setPlace(isLast ? 0 : place + 1);
    setChosen(undefined);
    setSolved(false);
    setRevealed(false);
    document.querySelector<HTMLElement>('.quiz [role=group] button')?.focus();
  }
  function showAnswer(): void {
    setChosen(answers.findIndex(({ right }) => right));
    setSolved(true);
    setRevealed(true);
  }
  useNextReveals(solved ? !isLast && goOn : showAnswer);
  return (
    <div className="quiz">
      <p className="muted">{say('questionOf', { at: place + 1, of: questions.length })}</p>
      <h2 id="quiz-question" aria-live="polite">
        <Rich>{say(asks, details)}</Rich>
      </h2>
      <div role="group" aria-labelledby="quiz-question">
        {answers.map((each, index) => (
          <Button
            key={index}
            className={index === chosen ? (each.right ? 'right' : 'wrong') : undefined}
            label={say(each.says, each.details ?? {})}
            aria-pressed={index === chosen}
            onClick={() => (setChosen(index), setSolved(solved || Boolean(each.right)))}
          />
        ))}
      </div>
      <p role="status">
        {answer && (
          <Rich>{`${say(answer.right ? (isRevealed ? 'revealed' : 'right') : 'wrong')} ${say(answer.because, details)}`}</Rich>
        )}
      </p>
      {solved && (
        <Button
          className={isLast ? undefined : 'primary'}
          label={say(isLast ? 'otherQuestions' : 'nextQuestion')}
          onClick={goOn}
        />
      )}
    </div>
  );
}
