/** A law fitted to a table's one-year rates. */
import { range } from 'es-toolkit';
import { leastSquares } from '../least-squares';
import { refuse } from '../problem';
import type { Law, Mortality } from '../scenario';
import { lawRates, rateRuleOf, survivalOf, valuesOf, withValues, type Values } from './law-rates';
import { entryOf, type Parameter } from './laws';
import { ultimateRates } from './life-table';
import { readFormula } from './read-formula';

export const LAW_ESTIMATORS = ['least-squares', 'likelihood'] as const;
export type LawEstimator = (typeof LAW_ESTIMATORS)[number];
export const USUAL_FIT = { from: 20, to: 80, estimator: 'least-squares' } as const;

export interface FitRequest {
  table: Mortality;
  /** The law, with the values that the search starts from. */
  start: Law;
  /** Both ages are fitted. */
  from: number;
  to: number;
  estimator: LawEstimator;
}

export type FitNotice =
  { code: 'rates-left-out'; ages: number[] } | { code: 'on-bound' | 'no-effect'; parameter: string; value: number };

interface Observed {
  age: number;
  q: number;
  /** The share of lives at the first age that reach this one. */
  alive: number;
}

export interface LawFit {
  mortality: Law;
  /** The mean of |fitted − q| / q, over the ages fitted. */
  mape: number;
  notices: FitNotice[];
  points: (Observed & { fitted: number })[];
}

/** The digits that a parameter keeps, which are all shown. */
const DIGITS = 10;

/** ln(−ln p), which Gompertz's law makes a straight line in age. */
export const logForce = (q: number): number => Math.log(-Math.log1p(-q));

/** u − ln(1 + u), which near 0 needs its series. */
const shortfall = (u: number): number =>
  Math.abs(u) < 1e-4 ? (u * u) / 2 - u ** 3 / 3 + u ** 4 / 4 : u - Math.log1p(u);

/** Each estimator as a miss whose squares it makes least. The likelihood is greatest where the deviance is least. */
const MISSES: Record<LawEstimator, (point: Observed, fitted: number) => number> = {
  'least-squares': ({ q }, fitted) => logForce(fitted) - logForce(q),
  likelihood: ({ q, alive }, fitted) =>
    Math.sign(fitted - q) *
    Math.sqrt(alive * (q * shortfall((fitted - q) / q) + (1 - q) * shortfall((q - fitted) / (1 - q)))),
};

function observedIn({ table, from, to }: FitRequest): Observed[] {
  const { firstAge, q } = ultimateRates(table);
  const last = firstAge + q.length - 1;
  if (from < firstAge || to > last || from > to) refuse('fitAges', 'ages', { from, to, first: firstAge, last });
  let alive = 1;
  return range(from, to + 1).map((age) => {
    const point = { age, q: q[age - firstAge], alive };
    alive *= 1 - point.q;
    return point;
  });
}

/** What is searched. A typed parameter keeps its sign, so its size lies above 0, or at 0. */
interface Searched extends Parameter {
  name: string;
  sign: number;
}

function searchedIn(start: Law): Searched[] {
  survivalOf(start, 'start');
  const values = valuesOf(start);
  if (start.law !== 'formula')
    return Object.entries(entryOf(start.law).parameters).map(([name, each]) => ({ ...each, name, sign: 1 }));
  return [...readFormula(start.survival).parameters.keys()].map((name) => ({
    name,
    sign: values[name] < 0 ? -1 : 1,
    usual: Math.abs(values[name]),
    least: 0,
    most: 1e15,
  }));
}

interface Found {
  values: Values;
  sum: number;
}

const heightOf = ({ name, sign, least }: Searched, values: Values): number => sign * values[name] - least;
const atHeight = ({ name, sign, least }: Searched, height: number): Values => ({ [name]: sign * (least + height) });

/** A parameter is searched by the logarithm of its height above its bound, so that it can never cross that. */
class Search {
  constructor(
    private readonly points: Observed[],
    private readonly rate: (values: Values, age: number) => number,
    private readonly estimator: LawEstimator,
  ) {}

  from(start: Values, free: Searched[]): Found {
    const valuesAt = (point: number[]): Values =>
      Object.assign({ ...start }, ...free.map((each, at) => atHeight(each, Math.exp(point[at]))));
    const { point, sum } = leastSquares(
      (logs) => {
        const values = valuesAt(logs);
        const misses = this.points.map((each) => MISSES[this.estimator](each, this.rate(values, each.age)));
        return misses.every(Number.isFinite) ? misses : undefined;
      },
      free.map((each) => Math.log(heightOf(each, start) || 1e-6)),
    );
    return { values: valuesAt(point), sum };
  }

  /** The best that the others can do, with one parameter held at a height. */
  holding(one: Searched, height: number, { values }: Found, free: Searched[]): Found {
    return this.from(
      { ...values, ...atHeight(one, height) },
      free.filter((each) => each !== one),
    );
  }

  /** Whether the rates change with a parameter. The m of (m/x)^a cancels. */
  dependsOn(one: Searched, values: Values): boolean {
    return [0.5, 1.01].some((times) => {
      const other = { ...values, ...atHeight(one, times * (heightOf(one, values) || 1e-6)) };
      return this.points.some(({ age }) => Math.abs(this.rate(other, age) / this.rate(values, age) - 1) > 1e-10);
    });
  }
}

const isNoWorse = (one: Found, best: Found): boolean => one.sum <= best.sum * (1 + 1e-9) + 1e-22;

function wholeFit(search: Search, one: Searched, notices: FitNotice[]): Found {
  const all = range(one.least, one.most + 1).map((value) => search.from({ [one.name]: value }, []));
  const best = all.reduce((least, each) => (each.sum < least.sum ? each : least));
  if (best === all.at(-1)) notices.push({ code: 'on-bound', parameter: one.name, value: one.most });
  return best;
}

/** There is none where the fit goes on improving as a parameter runs off. */
function smoothFit(search: Search, start: Values, searched: Searched[], notices: FitNotice[]): Found | undefined {
  let free = searched;
  let best = search.from(start, free);
  for (const one of searched.filter(({ open }) => !open)) {
    const resting = search.holding(one, 0, best, free);
    if (!isNoWorse(resting, best)) continue;
    [best, free] = [resting, free.filter((each) => each !== one)];
    notices.push({ code: 'on-bound', parameter: one.name, value: one.least });
  }
  const isFixed = (one: Searched): boolean =>
    Math.abs(best.values[one.name]) <= one.most &&
    [2, 0.5].every((times) => !isNoWorse(search.holding(one, times * heightOf(one, best.values), best, free), best));
  return free.every(isFixed) ? best : undefined;
}

export function fitLaw(request: FitRequest): LawFit {
  const { start, estimator, from, to } = request;
  const [observed, all] = [observedIn(request), searchedIn(start)];
  const points = observed.filter(({ q }) => q > 0 && q < 1);
  if (all.length === 0) refuse('nothingToFit', 'start.survival');
  if (points.length <= all.length) refuse('tooFewAges', 'ages', { found: points.length, needed: all.length + 1 });
  const notices: FitNotice[] = [];
  if (points.length < observed.length)
    notices.push({
      code: 'rates-left-out',
      ages: observed.filter((each) => !points.includes(each)).map(({ age }) => age),
    });

  const rate = rateRuleOf(start);
  const search = new Search(points, rate, estimator);
  const usual: Values = Object.assign({}, ...all.map((each) => atHeight(each, each.usual - each.least)));
  const isTyped = start.law === 'formula';
  const unfit = isTyped && points.find(({ age }) => !Number.isFinite(logForce(rate(usual, age))));
  if (unfit) refuse('badStart', 'start.survival', { age: unfit.age });
  const searched = all.filter((each) => !isTyped || search.dependsOn(each, usual));
  for (const { name } of all.filter((each) => !searched.includes(each)))
    notices.push({ code: 'no-effect', parameter: name, value: usual[name] });

  const best = all[0].whole ? wholeFit(search, all[0], notices) : smoothFit(search, usual, searched, notices);
  if (!best || best.sum === Infinity)
    refuse(start.law === 'lomax' ? 'noLomaxFit' : 'noFiniteFit', isTyped ? 'start.survival' : 'law', { from, to });
  const values = Object.fromEntries(all.map(({ name }) => [name, Number(best.values[name].toPrecision(DIGITS)) + 0]));
  const mortality = isTyped
    ? { law: start.law, survival: start.survival, parameters: values }
    : withValues({ law: start.law } as Law, values);
  const { firstAge } = lawRates(mortality, 'start');
  if (firstAge > points[0].age) refuse('fitStartsLate', 'start.survival', { age: firstAge });
  const fitted = points.map((each) => ({ ...each, fitted: rate(values, each.age) }));
  return {
    mortality,
    mape: fitted.reduce((sum, each) => sum + Math.abs(each.fitted / each.q - 1), 0) / fitted.length,
    notices,
    points: fitted,
  };
}
