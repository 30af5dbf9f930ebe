/** The copulas that can join two lives. The schema, the form, the working and the workbook learn of each from its entry here. */
import { bisect } from '../bisect';
import { fold, type Formula } from '../formula';

export interface Copula {
  name: string;
  /** θ's limits, the θ of independence, and one to start from. */
  range: [least: number, most: number];
  independent: number;
  usual: number;
  /** C(u, v) as it is written. */
  formula: Formula<'u' | 'v' | 'θ'>;
  /** ln C from ln u and ln v, in a form that keeps its digits near 0 and 1. */
  logAt: (logU: number, logV: number, theta: number) => number;
  /** It is the same copula on survival as on death. */
  isSymmetric?: true;
  /** Kendall's τ */
  tau: (theta: number) => number;
}

/** Debye's D₁(θ): the mean of t/(eᵗ − 1) from 0 to θ, by Simpson's rule. */
function debye(theta: number): number {
  const parts = 400;
  let sum = 0;
  for (let place = 0; place <= parts; place++) {
    const t = (theta * place) / parts;
    sum += (place % parts === 0 ? 1 : place % 2 ? 4 : 2) * (t === 0 ? 1 : t / Math.expm1(t));
  }
  return sum / (3 * parts);
}

const fallOf = (of: Copula['formula']): Copula['formula'] => ['-', ['exp', 1, ['*', -1, of]], 1];

export const COPULAS = {
  frank: {
    name: 'Frank',
    range: [-50, 50],
    independent: 0,
    usual: 3,
    isSymmetric: true,
    formula: [
      '/',
      ['ln', -1, ['+', 1, ['/', ['*', fallOf(['*', 'θ', 'u']), fallOf(['*', 'θ', 'v'])], fallOf('θ')]]],
      'θ',
    ],
    logAt(logU, logV, theta) {
      const [u, v] = [Math.exp(logU), Math.exp(logV)];
      const fall = (x: number): number => Math.expm1(-theta * x);
      const ratio = (fall(u) * fall(v)) / fall(1);
      // Near −1, 1 + ratio is worked out as a sum of positive terms.
      const log =
        ratio > -0.5
          ? Math.log1p(ratio)
          : Math.log((Math.exp(-theta * u) * fall(v) + Math.exp(-theta * v) * fall(1 - v)) / fall(1));
      return Math.log(-log / theta);
    },
    tau: (theta) => (theta === 0 ? 0 : 1 - (4 * (1 - debye(theta))) / theta),
  },
  clayton: {
    name: 'Clayton',
    range: [0, 50],
    independent: 0,
    usual: 1,
    formula: ['^', ['-', ['+', ['^', 'u', ['*', -1, 'θ']], ['^', 'v', ['*', -1, 'θ']]], 1], ['/', -1, 'θ']],
    logAt(logU, logV, theta) {
      const [low, high] = [Math.min(logU, logV), Math.max(logU, logV)];
      return low - Math.log1p(-Math.exp(theta * (low - high)) * Math.expm1(theta * high)) / theta;
    },
    tau: (theta) => theta / (theta + 2),
  },
  gumbel: {
    name: 'Gumbel',
    range: [1, 50],
    independent: 1,
    usual: 1.5,
    formula: [
      'exp',
      1,
      ['*', -1, ['^', ['+', ['^', ['ln', -1, 'u'], 'θ'], ['^', ['ln', -1, 'v'], 'θ']], ['/', 1, 'θ']]],
    ],
    logAt(logU, logV, theta) {
      const [low, high] = [Math.min(logU, logV), Math.max(logU, logV)];
      return low * (1 + (high / low) ** theta) ** (1 / theta);
    },
    tau: (theta) => 1 - 1 / theta,
  },
} satisfies Record<string, Copula>;

export type CopulaId = keyof typeof COPULAS;
export const COPULA_IDS = Object.keys(COPULAS) as CopulaId[];
export const copulaById = (id: CopulaId): Copula => COPULAS[id];

export const COPULA_SIDES = ['death', 'survival'] as const;

export interface Dependence {
  family: CopulaId;
  theta: number;
  /** Whose chances the copula joins. By default those of death. */
  of?: (typeof COPULA_SIDES)[number];
}

export const isIndependent = ({ family, theta }: Dependence): boolean =>
  Math.abs(theta - COPULAS[family].independent) < 1e-12;

export function thetaFor(family: CopulaId, tau: number): number {
  const { range, tau: tauAt } = copulaById(family);
  return Number(bisect((theta) => tauAt(theta) >= tau, ...range).toFixed(6)) + 0;
}

/** The chance that both survive, where each alone does with the chances a and b. */
export function bothSurvive(dependence: Dependence, a: number, b: number): number {
  if (isIndependent(dependence) || a % 1 === 0 || b % 1 === 0) return a * b;
  const { logAt, isSymmetric } = copulaById(dependence.family);
  const both =
    isSymmetric || dependence.of === 'survival'
      ? Math.exp(logAt(Math.log(a), Math.log(b), dependence.theta))
      : a + b + Math.expm1(logAt(Math.log1p(-a), Math.log1p(-b), dependence.theta));
  return Math.min(a, b, Math.max(0, both));
}

/** The same as it is written, with a, b and θ as its leaves. */
export function bothSurviveFormula(dependence: Dependence): Formula<'a' | 'b' | 'θ'> {
  if (isIndependent(dependence)) return ['*', 'a', 'b'];
  const isOfDeath = dependence.of !== 'survival';
  const copula = fold<'u' | 'v' | 'θ', Formula<'a' | 'b' | 'θ'>>(
    copulaById(dependence.family).formula,
    (leaf) =>
      leaf === 'u' ? (isOfDeath ? ['-', 1, 'a'] : 'a') : leaf === 'v' ? (isOfDeath ? ['-', 1, 'b'] : 'b') : leaf,
    (operator, left, right) => [operator, left, right],
  );
  return isOfDeath ? ['+', ['-', ['+', 'a', 'b'], 1], copula] : copula;
}
