/** A document as an address's fragment: `v1.<deflated JSON, in base64url>.<fingerprint of the JSON>`. */
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { CHOICES, type Terms } from '../engine/plan-menu';
import { attempt, Problem, refuse } from '../engine/problem';
import type { Mortality } from '../engine/scenario';
import { parseScenario } from '../engine/schema';
import { MEGABYTE, refuseFile } from '../files/refuse';
import { mapTables, OPENING, viewSchema, type Document } from './document';
import { fingerprint, idOfRates } from './fingerprint';
import { parseStoredTable, storedTableOf, type StoredTable } from './stored-table';

const LINK_VERSION = 1;
const LIMIT_MB = 1;

/** Gives an uploaded table the id of its rates. One without rates keeps the id that it is waiting for. */
export const identified = (table: Mortality): Mortality =>
  'q' in table && table.q.length > 0 ? { ...table, id: idOfRates(table) } : table;

const nameOnly = (table: Mortality): Mortality =>
  'q' in table ? { ...table, firstAge: 0, q: [], select: undefined } : table;

function namesOnly(document: Document): Document {
  const named = mapTables(document, nameOnly);
  const { fit } = named.view;
  return fit?.own ? { ...named, view: { ...named.view, fit: { ...fit, own: { name: fit.own.name } } } } : named;
}

/** Uploaded tables and rate histories are only named, unless `withRates` is set. Then `tables` may bring both sexes' rates. */
export function writeLink(document: Document, withRates = false, tables: StoredTable[] = []): string {
  const { scenario, pinned, view, shelf } = withRates ? document : namesOnly(document);
  const json = JSON.stringify({
    scenario,
    pinned,
    view,
    shelf,
    tables: withRates && tables.length > 0 ? tables.map(({ recipes, ...table }) => table) : undefined,
  });
  const bytes = strToU8(json);
  if (bytes.length > LIMIT_MB * MEGABYTE) refuseFile('linkTooLarge', { limit: LIMIT_MB });
  const packed = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `v${LINK_VERSION}.${packed}.${fingerprint(json)}`;
}

export const addressOf = (fragment: string): string => `${location.href.split('#')[0]}#${fragment}`;
/** Unpacks a little at a time, and stops as soon as the limit is passed. */
function unpack(packed: string): string {
  const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder();
  let [json, size] = ['', 0];
  const inflate = new Inflate((part) => {
    if ((size += part.length) > LIMIT_MB * MEGABYTE) refuseFile('linkTooLarge', { limit: LIMIT_MB });
    json += decoder.decode(part, { stream: true });
  });
  for (let at = 0; at < bytes.length; at += 1024)
    inflate.push(bytes.subarray(at, at + 1024), at + 1024 >= bytes.length);
  return json;
}

const areTerms = (terms: unknown): boolean =>
  attempt(() => parseScenario({ ...OPENING.scenario, policy: { age: 0, benefit: 1, ...(terms as object) } })).ok;

const choice = v.picklist(CHOICES);
const envelope = v.object({
  scenario: v.unknown(),
  pinned: v.optional(v.unknown()),
  view: viewSchema,
  // A plan that was left with a fault in it is not worth the rest of the link.
  shelf: v.optional(
    v.object({
      choice,
      kept: v.optional(v.record(choice, v.fallback(v.optional(v.custom<Terms>(areTerms)), undefined))),
    }),
  ),
});

/** The whole tables that a sound link brings. */
export function tablesInLink(fragment: string): StoredTable[] {
  const { tables } = v.parse(
    v.object({ tables: v.fallback(v.array(v.unknown()), []) }),
    JSON.parse(unpack(fragment.split('.')[1])),
  );
  return tables
    .flatMap((record) => parseStoredTable(record) ?? [])
    .map(({ name, parts, notices }) => storedTableOf(name, parts, notices));
}

export function readLink(fragment: string): Document {
  const version = Number(/^v(\d+)\./.exec(fragment)?.[1]);
  if (version > LINK_VERSION) refuse('newerVersion', '', { version, known: LINK_VERSION });
  if (fragment.length > 1.5 * LIMIT_MB * MEGABYTE) refuseFile('linkTooLarge', { limit: LIMIT_MB });
  const [, packed, check] = /^v1\.([\w-]+)\.(\w+)$/.exec(fragment) ?? refuseFile('damagedLink');
  try {
    const json = unpack(packed);
    if (fingerprint(json) !== check) refuseFile('damagedLink');
    const { scenario, pinned, view, shelf } = v.parse(envelope, JSON.parse(json));
    return mapTables(
      {
        scenario: parseScenario(scenario),
        pinned: pinned === undefined ? undefined : parseScenario(pinned),
        view,
        ...(shelf && { shelf }),
      },
      identified,
    );
  } catch (error) {
    if (error instanceof Problem) throw error;
    return refuseFile('damagedLink');
  }
}
