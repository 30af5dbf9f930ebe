import { sum } from 'es-toolkit';
import { refuse } from '../problem';
import type { InterestModel } from '../scenario';

export type Estimator = 'ordinary' | 'weighted';

/** Rates at equal steps. `firstMonth` counts months from year 0, so that 2018-01 is 2018·12. */
export interface History {
  firstMonth: number;
  monthsApart: number;
  rates: number[];
}

export interface Fit {
  interest: InterestModel;
  /** The one-step forecast of each rate after the first. */
  forecasts: number[];
  /** Mean absolute percentage errors, as shares: of that forecast, and of "no change". Rates of 0 are left out. */
  mape: number;
  noChangeMape: number;
  halfLife: number;
  /** The slope is within two standard errors of 1, where θ means little. */
  weak: boolean;
}

/** Two parameters and a variance need three pairs. */
const FEWEST_RATES = 4;

export const ownEstimator = (model: InterestModel['model']): Estimator => (model === 'cir' ? 'weighted' : 'ordinary');

export function yearlyAverages({ firstMonth, monthsApart, rates }: History): History {
  if (monthsApart > 12) return { firstMonth, monthsApart, rates };
  const firstYear = Math.floor(firstMonth / 12);
  const years: number[][] = [];
  rates.forEach((rate, index) =>
    (years[Math.floor((firstMonth + index * monthsApart) / 12) - firstYear] ??= []).push(rate),
  );
  return { firstMonth: firstYear * 12, monthsApart: 12, rates: years.map((year) => sum(year) / year.length) };
}

/** Weighted least squares for r′ = a + s·r. */
function regress(
  rates: number[],
  weightOf: (rate: number) => number,
): { slope: number; mean: number; variance: number; slopeError: number } {
  const total = (term: (rate: number, next: number) => number): number =>
    sum(rates.slice(1).map((next, index) => weightOf(rates[index]) * term(rates[index], next)));
  const [x, y] = [total((rate) => rate), total((_, next) => next)].map((each) => each / total(() => 1));
  if (rates.slice(0, -1).every((rate) => Math.abs(rate - rates[0]) < 1e-13)) refuse('flatHistory', '');
  const spread = total((rate) => (rate - x) ** 2);
  const slope = total((rate, next) => (rate - x) * (next - y)) / spread;
  if (!(slope > 0 && slope < 1 - 1e-10)) refuse('noMeanReversion', '', { slope: Number(slope.toFixed(4)) });
  const variance = total((rate, next) => (next - y - slope * (rate - x)) ** 2) / (rates.length - 3);
  return { slope, mean: (y - slope * x) / (1 - slope), variance, slopeError: Math.sqrt(variance / spread) };
}

function meanError(rates: number[], forecasts: number[]): number {
  const errors = forecasts.flatMap((forecast, index) =>
    rates[index + 1] === 0 ? [] : [Math.abs(forecast / rates[index + 1] - 1)],
  );
  return sum(errors) / Math.max(1, errors.length);
}

/** κ and θ come from the chosen estimator. σ always comes from the model's own, since the two models scale it differently. */
export function fitModel(
  { monthsApart, rates }: History,
  model: InterestModel['model'],
  estimator = ownEstimator(model),
): Fit {
  if (rates.length < FEWEST_RATES) refuse('tooFewPoints', '', { least: FEWEST_RATES, found: rates.length });
  const unusable = model === 'cir' || estimator === 'weighted' ? rates.find((rate) => rate <= 0) : undefined;
  if (unusable !== undefined) refuse('needsPositiveRates', '', { value: unusable });

  const step = monthsApart / 12;
  const estimate = (kind: Estimator): ReturnType<typeof regress> & { speed: number; volatility: number } => {
    const line = regress(rates, (rate) => (kind === 'weighted' ? 1 / rate : 1));
    const speed = (kind === 'weighted' ? 1 - line.slope : -Math.log(line.slope)) / step;
    const scale = kind === 'weighted' ? 1 / step : (2 * speed) / (1 - line.slope ** 2);
    return { ...line, speed, volatility: Math.sqrt(line.variance * scale) };
  };
  const { speed, mean, slope, slopeError } = estimate(estimator);
  const forecasts = rates.slice(0, -1).map((rate) => mean + (rate - mean) * Math.exp(-speed * step));
  return {
    interest: {
      model,
      speed,
      mean,
      volatility: estimate(ownEstimator(model)).volatility,
      start: rates[rates.length - 1],
    },
    forecasts,
    mape: meanError(rates, forecasts),
    noChangeMape: meanError(rates, rates.slice(0, -1)),
    halfLife: Math.LN2 / speed,
    weak: 1 - slope < 2 * slopeError,
  };
}

export const gradeOf = (mape: number): 'veryGood' | 'good' | 'fair' | 'poor' =>
  mape < 0.1 ? 'veryGood' : mape <= 0.2 ? 'good' : mape <= 0.5 ? 'fair' : 'poor';
