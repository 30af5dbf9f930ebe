/** How every reader turns what it has found into a reading, and into a question where there is doubt. */
import type { Details } from '../../engine/problem';
import type { AnswerCode, QuestionCode } from '../../text/questions';

/** What the file `stated`, what is `likely` from it, and a `guess`. */
export type Certainty = 'stated' | 'likely' | 'guess';

export interface Finding<Value> {
  /** There is none where nothing can soundly be proposed. */
  value: Value | undefined;
  certainty: Certainty;
  /** A few of the file's own cells. */
  evidence?: string[];
}

export interface Answer<Settings> {
  code: AnswerCode;
  details?: Details;
  /** What choosing it adds to the reader's settings. */
  sets: Settings;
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
}

export interface Choice<Value, Settings> {
  code: QuestionCode;
  key: string;
  details?: Details;
  finding: Finding<Value>;
  /** What the user has said, which stands. */
  given?: Value;
  options: readonly Value[];
  answer: (option: Value) => Answer<Settings>;
}

/** The value to read by. The choice joins `choices`, and is open if it rests on a guess that the user has not settled. */
export function settle<Value, Settings>(
  choices: Question<Settings>[],
  choice: Choice<Value, Settings> & { finding: { value: Value } },
): Value;
export function settle<Value, Settings>(
  choices: Question<Settings>[],
  choice: Choice<Value, Settings>,
): Value | undefined;
export function settle<Value, Settings>(
  choices: Question<Settings>[],
  choice: Choice<Value, Settings>,
): Value | undefined {
  const { code, key, details = {}, finding, given, answer } = choice;
  const value = given === undefined ? finding.value : given;
  const options = value === undefined || choice.options.includes(value) ? choice.options : [...choice.options, value];
  choices.push({
    code,
    key,
    details,
    cells: (finding.evidence ?? []).slice(0, 3).map((cell) => cell.slice(0, 40)),
    answers: options.map(answer),
    proposed: value === undefined ? -1 : options.indexOf(value),
    open: given === undefined && finding.certainty === 'guess',
  });
  return value;
}

export const found = <const Value>(
  value: Value,
  certainty: Certainty,
  evidence?: string[],
): Finding<Value> & { value: Value } => ({ value, certainty, evidence });

/** A finding that is a guess where there is doubt, and otherwise likely. */
export const guessedIf = <const Value>(
  doubt: unknown,
  value: Value,
  evidence?: string[],
): Finding<Value> & { value: Value } => found(value, doubt ? 'guess' : 'likely', evidence);

/** The parts of a choice that one setting answers, where the options are their own words and the flag is named as the setting is. */
export function bySetting<Settings, Name extends keyof Settings & string>(
  settings: Settings,
  name: Name,
  options: readonly (NonNullable<Settings[Name]> & AnswerCode)[],
): Pick<Choice<(typeof options)[number], Settings>, 'key' | 'given' | 'options' | 'answer'> {
  return {
    key: `--${name} ${options.join('|')}`,
    given: options.find((option) => option === settings[name]),
    options,
    answer: (option) => ({ code: option, sets: { [name]: option } as Settings }),
  };
}

/** A doubt with nothing to choose from. Its one answer takes it as it is. */
export function warning<Settings>(
  code: QuestionCode,
  key: string,
  details: Details = {},
  sets = {} as Settings,
): Question<Settings> {
  return { code, key, details, cells: [], answers: [{ code: 'anyway', sets }], proposed: 0, open: true };
}

export const openOnes = <Settings>(choices: Question<Settings>[]): Question<Settings>[] =>
  choices.filter(({ open }) => open);
