/** Everything that a link carries and that undo restores. The names are stored in links: add to them, never change them. */
import * as v from 'valibot';
import { ACCOUNT_FIGURES } from '../engine/accounts/figures';
import { habitsSchema } from '../engine/check/habits';
import { INPUT_IDS } from '../engine/inputs';
import { mapScenarioTables } from '../engine/mortality/tables-in';
import { CASE_FIGURES, MOST_CASES, type NamedCase } from '../engine/named-case';
import type { Shelf } from '../engine/plan-menu';
import { rateBookSchema } from '../engine/rate-book-options';
import { LIMITS, PLAN_IDS, type Mortality, type Scenario } from '../engine/scenario';
import { lawSchema, mortalitySchema, whole } from '../engine/schema';
import { METHOD_IDS, STATE_IDS } from '../engine/valuation';
import { MOST_YEARS_WORKED, SECTION_IDS } from '../files/word/section-ids';
import { ASKS } from '../homework/asks';

export const TABS = [
  'reserves',
  'cash',
  'profit',
  'risk',
  'sensitivity',
  'interest',
  'tables',
  'portfolio',
  'check',
] as const;
export const YEAR_COLUMNS = [
  'age',
  'q',
  'interest',
  'premium',
  'methodPremium',
  'benefitValue',
  'annuityValue',
  'insurance',
  'savings',
  'death',
  'toLiving',
  'alive',
  'expectedPremiums',
  'expectedClaims',
  'gap',
] as const;
export const SWEEP_INPUTS = [...INPUT_IDS, 'table', 'sex'] as const;
export const SWEEP_FIGURES = ['premium', 'reserve', 'gap', 'meetingYear'] as const;
export const MOST_POLICIES = 1e9;
export const MOST_SEED = 2 ** 31 - 1;

const share = v.pipe(v.number(), v.minValue(0), v.maxValue(1));
const finite = v.optional(v.pipe(v.number(), v.finite()));
/** A swept input. A range that is left out follows the scenario. */
const axis = v.object({ input: v.picklist(SWEEP_INPUTS), from: finite, to: finite, step: finite });

/** An input whose values are typed as a list. */
const listed = v.object({
  input: v.picklist(SWEEP_INPUTS),
  values: v.optional(v.pipe(v.array(v.pipe(v.number(), v.finite())), v.minLength(1), v.maxLength(MOST_CASES))),
});
const rateHistory = v.object({
  firstMonth: whole(0, 12 * 2300),
  monthsApart: whole(1, 1200),
  rates: v.array(v.pipe(v.number(), v.finite())),
});

export const viewSchema = v.object({
  tab: v.optional(v.picklist(TABS), 'reserves'),
  /** The methods drawn, and the one that the sentence speaks of. */
  methods: v.optional(v.pipe(v.array(v.picklist(METHOD_IDS)), v.maxLength(METHOD_IDS.length)), [
    'net-level',
    'illinois',
  ]),
  method: v.optional(v.picklist(METHOD_IDS), 'illinois'),
  year: v.optional(whole(0, LIMITS.age + 1), 1),
  /** A time between anniversaries. By default, the middle of the chosen year. */
  duration: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(LIMITS.age + 1))),
  columns: v.optional(v.array(v.picklist(YEAR_COLUMNS)), ['age', 'methodPremium', 'gap']),
  decimals: v.optional(whole(0, 12)),
  perThousand: v.optional(v.boolean(), false),
  seed: v.optional(whole(0, MOST_SEED), 2024),
  paths: v.optional(whole(1, LIMITS.paths), 10_000),
  example: v.optional(v.string()),
  firstChart: v.optional(v.picklist(['reserves', 'premiums']), 'reserves'),
  /** The reserve chart shows the reserves between anniversaries too. */
  sawtooth: v.optional(v.boolean()),
  /** The keys of the tables that are drawn beside the current one. */
  compared: v.optional(v.array(v.string()), []),
  comparing: v.optional(v.boolean(), false),
  /** The figure whose working is open. A premium is the one due from duration `year`; a reserve follows the chosen year. */
  working: v.optional(
    v.object({
      of: v.picklist(['reserve', 'premium', 'expenseReserve', 'deficiency', ...STATE_IDS]),
      series: v.picklist([...METHOD_IDS, 'gross']),
      year: v.optional(whole(0, LIMITS.age + 1)),
    }),
  ),
  /** The parts of the open working that have been opened in turn, by name and place. `of` names its figure. */
  trail: v.optional(
    v.object({
      of: v.string(),
      path: v.pipe(v.array(v.object({ name: v.string(), index: whole(0, 1000) })), v.maxLength(500)),
      commutation: v.optional(v.boolean()),
    }),
  ),
  /** The fold that sets out one year is open. */
  withinYear: v.optional(v.boolean()),
  /** What Tables shows, the key of the table that ratios are to, and what a rate book is asked for. */
  tablesView: v.optional(v.picklist(['compare', 'make', 'rate-book'])),
  reference: v.optional(v.string()),
  rateBook: v.optional(rateBookSchema),
  /** The panel that fits a law is open. */
  fitting: v.optional(v.boolean()),
  /** The figures whose working is open on the Risk and Cash values tabs. */
  riskWorking: v.optional(
    v.picklist(['mean', 'deviation', 'chancePositive', 'percentile', 'total', 'passes', 'premium']),
  ),
  cashWorking: v.optional(
    v.picklist(['adjustedPremium', 'cashValue', 'surrenderCharge', 'paidUp', 'extendedTerm', 'pureEndowment', 'debt']),
  ),
  /** The same for a year's account, the profit test and an alteration. */
  accountWorking: v.optional(v.picklist(ACCOUNT_FIGURES)),
  /** The reserves that the Profit view holds. By default they are the chosen method's. */
  held: v.optional(v.picklist([...METHOD_IDS, 'gross', 'given', 'none', 'zeroised'])),
  /** How a law is fitted. `table` is the one that it was fitted to, kept for when the law has taken its place. */
  lawFit: v.optional(
    v.object({
      start: lawSchema,
      from: whole(0, LIMITS.age),
      to: whole(0, LIMITS.age),
      estimator: v.picklist(['least-squares', 'likelihood']),
      table: v.optional(mortalitySchema),
    }),
  ),
  /** The last age of a table that the user has agreed to close there. */
  closedAt: v.optional(whole(0, LIMITS.age)),
  /** A flat rate is typed and shown as the force δ. */
  asForce: v.optional(v.boolean()),
  /** How an interest model is fitted. In a link that only names an uploaded history, that has no `history`. */
  fit: v.optional(
    v.object({
      own: v.optional(v.object({ name: v.string(), history: v.optional(rateHistory) })),
      usesOwn: v.optional(v.boolean()),
      yearly: v.optional(v.boolean()),
      /** The months fitted. Without them, all. */
      from: finite,
      to: finite,
      /** Without it, the model's own. */
      estimator: v.optional(v.picklist(['ordinary', 'weighted'])),
    }),
  ),
  /** Only older links have these two, which go to the valuation: its date, as yyyymmdd, and the sizes of its stresses. */
  date: v.optional(whole(17_000_101, 23_001_231)),
  stresses: v.optional(v.object({ mortality: share, lapses: share, expenses: share, curve: share })),
  /** The habits that Check my figures allows for. */
  habits: v.optional(habitsSchema),
  loss: v.optional(v.picklist(['net', 'gross'])),
  percentile: v.optional(share),
  block: v.optional(
    v.object({ policies: whole(1, MOST_POLICIES), amount: v.pipe(v.number(), v.finite()), chance: share }),
  ),
  whatIf: v.optional(v.picklist(['sweep', 'grid', 'cases', 'pin']), 'sweep'),
  cases: v.optional(
    v.object({
      first: listed,
      second: v.optional(listed),
      show: v.optional(v.picklist(CASE_FIGURES)),
      /** The lists make no cases, so only the named ones are shown. */
      off: v.optional(v.boolean()),
    }),
  ),
  /** What the chapter for Word holds. A section with no tick either way is there if it suits the view. */
  chapter: v.optional(
    v.object({
      ticks: v.optional(v.record(v.picklist(SECTION_IDS), v.boolean())),
      years: v.optional(v.pipe(v.array(whole(0, LIMITS.age + 1)), v.maxLength(MOST_YEARS_WORKED))),
    }),
  ),
  /** A link with this gives its scenario to the homework, as a basis. With `assigned`, it opens the student's page. */
  practice: v.optional(
    v.object({
      plans: v.pipe(v.array(v.picklist(PLAN_IDS)), v.minLength(1)),
      methods: v.pipe(v.array(v.picklist(METHOD_IDS)), v.minLength(1)),
      asks: v.pipe(v.array(v.picklist(ASKS)), v.minLength(1)),
      tolerance: v.optional(share),
      assigned: v.optional(v.boolean()),
    }),
  ),
  figure: v.optional(v.picklist(SWEEP_FIGURES), 'premium'),
  sweep: v.optional(axis, { input: 'interest' }),
  down: v.optional(axis, { input: 'age' }),
  across: v.optional(axis, { input: 'premiumYears' }),
});

export type View = v.InferOutput<typeof viewSchema>;
export type SweepAxis = View['sweep'];
export type WorkingTarget = NonNullable<View['working']>;
export type Tab = View['tab'];

export interface Document {
  scenario: Scenario;
  /** A scenario kept to compare with. */
  pinned?: Scenario;
  /** Named copies of the policy, with anything changed. */
  cases?: NamedCase[];
  view: View;
  /** What each entry of the Plan menu was left with. */
  shelf?: Shelf;
}

export const OPENING: Document = {
  scenario: {
    version: 1,
    policy: { plan: 'endowment', age: 40, term: 30, premiumYears: 25, benefit: 100_000_000, claims: 'mid-year' },
    mortality: { table: 'cso-1980-basic', sex: 'male' },
    interest: { rate: 0.06 },
  },
  view: v.parse(viewSchema, {}),
};

/** Applies `change` to every table that a document mentions. */
export const mapTables = (document: Document, change: (table: Mortality) => Mortality): Document => ({
  ...document,
  scenario: mapScenarioTables(document.scenario, change),
  ...(document.pinned && { pinned: mapScenarioTables(document.pinned, change) }),
  ...(document.cases && {
    cases: document.cases.map(({ name, scenario }) => ({ name, scenario: mapScenarioTables(scenario, change) })),
  }),
  ...(document.view.lawFit?.table && {
    view: { ...document.view, lawFit: { ...document.view.lawFit, table: change(document.view.lawFit.table) } },
  }),
});

export function tablesOf(document: Document): Mortality[] {
  const tables: Mortality[] = [];
  mapTables(document, (table) => (tables.push(table), table));
  return tables;
}

/** The key of a view that holds the open figure of each source of workings. */
export const OPEN_FIGURES = {
  policy: 'working',
  cash: 'cashWorking',
  risk: 'riskWorking',
  account: 'accountWorking',
} as const;
export type WorkingSource = keyof typeof OPEN_FIGURES;
