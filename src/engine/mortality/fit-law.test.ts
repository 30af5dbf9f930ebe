import fc from 'fast-check';
import { expect, test } from 'vitest';
import cases from '../cases/law-fits.json';
import { modelOf } from '../model';
import { attempt } from '../problem';
import { expectNear, REVANI, seeded } from '../testing';
import { fitLaw, LAW_ESTIMATORS, USUAL_FIT } from './fit-law';
import { usualLaw, valuesOf } from './law-rates';
import { ratesOf } from './life';

const TMI = { table: 'tmi-2019', sex: 'male' };
const fit = (table, start, more) =>
  fitLaw({ ...USUAL_FIT, table, start: typeof start === 'string' ? usualLaw(start) : start, ...more });
const refusal = (...given) => attempt(() => fit(...given)).cause?.code;
const typed = (survival, parameters) => ({ law: 'formula', survival, parameters });

test.each(cases)(
  '$law on $mortality.table by $estimator',
  ({ mortality, law, estimator, relativeTolerance, expect: expected }) => {
    const found = fit(mortality, law, { estimator });
    for (const [name, value] of Object.entries(expected))
      expectNear(found.mortality[name], value, relativeTolerance * value, name);
    expect(found.notices.map(({ code }) => code)).toEqual(expected.a === 0 ? ['on-bound'] : []);
    expect(modelOf({ ...REVANI, mortality: found.mortality }).valuation.netPremium).toBeGreaterThan(0);
  },
);

test('each law’s parameters are recovered from its own rates', () => {
  const within = (least, most) => fc.nat(1000).map((step) => least * (most / least) ** (step / 1000));
  const of = (law, parameters) => fc.record({ law: fc.constant(law), ...parameters }, { noNullPrototype: true });
  const growth = { b: within(1e-6, 5e-4), c: within(1.05, 1.12) };
  const laws = fc.oneof(
    of('gompertz', growth),
    of('makeham', { a: within(1e-4, 5e-3), ...growth }),
    of('weibull', { scale: within(60, 150), shape: within(0.6, 9) }),
    of('lomax', { scale: within(10, 900), shape: within(0.3, 12) }),
    of('constant-force', { mu: within(1e-3, 0.2) }),
    of('de-moivre', { omega: fc.integer({ min: 85, max: 140 }) }),
    fc
      .record({ s: within(80, 130), c: within(4, 8), k: within(1, 6) })
      .map((parameters) => ({ ...usualLaw('formula'), parameters })),
  );
  fc.assert(
    fc.property(laws, fc.constantFrom(...LAW_ESTIMATORS), (law, estimator) => {
      const { mortality, mape } = fit(law, law.law, { estimator });
      for (const [name, value] of Object.entries(valuesOf(law)))
        expectNear(valuesOf(mortality)[name], value, 1e-5 * value, name);
      expect(mape).toBeLessThan(1e-6);
    }),
    seeded(200),
  );
});

test.each(LAW_ESTIMATORS)('by %s, Lomax has no finite fit to an adult table, named or typed', (estimator) => {
  for (const table of [TMI, { table: 'cso-1941' }, { table: 'standard-select' }]) {
    expect(refusal(table, 'lomax', { estimator })).toBe('noLomaxFit');
    expect(refusal(table, typed('(1 + x/s)^-k', { s: 100, k: 2 }), { estimator })).toBe('noFiniteFit');
  }
});

test('a typed law agrees with the named one, and keeps its signs', () => {
  const { parameters } = fit(TMI, typed('exp(a*x - b*(c^x - 1)/ln(c))', { a: -0.001, b: 0.0001, c: 1.1 })).mortality;
  expect(parameters.a).toBe(0);
  expectNear(parameters.c, fit(TMI, 'gompertz').mortality.c, 1e-7);
});

test('the multiple is fitted, rates of 0 are left out, and a parameter that cancels is kept', () => {
  expectNear(fit({ ...usualLaw('de-moivre'), multiple: 2 }, 'gompertz').points[0].q, 2 / 80, 1e-15);
  const { q } = ratesOf(TMI);
  expect(fit({ firstAge: 0, q: q.with(30, 0) }, 'weibull').notices).toEqual([{ code: 'rates-left-out', ages: [30] }]);
  expect(fit(TMI, typed('(m/x)^a', { m: 20, a: 1 })).notices).toEqual([
    { code: 'no-effect', parameter: 'm', value: 20 },
  ]);
});

test('what cannot be fitted is refused with its reason', () => {
  expect(refusal(TMI, 'gompertz', { to: 140 })).toBe('fitAges');
  expect(refusal(TMI, 'makeham', { to: 22 })).toBe('tooFewAges');
  expect(refusal(TMI, typed('1 - x/w', { w: 60 }))).toBe('badStart');
  expect(refusal(TMI, typed('1 - x/100'))).toBe('nothingToFit');
  expect(refusal(TMI, typed('exp(-a*b*x)', { a: 0.1, b: 0.1 }))).toBe('noFiniteFit');
});
