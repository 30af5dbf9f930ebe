/** The address and the tab's history, in a browser that has only those. */
import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { REVANI } from '../engine/testing';

let entries, at, listeners;
const fire = (event) => listeners[event]?.();
const go = (steps) => ((at += steps), fire('popstate'));
const push = (entry) => entries.splice(++at, Infinity, entry);
const paste = (fragment) => (push({ state: null, hash: `#${fragment}` }), fire('popstate'));

// The address is written once a step is whole, in a microtask, so the tests await each step.

/** Loads the page afresh at the present entry, as a reload does. */
async function loadPage() {
  vi.resetModules();
  listeners = {};
  const modules = await Promise.all([
    import('./address'),
    import('./store'),
    import('./link'),
    import('./places'),
    import('./stage'),
    import('./valuation'),
    import('./answers'),
    import('./document'),
    import('./testing'),
  ]);
  const page = Object.assign({}, ...modules);
  await page.followAddress();
  return {
    ...page,
    rate: () => page.currentDocument().scenario.interest.rate,
    setRate: (rate) => page.editScenario({ interest: { rate } }),
    linkAt: (rate) => page.writeLink({ ...page.OPENING, scenario: { ...REVANI, interest: { rate } } }),
    linked: () => page.readLink(location.hash.slice(1)),
  };
}

beforeEach(() => {
  [entries, at] = [[{ state: null, hash: '' }], 0];
  const entryOf = (state, hash = entries[at].hash) => ({ state: structuredClone(state), hash });
  vi.stubGlobal('history', {
    get state() {
      return entries[at].state;
    },
    pushState: (state, _, hash) => push(entryOf(state, hash)),
    replaceState: (state, _, hash) => (entries[at] = entryOf(state, hash)),
  });
  vi.stubGlobal('location', {
    get hash() {
      return entries[at].hash;
    },
  });
  vi.stubGlobal('window', { setTimeout: (...args) => setTimeout(...args) });
  vi.stubGlobal('navigator', { languages: ['en'] });
  vi.stubGlobal(
    'BroadcastChannel',
    class extends EventTarget {
      postMessage() {}
    },
  );
  vi.stubGlobal('addEventListener', (event, listener) => (listeners[event] = listener));
});
afterEach(() => vi.useRealTimers());

test('the plain address stays plain until an edit, which a reload then keeps', async () => {
  const page = await loadPage();
  expect([location.hash, page.said()]).toEqual(['', []]);
  await page.setRate(0.03);
  await page.editValuation({
    date: 20250630,
    file: new File([''], 'a'),
    earlier: { name: 'b', valuation: {} },
    earlierFile: new File([''], 'b'),
  });
  expect([entries.length, page.linked().scenario.interest]).toEqual([1, { rate: 0.03 }]);
  const again = await loadPage();
  expect([again.rate(), again.valuation.inputs()]).toEqual([
    0.03,
    { ...again.NO_VALUATION, date: 20250630, earlier: { name: 'b', valuation: {} } },
  ]);
});

test('a link opens with nothing to undo, and a damaged one is said to be so', async () => {
  entries[0] = { state: null, hash: `#${(await loadPage()).linkAt(0.02)}` };
  const page = await loadPage();
  page.stepHistory('undo');
  paste('v1.damaged.link');
  expect([page.rate(), page.linked().scenario.interest.rate, page.said()]).toEqual([
    0.02,
    0.02,
    [expect.stringMatching(/^error: /)],
  ]);
});

test('Back changes the place and undoes no edit, and each place has its address', async () => {
  const page = await loadPage();
  await page.look({ tab: 'risk' });
  await page.setRate(0.03);
  await page.look({ tab: 'portfolio' });
  await page.startLesson(undefined, 2);
  await page.showSlide(3);
  expect(entries.map(({ hash }) => hash.slice(0, 10).replace(/\..*/, ''))).toEqual([
    '',
    '#v1',
    '#valuation',
    '#lesson/4',
  ]);
  go(-1);
  expect(page.currentPlace()).toBe('valuation');
  go(-2);
  expect([page.currentDocument().view.tab, page.rate(), entries.length]).toEqual(['reserves', 0.03, 4]);
  paste('lesson');
  expect([page.currentPlace(), location.hash]).toEqual(['lesson', '#lesson/1']);
  paste('valuation');
  expect(page.currentPlace()).toBe('valuation');
});

test('Back over a pasted link, or over a jump to another policy, gives the policy before it', async () => {
  const page = await loadPage();
  await page.setRate(0.03);
  paste(page.linkAt(0.02));
  await page.setRate(0.025);
  go(-1);
  expect(page.rate()).toBe(0.03);
  go(1);
  expect(page.rate()).toBe(0.025);
  await page.replaceScenario({ ...REVANI, interest: { rate: 0.08 } }, { tab: 'cash' });
  go(-1);
  expect([page.rate(), page.currentDocument().view.tab]).toEqual([0.025, 'reserves']);
});

test("Back between two students' links gives each its own homework, which Undo leaves alone", async () => {
  const page = await loadPage();
  const linkAt = (rate) => page.releasedLink({ ...REVANI, interest: { rate } });
  [0.01, 0.02].forEach((rate) => paste(linkAt(rate)));
  go(-1);
  page.stepHistory('undo');
  expect([
    page.currentPlace(),
    page.setInLink(page.useTeachingPlace.getState().link).basis.interest.rate,
    page.rate(),
  ]).toEqual(['homework', 0.01, 0.06]);
  expect(page.linked().view.practice.assigned).toBe(true);
});

test('Undo acts on the work in sight', async () => {
  const page = await loadPage();
  await page.setRate(0.03);
  await page.editValuation({ date: 20250630 });
  await page.look({ tab: 'portfolio' });
  page.stepHistory('undo');
  expect([page.valuation.inputs().date, page.rate(), page.currentEditor().ofBook]).toEqual([undefined, 0.03, true]);
  page.stepHistory('redo');
  page.openInExplorer({ ...REVANI, interest: { rate: 0.01 } });
  page.stepHistory('undo');
  expect([page.valuation.inputs().date, page.rate(), page.currentEditor().ofBook]).toEqual([20250630, 0.03, false]);
});

test('the address waits while a field is out of range, and while a slider is held', async () => {
  const page = await loadPage();
  await page.setRate(0.03);
  await page.setRate(9);
  await page.look({ year: 5 });
  expect(history.state.works.explorer).toMatchObject({ scenario: { interest: { rate: 0.03 } }, view: { year: 5 } });
  page.setStage({ dragging: true });
  await page.setRate(0.04);
  expect(page.linked().scenario.interest.rate).toBe(0.03);
  fire('pointerup');
  expect(page.linked().scenario.interest.rate).toBe(0.04);
});

test('a long burst of edits is written once it pauses', async () => {
  const page = await loadPage();
  vi.useFakeTimers();
  for (let edit = 1; edit <= 20; edit++) await page.setRate(edit / 100);
  expect(page.linked().scenario.interest.rate).toBe(0.15);
  vi.advanceTimersByTime(350);
  expect(page.linked().scenario.interest.rate).toBe(0.2);
});
