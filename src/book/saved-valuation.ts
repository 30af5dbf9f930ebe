/** All that a book's totals rest on, but the policies themselves. It is a stored format: add to its names, never change them. */
import * as v from 'valibot';
import { version as release } from '../../package.json';
import { dayOfIso, isoOf } from '../engine/dates';
import { refuse, withinField } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import { refuseIssue, refuseNewer } from '../engine/schema';
import { METHOD_IDS, type MethodId } from '../engine/valuation';
import { refuseFile } from '../files/refuse';
import { writeJson } from '../files/scenario-file';
import { LAYOUT_VERSION, parseLayout } from './read/layout/layout';
import type { BookValuation } from './valuation';
import { parseBasis } from './value/basis';
import type { BookTotals } from './value/value-book';

const SAVED_VERSION = 1;

export type SavedTotals = Partial<Record<MethodId | 'bestEstimate', number>>;

export interface SavedValuation extends BookValuation {
  totals?: SavedTotals;
  pinned?: Scenario;
  /** The ids of the policies that the audit workbook recomputes, beside its usual sample. */
  picked?: string[];
}

const share = v.pipe(v.number(), v.minValue(0), v.maxValue(1));
const schema = v.strictObject({
  version: v.optional(v.literal(SAVED_VERSION)),
  release: v.optional(v.string()),
  basis: v.unknown(),
  layout: v.optional(v.unknown(), {}),
  date: v.nullish(v.string()),
  source: v.optional(v.object({ name: v.string(), size: v.number(), sha256: v.string() })),
  totals: v.optional(v.record(v.picklist([...METHOD_IDS, 'bestEstimate']), v.number())),
  stresses: v.optional(v.strictObject({ mortality: share, lapses: share, expenses: share, curve: share })),
  pinned: v.optional(v.unknown()),
  picked: v.optional(v.array(v.string())),
});

export function parseSavedValuation(input: unknown): SavedValuation {
  if (!v.is(v.object({ basis: v.object({}) }), input)) refuseFile('notSavedValuation');
  refuseNewer(input, SAVED_VERSION);
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (!result.success) refuseIssue(result.issues[0]);
  const { basis, layout, date, source, totals, stresses, pinned, picked } = result.output;
  return {
    basis: withinField('basis', () => parseBasis(basis)),
    layout: withinField('layout', () => parseLayout(layout)),
    date: date
      ? (dayOfIso(date) ?? refuse('wrongType', 'date', { value: date.slice(0, 30), expected: 'YYYY-MM-DD' }))
      : undefined,
    source,
    totals,
    stresses,
    picked,
    pinned: pinned === undefined ? undefined : withinField('pinned', () => parseBasis(pinned)),
  };
}

export function writeSavedValuation({
  basis,
  layout,
  date,
  source,
  totals,
  stresses,
  pinned,
  picked,
}: SavedValuation): string {
  const whole = { version: LAYOUT_VERSION, ...layout };
  return writeJson({
    version: SAVED_VERSION,
    release,
    basis,
    layout: whole,
    date: date && isoOf(date),
    source,
    totals,
    stresses,
    pinned,
    picked,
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
