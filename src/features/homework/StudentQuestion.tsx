import { useState, type ReactNode } from 'react';
import { readAnswer, slipOf, verdictOn } from '../../homework/marking';
import { isWholeAnswer, type Asked, type StudentVariant } from '../../homework/variant';
import { homeworkText, wordQuestionOf } from '../../homework/wording';
import type { StudentAnswer } from '../../state/answers';
import { Button, LinkButton } from '../../ui/buttons';
import { TextArea } from '../../ui/fields/controls';
import { useLanguage, useSay } from '../../ui/hooks';
import { lazyPart } from '../../ui/Part';
import { uiText } from '../../ui/text';
import { stepOfFigure } from '../../working/figures';
import { text } from './text';

const Steps = lazyPart(() => import('../../ui/Steps'));

interface Props {
  variant: StudentVariant;
  asked: Asked;
  isMarkedAtOnce: boolean;
  answer?: StudentAnswer;
  setAnswer: (answer: StudentAnswer) => void;
}

/** One question on the student's page. */
export function StudentQuestion({
  variant,
  asked,
  isMarkedAtOnce,
  answer: { typed, checked } = { typed: '', checked: false },
  setAnswer,
}: Props): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const [worked, setWorked] = useState(false);
  const { question, step } = asked;
  const given = checked ? readAnswer(typed, step, language) : undefined;
  const verdict = given && isMarkedAtOnce && verdictOn(asked, given);
  // A known slip is a better reason than rounding, even for an answer that is close.
  const slip =
    given && (verdict === 'wrong' || verdict === 'close') ? slipOf(variant, asked, given, language)?.words : undefined;
  const settle = (): void => setAnswer({ typed, checked: true });
  return (
    <li className="card stack">
      <form
        className="row answering"
        onSubmit={(event) => (event.preventDefault(), settle())}
        onBlur={() => !isMarkedAtOnce && typed.trim() && settle()}
      >
        <TextArea
          rows={1}
          label={wordQuestionOf(variant, asked, language)}
          value={typed}
          maxLength={40}
          onChange={(to) => setAnswer({ typed: to, checked: false })}
          error={
            checked && !given
              ? uiText(language)(typed.trim() ? 'notANumber' : 'enterNumber', { text: typed })
              : undefined
          }
        />
        {isMarkedAtOnce && <Button type="submit" label={say('check')} />}
        <span className="aside">{homeworkText(language)('marks', { count: question.marks })}</span>
      </form>
      {verdict && (
        <p role="status" className={`mark ${verdict}`}>
          <b>
            {say(
              verdict === 'right' && (question.margin || isWholeAnswer(step))
                ? 'rightWithin'
                : verdict === 'close' && slip
                  ? 'wrong'
                  : verdict,
            )}
          </b>{' '}
          {verdict === 'wrong' ? (slip ?? say('noSlip')) : slip}{' '}
          {!worked && <LinkButton label={say('showWorking')} onClick={() => setWorked(true)} />}
        </p>
      )}
      {worked && (
        <Steps
          target={question}
          first={(commutation) => stepOfFigure(variant.model, question.figure, variant, commutation) ?? step}
          benefit={variant.model.contract.benefit}
          onClose={() => setWorked(false)}
        />
      )}
    </li>
  );
}
