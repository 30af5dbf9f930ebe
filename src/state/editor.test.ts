/** The explorer's edits, and the result that is derived from them. */
import { beforeEach, expect, test, vi } from 'vitest';
import { modelOf } from '../engine/model';
import { fitLaw } from '../engine/mortality/fit-law';
import { REVANI, withPolicy } from '../engine/testing';
import { OPENING } from './document';
import { chooseTable, draftEditor, explorerEditor, firstRate } from './editor';
import { toggleEstimate } from './estimate';
import { adoptLaw, fitInUse, isInUse, requestOf } from './law-fit';
import { currentCause, currentModel, drawnOf, methodOf } from './model';
import { riskSettingsOf } from './risk';
import { chooseYear, currentDocument, editScenario, editView, explorer, focusMethod, replaceScenario } from './store';
import { startAgain } from './testing';
import { asGesture, endGesture } from './work';

beforeEach(startAgain);

const scenario = () => currentDocument().scenario;
const view = () => currentDocument().view;

test('the last good result stays while a field is at fault, but not one that was typed on the way', () => {
  explorerEditor.editPolicy({ age: 45 });
  expect([currentModel().scenario.policy.age, currentCause(), currentModel() === currentModel()]).toEqual([
    45,
    undefined,
    true,
  ]);
  explorerEditor.editPolicy({ age: 95 });
  expect([currentModel().scenario.policy.age, currentCause().field]).toEqual([45, 'policy.term']);
  explorerEditor.editPolicy({ age: 50 });
  for (const [gesture, kept] of [
    ['type age', 50],
    ['slide age', 8],
  ]) {
    for (const age of [8, 80]) asGesture(gesture, () => (explorerEditor.editPolicy({ age }), currentModel()));
    expect(currentModel().scenario.policy.age).toBe(kept);
    endGesture();
  }
});

test('no other result stands in for that of a table which is missing', () => {
  currentModel();
  editScenario({ mortality: { firstAge: 0, q: [], id: 'absent' } });
  expect([currentModel(), currentCause().code]).toEqual([undefined, 'noRates']);
});

test('a method that does not apply gives way to net level', () => {
  const [usual, pure] = [REVANI, withPolicy({ plan: 'pure-endowment' })].map(modelOf);
  expect([methodOf(usual, 'illinois'), methodOf(pure, 'illinois')]).toEqual(['illinois', 'net-level']);
  expect(drawnOf(usual, ['fpt', 'illinois']).map(([id]) => id)).toEqual(['illinois', 'fpt']);
  expect(drawnOf(pure, ['illinois', 'fpt'])).toEqual([['fpt', pure.valuation.methods.fpt]]);
  expect(drawnOf(pure, ['illinois'])).toEqual([['net-level', pure.valuation.methods['net-level']]]);
});

test('an edit ends an example, and another policy forgets what the Plan menu put aside', () => {
  editView({ example: 'revani' });
  explorerEditor.plans.choose({ ...REVANI.policy, plan: 'term' }, { put: 'aside' });
  expect([view().example, view().year, scenario(), explorerEditor.plans.shelf()]).toEqual([
    undefined,
    1,
    withPolicy({ plan: 'term' }),
    { put: 'aside' },
  ]);
  editView({ example: 'revani' });
  explorerEditor.editPolicy({ age: 30 });
  expect([view().example, currentDocument().shelf]).toEqual([undefined, { put: 'aside' }]);
  replaceScenario(REVANI, { year: 4 });
  expect([view().year, currentDocument().shelf]).toEqual([4, undefined]);
});

test("a file's table for each sex lasts until the explorer's own table changes", () => {
  const mortalityBySex = { male: { table: 'sult' }, female: { table: 'ilt' } };
  replaceScenario({ ...REVANI, mortalityBySex });
  editScenario({ interest: { rate: 0.01 } });
  expect(scenario().mortalityBySex).toBe(mortalityBySex);
  editScenario({ mortality: { table: 'sult' } });
  expect(scenario().mortalityBySex).toBeUndefined();
});

test('a method that is spoken of is drawn once, and choosing a year is no step', () => {
  ['crvm', 'illinois'].forEach(focusMethod);
  chooseYear(9);
  explorer.undo();
  expect(view()).toMatchObject({ method: 'crvm', methods: ['net-level', 'illinois', 'crvm'], year: 9 });
});

test('the constant-force law brings its fractional ages, and takes them away again', () => {
  const agesAfter = (mortality) => (chooseTable(explorerEditor, mortality), scenario().fractionalAges);
  editScenario({ fractionalAges: 'woolhouse' });
  const laws = [{ law: 'de-moivre', omega: 100 }, { law: 'constant-force', mu: 0.02 }, { table: 'sult' }];
  expect([laws.map(agesAfter), scenario().mortality]).toEqual([
    ['woolhouse', 'constant-force', undefined],
    { table: 'sult' },
  ]);
});

test('a draft touches no work, and keeps its last good result', () => {
  const [draft, heard] = [draftEditor(REVANI), vi.fn()];
  draft.subscribe(heard);
  draft.plans.choose({ ...REVANI.policy, age: 30 }, { put: 'aside' });
  draft.editPolicy({ term: 99 });
  expect([draft.scenario().policy.term, draft.model().scenario.policy, draft.cause().field]).toEqual([
    99,
    { ...REVANI.policy, age: 30 },
    'policy.term',
  ]);
  draft.editPolicy({ term: 28 });
  expect([draft.cause(), draft.plans.shelf(), heard.mock.calls.length, currentDocument()]).toEqual([
    undefined,
    { put: 'aside' },
    3,
    OPENING,
  ]);
  expect([draft.ofBook, explorerEditor.ofBook]).toEqual([true, false]);
});

test("a best estimate starts at the first year's rate, and comes back as it was switched off", () => {
  const draft = draftEditor({ ...REVANI, interest: { rates: [0.04123456789, 0.09] } });
  toggleEstimate(draft, true);
  expect([firstRate(draft), draft.scenario().bestEstimate.discount]).toEqual([0.041235, { rate: 0.041235 }]);
  const { presentValues } = draft.model().valuation.bestEstimate;
  expect(Object.keys(presentValues).filter((name) => presentValues[name][0] > 0)).toEqual([
    'deaths',
    'survival',
    'premiums',
  ]);
  draft.edit({ bestEstimate: { discount: { rate: 0.02 } } });
  toggleEstimate(draft, false);
  expect(draft.scenario().bestEstimate).toBeUndefined();
  toggleEstimate(draft, true);
  expect(draft.scenario().bestEstimate).toEqual({ discount: { rate: 0.02 } });
});

test('a fitted law remembers its table, until its parameters are changed', () => {
  const table = { ...REVANI.mortality, multiple: 2, multiples: [0.5, 1] };
  editScenario({ mortality: table });
  const request = requestOf(table, undefined);
  const law = fitLaw(request).mortality;
  expect([request.start.law, isInUse(law, table), fitInUse(table, request), fitInUse(law, undefined)]).toEqual([
    'gompertz',
    false,
    undefined,
    undefined,
  ]);
  adoptLaw(request, law);
  expect(scenario().mortality).toEqual({ ...law, multiples: [0.5, 1] });
  expect(fitInUse(law, view().lawFit)).toMatchObject({ request: { table }, fit: { mortality: law } });
  expect(fitInUse({ ...law, c: 1.2 }, view().lawFit)).toBeUndefined();
  expect([requestOf({ table: 'sult' }, view().lawFit).table, requestOf(law, undefined).table]).toEqual([
    { table: 'sult' },
    law,
  ]);
});

test('risk is of the gross loss where there is one, within the schedule', () => {
  const gross = modelOf(withPolicy({ premium: 2e6 }));
  expect(riskSettingsOf(gross, { year: 99 })).toEqual({
    kind: 'gross',
    year: 30,
    share: 0.95,
    block: { policies: 1000, amount: 0, chance: 0.05 },
  });
  const chosen = { year: 2, percentile: 0.5, block: { policies: 3 } };
  expect(riskSettingsOf(modelOf(REVANI), chosen)).toEqual({ kind: 'net', year: 2, share: 0.5, block: { policies: 3 } });
});
