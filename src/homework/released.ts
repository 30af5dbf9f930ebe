/** A practice set: each student's number seeds a policy of their own. Links rest on these draws, so their order is fixed. */
import { randomLcg } from 'd3-random';
import { DEFAULT_ZILLMER_RATE } from './methods';
import { modelOf, type Model } from './model';
import { PLANS } from './plans';
import { attempt } from './problem';
import type { PlanId, Scenario } from './scenario';
import { resultOf, type MethodId } from './valuation';

export const ASKS = ['premium', 'alpha', 'beta', 'reserve', 'meetingYear'] as const;
export type Ask = (typeof ASKS)[number];

export interface PracticeSet {
  plans: PlanId[];
  methods: MethodId[];
  asks: Ask[];
  /** An answer within this share of ours is right. Without it, an answer must be right to its own last digit. */
  tolerance?: number;
}

export interface Variant {
  model: Model;
  method: MethodId;
  /** The year whose reserve is asked for. */
  year: number;
}

const TRIES = 40;

function randomFor(student: string): () => number {
  const seed = [...student.trim().toUpperCase()].reduce(
    (hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x01000193),
    0x811c9dc5,
  );
  // The generator's first draws are alike for seeds that are near each other, so the seed is stirred first.
  return randomLcg((Math.imul(seed ^ (seed >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32);
}

/** The table, interest and timings are those of `basis`. A draw in which the method has its own rule is preferred. */
export function variantFor({ plans, methods }: PracticeSet, basis: Scenario, student: string): Variant {
  const random = randomFor(student);
  function pick<Option>(options: Option[]): Option {
    return options[Math.floor(random() * options.length)];
  }
  const between = (least: number, most: number): number => least + Math.floor(random() * (most - least + 1));
  const {
    policy: { claims, premiumsPerYear, benefit },
    mortality,
    interest,
    fractionalAges,
    forceFormula,
    zillmer,
  } = basis;
  const [plan, wanted] = [pick(plans), pick(methods)];
  const draw = (): Scenario => {
    const term = between(10, 30);
    const premiumYears = pick([term, between(5, term)]);
    const policy = {
      plan,
      age: between(20, 50),
      term: PLANS[plan].hasTerm ? term : undefined,
      premiumYears,
      benefit: benefit * pick([0.5, 1, 1.5, 2, 2.5]),
      claims,
      premiumsPerYear,
    };
    return {
      version: 1,
      policy,
      mortality,
      interest,
      fractionalAges,
      forceFormula,
      zillmer: wanted === 'zillmer' ? { rate: DEFAULT_ZILLMER_RATE, of: 'benefit', ...zillmer } : undefined,
    };
  };
  let found: Model | undefined;
  for (let tries = 0; tries < TRIES && found?.valuation.methods[wanted]?.rule !== wanted; tries++) {
    const outcome = attempt(() => modelOf(draw()));
    if (outcome.ok) found = outcome.value;
  }
  // If no draw fits the table, one more says why.
  const model = found ?? modelOf(draw());
  const { methods: valued } = model.valuation;
  const method = valued[wanted] ? wanted : (methods.find((id) => valued[id]) ?? 'net-level');
  return { model, method, year: between(2, Math.min(15, model.contract.premiumYears - 1)) };
}

export function answerTo({ model: { valuation }, method, year }: Variant, ask: Ask): number {
  const { alpha, beta, reserves, modificationYears } = resultOf(valuation, method);
  return { premium: valuation.netPremium, alpha, beta, reserve: reserves[year], meetingYear: modificationYears }[ask];
}

/** Where the policy drawn has only net level, α, β and the meeting year mean nothing, and are not asked. */
export function asksOf({ asks }: PracticeSet, { model, method }: Variant): Ask[] {
  if (resultOf(model.valuation, method).rule !== 'net-level') return asks;
  const meaningful = asks.filter((ask) => ask === 'premium' || ask === 'reserve');
  return meaningful.length > 0 ? meaningful : ['premium', 'reserve'];
}

export type Verdict = 'right' | 'rough' | 'close' | 'wrong';

/** Two sound calculations differ by less than this share, so no digit beyond it is marked. */
const NOISE = 1e-9;
const CLOSE = 0.001;

/**
 * An answer is right to its own last digit. One of fewer than three digits, where it takes more, is too `rough` to mark.
 * One that is `close` is within 0.1%, or was cut short where it should have been rounded.
 */
export function mark(ours: number, { value, unit }: { value: number; unit: number }, ask: Ask, tolerance = 0): Verdict {
  if (ask === 'meetingYear') return value === ours ? 'right' : 'wrong';
  const [miss, size] = [Math.abs(value - ours), Math.abs(ours)];
  if (miss <= Math.max(NOISE, tolerance) * size || (miss <= 1e-6 && size <= 1e-6)) return 'right';
  const isPrecise = miss <= 0.005 * size;
  if (miss <= (unit / 2) * (1 + NOISE)) return isPrecise ? 'right' : 'rough';
  return miss <= CLOSE * size || (isPrecise && miss < unit) ? 'close' : 'wrong';
}
