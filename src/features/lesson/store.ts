/** The positions of the lesson's own sliders. They outlive a change of scene, and touch no other work. */

import { create } from 'zustand';
import type { MethodId } from '../../engine/valuation';
import { useTeachingPlace } from '../../state/places';

export interface Handles {
  year: number;
  /** Its place in the fund's range. */
  premium: number;
  /** These two are percents of the net premium. */
  firstExpenses: number;
  alpha?: number;
  repayBy: number;
  /** Until it is moved, it is that of the question. */
  premiumYears?: number;
  term: number;
  picked: MethodId | 'yours';
}

interface LessonState extends Handles {
  /** By scene, the place of the answer that was guessed, or `SKIPPED`. */
  guesses: Partial<Record<string, number>>;
  wordsHidden: boolean;
  /** The premium years that have been tried in the scene on min(h, 20). */
  tried: [least: number, most: number];
}

export const SKIPPED = -1;

const START = {
  year: 0,
  premium: 60,
  firstExpenses: 76,
  alpha: undefined,
  repayBy: 25,
  premiumYears: undefined,
  term: 0,
  picked: 'illinois',
  guesses: {},
  tried: [2, 2],
} satisfies Partial<LessonState>;

export const useLesson = create<LessonState>(() => ({ ...START, wordsHidden: false }));

export const move = (handles: Partial<Handles>): void => useLesson.setState(handles);

export const useHandle = <Name extends keyof Handles>(name: Name): Handles[Name] => useLesson((state) => state[name]);

// Another policy starts with its handles at rest and its guesses unmade.
useTeachingPlace.subscribe((now, before) => now.lessonPolicy !== before.lessonPolicy && useLesson.setState(START));

/** The place of the answer that was guessed. It is `undefined` while the guess is still to be made. */
export const useGuess = (scene: string): number | undefined =>
  useLesson(({ guesses, wordsHidden }) => guesses[scene] ?? (wordsHidden ? SKIPPED : undefined));

export const guess = (scene: string, answer: number): void =>
  useLesson.setState(({ guesses }) => ({ guesses: { ...guesses, [scene]: answer } }));

/** Shows a scene's answer, as Next does, whether or not a guess was made. */
export function settle(scene: string, handles: Partial<Handles> = {}): void {
  useLesson.setState(({ guesses }) => ({ ...handles, guesses: { [scene]: SKIPPED, ...guesses } }));
}
