import { useId, type ReactNode } from 'react';
import type { Contract } from '../../engine/contract';
import type { Scenario } from '../../engine/scenario';
import { formatShort, formatSpoken } from '../../text/numbers';
import { Button, LinkButton } from '../../ui/buttons';
import type { Extent } from '../../ui/chart/scales';
import { useLanguage } from '../../ui/hooks';
import { Rich } from '../../ui/Rich';
import { Picture, type Area } from './drawing';
import { guess, SKIPPED } from './store';
import { text } from './text';

/** What every scene is made of, beside its picture. */

export interface SceneProps {
  scenario: Scenario;
  contract: Contract;
}

export function useWords(): {
  say: ReturnType<typeof text>;
  write: (amount: number) => string;
  short: (amount: number) => string;
} {
  const language = useLanguage();
  return {
    say: text(language),
    write: (amount) => formatSpoken(amount, language),
    short: (amount) => formatShort(amount, language),
  };
}

interface FrameProps {
  /** What the scene is about. */
  words: string;
  draw: (area: Area) => ReactNode;
  /** What the picture now shows, in words. */
  finding: string;
  isGood?: boolean;
  /** What the picture is of, where the finding does not say it or would give the answer away. */
  title?: string;
  /** While it is open, a guess takes the place of the finding and the handles. */
  guess?: GuessProps | false;
  /** The handles. */
  children: ReactNode;
}

export function SceneFrame({ words, draw, finding, isGood, title, guess, children }: FrameProps): ReactNode {
  return (
    <>
      <p className="words">
        <Rich>{words}</Rich>
      </p>
      <Picture label={title ?? finding}>{draw}</Picture>
      {guess ? (
        <Guess {...guess} />
      ) : (
        <>
          <p className={isGood ? 'finding good' : 'finding'} aria-live="polite">
            <Rich>{finding}</Rich>
          </p>
          <div className="handles">{children}</div>
        </>
      )}
    </>
  );
}

interface HandleProps {
  label: string;
  value: number;
  shown?: string;
  range: Extent;
  onChange: (value: number) => void;
}

export function Handle({ label, value, shown = String(value), range: [min, max], onChange }: HandleProps): ReactNode {
  const id = useId();
  return (
    <div className="handle">
      <label htmlFor={id}>{label}</label>
      <b aria-hidden="true">{shown}</b>
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        value={value}
        aria-valuetext={shown}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </div>
  );
}

interface GuessProps {
  scene: string;
  question: string;
  answers: string[];
  onGuess?: (answer: number) => void;
}

/** Nothing is scored. The answer is drawn over the guess once it is made or skipped. */
function Guess({ scene, question, answers, onGuess }: GuessProps): ReactNode {
  const { say } = useWords();
  function choose(answer: number): void {
    guess(scene, answer);
    if (answer !== SKIPPED) onGuess?.(answer);
    // The buttons go, so the focus moves on to the handle that takes their place.
    requestAnimationFrame(() => document.querySelector<HTMLElement>('.lesson .handle input')?.focus());
  }
  return (
    <>
      <p className="finding asked">
        <b>{say('guessFirst')}</b> {question}
      </p>
      <div className="handles row" role="group" aria-label={say('yourGuess')}>
        {answers.map((answer, place) => (
          <Button key={place} label={answer} onClick={() => choose(place)} />
        ))}
        <LinkButton label={say('skip')} onClick={() => choose(SKIPPED)} />
      </div>
    </>
  );
}
