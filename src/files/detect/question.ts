/** How every reader turns what it has found into a reading, and into a question where there is doubt. */
import type { Details } from '../../engine/problem';
import type { FileNotice } from '../../text/file-notices';
import type { AnswerCode, QuestionCode } from '../../text/questions';

/** What the file `stated`, what is `likely` from it, and a `guess`. */
export type Certainty = 'stated' | 'likely' | 'guess';

export interface Finding<Value> {
  /** There is none where nothing can soundly be proposed. */
  value: Value | undefined;
  certainty: Certainty;
  /** A few of the file's own cells. */
  evidence?: string[];
  /** See `Question`. */
  blind?: boolean;
}

/** A finding that proposes a value. */
export type Found<Value> = Finding<Value> & { value: Value };

export interface Answer<Settings> {
  code: AnswerCode;
  details?: Details;
  /** What choosing it adds to the reader's settings. */
  sets: Settings;
  /** It changes nothing, and takes the doubt as it is. */
  accepts?: true;
}

export interface Question<Settings> {
  code: QuestionCode;
  details: Details;
  cells: string[];
  answers: Answer<Settings>[];
  /** The place of the answer that the reading follows, or −1 where none is sound. */
  proposed: number;
  /** The flag or layout key that answers it. */
  key: string;
  /** One that is not open is settled, by the file or by the user, and is listed only so that it can be changed. */
  open: boolean;
  /** Nothing in the file speaks for its proposal, so the page leaves the choice to the user. */
  blind?: boolean;
}

/** An answer's words, without what it sets. */
export type Wording = Omit<Answer<unknown>, 'sets'>;

export const asWord = (code: AnswerCode): Wording => ({ code });
export const asName = (name: string | number): Wording => ({ code: 'named', details: { name: String(name) } });
export const asScale = (times: number): Wording => ({ code: times === 1 ? 'as-written' : 'times', details: { times } });

/** What is in question, what was found, and what else it could be. */
export interface Matter<Value> {
  code: QuestionCode;
  details?: Details;
  finding: Finding<Value>;
  options: readonly Value[];
}

export interface Choice<Value, Settings> extends Matter<Value> {
  key: string;
  /** What the user has said, which stands. */
  given?: Value;
  answer: (option: Value) => Answer<Settings>;
}

/** The choices that one reading of a file rests on. `given` are the user's settings. */
export class Choices<Settings> {
  readonly questions: Question<Settings>[] = [];

  constructor(readonly given: Settings) {}

  /** The value to read by. Its question is open if it rests on a guess that the user has not settled. */
  settle<Value>(choice: Choice<Value, Settings>): Value | undefined {
    const { code, key, details = {}, finding, given, answer } = choice;
    const value = given === undefined ? finding.value : given;
    const options = value === undefined || choice.options.includes(value) ? choice.options : [...choice.options, value];
    this.questions.push({
      code,
      key,
      details,
      cells: (finding.evidence ?? []).slice(0, 3).map((cell) => cell.slice(0, 40)),
      answers: options.map(answer),
      proposed: value === undefined ? -1 : options.indexOf(value),
      open: given === undefined && finding.certainty === 'guess',
      ...(finding.blind && given === undefined && { blind: true }),
    });
    return value;
  }

  /** The same, for a choice that one setting answers. */
  setting<Name extends keyof Settings & string, Value extends NonNullable<Settings[Name]>>(
    name: Name,
    doubt: Matter<Value> & { finding: Found<Value>; key?: string; given?: Value },
    word: (option: Value) => Wording,
  ): Value {
    const answer = (option: Value): Answer<Settings> => ({ ...word(option), sets: { [name]: option } as Settings });
    const given = (this.given[name] ?? undefined) as Value | undefined;
    return this.settle({ key: this.keyOf(name, doubt.options), given, ...doubt, answer }) ?? doubt.finding.value;
  }

  /** A flag is named as its setting is. */
  protected keyOf(name: string, options: readonly unknown[]): string {
    return `--${name} ${options.join('|')}`;
  }

  warn(code: QuestionCode, key: string, details?: Details): void {
    this.questions.push(warning(code, key, details));
  }
}

export const found = <const Value>(value: Value, certainty: Certainty, evidence?: string[]): Found<Value> => ({
  value,
  certainty,
  evidence,
});

/** A finding that is a guess where there is doubt, and otherwise likely. */
export const guessedIf = <const Value>(doubt: unknown, value: Value, evidence?: string[]): Found<Value> =>
  found(value, doubt ? 'guess' : 'likely', evidence);

/** A doubt with nothing to choose from. Its one answer takes it as it is. */
export function warning<Settings>(
  code: QuestionCode,
  key: string,
  details: Details = {},
  sets = {} as Settings,
): Question<Settings> {
  return { code, key, details, cells: [], answers: [{ code: 'anyway', sets, accepts: true }], proposed: 0, open: true };
}

/** A notice that casts doubt on a figure, as a question. */
export const noticed = <Settings>({ code, ...details }: FileNotice, key: string): Question<Settings> =>
  warning(code, key, details);

export const openOnes = <Settings>(choices: Question<Settings>[]): Question<Settings>[] =>
  choices.filter(({ open }) => open);

/** The answer that the page may offer as already chosen. */
export const proposedAnswer = <Settings>({
  answers,
  proposed,
  blind,
}: Question<Settings>): Answer<Settings> | undefined => (blind ? undefined : answers[proposed]);

/** The place of the answer whose effect the others are measured against. */
export const referenceOf = ({ proposed }: Question<unknown>): number => Math.max(0, proposed);
