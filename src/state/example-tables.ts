import type { OwnTable } from '../engine/scenario';
import { idOfRates } from '../files/fingerprint';

export const THREE_YEARS: OwnTable = { firstAge: 0, q: [0.1, 0.1111, 0.5], name: 'Lestari 4' };

/** Rates that come with the page, in its examples. A link that names them needs no more. */
export const EXAMPLE_TABLES: OwnTable[] = [THREE_YEARS].map((table) => ({ ...table, id: idOfRates(table) }));
