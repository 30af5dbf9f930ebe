import { expect, test } from 'vitest';
import { spotFromPar } from './par-yields';

const near = (points) => points.map(([years, rate]) => [years, expect.closeTo(rate, 12)]);

test.each([1, 2])('with %i coupons a year, every bond is worth par at the spot rates', (times) => {
  const yields = [0.03, 0.045, 0.05, 0.048].map((rate, coupon) => [(coupon + 1) / times, rate]);
  const discounts = spotFromPar(yields, times).map(([years, rate]) => (1 + rate) ** -years);
  yields.forEach(([, rate], last) => {
    const coupons = discounts.slice(0, last + 1).reduce((sum, discount) => sum + (discount * rate) / times, 0);
    expect(coupons + discounts[last]).toBeCloseTo(1, 12);
  });
});

test('par yields lie on a line between their points, and are flat before and after them', () => {
  const spotsOf = (rates) =>
    spotFromPar(
      Object.entries(rates).map(([years, rate]) => [Number(years), rate]),
      1,
    );
  const whole = spotsOf({ 1: 0.03, 2: 0.03, 3: 0.04, 4: 0.05, 5: 0.06, 6: 0.06 });
  expect(spotsOf({ 2: 0.03, 5: 0.06, 5.5: 0.06 })).toEqual(
    near([whole[1], whole[4], [5.5, (whole[4][1] + whole[5][1]) / 2]]),
  );
});

test('a point before the first coupon only has its compounding converted', () => {
  const yields = [
    [0.25, 0.04],
    [0.75, 0.06],
  ];
  const [early, later] = spotFromPar(yields, 2);
  expect([early]).toEqual(near([[0.25, 1.02 ** 2 - 1]]));
  expect(later[1]).toBeLessThan(1.03 ** 2 - 1.001);
});

test('yields too steep for any discount factor give no rate', () => {
  const yields = [
    [1, 0],
    [2, 1],
  ];
  expect(spotFromPar(yields, 1)[1][1]).toBeNaN();
});
