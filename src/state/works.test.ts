/** Each piece of work owns its inputs. */
import { readFileSync } from 'node:fs';
import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { createStore, set } from 'idb-keyval';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { parseSavedValuation, totalsOf, writeSavedValuation } from '../book/saved-valuation';
import { load, valued } from '../book/testing';
import { USUAL_STRESSES } from '../engine/estimate/stress';
import { modelOf } from '../engine/model';
import { seeded } from '../engine/testing';
import { newSet, packSet } from '../homework/set';
import { variantFor } from '../homework/variant';
import { setInLink } from './answers';
import { OPENING, TABS } from './document';
import { explorerEditor } from './editor';
import { editSet, homeworkSets } from './homework';
import { recallBook } from './kept-book';
import { deleteTable, saveTable } from './library';
import { readLink, writeLink } from './link';
import { comeBack, currentPlace, HOMEWORK_PREFIX, openInExplorer, useTeachingPlace } from './places';
import { rememberedLayouts } from './remembered-layouts';
import { currentDocument, explorer, look } from './store';
import { partFor } from './stored-table';
import { PAIR, ratesFrom, releasedLink, startAgain } from './testing';
import { currentBasis, explorersBasis, inputsFor, setBasis, valuation, valuationEditor } from './valuation';
import { inputsOfKept, inputsOfSaved, withAnotherFile } from './valuation-files';
import { openAddress, restore, snapshot } from './works';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();
const KEPT = JSON.parse(fixture('kept-book-v1.json'));
const BOOKS = [0, 1].map(
  (copies) =>
    new File(
      [
        'id,plan,sex,age,term,benefit,duration\nA,term,F,40,20,1000,3.5\n',
        'B,endowment,M,30,15,500,2\n'.repeat(1 + copies),
      ],
      `${copies}.csv`,
    ),
);
beforeEach(startAgain);

async function totalsOn({ file, basis, layout, date }) {
  return file && totalsOf(valued(await load(await file.text(), layout, date), basis, {}, date));
}

const FIGURES = {
  explorer: () => modelOf(currentDocument().scenario).valuation.methods,
  valuation: () => totalsOn(valuation.inputs()),
  homework: ({ open } = homeworkSets.work.inputs()) => variantFor(open, '7').asked.map(({ step }) => step.value),
};
const figures = async () =>
  Object.fromEntries(await Promise.all(Object.entries(FIGURES).map(async ([name, of]) => [name, await of()])));

const usePair = (editor) => (saveTable(PAIR), editor.edit({ mortality: partFor(PAIR, 'male') }));
const pinnedLink = (n) => writeLink({ ...OPENING, scenario: { ...OPENING.scenario, interest: { rate: n / 100 } } });

/** Each step, with the one work that it may change, and whether Undo takes it back. */
const STEPS = [
  ['explorer', (n) => explorerEditor.editPolicy({ age: 20 + n })],
  ['explorer', (n) => explorerEditor.edit({ interest: { rate: n / 200 } })],
  ['explorer', () => usePair(explorerEditor)],
  ['explorer', (n) => openAddress(pinnedLink(n))],
  [
    'explorer',
    (n) => openInExplorer({ ...OPENING.scenario, mortality: { table: 'tmi-2019', sex: 'female', multiple: n } }),
  ],
  ['valuation', (n) => valuationEditor.edit({ interest: { rate: n / 150 } })],
  ['valuation', (n) => valuationEditor.edit({ mortality: { ...currentBasis().mortality, multiple: n / 4 } })],
  ['valuation', () => usePair(valuationEditor)],
  ['valuation', () => setBasis(explorersBasis())],
  ['valuation', (n) => valuation.commit(withAnotherFile(valuation.inputs(), BOOKS[n % 2], { given: {}, offered: {} }))],
  ['homework', (n) => editSet({ basis: { ...OPENING.scenario, interest: { rate: n / 90 } } })],
  ['none', (n) => openAddress(releasedLink({ ...OPENING.scenario, interest: { rate: n / 90 } }))],
  ['none', (n) => openAddress(`lesson/${1 + (n % 6)}`)],
  ['none', () => deleteTable(PAIR)],
  ['none', (n) => (comeBack(), look({ tab: TABS[n % TABS.length] }))],
  [
    'none',
    function reload() {
      const [entry, { file }] = [structuredClone(snapshot()), valuation.inputs()];
      startAgain();
      restore(entry);
      valuation.amend((inputs) => ({ ...inputs, file }));
    },
  ],
];

test('no step changes another work, Undo takes each step back, and what is saved opens with the same figures', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.integer({ min: 1, max: 9 })), {
    minLength: 8,
    maxLength: 14,
  });
  const property = fc.asyncProperty(steps, async (sequence) => {
    startAgain();
    homeworkSets.open(newSet('', OPENING.scenario));
    for (const [[owner, run], n] of sequence) {
      const before = await figures();
      run(n);
      const after = await figures();
      expect({ ...after, [owner]: 0 }).toEqual({ ...before, [owner]: 0 });
      const work = { explorer, valuation, homework: homeworkSets.work }[owner];
      work?.undo();
      if (work) expect(await figures()).toEqual(before);
      work?.redo();
      expect(await figures()).toEqual(after);
    }
    const { explorer: own, valuation: totals, homework: answers } = await figures();
    expect(modelOf(readLink(writeLink(currentDocument(), true)).scenario).valuation.methods).toEqual(own);
    const inputs = valuation.inputs();
    const saved = totals && writeSavedValuation(inputsFor('saved', inputs));
    startAgain();
    if (saved)
      expect(await totalsOn({ ...inputsOfSaved(parseSavedValuation(JSON.parse(saved))), file: inputs.file })).toEqual(
        totals,
      );
    openAddress(HOMEWORK_PREFIX + packSet(homeworkSets.work.inputs().open));
    expect(FIGURES.homework({ open: setInLink(useTeachingPlace.getState().link) })).toEqual(answers);
  });
  await fc.assert(property, { ...seeded(), numRuns: 25 });
});

test('an uploaded table values each sex on its own rates, with any multiple, even once it is deleted', async () => {
  valuation.commit(withAnotherFile(valuation.inputs(), BOOKS[0], { given: {}, offered: {} }));
  usePair(valuationEditor);
  deleteTable(PAIR);
  valuationEditor.edit({ mortality: { ...currentBasis().mortality, multiple: 2 } });
  expect(currentBasis().mortalityBySex).toMatchObject({
    male: { q: ratesFrom(4e-4), multiple: 2 },
    female: { q: ratesFrom(2e-4), multiple: 2 },
  });
});

describe('what the last release stored', () => {
  const keepOldBook = () =>
    set('book', { ...KEPT, content: new Blob([KEPT.content]) }, createStore('reserve-explorer-book', 'book'));

  test('its kept book takes the basis, date and stresses of its link, and gives the same totals', async () => {
    await keepOldBook();
    openAddress(fixture('link-v1-portfolio.txt'), { opening: true });
    const inputs = inputsOfKept((await recallBook()).book);
    expect([currentPlace(), inputs.date, inputs.unconfirmed, inputs.stresses]).toEqual([
      'valuation',
      20250630,
      undefined,
      USUAL_STRESSES,
    ]);
    const { illinois, bestEstimate } = await totalsOn(inputs);
    expect([illinois.toFixed(2), bestEstimate.toFixed(2)]).toEqual(['11882168.75', '11970744.69']);
  });

  test('with no link, its kept book waits for a basis and a date', async () => {
    await keepOldBook();
    expect(inputsOfKept((await recallBook()).book)).toMatchObject({ unconfirmed: 'basis', layout: KEPT.layout });
    expect(inputsOfKept((await recallBook()).book).date).toBeUndefined();
  });

  test('its layouts are remembered', () => {
    vi.stubGlobal('window', { localStorage: { getItem: () => fixture('layouts-v1.json') } });
    expect(rememberedLayouts()).toMatchObject([{ layout: KEPT.layout }]);
    vi.unstubAllGlobals();
  });

  test('its practice link gives each student the same questions, and leaves the explorer alone', () => {
    openAddress(fixture('link-v1-practice.txt'), { opening: true });
    const set = setInLink(useTeachingPlace.getState().link);
    const drawn = ['1', '01', '2024017'].map((student) => variantFor(set, student));
    expect(
      drawn.map(
        ({
          model: {
            scenario: { policy },
          },
          year,
        }) => [policy.age, policy.term, policy.premiumYears, policy.benefit / 1e6, year],
      ),
    ).toEqual([
      [24, 12, 12, 100, 10],
      [43, 17, 17, 250, 15],
      [26, 24, 6, 150, 5],
    ]);
    expect([currentPlace(), set.basis.interest, currentDocument()]).toEqual(['homework', { rate: 0.05 }, OPENING]);
  });
});
