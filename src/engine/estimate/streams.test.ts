import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../testing';
import { streamsOn } from './policy';

const BASIS = { discount: { rate: 0.05 }, expenses: { inflation: 0.03 } };

/** Two years of cover. Every amount is 0 or 1, so that payments of different kinds often have the same amounts. */
const yearsOf = ({ q = 0.01, lapse = 0.1, times = 1, arrears = false, claims, death = [1, 1], ...expenses } = {}) => ({
  estimate: { ...BASIS, claims, expenses },
  timing: { premiumsPerYear: times, annuityPerYear: times, annuityInArrears: arrears },
  q: [q, 0.02],
  lapse: [lapse, 0.1],
  coverYears: 2,
  weight: [times, times],
  paid: { death, annuity: [times, times], survival: [1, 1], maturity: 0 },
});

const contract = fc.record({
  q: fc.constantFrom(0.01, 0.03),
  lapse: fc.constantFrom(0.1, 0.2),
  times: fc.constantFrom(1, 4, 12),
  arrears: fc.boolean(),
  claims: fc.constantFrom('month-start', 'mid-month', 'year-end'),
  death: fc.constantFrom([1, 1], [1, 0], [0, 1]),
  initial: fc.constantFrom({}, { perPolicy: 1, ofBenefit: 1 }),
  yearly: fc.constantFrom({}, { perPolicy: 12, ofBenefit: 12 }),
  commission: fc.constantFrom([0], [1]),
  perClaim: fc.constantFrom(0, 1),
  from: fc.constantFrom(0, 5),
});

test("a contract's payments are worth the same, whichever contracts were valued before it", () => {
  const valuesOf = (streams, { from, ...terms }) =>
    streams.of(yearsOf(terms), from).streams.map((stream) => [stream.dues.flow, stream.dues.by, stream.valueAt(from)]);
  fc.assert(
    fc.property(fc.array(contract, { minLength: 20, maxLength: 40 }), (contracts) => {
      const shared = streamsOn(BASIS);
      for (const each of contracts) expect(valuesOf(shared, each)).toEqual(valuesOf(streamsOn(BASIS), each));
    }),
    seeded(20),
  );
});

test('equal payments on one life are worked out once, until several other lives have come between', () => {
  const shared = streamsOn(BASIS);
  const streamsAt = (q) => shared.of(yearsOf({ q }), 0).streams;
  const first = streamsAt(0.01);
  const sharedWithFirst = () => streamsAt(0.01).filter((stream) => first.includes(stream)).length;
  for (const q of [0.02, 0.03, 0.03, 0.03, 0.04]) streamsAt(q);
  expect(sharedWithFirst()).toBe(first.length);
  for (const q of [0.02, 0.03, 0.04, 0.05]) streamsAt(q);
  expect(sharedWithFirst()).toBe(0);
});
