/** A row while it is read: one number for each part that a field gives, and for a few that are worked out. */
import { PARTS } from '../../../text/fields';
import { BLANK } from '../cells/cells';

const SLOTS = [...PARTS, 'priced', 'rules', 'exit', 'born'] as const;

/** Where each part is kept.  */
export const AT = Object.freeze({ ...Object.fromEntries(SLOTS.map((part, place) => [part, place])) }) as Record<
  (typeof SLOTS)[number],
  number
>;

export const emptySlots = (): Float64Array => new Float64Array(SLOTS.length).fill(BLANK);
