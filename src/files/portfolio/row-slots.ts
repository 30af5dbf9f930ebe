/** A row while it is read: one number for each part that a field gives, and for a few that are worked out. */
import { fieldsGiving, PARTS, recordOf } from '../../text/fields';
import { BLANK } from './cells';
import { fieldFor, type Layout } from './layout';

const SLOTS = [...PARTS, 'priced', 'rules', 'exit', 'born'] as const;

/** Where each part is kept.  */
export const AT = Object.freeze({ ...Object.fromEntries(SLOTS.map((part, place) => [part, place])) }) as Record<
  (typeof SLOTS)[number],
  number
>;

export const emptySlots = (): Float64Array => new Float64Array(SLOTS.length).fill(BLANK);

/** The slots that tell one contract from another under this layout. A product may fill the age, term and premium years. */
export function contractSlots(layout: Layout): number[] {
  const parts = PARTS.filter((part) => fieldsGiving(part).some((field) => recordOf(field).changesContract));
  const varying = parts.filter((part) => fieldFor(layout, part) || part === 'premiumYears' || part === 'status');
  return [
    ...varying.map((part) => AT[part]),
    ...(fieldFor(layout, 'premium') ? [AT.priced] : []),
    ...(layout.rules ? [AT.rules] : []),
  ];
}
