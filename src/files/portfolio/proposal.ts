/** A layout in the making. What the user has said stands; the rest is proposed, and each doubt is a question. */
import type { Details } from '../../engine/problem';
import type { QuestionCode } from '../../text/questions';
import type { Answer, Question } from '../question';
import { merged, type Layout } from './layout';

export type Choice = Question<Layout>;

export class Proposal {
  layout: Layout;
  readonly choices: Choice[] = [];

  constructor(
    readonly given: Layout,
    readonly offered: Layout = {},
  ) {
    this.layout = given;
  }

  set(part: Layout): void {
    this.layout = merged(this.layout, part);
  }

  /** Takes the answer at `proposed`. */
  choose(
    code: QuestionCode,
    key: string,
    details: Details,
    cells: string[],
    answers: Answer<Layout>[],
    proposed: number,
    open: boolean,
  ): void {
    this.choices.push({
      code,
      key,
      details,
      cells: cells.slice(0, 3).map((cell) => cell.slice(0, 40)),
      answers,
      proposed,
      open,
    });
    if (proposed >= 0) this.set(answers[proposed].sets);
  }
}
