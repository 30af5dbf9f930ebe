/** The result of a valuation. Amounts are unrounded, premiums are yearly rates, and arrays run by duration from 0. */
import { recordFor } from './record-for';

export const METHOD_IDS = [
  'net-level',
  'illinois',
  'crvm',
  'canadian',
  'ohio',
  'new-jersey',
  'fpt',
  'zillmer',
] as const;
export type MethodId = (typeof METHOD_IDS)[number];

/** Net premiums for whole life of the same amount, on the same life and basis, and the first year's cost. */
export interface Yardsticks {
  firstYearCost: number;
  wholeLife: number;
  twentyPayLife: number;
  /** These two are for the same life a year on. */
  nineteenPayLife: number;
  wholeLifeNextYear: number;
}

export interface MethodValuation {
  /** The rule really used: the method's own id, `fpt` or `net-level`. */
  rule: MethodId;
  alpha: number;
  beta: number;
  /** k, the year in which it meets net level; 0 for net level itself. */
  modificationYears: number;
  reserves: number[];
  /** At a given premium: the value of what this method's premiums exceed it by. */
  deficiency?: number[];
  /** At each duration that was asked for. */
  at?: { exact: number; interpolated: number }[];
}

export type MethodValuations = { 'net-level': MethodValuation } & Partial<Record<MethodId, MethodValuation>>;

export interface GrossValuation {
  premium: number;
  /** The gross premium less the net. */
  loading: number;
  reserves: number[];
  expenseReserves: number[];
  /** Of benefits and expenses less the charged premiums. */
  lossDeviation: number[];
  at?: { exact: number }[];
}

/** Who is alive under a last-survivor policy, by the places of those lives. Links store these names. */
export const STATES = {
  first: [0],
  second: [1],
  third: [2],
  both: [0, 1],
  firstAndThird: [0, 2],
  secondAndThird: [1, 2],
  all: [0, 1, 2],
};
export type StateId = keyof typeof STATES;
export const STATE_IDS = Object.keys(STATES) as StateId[];

/** Such as "1+2". */
export const stateKey = (state: StateId): string => STATES[state].map((place) => place + 1).join('+');

/** The states that lie within a state: it, and every part of it. */
export const statesWithin = (state: StateId): StateId[] =>
  STATE_IDS.filter((each) => STATES[each].every((place) => STATES[state].includes(place)));

/** Under each state's key, its reserves by method, and `gross` where there is one. `null` once a life has passed its table. */
export type States = Record<string, Partial<Record<MethodId | 'gross', (number | null)[]>>>;

/** The three states of two lives, or the seven of three. A policy that is not on the last survivor has none. */
export const statesOf = ({ states }: Pick<Valuation, 'states'>): StateId[] =>
  STATE_IDS.filter((state) => states?.[stateKey(state)]);

/** What keeps a contract from the methods with a yardstick, and from cash values. */
export type Obstacle = 'no-death-benefit' | 'no-early-cover' | 'uneven-premiums';

export interface NonforfeitureYear {
  cashValue: number;
  surrenderCharge: number;
  paidUp: number;
  extendedYears: number;
  pureEndowment: number;
  /** `runsOutAt` is the first duration whose premium cannot be borrowed; `null` if every one can. */
  loan?: { debt: number; allowed: boolean; runsOutAt: number | null };
}

export interface NonforfeitureValuation {
  adjustedPremium: number;
  years: NonforfeitureYear[];
}

/** The six streams of a best estimate. The reserve is the first five less the last. */
export const FLOWS = ['deaths', 'survival', 'surrenders', 'expenses', 'commission', 'premiums'] as const;
export type Flow = (typeof FLOWS)[number];
export type ByFlow<Value> = Record<Flow, Value>;

export const byFlow = <Value>(value: (flow: Flow, index: number) => Value): ByFlow<Value> => recordFor(FLOWS, value);

export interface EstimateValuation {
  /** The charged premium that it rests on. */
  premium: number;
  reserves: number[];
  presentValues: ByFlow<number[]>;
}

/** The reserves that a profit test can hold. */
export type HeldId = MethodId | 'gross' | 'given' | 'none' | 'zeroised';

/** Lists run by year, from year 0, which is the moment before the contract starts. */
export interface MethodProfit {
  reserves: number[];
  /** The profit per policy in force at the year's start, and per policy issued. */
  vector: number[];
  signature: number[];
  npv: number;
  margin: number;
  /** Present where exactly one rate makes the value 0. `rates` lists all that do. */
  irr?: number;
  rates: number[];
  payback?: number;
  gains: Record<'expected' | 'interest' | 'expenses' | 'mortality' | 'lapses', number[]>;
}

export interface Profit {
  inForce: number[];
  assetShares: (number | null)[];
  methods: Partial<Record<HeldId, MethodProfit>>;
}

export interface Altered {
  carried: number;
  premium: number;
  benefit: number;
  maturity: number;
  reserves: (number | null)[];
}

export type Notice =
  | {
      code: 'fell-back' | 'test-skipped' | 'meant-for-cheaper';
      method: MethodId;
      premium: number;
      yardstick: number;
      /** Present where the premium passes its test, and these years are too many. */
      premiumYears?: number;
    }
  | { code: 'negative-reserves'; method: MethodId; year: number; reserve: number }
  | { code: 'negative-allowance'; method: MethodId; allowance: number }
  | { code: Obstacle; method: MethodId }
  | { code: 'no-cash-values'; reason: Obstacle }
  | { code: 'level-amount'; amount: number }
  | { code: 'premium-assumed'; kind: 'net' | 'gross'; amount: number }
  | { code: 'lapses-forfeit' }
  | { code: 'no-states' }
  | { code: 'table-closed'; age: number; survivors: number };

export interface Valuation {
  singlePremium: number;
  netPremium: number;
  /** Present with a death benefit and more than one premium year. */
  yardsticks?: Yardsticks;
  methods: MethodValuations;
  lossDeviation: number[];
  /** Present with expenses or a given premium. */
  gross?: GrossValuation;
  states?: States;
  bestEstimate?: EstimateValuation;
  nonforfeiture?: NonforfeitureValuation;
  profit?: Profit;
  altered?: Altered;
  notices: Notice[];
}

/** A method's figures, or the net level ones where it does not apply to the plan. */
export const resultOf = ({ methods }: Pick<Valuation, 'methods'>, id: MethodId): MethodValuation =>
  methods[id] ?? methods['net-level'];

export const reservesInState = ({ states }: Valuation, state: StateId, series: MethodId | 'gross'): (number | null)[] =>
  states?.[stateKey(state)]?.[series] ?? [];
