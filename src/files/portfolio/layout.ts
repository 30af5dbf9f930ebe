/** How a list of policies is read. It is a stored format: add to its names, never change them. */
import * as v from 'valibot';
import type { Product } from '../../engine/portfolio/book';
import { withinField } from '../../engine/problem';
import { SEXES } from '../../engine/scenario';
import { parseScenario, refuseIssue, refuseNewer } from '../../engine/schema';
import { DATE_ORDERS } from '../grid/dates';

export const LAYOUT_VERSION = 1;

export const FIELDS = [
  'id',
  'plan',
  'sex',
  'age',
  'birth_date',
  'current_age',
  'term',
  'end_date',
  'end_age',
  'remaining_term',
  'premium_years',
  'premium_end_age',
  'premium_end_date',
  'benefit',
  'issue_date',
  'duration',
  'issue_year',
  'count',
  'status',
  'mode',
  'premium',
  'instalment',
  'currency',
  'booked',
] as const;
export type Field = (typeof FIELDS)[number];

/** Ways to say the same thing, of which a layout uses one. */
export const ALTERNATIVES: Field[][] = [
  ['age', 'birth_date', 'current_age'],
  ['term', 'end_date', 'end_age', 'remaining_term'],
  ['issue_date', 'duration', 'issue_year'],
  ['premium', 'instalment'],
  ['premium_years', 'premium_end_age', 'premium_end_date'],
];
export const AMOUNT_FIELDS = ['benefit', 'premium', 'instalment', 'booked'] as const;
export const SPAN_FIELDS = ['term', 'remaining_term', 'premium_years', 'duration'] as const;
export const DATE_FIELDS = ['birth_date', 'issue_date', 'end_date', 'premium_end_date'] as const;

export const MEANINGS = {
  sex: SEXES,
  status: ['in-force', 'paid-up', 'ended'],
  mode: [1, 2, 4, 12, 'single'],
} as const;
export type Coded = keyof typeof MEANINGS;
export const AGE_RULES = ['nearest', 'last', 'next'] as const;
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
  }),
  v.transform((product) => product as Product),
);

const layoutSchema = v.strictObject({
  version: v.optional(v.literal(LAYOUT_VERSION)),
  sheets: v.optional(v.pipe(v.array(v.string()), v.minLength(1))),
  hiddenRows: v.optional(v.picklist(['read', 'skip'])),
  /** How many lists stand side by side. */
  blocks: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(100))),
  /** Whether a line such as "Lapsed policies" gives the status of the rows under it. */
  sections: v.optional(v.boolean()),
  /** By heading, whether a column has the dates on which policies ended. */
  exits: v.optional(v.record(v.string(), v.boolean())),
  columns: v.optional(
    v.record(field, v.nullable(v.lazy((input) => (typeof input === 'object' ? columnSchema : v.string())))),
  ),
  every: v.optional(v.record(field, v.union([v.string(), v.number()]))),
  values: v.optional(
    v.strictObject({
      sex: v.optional(v.record(v.string(), v.picklist(MEANINGS.sex))),
      status: v.optional(v.record(v.string(), v.picklist(MEANINGS.status))),
      mode: v.optional(v.record(v.string(), v.picklist(MEANINGS.mode))),
    }),
  ),
  /** `null` sets a code's rows aside. */
  products: v.optional(v.record(v.string(), v.nullable(productSchema))),
  currencies: v.optional(v.record(v.string(), positive)),
  dates: v.optional(v.picklist(DATE_ORDERS)),
  ageRule: v.optional(v.picklist(AGE_RULES)),
});
export type Layout = v.InferOutput<typeof layoutSchema>;

/** A product is part of a scenario, and is checked as one. */
function checkProduct(code: string, product: Product): void {
  withinField(`products.${code}`, () =>
    parseScenario({
      mortality: { table: 'sult' },
      interest: { rate: 0 },
      ...product,
      policy: { plan: 'term', age: 0, benefit: 1, ...product.policy },
    }),
  );
}

export function parseLayout(input: unknown): Layout {
  refuseNewer(input, LAYOUT_VERSION);
  const result = v.safeParse(layoutSchema, input, { abortEarly: true });
  if (!result.success) refuseIssue(result.issues[0]);
  for (const [code, product] of Object.entries(result.output.products ?? {})) if (product) checkProduct(code, product);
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

/** `over` wins, key by key. What it says of a column adds to what was said of that heading. */
export function merged(under: Layout, over: Layout): Layout {
  const columns = { ...under.columns, ...over.columns };
  for (const name of FIELDS) {
    const [before, after] = [columnOf(under, name), columnOf(over, name)];
    if (before && after && before.heading === after.heading) columns[name] = { ...before, ...after };
  }
  const values = (['sex', 'status', 'mode'] as const).map(
    (name) => [name, { ...under.values?.[name], ...over.values?.[name] }] as const,
  );
  const parts = {
    columns,
    every: { ...under.every, ...over.every },
    values: Object.fromEntries(values.filter(([, codes]) => Object.keys(codes).length > 0)),
    products: { ...under.products, ...over.products },
    currencies: { ...under.currencies, ...over.currencies },
    exits: { ...under.exits, ...over.exits },
  };
  return {
    ...under,
    ...over,
    ...Object.fromEntries(Object.entries(parts).filter(([, part]) => Object.keys(part).length > 0)),
  };
}

/** Gives a heading to one field, or to none, and frees it from every other. */
export function withHeading(layout: Layout, heading: string, name: Field | undefined): Layout {
  const rivals = ALTERNATIVES.find((group) => name && group.includes(name)) ?? [];
  const freed = FIELDS.filter((each) => columnOf(layout, each)?.heading === heading || rivals.includes(each));
  return { columns: { ...Object.fromEntries(freed.map((each) => [each, null])), ...(name && { [name]: heading }) } };
}
