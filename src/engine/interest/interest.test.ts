import { describe, expect, test } from 'vitest';
import fits from '../cases/interest-fits.json';
import { modelOf } from '../model';
import { attempt } from '../problem';
import { expectCase, expectNear, REVANI, withPolicy } from '../testing';
import { BI_RATE } from './bi-rate';
import { fitModel, yearlyAverages } from './fit';
import { expectedRate, rateVariance } from './rates';
import { simulate } from './simulate';
import { transitionOf } from './transition';

const vasicek = { model: 'vasicek', speed: 0.4, mean: 0.05, volatility: 0.012, start: 0.08 };
const cir = { ...vasicek, model: 'cir', volatility: 0.06 };
const monthly = (rates) => ({ firstMonth: 0, monthsApart: 1, rates });

describe('fits', () => {
  test.each(fits)('$name', (example) =>
    expectCase(fitModel(example.yearly ? yearlyAverages(BI_RATE) : BI_RATE, example.model), example),
  );

  test('on monthly BI rates, no change beats the fit, and reversion is weak', () => {
    const fit = fitModel(BI_RATE, 'vasicek');
    expectNear(fit.noChangeMape, 0.018, 0.0005);
    expect(fit.weak).toBe(true);
  });

  test("Kamil's estimator takes κ and θ from the weighted fit, and σ from the ordinary one", () => {
    const { speed, mean } = fitModel(BI_RATE, 'cir').interest;
    expect(fitModel(BI_RATE, 'vasicek', 'weighted').interest).toEqual({
      ...fitModel(BI_RATE, 'vasicek').interest,
      speed,
      mean,
    });
  });

  test.each([vasicek, cir])('a long simulated $model history gives its parameters back', (model) => {
    const next = transitionOf(model, 3);
    const rates = [model.start];
    while (rates.length < 200_000) rates.push(next(rates.at(-1), 1 / 12));
    const { interest } = fitModel(monthly(rates), model.model);
    expectNear(interest.speed / model.speed, 1, 0.06);
    expectNear(interest.mean / model.mean, 1, 0.02);
    expectNear(interest.volatility / model.volatility, 1, 0.03);
  });

  test.each([
    [[0.05, 0.06, 0.055], 'tooFewPoints'],
    [[0.01, 0.02, 0.03, 0.04, 0.05], 'noMeanReversion'],
    [[0.01, 0.05, 0.01, 0.05, 0.01], 'noMeanReversion'],
    [[0.05, 0.05, 0.05, 0.05], 'flatHistory'],
  ])('%j gives no parameters', (rates, code) =>
    expect(attempt(() => fitModel(monthly(rates), 'vasicek')).cause.code).toBe(code),
  );
});

describe('simulation', () => {
  test.each([vasicek, cir, { ...cir, volatility: 0.4 }])(
    '$model with σ = $volatility has the closed-form mean and variance',
    (model) => {
      const next = transitionOf(model, 11);
      const draws = Array.from({ length: 200_000 }, () => next(next(next(model.start, 1), 1), 1));
      const mean = draws.reduce((total, rate) => total + rate) / draws.length;
      const variance = draws.reduce((total, rate) => total + (rate - mean) ** 2, 0) / draws.length;
      expectNear(mean, expectedRate(model, 3), 4 * Math.sqrt(variance / draws.length));
      expectNear(variance / rateVariance(model, 3), 1, 0.03);
    },
  );

  test.each(['vasicek', 'cir'])('%s with σ = 0 and r₀ = θ gives the flat-rate figures', (model) => {
    const interest = { model, speed: 0.3, mean: 0.06, start: 0.06, volatility: 0 };
    const policy = { premiumsPerYear: 12, claims: 'immediate' };
    const flat = modelOf(withPolicy(policy)).valuation;
    const still = modelOf(withPolicy(policy, { interest }));
    expect(still.valuation).toEqual(flat);
    const { reserves, shortfall } = simulate(still, interest, { method: 'illinois', paths: 10, seed: 1 });
    reserves.forEach((quantiles, t) =>
      quantiles.forEach((reserve) => expectNear(reserve, flat.methods.illinois.reserves[t], 1e-5)),
    );
    expect(Math.max(...shortfall)).toBe(0);
  });

  test('a seed repeats its run, and about half the paths fall short', () => {
    const run = (seed) =>
      simulate(modelOf({ ...REVANI, interest: vasicek }), vasicek, { method: 'illinois', paths: 2000, seed });
    expect(run(5)).toEqual(run(5));
    expect(run(6)).not.toEqual(run(5));
    expectNear(run(5).shortfall[10], 0.5, 0.05);
  });
});
