/** What users have stored must open in every later version. The fixtures are frozen: add new ones, and never edit these. */
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { modelOf } from '../engine/model';
import { attempt } from '../engine/problem';
import { parseScenario } from '../engine/schema';
import { anyScenario, expectNear, seeded } from '../engine/testing';
import { METHOD_IDS } from '../engine/valuation';
import { readJson } from '../files/read-json';
import { writeScenario } from '../files/scenario-file';
import { bytesOf } from '../files/testing';
import { OPENING, TABS } from './document';
import { withRates } from './library';
import { identified, readLink, writeLink } from './link';
import { parseStoredTable, partFor, storedTableOf } from './stored-table';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();

describe('version 1', () => {
  const document = JSON.parse(fixture('link-v1.expected.json'));

  test('a link opens whole', () => expect(readLink(fixture('link-v1.txt'))).toMatchObject(document));

  test('a saved file opens whole, with its figures', () => {
    const { scenario, valuation } = modelOf(readJson(bytesOf(fixture('scenario-v1.json'))));
    expect(scenario).toEqual(document.scenario);
    expectNear(valuation.netPremium, 57869.394983, 1e-6);
  });

  test('a stored table opens whole, and completes a link that only names it', () => {
    const record = JSON.parse(fixture('table-v1.json'));
    const table = parseStoredTable(record);
    expect(table).toEqual(record);
    expect(storedTableOf(table.name, table.parts, table.notices)).toEqual(record);
    const named = readLink(fixture('link-v1-named.txt'));
    expect(attempt(() => modelOf(named.scenario)).cause.code).toBe('noRates');
    expect(withRates(named, [partFor(table, 'male'), partFor(table, 'female')])).toMatchObject(document);
  });
});

const rate = fc.double({ min: 0, max: 1, noNaN: true });
const ownTable = fc.record({
  firstAge: fc.nat(30),
  q: fc.array(rate, { minLength: 1, maxLength: 100 }),
  name: fc.string({ unit: 'grapheme', maxLength: 20 }),
});
const scenario = fc
  .tuple(anyScenario, fc.option(ownTable))
  .map(([each, table]) => (table ? { ...each, mortality: identified(table) } : each));
const view = fc
  .record({ tab: fc.constantFrom(...TABS), methods: fc.subarray([...METHOD_IDS]), year: fc.nat(150), seed: fc.nat() })
  .map((change) => ({ ...OPENING.view, ...change }));

test('any link, saved file or stored table comes back as it went', () => {
  fc.assert(
    fc.property(fc.record({ scenario, pinned: anyScenario, view }), ownTable, (document, table) => {
      expect(readLink(writeLink(document, true))).toEqual(document);
      expect(parseScenario(readJson(bytesOf(writeScenario(document.scenario))))).toEqual(document.scenario);
      const stored = storedTableOf(table.name, [table]);
      expect(partFor(parseStoredTable(structuredClone(stored)))).toEqual(identified(table));
    }),
    seeded(),
  );
});

test('a link with any one letter changed, or cut short, is refused or opens the same', () => {
  const link = writeLink(OPENING);
  for (let at = 0; at < link.length; at++) {
    for (const damaged of [link.slice(0, at), `${link.slice(0, at)}A${link.slice(at + 1)}`]) {
      const outcome = attempt(() => readLink(damaged));
      if (outcome.ok) expect(outcome.value).toEqual(OPENING);
      else expect(outcome.cause.code).toBe('damagedLink');
    }
  }
});

test('a newer or oversized link is refused by name', () => {
  const bomb = Buffer.from(deflateSync(new Uint8Array(5_000_000))).toString('base64url');
  expect(['v2.abc.def', `v1.${bomb}.0`].map((link) => attempt(() => readLink(link)).cause.code)).toEqual([
    'newerVersion',
    'linkTooLarge',
  ]);
});
