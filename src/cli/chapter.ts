/** What the flags of `value` say of the chapter and of its cases. */
import { isNull, omitBy } from 'es-toolkit';
import * as v from 'valibot';
import { MOST_CASES, type NamedCase } from '../engine/named-case';
import { withinField } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import { list, parseScenario, parseWith } from '../engine/schema';
import { METHOD_IDS } from '../engine/valuation';
import { readJson } from '../files/read-json';
import type { ChapterOptions } from '../files/word/chapter/chapter';
import { MOST_YEARS_WORKED, SECTION_IDS } from '../files/word/section-ids';
import { LANGUAGES } from '../text/numbers';
import { readList } from '../text/read-list';
import type { Given } from './command';
import { oneOf, readBytes, UsageError } from './io';

export const CHAPTER_FLAGS = {
  methods: { takes: 'ID,ID', about: 'The methods of the Word file; by default net-level,illinois' },
  years: { takes: '1,2', about: 'The years that it works in full' },
  sections: { takes: 'ID,ID', about: `Its sections, of: ${SECTION_IDS.join(', ')}` },
  cases: { takes: 'FILE', file: 'read', about: 'Cases for the Word file and the workbook' },
  language: { takes: LANGUAGES, about: 'The language of those two' },
} as const;

const caseSchema = list(v.looseObject({ name: v.string(), policy: v.optional(v.looseObject({})) }), 1, MOST_CASES);

const withoutNulls = (part: object): object => omitBy(part, isNull);

/** A case has a name, and whichever keys of the scenario or of its policy it changes. `null` takes a key away. */
async function casesIn(path: string, main: Scenario): Promise<NamedCase[]> {
  const input = readJson(await readBytes(path));
  return withinField('cases', () =>
    parseWith(caseSchema, input).map(({ name, policy, ...rest }, place) => ({
      name,
      scenario: withinField(String(place), () =>
        parseScenario(withoutNulls({ ...main, ...rest, policy: withoutNulls({ ...main.policy, ...policy }) })),
      ),
    })),
  );
}

function listOf<Id extends string>(flag: string, given: string, all: readonly Id[]): Id[] {
  return [...new Set(given.split(',').flatMap((word) => oneOf(flag, word.trim(), all) ?? []))];
}

export async function chapterOptions(
  { methods = 'net-level,illinois', years = '1,2', sections, cases }: Given<typeof CHAPTER_FLAGS>,
  main: Scenario,
): Promise<ChapterOptions> {
  const worked = readList(years);
  if (!worked || worked.length > MOST_YEARS_WORKED)
    throw new UsageError(`--years must be up to ${MOST_YEARS_WORKED} years, such as 1,2,10, not "${years}".`);
  return {
    methods: listOf('methods', methods, METHOD_IDS),
    years: worked,
    sections: sections === undefined ? undefined : listOf('sections', sections, SECTION_IDS),
    cases: cases === undefined ? [] : await casesIn(cases, main),
  };
}
