import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectNear, seeded } from '../testing';
import { decrementsOf } from './decrements';

const rates = fc.array(fc.double({ min: 0.001, max: 0.6, noNaN: true }), { minLength: 3, maxLength: 3 });

test('from any month on, everyone stays, dies or lapses, at rates that make up the year', () => {
  fc.assert(
    fc.property(rates, rates, fc.integer({ min: 0, max: 23 }), (q, lapse, from) => {
      const { inForce, deaths, lapses } = decrementsOf({ q, lapse, estimate: {} }, from);
      expect([inForce.length, deaths.length, lapses.length]).toEqual([37 - from, 36 - from, 36 - from]);
      deaths.forEach((dead, month) => expectNear(inForce[month] - dead - lapses[month], inForce[month + 1], 1e-12));
      const year = Math.floor(from / 12);
      expectNear((1 - deaths[0]) ** 12, 1 - q[year], 1e-12);
      expectNear(inForce[36 - from] / inForce[24 - from], (1 - q[2]) * (1 - lapse[2]), 1e-12);
    }),
    seeded(),
  );
});

test('in a year that nobody survives, as many die in each month, and nobody is followed after it', () => {
  const { inForce, deaths } = decrementsOf({ q: [1, 0.5], lapse: [0, 0], estimate: {} }, 8);
  expect(inForce).toEqual([1, 0.75, 0.5, 0.25, 0].map((share) => expect.closeTo(share, 12)));
  for (const dead of deaths.slice(0, 4)) expectNear(dead, 0.25, 1e-12);
});
