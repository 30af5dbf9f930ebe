import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf } from './model';
import { attempt } from './problem';
import { anyContract, seeded, withPolicy } from './testing';

const any = fc.constantFrom;
const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);
const tiny = [5e-324, 1e-300, 1e-150, 1e-15];
const rate = any(-0.1, 0, 1e-300, 0.05, 1);
const amount = any(...tiny, 1, 1e15);
const flat = (q) => ({ firstAge: 0, q: new Array(150).fill(q) });

const mortality = fc
  .tuple(
    fc.oneof(
      any(0, 1e-300, 0.5, 0.999, 1 - 1e-9, 1 - 1e-16).map(flat),
      fc.record({ law: any('makeham'), a: any(0, 1), b: any(...tiny, 1), c: any(1, 1 + 1e-15, 10) }),
      fc.record({ law: any('weibull', 'lomax'), scale: any(...tiny, 50, 1e9), shape: any(...tiny, 1, 1000) }),
      fc.record({ law: any('constant-force'), mu: any(0, 1e-300, 10) }),
      fc.record({ law: any('de-moivre'), omega: any(56, 151) }),
    ),
    sometimes(any(1e-300, 1000)),
  )
  .map(([table, multiple]) => ({ ...table, multiple }));

const yearExpenses = fc.record({ ofPremium: any(0, 0.999999, 10), perPolicy: amount, ofBenefit: any(0, 1) });
const pattern = sometimes(
  any(
    [1e-300],
    [1e9],
    [0, 1e-300, 1e9],
    { growth: -1 },
    { growth: 10 },
    { step: 1e9 },
    { loanRate: -0.1 },
    { loanRate: 1e-300 },
  ),
);

/** Any contract, with any of its numbers at an end of what the schema allows. */
const extreme = fc
  .tuple(
    anyContract,
    fc.record({
      benefit: sometimes(amount),
      premium: sometimes(amount),
      maturity: sometimes(any(1e-300, 1e9)),
      claims: sometimes(any({ factor: 1e-300 }, { factor: 10 })),
      byYear: sometimes(fc.record({ death: pattern, premium: pattern })),
      secondLife: sometimes(fc.record({ age: any(0, 50), mortality, until: any('first-death', 'last-death') })),
    }),
    fc.record({
      mortality: sometimes(mortality),
      interest: sometimes(
        fc.oneof(
          fc.record({ rate }),
          fc.record({
            model: any('vasicek', 'cir'),
            speed: any(0, 100),
            mean: rate,
            volatility: any(0, 1),
            start: rate,
          }),
        ),
      ),
      expenses: sometimes(fc.record({ firstYear: yearExpenses, renewal: yearExpenses, perClaim: amount })),
      nonforfeiture: sometimes(fc.record({ rule: any('1941', '1980'), loan: fc.record({ balance: amount, rate }) })),
      bestEstimate: sometimes(
        fc.record({
          discount: fc.record({ rate }),
          mortality: sometimes(mortality),
          lapses: any([0], [1], [0.999999]),
          surrender: any([0], [10], 'cash-value'),
        }),
      ),
    }),
  )
  .map((parts) => JSON.parse(JSON.stringify(parts)))
  .map(([scenario, policy, rest]) => ({ ...scenario, ...rest, policy: { ...scenario.policy, ...policy } }));

function notFinite(part, path = '') {
  if (typeof part === 'number') return Number.isFinite(part) ? [] : [path];
  return Object.entries(typeof part === 'object' ? (part ?? {}) : {}).flatMap(([key, inner]) =>
    notFinite(inner, `${path}.${key}`),
  );
}

test('a scenario at the edges of the schema gives finite figures or a refusal', () => {
  let valued = 0;
  fc.assert(
    fc.property(extreme, (scenario) => {
      const outcome = attempt(() => modelOf(scenario).valuation);
      if (outcome.ok) valued++;
      expect(outcome.ok ? notFinite(outcome.value).slice(0, 3) : []).toEqual([]);
    }),
    seeded(1500),
  );
  expect(valued).toBeGreaterThan(500);
});

test('joint lives that cannot outlive the first year are told that the term is too long', () => {
  const dying = flat(1 - 1e-9);
  const scenario = withPolicy({ secondLife: { age: 40, mortality: dying } }, { mortality: dying });
  expect(attempt(() => modelOf(scenario)).cause).toMatchObject({ code: 'termPastTable', field: 'policy.term' });
});

test('the smallest of benefits is valued in proportion', () => {
  const { valuation } = modelOf(withPolicy({ benefit: 1e-300 }));
  expect(notFinite(valuation)).toEqual([]);
  expect(valuation.netPremium / 1e-300).toBeCloseTo(0.0167026332, 9);
});
