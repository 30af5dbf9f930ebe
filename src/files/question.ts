/** A doubt about a file that could change a figure. Every reader asks in this one form. */
import type { Details } from '../engine/problem';
import type { AnswerCode, QuestionCode } from '../text/questions';

export interface Answer<Settings> {
  code: AnswerCode;
  details?: Details;
  /** What choosing it adds to the reader's settings. */
  sets: Settings;
}

export interface Question<Settings> {
  code: QuestionCode;
  details: Details;
  /** A few of the file's own cells. */
  cells: string[];
  answers: Answer<Settings>[];
  /** The place of the answer that the reading follows, or −1 where none is sound. */
  proposed: number;
  /** The flag or layout key that answers it. */
  key: string;
  /** One that is not open is settled, by the file or by the user, and is listed only so that it can be changed. */
  open: boolean;
}

export const openOnes = <Settings>(choices: Question<Settings>[]): Question<Settings>[] =>
  choices.filter(({ open }) => open);

/** Gathers the choices of a reader whose settings are each one flag. */
export class Asking<Settings extends object> {
  readonly choices: Question<Settings>[] = [];

  constructor(private readonly given: Settings) {}

  /** The user's setting, or else the proposed one. It is a question if the user has not said and there is `doubt`. */
  settle<Name extends keyof Settings & string, Value extends NonNullable<Settings[Name]>>(
    name: Name,
    code: QuestionCode,
    options: readonly Value[],
    proposed: Value,
    doubt: boolean,
    details: Details = {},
    cells: string[] = [],
    answerOf = (value: Value): AnswerCode | Omit<Answer<Settings>, 'sets'> => value as AnswerCode,
  ): Value {
    const value = options.find((option) => option === this.given[name]) ?? proposed;
    const answers = options.map((option) => {
      const answer = answerOf(option);
      return { ...(typeof answer === 'string' ? { code: answer } : answer), sets: { [name]: option } as Settings };
    });
    const key = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)} ${options.join('|')}`;
    this.choices.push({
      code,
      details,
      cells: cells.slice(0, 3),
      answers,
      proposed: options.indexOf(value),
      key,
      open: doubt && this.given[name] === undefined,
    });
    return value;
  }

  /** A doubt that no setting can remove, only another choice of what to read. */
  warn(code: QuestionCode, key: string, details: Details = {}): void {
    this.choices.push({
      code,
      details,
      cells: [],
      answers: [{ code: 'anyway', sets: {} as Settings }],
      proposed: 0,
      key,
      open: true,
    });
  }
}
