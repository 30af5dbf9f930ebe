/** How a list of policies is read. It is a stored format: add to its names, never change them. */
import { pickBy, uniq } from 'es-toolkit';
import * as v from 'valibot';
import { withinField, type Details } from '../../../engine/problem';
import { recordFor } from '../../../engine/record-for';
import { SEXES, type Product } from '../../../engine/scenario';
import { parseScenario, refuseIssue, refuseNewer } from '../../../engine/schema';
import { DATE_NUMBERS, DATE_ORDERS } from '../../../files/detect/dates';
import { warning, type Question } from '../../../files/detect/question';
import { ENCODINGS, SEPARATOR_NAMES } from '../../../files/grid/sheet';
import { FIELDS, fieldsGiving, recordOf, type Field, type Part } from '../../../text/fields';
import type { AnswerCode } from '../../../text/questions';
import { ANY_POLICY, EXIT_CAUSES } from '../../book';

export const LAYOUT_VERSION = 1;

export const MEANINGS = {
  sex: SEXES,
  status: ['in-force', 'paid-up', 'ended'],
  mode: [1, 2, 4, 12, 'single'],
  exit_cause: EXIT_CAUSES,
} as const;
export type Coded = keyof typeof MEANINGS;
export const CODED = Object.keys(MEANINGS) as Coded[];

/** The codes that a field's column is read by. A second life's sex shares the first's. */
export const codedAs = (field: Field): Coded | undefined =>
  field === 'second_sex' ? 'sex' : CODED.find((each) => each === field);

/** Doubts that the figures raise, which the user may take as they are. */
export const ACCEPTABLE = [
  'file-date',
  'earlier-date',
  'carried-curve',
  'assumed-surrender',
  'one-curve',
  'after-term',
  'rows-set-aside',
  'unread-column',
  'repeated-ids',
  'active-matured',
  'active-not-issued',
  'idle-rule',
  'table-closed',
  'one-sex-table',
  'rows-in-cell',
  'unmatched-ids',
  'purged-exits',
  'study-past-file',
  'exit-outside-cover',
] as const;

/** What a whole number of years is: the exact duration, the years completed, or the policy year that is running. */
export const DURATIONS = ['exact', 'completed', 'policy-year'] as const;

/** In a study, an exit with no date is left out, or taken to fall in the middle of the time that its policy is observed. */
export const UNDATED = ['left-out', 'within'] as const;
export const UNCAUSED = ['left-out', 'death', 'lapse'] as const;

export const AGE_RULES = ['nearest', 'last', 'next'] as const;
export const HIDDEN_ROWS = ['read', 'skip'] as const;
export const LATER_PARTS = ['set-aside', 'as-first'] as const;
export const UNITS = ['years', 'months', 'days'] as const;

const positive = v.pipe(v.number(), v.minValue(1e-12), v.maxValue(1e15));
const columnSchema = v.strictObject({
  heading: v.string(),
  times: v.optional(positive),
  unit: v.optional(v.picklist(UNITS)),
  /** How to read 1.234, and 1 M. */
  decimal: v.optional(v.picklist(['.', ','])),
  m: v.optional(v.picklist(['million', 'miliar'])),
  /** The amount is for all of a row's policies together. */
  ofRow: v.optional(v.boolean()),
  /** An extra mortality of 100% is the table's own rate, not twice that. */
  multiple: v.optional(v.boolean()),
  /** A booked amount is in its row's currency. */
  ownCurrency: v.optional(v.boolean()),
  /** A blank premium is the one that the basis gives, and a blank booked amount 0; or the row is set aside. */
  blank: v.optional(v.picklist(['usual', 'set-aside'])),
});
export type Column = v.InferOutput<typeof columnSchema>;

const field = v.picklist(FIELDS);
const any = v.optional(v.unknown());
const productSchema = v.pipe(
  v.strictObject({
    policy: v.optional(v.looseObject({})),
    interest: any,
    mortality: any,
    mortalityBySex: any,
    zillmer: any,
    expenses: any,
    bestEstimate: v.optional(v.looseObject({})),
    mortalityTimes: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(1000))),
  }),
  v.transform((product) => product as Product),
);

const isoDate = v.optional(v.pipe(v.string(), v.isoDate()));
const ruleSchema = v.strictObject({
  when: v.optional(v.record(v.string(), v.array(v.pipe(v.union([v.string(), v.number()]), v.transform(String))))),
  issued: v.optional(v.strictObject({ from: isoDate, until: isoDate })),
  use: productSchema,
});
export type Rule = v.InferOutput<typeof ruleSchema>;

type Codes<Meanings extends v.PicklistOptions> = v.GenericSchema<Record<string, Meanings[number] | null>>;

/** What each code of a column means. `null` sets its rows aside. */
const codesMeaning = <const Meanings extends v.PicklistOptions>(
  meanings: Meanings,
): v.OptionalSchema<Codes<Meanings>, undefined> => v.optional(v.record(v.string(), v.nullable(v.picklist(meanings))));

const layoutSchema = v.strictObject({
  version: v.optional(v.literal(LAYOUT_VERSION)),
  sheets: v.optional(v.pipe(v.array(v.string()), v.minLength(1))),
  separator: v.optional(v.picklist(SEPARATOR_NAMES)),
  encoding: v.optional(v.picklist(ENCODINGS)),
  /** The line of the headings, or 0 where there are none, and the last line to read. */
  headerRow: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
  lastRow: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  /** What becomes of the rows under later headings, or a later scale, that differ from the first. */
  laterParts: v.optional(v.picklist(LATER_PARTS)),
  hiddenRows: v.optional(v.picklist(HIDDEN_ROWS)),
  /** How many lists stand side by side. */
  blocks: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(100))),
  /** Whether a line such as "Lapsed policies" gives the status of the rows under it. */
  sections: v.optional(v.boolean()),
  /** By heading, whether a column has the dates on which policies ended. */
  exits: v.optional(v.record(v.string(), v.boolean())),
  /** Whether a row stays in force when its status says so and its date of exit has passed. */
  reinstated: v.optional(v.boolean()),
  columns: v.optional(
    v.record(field, v.nullable(v.lazy((input) => (typeof input === 'object' ? columnSchema : v.string())))),
  ),
  every: v.optional(v.record(field, v.union([v.string(), v.number()]))),
  values: v.optional(
    v.strictObject({
      sex: codesMeaning(MEANINGS.sex),
      status: codesMeaning(MEANINGS.status),
      mode: codesMeaning(MEANINGS.mode),
      exit_cause: codesMeaning(MEANINGS.exit_cause),
    }),
  ),
  rules: v.optional(v.pipe(v.array(ruleSchema), v.maxLength(1000))),
  accepted: v.optional(v.array(v.picklist(ACCEPTABLE))),
  /** `null` sets a code's rows aside. */
  products: v.optional(v.record(v.string(), v.nullable(productSchema))),
  currencies: v.optional(v.record(v.string(), positive)),
  dates: v.optional(v.picklist(DATE_ORDERS)),
  dateNumbers: v.optional(v.picklist(DATE_NUMBERS)),
  ageRule: v.optional(v.picklist(AGE_RULES)),
  durations: v.optional(v.picklist(DURATIONS)),
  undatedExits: v.optional(v.record(v.picklist([...EXIT_CAUSES, 'unknown']), v.picklist(UNDATED))),
  uncausedExits: v.optional(v.picklist(UNCAUSED)),
  /** The questions, in words, that a command answered by a guess when it wrote this layout. */
  guessed: v.optional(v.array(v.string())),
});
export type Layout = v.InferOutput<typeof layoutSchema>;

/** A product is part of a scenario, and is checked as one. */
export function checkProduct(path: string, { mortalityTimes, bestEstimate, ...product }: Product): void {
  const second: object | undefined = product.policy?.secondLife;
  const whole = {
    mortality: { table: 'sult' },
    interest: { rate: 0 },
    ...product,
    // A product may say no more of a second life than which death it pays on.
    policy: {
      ...ANY_POLICY,
      ...product.policy,
      secondLife: second && { ...{ age: 0, mortality: { table: 'sult' } }, ...second },
    },
    bestEstimate: bestEstimate && { discount: { rate: 0 }, ...bestEstimate },
  };
  withinField(path, () => parseScenario(whole));
}

export function parseLayout(input: unknown): Layout {
  refuseNewer(input, LAYOUT_VERSION);
  const result = v.safeParse(layoutSchema, input, { abortEarly: true });
  if (!result.success) refuseIssue(result.issues[0]);
  for (const [code, product] of Object.entries(result.output.products ?? {}))
    if (product) checkProduct(`products.${code}`, product);
  result.output.rules?.forEach(({ use }, place) => checkProduct(`rules.${place}.use`, use));
  return result.output;
}

export const writeLayout = (layout: Layout): string =>
  `${JSON.stringify({ version: LAYOUT_VERSION, ...layout }, null, 2)}\n`;

export function columnOf({ columns }: Layout, name: Field): Column | undefined {
  const column = columns?.[name];
  return typeof column === 'string' ? { heading: column } : (column ?? undefined);
}

/** A code is a user's text, and may be named like something that every object has. */
export const entryOf = <Value>(record: Record<string, Value> | undefined, code: string): Value | undefined =>
  record && Object.hasOwn(record, code) ? record[code] : undefined;

const RECORDS = ['every', 'products', 'currencies', 'exits', 'undatedExits'] as const;

/** A later layout wins, key by key. What it says of a column adds to what was said of that heading. */
export function merged(...layouts: Layout[]): Layout {
  const whole: Layout = Object.assign({}, ...layouts);
  const join = <Part>(parts: (Part | undefined)[]): Part | undefined =>
    parts.some(Boolean) ? Object.assign({}, ...parts) : undefined;
  for (const key of RECORDS)
    if (key in whole) Object.assign(whole, { [key]: join(layouts.map((layout) => layout[key])) });
  if (whole.accepted) whole.accepted = [...new Set(layouts.flatMap(({ accepted = [] }) => accepted))];
  if (whole.values)
    whole.values = pickBy(
      recordFor(CODED, (name) => join(layouts.map(({ values }) => values?.[name]))),
      Boolean,
    ) as Layout['values'];
  if (whole.columns) whole.columns = {};
  for (const layout of layouts)
    for (const [name, column] of Object.entries(layout.columns ?? {}) as [Field, Column | string | null][]) {
      const [before, after] = [columnOf(whole, name), columnOf(layout, name)];
      whole.columns = {
        ...whole.columns,
        [name]: before && before.heading === after?.heading ? { ...before, ...after } : column,
      };
    }
  return whole;
}

/** The field that gives this part: one with a column, or else one with a value for every row. */
export const fieldFor = (layout: Layout, part: Part): Field | undefined =>
  fieldsGiving(part).find((each) => columnOf(layout, each)) ??
  fieldsGiving(part).find((each) => layout.every?.[each] !== undefined);

export const knownHeadings = (layout: Layout): string[] =>
  FIELDS.flatMap((each) => columnOf(layout, each)?.heading ?? []);

export const exitHeadings = ({ exits = {} }: Layout): string[] =>
  Object.keys(exits).filter((heading) => exits[heading]);

export const ruleHeadings = ({ rules = [] }: Layout): string[] =>
  uniq(rules.flatMap(({ when = {} }) => Object.keys(when)));

/** Every heading that a layout names: for a field, for dates of exit or in a rule. */
export const headingsInUse = (layout: Layout): string[] => [
  ...knownHeadings(layout),
  ...exitHeadings(layout),
  ...ruleHeadings(layout),
];

/** An issue age and a current age give the duration between them. */
export const hasTwoAges = (layout: Layout): boolean =>
  Boolean(columnOf(layout, 'age') && columnOf(layout, 'current_age'));

/** What a column may be used as: a field, or the dates on which policies ended. */
export type Role = Field | 'exit_date';

export const roleOf = (layout: Layout, heading: string): Role | undefined =>
  FIELDS.find((each) => columnOf(layout, each)?.heading === heading) ??
  (entryOf(layout.exits, heading) ? 'exit_date' : undefined);

/** Gives a heading one role, or none, and frees it from every other. */
export function withHeading(layout: Layout, heading: string, role: Role | undefined): Layout {
  const name = role === 'exit_date' ? undefined : role;
  // The status may give the cause as well, and stays the status.
  if (name === 'exit_cause' && columnOf(layout, 'status')?.heading === heading)
    return { columns: { exit_cause: heading } };
  // With nothing else to tell a duration by, an issue age and a current age give it together.
  const givesDuration =
    (name === 'age' || name === 'current_age') && !fieldsGiving('start').some((each) => columnOf(layout, each));
  const rivals = name && !givesDuration ? fieldsGiving(recordOf(name).gives) : [];
  const freed = FIELDS.filter((each) => columnOf(layout, each)?.heading === heading || rivals.includes(each));
  return {
    columns: { ...Object.fromEntries(freed.map((each) => [each, null])), ...(name && { [name]: heading }) },
    ...(!name && { exits: { [heading]: role === 'exit_date' } }),
    ...(name && entryOf(layout.exits, heading) && { exits: { [heading]: false } }),
  };
}

/** A doubt that stops the figures until the layout lists its code as `accepted`. */
export function doubtOf(
  layout: Layout,
  code: (typeof ACCEPTABLE)[number],
  details: Details = {},
  answer: AnswerCode = 'anyway',
): Question<Layout> {
  return {
    ...warning<Layout>(code, 'accepted', details),
    answers: [{ code: answer, sets: { accepted: [code] }, accepts: true }],
    open: !layout.accepted?.includes(code),
  };
}
