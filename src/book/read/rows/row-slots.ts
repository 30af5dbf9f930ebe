/** A row while it is read: one number for each part that a field gives, and for a few that are worked out. */
import { PARTS } from '../../../text/fields';
import { BLANK } from '../cells/cells';

const NAMES = [...PARTS, 'priced', 'rules', 'exit', 'born'] as const;

export type Slot = (typeof NAMES)[number];
export type Slots = Record<Slot, number>;

export const emptySlots = (): Slots => ({ ...(Object.fromEntries(NAMES.map((name) => [name, BLANK])) as Slots) });
