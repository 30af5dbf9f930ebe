/** A document as an address's fragment. */
import * as v from 'valibot';
import { MOST_CASES } from '../engine/named-case';
import { CHOICES, type Terms } from '../engine/plan-menu';
import { attempt } from '../engine/problem';
import type { Mortality } from '../engine/scenario';
import { parseScenario } from '../engine/schema';
import { idOfRates } from '../files/fingerprint';
import { pack, unpack } from '../files/packed';
import { refuseFile } from '../files/refuse';
import { mapTables, OPENING, viewSchema, type Document } from './document';
import { parseStoredTable, storedTableOf, type StoredTable } from './stored-table';

const LINK_VERSION = 1;

/** Gives an uploaded table the id of its rates. One without rates keeps the id that it is waiting for. */
export const identified = (table: Mortality): Mortality =>
  'q' in table && table.q.length > 0 ? { ...table, id: idOfRates(table) } : table;

const nameOnly = (table: Mortality): Mortality =>
  'q' in table ? { ...table, firstAge: 0, q: [], select: undefined } : table;

export function namesOnly(document: Document): Document {
  const named = mapTables(document, nameOnly);
  const { fit } = named.view;
  return fit?.own ? { ...named, view: { ...named.view, fit: { ...fit, own: { name: fit.own.name } } } } : named;
}

/** Uploaded tables and rate histories are only named, unless `withRates` is set. Then `tables` may bring both sexes' rates. */
export function writeLink(document: Document, withRates = false, tables: StoredTable[] = []): string {
  const { scenario, pinned, cases, view, shelf } = withRates ? document : namesOnly(document);
  return pack(LINK_VERSION, {
    scenario,
    pinned,
    cases,
    view,
    shelf,
    tables: withRates && tables.length > 0 ? withoutRecipes(tables) : undefined,
  });
}

/** A recipe holds a company's counts. */
export const withoutRecipes = (tables: StoredTable[]): StoredTable[] => tables.map(({ recipes, ...table }) => table);

export const addressOf = (fragment: string): string => `${location.href.split('#')[0]}#${fragment}`;
const areTerms = (terms: unknown): boolean =>
  attempt(() => parseScenario({ ...OPENING.scenario, policy: { age: 0, benefit: 1, ...(terms as object) } })).ok;

const choice = v.picklist(CHOICES);
const envelope = v.object({
  scenario: v.unknown(),
  pinned: v.optional(v.unknown()),
  cases: v.optional(v.pipe(v.array(v.object({ name: v.string(), scenario: v.unknown() })), v.maxLength(MOST_CASES))),
  view: viewSchema,
  // A plan that was left with a fault in it is not worth the rest of the link.
  shelf: v.optional(
    v.object({
      choice,
      kept: v.optional(v.record(choice, v.fallback(v.optional(v.custom<Terms>(areTerms)), undefined))),
    }),
  ),
});

/** The whole tables that a link or a lecture brings. */
export function tablesBrought(content: unknown): StoredTable[] {
  const { tables } = v.parse(v.object({ tables: v.fallback(v.array(v.unknown()), []) }), content);
  return tables
    .flatMap((record) => parseStoredTable(record) ?? [])
    .map(({ name, parts, notices }) => storedTableOf(name, parts, notices));
}

export const tablesInLink = (fragment: string): StoredTable[] => tablesBrought(unpack(LINK_VERSION, fragment));

export function parseDocument(content: unknown): Document {
  const parsed = v.safeParse(envelope, content);
  const { scenario, pinned, cases, view, shelf } = parsed.success ? parsed.output : refuseFile('damagedLink');
  return mapTables(
    {
      scenario: parseScenario(scenario),
      pinned: pinned === undefined ? undefined : parseScenario(pinned),
      view,
      ...(shelf && { shelf }),
      ...(cases && { cases: cases.map((each) => ({ name: each.name, scenario: parseScenario(each.scenario) })) }),
    },
    identified,
  );
}

export const readLink = (fragment: string): Document => parseDocument(unpack(LINK_VERSION, fragment));
