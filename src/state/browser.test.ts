/** The small things that the browser keeps. */
import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { REVANI } from '../engine/testing';
import { homeworkBasisOf, keepAnswers, NO_HOMEWORK, recallAnswers } from './homework';
import { stubStorage } from './testing';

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

test("a student's answers are kept for their own homework alone", () => {
  const [basis, { set }] = [homeworkBasisOf(REVANI), NO_HOMEWORK];
  const sheet = { student: '01', answers: { '01 premium': { typed: '5', checked: true } } };
  keepAnswers(basis, set, sheet);
  const none = { student: '', answers: {} };
  expect([
    recallAnswers(basis, { ...set, tolerance: 0.01 }),
    recallAnswers({ ...basis, interest: { rate: 0.01 } }, set),
    recallAnswers(basis, { ...set, plans: ['term'] }),
  ]).toEqual([sheet, none, none]);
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
