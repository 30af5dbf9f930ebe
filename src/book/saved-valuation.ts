/** All that a book's totals rest on, but the policies themselves. It is a stored format: add to its names, never change them. */
import * as v from 'valibot';
import { version as release } from '../../package.json';
import { dayOfIso, isoOf, type Day } from '../engine/dates';
import { refuse, withinField } from '../engine/problem';
import { refuseIssue, refuseNewer } from '../engine/schema';
import { METHOD_IDS, type MethodId } from '../engine/valuation';
import { refuseFile } from '../files/refuse';
import { writeJson } from '../files/scenario-file';
import { LAYOUT_VERSION, parseLayout, type Layout } from './read/layout/layout';
import { wholeOf, type BookValuation, type Earlier, type StudyPeriod } from './valuation';
import { parseBasis } from './value/basis';
import type { BookTotals } from './value/value-book';

const SAVED_VERSION = 1;

export type SavedTotals = Partial<Record<MethodId | 'bestEstimate', number>>;

/** A valuation, with all else that the user has set up around it. */
export interface SavedValuation extends BookValuation {
  totals?: SavedTotals;
  /** An earlier state of the valuation, to compare with. */
  pin?: BookValuation;
  earlier?: Earlier;
  period?: StudyPeriod;
  /** The heading that the totals are grouped by. */
  groupBy?: string;
  /** The ids of the policies that the audit workbook recomputes, beside its usual sample. */
  picked?: string[];
  /** Answers that were given for another file, and await the user's word for this one. */
  offered?: Layout;
  /** What must be confirmed before any total is shown. */
  unconfirmed?: 'basis' | 'curve' | 'surrender';
}

const share = v.pipe(v.number(), v.minValue(0), v.maxValue(1));

/** `field` is named in the refusal of anything but a date such as 2025-12-31. */
export const parseDay = (text: string, field: string): Day =>
  dayOfIso(text) ?? refuse('wrongType', field, { value: String(text).slice(0, 30), expected: 'YYYY-MM-DD' });

/** A part with a reader of its own, whose refusals name this field. */
const readBy = <Part>(parse: (input: unknown) => Part, field: string): v.GenericSchema<unknown, Part> =>
  v.pipe(
    v.unknown(),
    v.transform((input) => withinField(field, () => parse(input))),
  );
const day = (field: string): v.GenericSchema<unknown, Day | undefined> =>
  v.pipe(
    v.nullable(v.string()),
    v.transform((text) => (text ? parseDay(text, field) : undefined)),
  );

const valuationAt = (path: string) =>
  v.strictObject({
    basis: readBy(parseBasis, `${path}basis`),
    layout: v.optional(readBy(parseLayout, `${path}layout`), {}),
    date: v.optional(day(`${path}date`)),
    stresses: v.optional(v.strictObject({ mortality: share, lapses: share, expenses: share, curve: share })),
    source: v.optional(v.object({ name: v.string(), size: v.number(), sha256: v.optional(v.string()) })),
  });

const schema = v.strictObject({
  version: v.optional(v.literal(SAVED_VERSION)),
  release: v.optional(v.string()),
  ...valuationAt('').entries,
  totals: v.optional(v.record(v.picklist([...METHOD_IDS, 'bestEstimate']), v.number())),
  pin: v.optional(valuationAt('pin.')),
  /** The first release pinned the basis alone. */
  pinned: v.optional(readBy(parseBasis, 'pinned')),
  earlier: v.optional(
    v.strictObject({
      valuation: valuationAt('earlier.valuation.'),
      answers: v.optional(readBy(parseLayout, 'earlier.answers')),
      date: v.optional(day('earlier.date')),
      name: v.optional(v.string()),
      isCopy: v.optional(v.boolean()),
    }),
  ),
  period: v.optional(v.strictObject({ from: v.string(), to: v.optional(day('period.to')) })),
  groupBy: v.optional(v.string()),
  picked: v.optional(v.array(v.string())),
  offered: v.optional(readBy(parseLayout, 'offered')),
  unconfirmed: v.optional(v.picklist(['basis', 'curve', 'surrender'])),
});

const FIRST_RELEASE = '1.0.0';

/** The first release let lapses forfeit everything where nothing was said. Its figures stand, and the user is asked. */
function withSurrendersStated(saved: SavedValuation): SavedValuation {
  const lacksSurrender = ({ basis, layout: { products = {}, rules = [] } }: BookValuation): boolean => {
    const estimates = [basis, ...Object.values(products), ...rules.map(({ use }) => use)].map(
      (part) => part?.bestEstimate,
    );
    const hasReserves = Object.values(products).some((product) => product?.policy?.plan !== 'term');
    return (
      hasReserves && !basis.bestEstimate?.surrender && estimates.some((each) => each?.lapses?.some((rate) => rate > 0))
    );
  };
  function stated<Whole extends BookValuation>(whole: Whole): Whole {
    const { bestEstimate } = whole.basis;
    if (!bestEstimate || !lacksSurrender(whole)) return whole;
    return { ...whole, basis: { ...whole.basis, bestEstimate: { ...bestEstimate, surrender: [0] } } };
  }
  const whole = stated(saved);
  return { ...whole, pin: saved.pin && stated(saved.pin), ...(whole !== saved && { unconfirmed: 'surrender' }) };
}

export function parseSavedValuation(input: unknown): SavedValuation {
  if (!v.is(v.object({ basis: v.object({}) }), input)) refuseFile('notSavedValuation');
  refuseNewer(input, SAVED_VERSION);
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (!result.success) refuseIssue(result.issues[0]);
  const { version, release, pinned, period, ...stored } = result.output;
  const saved: SavedValuation = {
    ...stored,
    pin: stored.pin ?? (pinned && { ...wholeOf(stored), basis: pinned }),
    period: period && { ...period, from: parseDay(period.from, 'period.from') },
  };
  return release === FIRST_RELEASE ? withSurrendersStated(saved) : saved;
}

const isoOrNone = (day?: Day): string | undefined => (day ? isoOf(day) : undefined);

const storedOf = ({ basis, layout, date, stresses, source }: BookValuation): object => ({
  basis,
  layout: { version: LAYOUT_VERSION, ...layout },
  date: isoOrNone(date),
  stresses,
  source,
});

export function writeSavedValuation(saved: SavedValuation): string {
  const { pin, earlier, period } = saved;
  return writeJson({
    version: SAVED_VERSION,
    release,
    ...saved,
    ...storedOf(saved),
    pin: pin && storedOf(pin),
    earlier: earlier && { ...earlier, valuation: storedOf(earlier.valuation), date: isoOrNone(earlier.date) },
    period: period && { from: isoOf(period.from), to: isoOrNone(period.to) },
  });
}

export const totalsOf = ({ total, bestEstimate }: Pick<BookTotals, 'total' | 'bestEstimate'>): SavedTotals => ({
  ...total.reserves,
  ...(bestEstimate && { bestEstimate: bestEstimate.total }),
});

/** Whether every saved total is met to the cent. Beyond some trillions a double has no cents, and its last digits serve. */
export function reproduces(saved: SavedTotals, found: SavedTotals): boolean {
  const entries = Object.entries(saved) as [keyof SavedTotals, number][];
  return (
    entries.length > 0 &&
    entries.every(([id, total]) => Math.abs((found[id] ?? NaN) - total) < Math.max(0.005, 4e-15 * Math.abs(total)))
  );
}
