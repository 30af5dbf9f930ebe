/** An uploaded table as the browser keeps it. This format is stored: add to it, never change it. */
import * as v from 'valibot';
import type { Recipe } from '../engine/recipe/recipe';
import type { OwnTable, Sex } from '../engine/scenario';
import { ownTableSchema } from '../engine/schema';
import { fingerprint, idOfRates } from '../files/fingerprint';
import type { FileNotice } from '../text/file-notices';

export interface StoredTable {
  version: 1;
  id: string;
  name: string;
  /** One set of rates, or a male and a female one. Each has its own id. */
  parts: OwnTable[];
  /** What was said about it when it was read. */
  notices: FileNotice[];
  /** How it was made: a recipe for each part. They hold a company's counts, and never go into a link. */
  recipes?: Recipe[];
  /** It is gone from the library, and held in this tab for the work that still uses it. This key is never stored. */
  deleted?: true;
}

export const LONGEST_NAME = 120;

const notice = v.objectWithRest({ code: v.string() }, v.union([v.string(), v.number()]));
const schema = v.object({
  version: v.literal(1),
  id: v.string(),
  name: v.string(),
  parts: v.pipe(v.array(ownTableSchema), v.minLength(1)),
  notices: v.array(notice),
  // A recipe is checked when it is followed.
  recipes: v.optional(v.array(v.looseObject({ from: v.looseObject({}) }))),
});

export function parseStoredTable(record: unknown): StoredTable | undefined {
  const result = v.safeParse(schema, record);
  return result.success ? (result.output as StoredTable) : undefined;
}

export function storedTableOf(name: string, tables: OwnTable[], notices: FileNotice[] = []): StoredTable {
  const parts = tables.map(({ firstAge, q, select, sex }) => ({
    firstAge,
    q,
    ...(select && { select }),
    ...(sex && { sex }),
    id: idOfRates({ firstAge, q, select }),
  }));
  return {
    version: 1,
    id: fingerprint(parts.map(({ id, sex }) => id + (sex ?? '')).join()),
    name: name.slice(0, LONGEST_NAME),
    parts,
    notices,
  };
}

/** The table's rates for a life of this sex, as a scenario holds them. */
export const partFor = ({ name, parts }: StoredTable, sex?: Sex): OwnTable => ({
  ...(parts.find((part) => part.sex === sex) ?? parts[0]),
  name,
});
