import { useId, type ReactNode } from 'react';
import type { Contract } from '../../engine/contract';
import type { Scenario } from '../../engine/scenario';
import { formatShort, formatSpoken } from '../../text/numbers';
import { Button, LinkButton } from '../../ui/buttons';
import type { Extent } from '../../ui/chart/scales';
import { useLanguage } from '../../ui/hooks';
import { Rich } from '../../ui/Rich';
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

export const Words = ({ children }: { children: string }): ReactNode => (
  <p className="words">
    <Rich>{children}</Rich>
  </p>
);

/** What the picture now shows, in words. */
export const Finding = ({ children, good }: { children: string; good?: boolean }): ReactNode => (
  <p className={good ? 'finding good' : 'finding'} aria-live="polite">
    <Rich>{children}</Rich>
  </p>
);

interface HandleProps {
  label: string;
  value: number;
  shown: string;
  range: Extent;
  onChange: (value: number) => void;
}

export function Handle({ label, value, shown, range: [min, max], onChange }: HandleProps): ReactNode {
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

/** Nothing is scored. The answer is drawn over the guess once it is made or skipped. */
export function Guess({
  scene,
  question,
  answers,
  onGuess,
}: {
  scene: string;
  question: string;
  answers: string[];
  onGuess?: (answer: number) => void;
}): ReactNode {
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
