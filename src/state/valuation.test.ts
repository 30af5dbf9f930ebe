import { beforeEach, expect, test, vi } from 'vitest';
import { ANY_POLICY } from '../book/book';
import { parseSavedValuation, writeSavedValuation } from '../book/saved-valuation';
import { timingOf } from '../engine/basis';
import { USUAL_STRESSES } from '../engine/estimate/stress';
import { REVANI, withPolicy } from '../engine/testing';
import { bookBasisOf, isOnePair, tablesBySex } from './book-tables';
import { saveTable, useLibrary } from './library';
import { editScenario, focusMethod, replaceScenario } from './store';
import { partFor } from './stored-table';
import { PAIR, ratesFrom, startAgain } from './testing';
import {
  chooseMethod,
  currentBasis,
  editValuation,
  explorersBasis,
  inputsFor,
  keysFor,
  setBasis,
  valuation,
  valuationEditor,
} from './valuation';
import { inputsOfKept, inputsOfSaved, withAnotherFile } from './valuation-files';
import { restore, snapshot } from './works';

beforeEach(startAgain);

const FILE = new File(['a'], 'june.csv');
const CURVED = { ...REVANI, bestEstimate: { discount: { curve: [[1, 0.05]] } } };
const choose = (file) =>
  valuation.commit(withAnotherFile(valuation.inputs(), file, { given: { blocks: 1 }, offered: {} }));

test("a new book takes the explorer's table and interest, and nothing else", () => {
  const mortality = { table: 'tmi-2019', sex: 'male' };
  const more = { forceFormula: true, zillmer: { rate: 0.04 }, fractionalAges: 'woolhouse' };
  replaceScenario({ ...CURVED, ...more, mortality: { ...mortality, multiple: 2 } });
  choose(FILE);
  expect(currentBasis()).toEqual({ version: 1, policy: ANY_POLICY, mortality, interest: REVANI.interest });
  expect(timingOf(currentBasis()).claims).toBe('year-end');
});

test("asked for the explorer's basis, a book takes its timings, and not its second life", () => {
  const secondLife = { age: 35, mortality: { table: 'sult' } };
  replaceScenario(withPolicy({ premiumsPerYear: 12, secondLife }));
  expect(explorersBasis().policy).toEqual({
    plan: 'whole-life',
    age: 0,
    benefit: 1,
    claims: 'mid-year',
    premiumsPerYear: 12,
  });
});

test('the basis follows the explorer until a file is chosen, and never after', () => {
  const heard = vi.fn();
  const stop = valuationEditor.subscribe(heard);
  editScenario({ interest: { rate: 0.03 } });
  focusMethod('crvm');
  expect([currentBasis().interest, currentBasis() === currentBasis()]).toEqual([{ rate: 0.03 }, true]);
  choose(FILE);
  stop();
  editScenario({ interest: { rate: 0.09 } });
  expect(valuation.inputs()).toMatchObject({
    basis: { interest: { rate: 0.03 } },
    method: 'crvm',
    layout: { blocks: 1 },
  });
  expect(heard).toHaveBeenCalledTimes(3);
});

test("next period's file keeps the basis, the method and the year end's set-up, and asks for its date and its curve", () => {
  editValuation({ basis: CURVED, date: 20250630 });
  choose(FILE);
  expect(valuation.inputs()).toMatchObject({
    date: 20250630,
    unconfirmed: undefined,
    source: { name: 'june.csv', size: 1 },
  });
  chooseMethod('ohio');
  editValuation({ period: { from: 20240630 }, part: 'movement', earlier: {}, totals: {} });
  choose(new File(['ab'], 'july.csv'));
  const { file, ...inputs } = valuation.inputs();
  expect([file.name, inputs]).toEqual([
    'july.csv',
    {
      wasValued: false,
      basis: CURVED,
      method: 'ohio',
      source: { name: 'july.csv', size: 2 },
      layout: { blocks: 1 },
      offered: {},
      unconfirmed: 'curve',
      period: { from: 20240630 },
      part: 'movement',
      earlier: {},
    },
  ]);

  valuationEditor.edit({ interest: { rate: 0.02 } });
  expect(valuation.inputs().unconfirmed).toBe('curve');
  valuationEditor.edit({ bestEstimate: { discount: { rate: 0.04 } } });
  expect(valuation.inputs().unconfirmed).toBeUndefined();
  choose(FILE);
  expect(valuation.inputs().unconfirmed).toBeUndefined();
});

test('a kept book with no basis waits until one is confirmed, whatever is edited', () => {
  valuation.reset(inputsOfKept({ file: FILE, layout: {} }));
  valuationEditor.edit({ bestEstimate: { discount: { rate: 0.04 } } });
  expect(valuation.inputs()).toMatchObject({ unconfirmed: 'basis', source: { name: 'june.csv', size: 1 } });
  expect(inputsOfKept({ file: FILE, layout: {} }).unconfirmed).toBe('basis');
  setBasis(currentBasis());
  expect(valuation.inputs().unconfirmed).toBeUndefined();
});

test('saved totals stand until an input changes, and looking changes none', () => {
  const more = {
    date: 20250630,
    stresses: { curve: 0.01 },
    picked: ['7'],
    pin: { basis: bookBasisOf(CURVED), layout: {} },
  };
  const source = { name: 'a', size: 1, sha256: 'abc' };
  const saved = { basis: bookBasisOf(REVANI), layout: { blocks: 2 }, source, totals: { crvm: 5 }, ...more };
  valuation.reset(inputsOfKept({ file: FILE, saved }));
  chooseMethod('crvm');
  expect(valuation.inputs()).toEqual({ ...inputsOfSaved(saved), file: FILE });
  expect(valuation.inputs()).toMatchObject({
    ...more,
    layout: { blocks: 2 },
    source: { sha256: 'abc' },
    totals: { crvm: 5 },
  });
  editValuation({ date: 20250731 });
  expect(valuation.inputs().totals).toBeUndefined();
});

test("the form's fault is the basis's own", () => {
  expect([valuationEditor.ofBook, valuationEditor.cause(), valuationEditor.model()]).toEqual([
    true,
    undefined,
    undefined,
  ]);
  valuationEditor.edit({ interest: { rate: 7 } });
  expect(valuationEditor.cause().field).toBe('interest.rate');
});

test("a pair of tables goes with its table, the best estimate's too, and a built-in one needs none", () => {
  saveTable(PAIR);
  const [male, female] = [partFor(PAIR, 'male'), partFor(PAIR, 'female')];
  valuationEditor.edit({ mortality: female, bestEstimate: { discount: { rate: 0 }, mortality: male } });
  expect([currentBasis().mortalityBySex, currentBasis().bestEstimate.mortalityBySex]).toEqual([
    { male, female },
    { male, female },
  ]);
  valuationEditor.edit({
    mortality: REVANI.mortality,
    bestEstimate: { ...currentBasis().bestEstimate, mortality: undefined },
  });
  expect([currentBasis().mortalityBySex, currentBasis().bestEstimate.mortalityBySex]).toEqual([undefined, undefined]);
  expect(tablesBySex({ table: 'sult' })).toEqual({ male: { table: 'sult' }, female: { table: 'sult' } });
  const others = [
    { male, female: { ...female, name: 'Theirs' } },
    { male, female: male },
    { male: female, female },
    tablesBySex(REVANI.mortality),
  ];
  expect([{ male, female }, ...others].map(isOnePair)).toEqual([true, false, false, false, false]);
});

test('all that is saved comes back: a pin, last period, the dates of a study and the grouping', () => {
  const whole = (rate) => ({
    basis: bookBasisOf({ ...REVANI, interest: { rate } }),
    layout: { version: 1, rules: [{ use: { interest: { rate } } }], currencies: { USD: 100 * rate } },
    date: 20241231,
  });
  const inputs = {
    ...whole(0.03),
    stresses: USUAL_STRESSES,
    source: { name: 'a.csv', size: 1, sha256: 'abc' },
    pin: whole(0.04),
    earlier: { valuation: whole(0.05), answers: { blocks: 2 }, date: 20231231, name: 'b.csv', isCopy: true },
    period: { from: 20220101, to: 20230101 },
    groupBy: 'branch',
    picked: ['7'],
  };
  expect(Object.keys(inputs).sort()).toEqual(keysFor('saved').sort());
  const text = writeSavedValuation(inputsFor('saved', { ...inputs, file: FILE, method: 'crvm' }));
  expect(inputsOfSaved(parseSavedValuation(JSON.parse(text)))).toEqual({
    ...inputs,
    method: 'illinois',
    wasValued: false,
  });
});

test('a valuation that pinned its basis alone is pinned on its own layout and date', () => {
  const { pin } = parseSavedValuation({ basis: REVANI, pinned: CURVED, layout: { blocks: 2 }, date: '2025-06-30' });
  expect(pin).toMatchObject({ basis: CURVED, layout: { blocks: 2 }, date: 20250630 });
  const earlier = { basis: CURVED, answers: { blocks: 3 }, name: 'b.csv' };
  restore({ ...snapshot(), valuation: { layout: { blocks: 2 }, pinned: CURVED, earlier } });
  expect(valuation.inputs()).toMatchObject({
    pin: { basis: CURVED, layout: { blocks: 2 } },
    earlier: { valuation: { basis: CURVED, layout: { blocks: 2 } }, answers: { blocks: 3 }, isCopy: true },
  });
});

test("a saved valuation's tables are offered again, with both sexes as one table", () => {
  const mortalityBySex = { male: partFor(PAIR, 'male'), female: partFor(PAIR, 'female') };
  const use = { mortality: { firstAge: 0, q: ratesFrom(1e-4), name: 'Of a rule' } };
  inputsOfSaved({ basis: { ...REVANI, mortalityBySex }, layout: { rules: [{ use }] } });
  expect(useLibrary.getState().tables).toMatchObject([{ name: 'Of a rule' }, PAIR]);
});
