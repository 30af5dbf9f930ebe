import { describe, expect, test } from 'vitest';
import estimates from './cases/best-estimate.json';
import contracts from './cases/contracts.json';
import questions from './cases/questions.json';
import published from './cases/published.json';
import reference from './cases/reference.json';
import statutes from './cases/statutes.json';
import theses from './cases/theses.json';
import laws from './cases/laws.json';
import lives from './cases/lives.json';
import { modelOf } from './model';
import { attempt } from './problem';
import { expectCase, expectNear, REVANI, withPolicy } from './testing';

const value = (scenario) => modelOf(scenario).valuation;
const wholeLife = { plan: 'whole-life', term: undefined, premiumYears: undefined };

describe.each([
  ['published figures', published],
  ['figures by direct summation', reference],
  ['exam questions', questions],
  ['contracts by direct summation', contracts],
  ['best estimates by direct summation', estimates],
  ['the valuation laws', statutes],
  ['laws of mortality', laws],
  ['a last survivor’s states', lives],
  ['theses and course notes', theses],
])('%s', (_, cases) => {
  test.each(cases)('$name', (example) => expectCase(value(example.scenario), example));
});

describe('edges', () => {
  test('at zero interest every death benefit is worth its face', () => {
    for (const rate of [0, 1e-15]) {
      const scenario = withPolicy(
        { ...wholeLife, claims: 'immediate', premiumsPerYear: 'continuous' },
        { interest: { rate } },
      );
      expectNear(value(scenario).singlePremium, 1e8, 1e-4);
    }
  });

  test('issue at the last age is one year of certain death', () => {
    const result = value(withPolicy({ ...wholeLife, age: 100, claims: 'year-end' }));
    expectNear(result.netPremium, 1e8 / 1.06, 1e-6);
    expect(result.methods.illinois).toMatchObject({ rule: 'net-level', modificationYears: 0, reserves: [0] });
  });

  test('years with q = 0 cost nothing and buy no extended term', () => {
    const rest = {
      mortality: { firstAge: 40, q: [0, 0, 0, 1] },
      fractionalAges: 'constant-force',
      nonforfeiture: { rule: '1941' },
    };
    const result = value(withPolicy({ plan: 'term', term: 3, premiumYears: 3, claims: 'immediate' }, rest));
    expect(result.netPremium).toBe(0);
    expect(result.nonforfeiture.years[1]).toMatchObject({ cashValue: 0, paidUp: 0, extendedYears: 0 });
    expect(JSON.stringify(result)).not.toContain('null');
  });

  test('twenty-pay life ties with its yardstick, and so falls back', () => {
    expect(value(withPolicy({ ...wholeLife, premiumYears: 20 })).methods.illinois.rule).toBe('fpt');
  });

  test('Ohio needs fewer than twenty premiums, and says when that is why it falls back', () => {
    const [nineteen, twenty] = [19, 20].map((premiumYears) => value(withPolicy({ premiumYears })));
    expect([nineteen, twenty].map(({ methods }) => methods.ohio.rule)).toEqual(['ohio', 'fpt']);
    expect(twenty.notices).toContainEqual(
      expect.objectContaining({ code: 'fell-back', method: 'ohio', premiumYears: 20 }),
    );
    expect(value(withPolicy({ premiumYears: 20 }, { forceFormula: true })).methods.ohio.rule).toBe('ohio');
  });

  test('a forced formula is announced', () => {
    const result = value(withPolicy(wholeLife, { forceFormula: true }));
    expect(result.methods.illinois).toMatchObject({ rule: 'illinois', modificationYears: 20 });
    expect(result.notices).toContainEqual(expect.objectContaining({ code: 'test-skipped', method: 'illinois' }));
  });

  test('closing a table is announced only where it affects a figure', () => {
    const open = { mortality: { firstAge: 40, q: [0.1, 0.5] } };
    expect(value(withPolicy(wholeLife, open)).notices).toContainEqual({
      code: 'table-closed',
      age: 42,
      survivors: 0.45,
    });
    expect(value(withPolicy({ term: 2, premiumYears: 1 }, open)).notices).toEqual([]);
  });

  test('an automatic loan runs out when its debt passes the cash value', () => {
    const { nonforfeiture, netPremium } = value({ ...REVANI, nonforfeiture: { rule: '1980', loan: { rate: 0.2 } } });
    const { runsOutAt } = nonforfeiture.years[5].loan;
    const debt = (year) => (netPremium * 1.2 * (1.2 ** (year - 4) - 1)) / 0.2;
    expect(debt(runsOutAt)).toBeGreaterThan(nonforfeiture.years[runsOutAt].cashValue);
    expect(debt(runsOutAt - 1)).toBeLessThan(nonforfeiture.years[runsOutAt - 1].cashValue);
  });
});

const select = { firstAge: 40, q: [0.1, 0.2, 1], select: { firstAge: 40, q: [[null, 0.1]] } };
test.each([
  [withPolicy({ age: 80 }), 'termPastTable', 'policy.term'],
  [withPolicy({ premiumYears: 31 }), 'premiumsPastTerm', 'policy.premiumYears'],
  [withPolicy({ ...wholeLife, premiumYears: 70 }), 'premiumsPastTable', 'policy.premiumYears'],
  [withPolicy({ age: 40.5 }), 'notWhole', 'policy.age'],
  [withPolicy({ benefit: 0 }), 'notAbove', 'policy.benefit'],
  [withPolicy({ benefit: NaN }), 'wrongType', 'policy.benefit'],
  [withPolicy({ plan: 'whole-life' }), 'termUnused', 'policy.term'],
  [withPolicy({ colour: 'red' }), 'unknownKey', 'policy.colour'],
  [withPolicy({ age: 41 }, { mortality: select }), 'noSelectRow', 'policy.age'],
  [withPolicy({ term: 2, premiumYears: 2 }, { mortality: select }), 'missingRate', 'mortality'],
  [
    withPolicy(wholeLife, { mortality: { law: 'constant-force', mu: 0.01 }, interest: { rate: -0.1 } }),
    'diverges',
    'interest',
  ],
  [{ ...REVANI, version: 2 }, 'newerVersion', 'version'],
  [{ ...REVANI, interest: { rate: 6 } }, 'rateOutOfRange', 'interest.rate'],
  [{ ...REVANI, mortality: { table: 'cso-1980' } }, 'sexNeeded', 'mortality.sex'],
  [
    { ...REVANI, expenses: { firstYear: { ofPremium: 1 }, renewal: { ofPremium: 1 } } },
    'expensesTooHigh',
    'expenses.firstYear.ofPremium',
  ],
  [null, 'wrongType', ''],
  [withPolicy({ term: 0 }), 'outOfRange', 'policy.term'],
  [withPolicy({ ...wholeLife, maturity: 1 }), 'neverMatures', 'policy.maturity'],
  [withPolicy({ ...wholeLife, refund: { atTerm: 1 } }), 'neverMatures', 'policy.refund.atTerm'],
  [withPolicy({ annuityYears: 5 }), 'annuityOnly', 'policy.annuityYears'],
  [withPolicy({ annuityInArrears: true }), 'annuityOnly', 'policy.annuityInArrears'],
  [withPolicy({ byYear: { annuity: [1] } }), 'annuityOnly', 'policy.byYear.annuity'],
  [withPolicy({ byYear: { death: [1, -1] } }), 'rateOutOfRange', 'policy.byYear.death.1'],
  [withPolicy({ byYear: { death: [] } }), 'listLength', 'policy.byYear.death'],
  [withPolicy({ byYear: { death: { growth: 0, step: 1 } } }), 'unknownKey', 'policy.byYear.death.growth'],
  [withPolicy({ byYear: { death: { growth: 10 } } }), 'growsTooFast', 'policy.byYear.death'],
  [withPolicy({ byYear: { premium: [0] } }), 'noPremium', 'policy.byYear.premium'],
  [withPolicy({ plan: 'term', byYear: { death: [0] } }), 'noBenefit', 'policy.byYear.death'],
  [withPolicy({ plan: 'pure-endowment', maturity: 0 }), 'noBenefit', 'policy.maturity'],
  [withPolicy({ refund: { onDeath: 1, atTerm: 1, interest: 0.08 } }), 'refundsTooHigh', 'policy.refund.atTerm'],
  [withPolicy({ plan: 'deferred-annuity', annuityYears: 40 }), 'termPastTable', 'policy.annuityYears'],
])('refusal %#: names its field', (scenario, code, field) => {
  expect(attempt(() => value(scenario))).toMatchObject({ ok: false, cause: { code, field } });
});
