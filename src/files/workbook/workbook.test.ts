import { read, utils } from '@e965/xlsx';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import moreLives from '../../engine/cases/more-lives.json';
import { modelOf } from '../../engine/model';
import { usualLaw, withValues } from '../../engine/mortality/law-rates';
import { ratesOf } from '../../engine/mortality/life';
import { attempt } from '../../engine/problem';
import { CLAIM_TIMINGS, FRACTIONAL_AGES, FREQUENCIES, PLAN_IDS } from '../../engine/scenario';
import { anyContract, expectNear, REVANI, seeded, withPolicy } from '../../engine/testing';
import { stateKey, statesOf } from '../../engine/valuation';
import { stateName } from '../../text/describe';
import { terms } from '../../text/terms';
import { commutationTable } from '../../working/commutation-table';
import { lacksCalc, recalculatedAll } from './testing';
import { writeWorkbook } from './write-workbook';

const term = terms('en');
const rowsOf = (book, name) => utils.sheet_to_json(book.Sheets[name], { header: 1 });

function expectFigures(bytes, scenario) {
  const book = read(bytes);
  const { valuation } = modelOf(scenario);
  const [header, ...rows] = rowsOf(book, 'Reserves');
  const label = JSON.stringify(scenario.policy);
  const tolerance = 1e-9 * scenario.policy.benefit;
  // The sheet starts from the survivors at export, so its ratios are what must agree.
  const [, first] = rowsOf(book, 'Commutation');
  const { issue, columns } = commutationTable(modelOf(scenario));
  columns.forEach(({ values }, at) =>
    expectNear(first[3 + at] / first[3], values[issue] / columns[0].values[issue], 1e-9, label),
  );
  const others = [
    ...statesOf(valuation).flatMap((state) =>
      Object.entries(valuation.states?.[stateKey(state)] ?? {}).map(([id, values]) => [
        `${stateName(state, valuation, 'en')}: ${term(id)}`,
        values,
      ]),
    ),
    ...Object.entries(valuation.methods).map(([id, { deficiency = [] }]) => [
      `${term('deficiency')}: ${term(id)}`,
      deficiency,
    ]),
  ];
  for (const [title, values] of others)
    values.forEach((value, t) =>
      expectNear(rows[t][header.indexOf(title)] ?? 0, value ?? 0, tolerance, `${title} ${label}`),
    );
  for (const [id, { reserves, alpha, beta, rule }] of Object.entries({
    ...valuation.methods,
    ...(valuation.gross && { gross: valuation.gross }),
  })) {
    const column = header.indexOf(term(id));
    expectNear(
      Math.max(...reserves.map((reserve, t) => Math.abs(rows[t][column] - reserve))),
      0,
      tolerance,
      `${id} ${label}`,
    );
    if (id === 'gross') continue;
    const row = rowsOf(book, 'Premiums').find(([name]) => name === term(id));
    expectNear(row[1], alpha, tolerance, `α ${id} ${label}`);
    expectNear(row[2], beta, tolerance, `β ${id} ${label}`);
    expect(row[4]).toBe(term(rule));
  }
}

/** Types into some cells and throws away every stored result, so that only the formulas can give the figures. */
function edited(bytes, cells) {
  const files = unzipSync(bytes);
  for (const sheet of [1, 2, 3, 4, 5]) {
    const path = `xl/worksheets/sheet${sheet}.xml`;
    let xml = strFromU8(files[path]).replace(/<\/f><v>[^<]*<\/v>/g, '</f>');
    for (const [address, value] of Object.entries(cells[sheet] ?? {}))
      xml = xml.replace(new RegExp(`(<c r="${address}"[^>]*><v>)[^<]*`), `$1${value}`);
    files[path] = strToU8(xml);
  }
  return zipSync(files);
}

test("the stored values are the engine's, and a table's name stays text", () => {
  const scenario = { ...REVANI, mortality: { ...ratesOf(REVANI.mortality), name: '=1+1' } };
  const bytes = writeWorkbook(modelOf(scenario), 'en');
  expectFigures(bytes, scenario);
  const cell = Object.values(read(bytes).Sheets.Inputs).find((each) => each.v === '=1+1');
  expect([cell.t, cell.f]).toEqual(['s', undefined]);
});

test('a formula that gives text has the cell type str', () => {
  const files = unzipSync(writeWorkbook(modelOf(REVANI), 'en'));
  const sheets = Object.keys(files).filter((path) => path.includes('worksheets/sheet'));
  const xml = sheets.map((path) => strFromU8(files[path])).join('');
  expect(xml).not.toMatch(/t="s"><f>/);
  expect(xml).toMatch(new RegExp(`t="str"><f>[^<]*</f><v>${term('illinois')}</v>`));
});

function changes() {
  const expenses = {
    firstYear: { ofPremium: 0.4, perPolicy: 2e5, ofBenefit: 0.003 },
    renewal: { ofPremium: 0.05 },
    perClaim: 1e5,
  };
  const list = [];
  for (const plan of PLAN_IDS) {
    for (const claims of [...CLAIM_TIMINGS, { factor: 1.03 }]) {
      for (const premiumsPerYear of FREQUENCIES) {
        const turn = list.length;
        const policy = {
          plan,
          claims,
          premiumsPerYear,
          annuityPerYear: FREQUENCIES[(turn + (turn >> 2)) % 5],
          age: 55,
          term: plan === 'whole-life' ? undefined : 30,
          premiumYears: [25, 12, 25, 1, 30, 25, 20][turn % 7],
        };
        const scenario = withPolicy(policy, {
          fractionalAges: FRACTIONAL_AGES[turn % 2],
          ...(turn % 3 === 0 && { expenses, zillmer: { years: 8 } }),
        });
        const rate = [0.035, 0, -0.01, 0.11][(turn >> 1) % 4];
        list.push({ scenario, cells: { 1: { B7: rate } }, after: { ...scenario, interest: { rate } } });
      }
    }
  }
  const { q } = ratesOf(REVANI.mortality);
  const second = withPolicy(
    { secondLife: { age: 37, mortality: { table: 'standard-select' } } },
    { interest: { rates: [0.05, 0.06] } },
  );
  const vasicek = {
    ...REVANI,
    interest: { model: 'vasicek', speed: 0.1, mean: 0.05, volatility: 0.01, start: 0.07, indexBy: 'age' },
  };
  const long = withPolicy({ term: 40, premiumYears: 25 });
  const contracts = fc.sample(anyContract, seeded(90)).flatMap((scenario) => {
    const after = 'rate' in scenario.interest ? { ...scenario, interest: { rate: 0.045 } } : scenario;
    return attempt(() => modelOf(after)).ok
      ? { scenario, after, cells: after === scenario ? {} : { 1: { B7: 0.045 } } }
      : [];
  });
  return [
    ...list,
    ...contracts,
    {
      scenario: REVANI,
      cells: { 1: { B6: 5e7 }, 4: { C4: 0.02 } },
      after: withPolicy({ benefit: 5e7 }, { mortality: { firstAge: 0, q: q.with(42, 0.02) } }),
    },
    ...[
      ['gompertz', 'b', 0.0002],
      ['weibull', 'scale', 90],
      ['lomax', 'scale', 70],
      ['formula', 's', 100],
    ].map(([id, name, value]) => {
      const mortality = { ...usualLaw(id), multiple: 1.2 };
      return {
        scenario: { ...REVANI, mortality },
        cells: { 1: { B11: value } },
        after: { ...REVANI, mortality: withValues(mortality, { [name]: value }) },
      };
    }),
    { scenario: second, cells: { 4: { F2: 0.02 } }, after: { ...second, interest: { rates: [0.02, 0.06] } } },
    {
      scenario: vasicek,
      cells: { 1: { B8: 0.03 } },
      after: { ...vasicek, interest: { ...vasicek.interest, mean: 0.03 } },
    },
    { scenario: long, cells: { 1: { B9: 1 } }, after: { ...long, forceFormula: true } },
    { scenario: REVANI, cells: { 1: { B7: 0 } }, after: { ...REVANI, interest: { rate: 0 } } },
  ];
}

if (lacksCalc) console.warn('Skipped: LibreOffice is not installed, so no workbook was recalculated.');

test.skipIf(lacksCalc)(
  'LibreOffice Calc, recalculating after a change, agrees with the engine',
  { timeout: 900_000, tags: ['slow'] },
  () => {
    const cases = changes();
    const books = recalculatedAll(
      cases.map(({ scenario, cells }) => edited(writeWorkbook(modelOf(scenario), 'en'), cells)),
    );
    cases.forEach(({ after }, index) => expectFigures(books[index], after));
    // The last case crosses the Illinois test: at 0% this policy falls back.
    expect(modelOf(cases.at(-1).after).valuation.methods.illinois.rule).toBe('fpt');
  },
);

test.skipIf(lacksCalc)(
  'a death benefit plus the reserve recalculates to the engine’s figures',
  { timeout: 180_000, tags: ['slow'] },
  () => {
    const scenario = {
      version: 1,
      policy: { plan: 'endowment', age: 40, term: 30, premiumYears: 25, benefit: 1e6, deathPlusReserve: true },
      mortality: { table: 'sult' },
      interest: { rate: 0.05 },
    };
    const [book] = recalculatedAll([edited(writeWorkbook(modelOf(scenario), 'en'), {})]);
    expectFigures(book, scenario);
  },
);

test.skipIf(lacksCalc)(
  'three lives and dependent pairs recalculate to the engine’s figures',
  { tags: ['slow'] },
  () => {
    const scenarios = moreLives.map(({ scenario }) => scenario).filter(({ policy }) => policy.term);
    recalculatedAll(scenarios.map((scenario) => writeWorkbook(modelOf(scenario), 'en'))).forEach((bytes, place) =>
      expectFigures(bytes, scenarios[place]),
    );
  },
);
