/** The small things that the browser keeps. */
import { readFileSync } from 'node:fs';
import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { REVANI } from '../engine/testing';
import { newSet } from '../homework/set';
import { keepAnswers, recallAnswers } from './answers';
import { createKeptWorks } from './kept-works';
import { newLecture, packLecture, parseLecture, unpackLecture } from './lectures';
import { stubStorage } from './testing';
import { keep } from './web-storage';

/** A module as a new visit finds it. */
const afresh = (load) => (vi.resetModules(), load());

beforeEach(() => stubStorage());
afterEach(() => vi.unstubAllGlobals());

test.each([
  [['ID-id', 'en'], 'id'],
  [['fr', 'in'], 'id'],
  [['en-GB', 'id'], 'en'],
  [['it'], 'en'],
])('a browser that asks for %j gets %s, until the user chooses', async (languages, language) => {
  vi.stubGlobal('navigator', { languages });
  const first = await afresh(() => import('./preferences'));
  expect(first.usePreferences.getState()).toEqual({ language });
  const chosen = { language: language === 'en' ? 'id' : 'en', theme: 'dark' };
  for (const [key, value] of Object.entries(chosen)) first.prefer(key, value);
  const second = await afresh(() => import('./preferences'));
  expect([first, second].map(({ usePreferences }) => usePreferences.getState())).toEqual([chosen, chosen]);
});

test("a student's answers are kept for their own homework alone, and two tabs lose none", () => {
  const set = newSet('', REVANI);
  const [one, other] = [{ '01 a': { typed: '5', checked: true } }, { '01 b': { typed: '6', checked: false } }];
  [one, other].forEach((answers) => keepAnswers(set, '01', answers));
  const none = { student: '', answers: {} };
  expect(
    [{ title: 'Renamed' }, { basis: { ...REVANI, interest: { rate: 0.01 } } }, { plans: ['term'] }].map((change) =>
      recallAnswers({ ...set, ...change }),
    ),
  ).toEqual([{ student: '01', answers: { ...one, ...other } }, none, none]);
});

test('a lecture of version 1 opens whole, from its file and from its link', () => {
  const stored = JSON.parse(readFileSync(new URL('fixtures/lecture-v1.json', import.meta.url), 'utf8'));
  expect(unpackLecture(packLecture(parseLecture(stored)))).toMatchObject(stored);
});

test('two tabs that each keep a lecture lose neither, nor a record that they cannot read', () => {
  keep('localStorage', 'works', [{ id: 'newer', version: 9 }]);
  const tabs = [0, 1].map(() => createKeptWorks('works', parseLecture));
  tabs.forEach((tab, place) => tab.open({ ...newLecture(), id: `of tab ${place}` }));
  expect(JSON.parse(window.localStorage.getItem('reserve-explorer.v1.works')).map(({ id }) => id)).toEqual([
    'newer',
    'of tab 0',
    'of tab 1',
  ]);
});

async function visitWhere(persist) {
  vi.stubGlobal('navigator', { storage: { persist } });
  vi.stubGlobal('BroadcastChannel', class extends EventTarget {});
  return Object.assign(
    {},
    ...(await afresh(() => Promise.all([import('./lasting-storage'), import('./messages'), import('./testing')]))),
  );
}

test('lasting storage is asked for once in a visit, and a refusal is said once ever', async () => {
  const persist = vi.fn(async () => true);
  const granted = await visitWhere(persist);
  await Promise.all([granted.askAndSay(), granted.askAndSay()]);
  expect([persist.mock.calls.length, granted.mayBeCleared(), granted.said()]).toEqual([1, false, []]);
  for (const expected of [[expect.stringMatching(/^note: This browser may clear/)], []]) {
    const refused = await visitWhere(undefined);
    await refused.askAndSay();
    expect([refused.mayBeCleared(), refused.said()]).toEqual([true, expected]);
  }
});

test('a refusal joins the note on what was just kept', async () => {
  const page = await visitWhere(async () => false);
  page.tell({ topic: 'other', kind: 'error', text: () => 'Earlier.' });
  page.tell({ topic: 'table', kind: 'note', text: () => 'Read.', details: [() => 'Per 1,000.'] });
  await page.askAndSay();
  expect(page.said()).toEqual([
    'error: Earlier.',
    expect.stringMatching(/^note: Read\. Per 1,000\. This browser may clear/),
  ]);
});
