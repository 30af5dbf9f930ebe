/** Uploaded tables: in the library, in links, and in files that are opened. */
import 'fake-indexeddb/auto';
import { clear, createStore, keys, set } from 'idb-keyval';
import { beforeEach, expect, test, vi } from 'vitest';
import { attempt } from '../engine/problem';
import { REVANI } from '../engine/testing';
import { OPENING } from './document';
import { THREE_YEARS } from './example-tables';
import { forwardOf } from './forward';
import {
  adoptTables,
  deleteTable,
  holdTables,
  loadLibrary,
  missingTables,
  ownerOf,
  ownersOf,
  saveTable,
  useLibrary,
  withRates,
} from './library';
import { identified, readLink, tablesInLink, writeLink } from './link';
import { openScenario } from './open-scenario';
import { currentPlace, openHomework, renameTable } from './places';
import { useStage } from './stage';
import { currentDocument, editScenario, look } from './store';
import { partFor, storedTableOf } from './stored-table';
import { choiceOf, keyOf, tableChoices } from './table-choices';
import { PAIR, ratesFrom, said, startAgain, stubStorage } from './testing';
import { currentBasis, valuation, valuationEditor } from './valuation';
import { openAddress } from './works';

const STORE = createStore('reserve-explorer', 'tables');
const MALE = partFor(PAIR, 'male');
const OTHER = storedTableOf('Another', [{ firstAge: 0, q: ratesFrom(3e-4) }]);
const library = () => useLibrary.getState().tables.map(({ name, deleted }) => (deleted ? `(${name})` : name));
const on = (mortality, view = {}) => ({ scenario: { ...REVANI, mortality }, view: { ...OPENING.view, ...view } });

beforeEach(async () => {
  stubStorage();
  vi.stubGlobal('navigator', { storage: { persist: async () => true } });
  await clear(STORE);
  startAgain();
});

test('the library is kept in order of name, and a damaged record is left as it is', async () => {
  [PAIR, OTHER, PAIR].forEach(saveTable);
  expect(library()).toEqual(['Another', 'Ours']);
  await loadLibrary();
  expect([library(), said()]).toEqual([['Another', 'Ours'], []]);
  await set('newer', { version: 2 }, STORE);
  deleteTable(OTHER);
  startAgain();
  await loadLibrary();
  expect([library(), (await keys(STORE)).length]).toEqual([['Ours'], 2]);
  expect(said()).toEqual([expect.stringMatching(/^note: Stored tables that are damaged.*: 1\.$/)]);
});

test('a table that cannot be stored still works, and the user is told', async () => {
  saveTable({ ...PAIR, notices: [() => 'cannot be copied'] });
  await vi.waitFor(() => expect(said()).toEqual([expect.stringMatching(/^note: This browser's storage is full/)]));
  expect(library()).toEqual(['Ours']);
});

test('a deleted table is offered only to the life that uses it', () => {
  saveTable(OTHER);
  holdTables([PAIR, OTHER]);
  const { tables } = useLibrary.getState();
  const own = (using) =>
    tableChoices(tables, using).flatMap(({ stored, name, bothSexes }) => (stored ? [[name, bothSexes]] : []));
  expect([library(), own(), own(partFor(OTHER))]).toEqual([
    ['Another', '(Ours)'],
    [['Another', false]],
    [['Another', false]],
  ]);
  expect([own(MALE).at(-1), choiceOf(MALE, tables).forSex('female').q]).toEqual([['Ours', true], ratesFrom(2e-4)]);
  expect([MALE, { law: 'gompertz' }, { table: 'sult' }, { q: [] }].map((table) => keyOf(table, tables))).toEqual([
    PAIR.id,
    'gompertz',
    'sult',
    'unlisted',
  ]);
  expect(ownersOf([MALE, partFor(PAIR, 'female'), REVANI.mortality]).map(({ name }) => name)).toEqual(['Ours']);
  saveTable(tables[1]);
  expect(library()).toEqual(['Another', 'Ours']);
});

test('rates that two tables share belong to the one of their name', () => {
  const alone = storedTableOf('Men', [PAIR.parts[0]]);
  expect([MALE, partFor(alone), { ...MALE, name: 'x' }].map((table) => ownerOf(table, [alone, PAIR]).name)).toEqual([
    'Ours',
    'Men',
    'Men',
  ]);
});

test('a new name reaches every work, and is no step', () => {
  saveTable(PAIR);
  editScenario({ mortality: MALE, bestEstimate: { discount: { rate: 0 }, mortality: partFor(OTHER) } });
  renameTable(PAIR, 'First');
  valuationEditor.edit({ mortality: MALE });
  renameTable(PAIR, 'Second');
  const { mortality, bestEstimate } = currentDocument().scenario;
  expect([library(), mortality.name, bestEstimate.mortality.name, currentBasis().mortalityBySex.female.name]).toEqual([
    ['Second'],
    'Second',
    'Another',
    'Second',
  ]);
});

test('a link carries no private rate unless it is asked to, wherever the table is used', () => {
  const select = { firstAge: 0, q: [[0.123]] };
  const table = identified({ ...MALE, select });
  const fit = { own: { name: 'Rates', history: { firstMonth: 1, monthsApart: 1, rates: [0.0123] } }, yearly: true };
  const lawFit = { start: { law: 'gompertz', b: 1e-4, c: 1.1 }, from: 20, to: 80, estimator: 'likelihood', table };
  const document = { ...on(table, { fit, lawFit }), pinned: on(table).scenario };
  const link = writeLink(document, false, [PAIR]);
  const named = readLink(link);
  expect(JSON.stringify(named)).not.toMatch(/0\.0004|0\.0?123/);
  expect([missingTables(named), missingTables(document), missingTables(OPENING), tablesInLink(link)]).toEqual([
    3,
    0,
    0,
    [],
  ]);
  expect([named.view.fit, withRates(named, [partFor(OTHER), table]).pinned]).toEqual([
    { own: { name: 'Rates' }, yearly: true },
    document.pinned,
  ]);
  expect(withRates(named, [partFor(OTHER)])).toEqual(named);
  expect(readLink(writeLink(document, true))).toEqual(document);
});

test("a link's tables join the library, both sexes together, but an example's do not", () => {
  openAddress(writeLink(on(identified(THREE_YEARS))));
  expect([currentDocument().scenario.mortality.q, library()]).toEqual([THREE_YEARS.q, []]);
  adoptTables(currentDocument(), 'Unnamed');
  openAddress(writeLink(on(MALE), true, [PAIR]));
  openAddress(writeLink(on({ firstAge: 0, q: ratesFrom(1e-4) }), true), { ownName: 'Unnamed' });
  expect(useLibrary.getState().tables.map(({ name, parts }) => [name, parts.length])).toEqual([
    ['Ours', 2],
    ['Unnamed', 1],
  ]);
  openAddress(writeLink(on(partFor(PAIR, 'female'))));
  expect(currentDocument().scenario.mortality.q).toEqual(ratesFrom(2e-4));
});

test('a link past 1 MB is not written', () => {
  const document = on(REVANI.mortality, { example: 'x'.repeat(2 ** 20) });
  expect(attempt(() => writeLink(document)).cause).toMatchObject({ code: 'linkTooLarge', details: { limit: 1 } });
});

const fileOf = (content) => new File([typeof content === 'string' ? content : JSON.stringify(content)], 'mine.json');

test('a scenario file opens in the explorer, or in the valuation as its basis', async () => {
  openHomework('homework/');
  await openScenario(fileOf(on({ firstAge: 0, q: ratesFrom(1e-4) }).scenario));
  expect([currentPlace(), currentDocument().scenario.mortality.q, library()]).toEqual([
    'explorer',
    ratesFrom(1e-4),
    ['mine.json'],
  ]);
  expect([said(), valuation.inputs().basis]).toEqual([['brief: Opened "mine.json".'], undefined]);
  look({ tab: 'portfolio' });
  await openScenario(fileOf({ mortality: { table: 'sult' }, interest: { rate: 0.01 } }));
  expect([valuation.inputs().basis.interest, currentDocument().scenario.interest]).toEqual([
    { rate: 0.01 },
    REVANI.interest,
  ]);
});

test.each(['{"policy":', 'null', '7', { ...REVANI, interest: { rate: 9 } }])(
  '%j changes nothing, and says so',
  async (content) => {
    await openScenario(fileOf(content));
    expect([currentDocument(), said()]).toEqual([
      OPENING,
      [expect.stringMatching(/^error: .+ Nothing was changed\.$/)],
    ]);
  },
);

test('a file of another kind is sent to the place that reads it', async () => {
  const file = fileOf({ basis: REVANI });
  openHomework('homework/');
  await openScenario(file);
  expect([currentPlace(), useStage.getState().forwarded]).toEqual(['valuation', { to: 'portfolio', file }]);
  const [history, table, curve] = ['isHistory', 'isTable', 'isCurve'].map((code) => forwardOf({ code }, file));
  [history, table, curve].forEach(({ run }) => run());
  const upload = { name: 'mine.json', content: file };
  expect(useStage.getState()).toMatchObject({
    forwarded: { to: 'interest' },
    tableUpload: upload,
    curveUpload: upload,
  });
  expect([currentDocument().view.tab, history.label('en'), forwardOf({ code: 'emptyFile' }, file)]).toEqual([
    'interest',
    'Open it in Interest',
    undefined,
  ]);
});
