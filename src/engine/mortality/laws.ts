/** The named laws of mortality. The schema, the form, the working, the workbook and the fit learn of each from its entry here. */

export interface Parameter {
  /** How it is written, where that is not its key. */
  symbol?: string;
  /** What the form starts from, and a fit too. */
  usual: number;
  least: number;
  most: number;
  /** It must be above `least`, and may not equal it. */
  open?: boolean;
  whole?: boolean;
}

export interface LawEntry<Name extends string = string> {
  parameters: Record<Name, Parameter>;
  /** S(x), as a user would type it. The working and the workbook show this. */
  survival: string;
  /** q at an age. It is 1 − S(x + 1)/S(x), in a form that keeps its digits. */
  rate: (values: Record<Name, number>, age: number) => number;
  /** The age at which the life is closed, where that is not `LAST_LAW_AGE`. */
  lastAge?: (values: Record<Name, number>) => number;
}

export const LAST_LAW_AGE = 130;

/** ∫₀¹ gˢ ds */
const meanGrowth = (g: number): number => (g === 1 ? 1 : (g - 1) / Math.log(g));

/** q from exact survival under the force (a + b·c^(x+s))·scale·drift^s, for s from 0 to 1. */
export function makehamRate({ a, b, c }: Record<'a' | 'b' | 'c', number>, age: number, scale = 1, drift = 1): number {
  return -Math.expm1(-scale * (a * meanGrowth(drift) + b * c ** age * meanGrowth(c * drift)));
}

export const STANDARD_MAKEHAM = { a: 0.00022, b: 2.7e-6, c: 1.124 };

const entry = <Name extends string>(law: LawEntry<Name>): LawEntry<Name> => law;
const positive = (usual: number, most: number): Parameter => ({ usual, least: 0, most, open: true });
const growth = (usual: number): Parameter => ({ usual, least: 1, most: 10 });

export const LAWS = {
  makeham: entry({
    parameters: {
      a: { usual: STANDARD_MAKEHAM.a, least: 0, most: 1 },
      b: positive(STANDARD_MAKEHAM.b, 1),
      c: growth(STANDARD_MAKEHAM.c),
    },
    survival: 'exp(-a*x - b*(c^x - 1)/ln(c))',
    rate: (values, age) => makehamRate(values, age),
  }),
  gompertz: entry({
    parameters: { b: positive(0.0003, 1), c: growth(1.07) },
    survival: 'exp(-b*(c^x - 1)/ln(c))',
    rate: ({ b, c }, age) => makehamRate({ a: 0, b, c }, age),
  }),
  weibull: entry({
    parameters: { scale: { ...positive(85, 1e9), symbol: 'θ' }, shape: { ...positive(6, 1000), symbol: 'k' } },
    survival: 'exp(-(x/scale)^shape)',
    rate: ({ scale, shape }, age) => -Math.expm1(-(((age + 1) / scale) ** shape) * (1 - (age / (age + 1)) ** shape)),
  }),
  lomax: entry({
    parameters: { scale: { ...positive(100, 1e9), symbol: 'θ' }, shape: { ...positive(4, 1e9), symbol: 'k' } },
    survival: '(1 + x/scale)^-shape',
    rate: ({ scale, shape }, age) => -Math.expm1(-shape * Math.log1p(1 / (scale + age))),
  }),
  'de-moivre': entry({
    parameters: { omega: { symbol: 'ω', usual: 100, least: 1, most: 151, whole: true } },
    survival: '1 - x/omega',
    rate: ({ omega }, age) => 1 / Math.max(1, omega - age),
    lastAge: ({ omega }) => omega,
  }),
  'constant-force': entry({
    parameters: { mu: { symbol: 'μ', usual: 0.02, least: 0, most: 10 } },
    survival: 'exp(-mu*x)',
    rate: ({ mu }) => -Math.expm1(-mu),
    // So far off that whole life has the textbook's reserve of 0.
    lastAge: () => 1000,
  }),
};

export type NamedLawId = keyof typeof LAWS;
export const NAMED_LAW_IDS = Object.keys(LAWS) as NamedLawId[];

/** For example, `{ law: 'gompertz', b: 0.0003, c: 1.07 }`. */
export type NamedLaw = {
  [Id in NamedLawId]: { law: Id } & Record<keyof (typeof LAWS)[Id]['parameters'], number>;
}[NamedLawId];

export const entryOf = (id: NamedLawId): LawEntry => LAWS[id];
