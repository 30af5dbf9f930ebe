/** The formulas of `engine/one-year`, for a spreadsheet. Each takes the addresses of the year's q, v and δ. */
import { CERTAIN_DEATH } from '../../engine/one-year';
import type { Claims, FractionalAges, Frequency } from '../../engine/scenario';

export type Year = Record<'q' | 'v' | 'delta', string>;

const meanDiscount = (force: string): string =>
  `IF(ABS(${force})<0.00001,1-${force}/2+${force}^2/6,(1-EXP(-${force}))/${force})`;
const weightedDiscount = (force: string): string =>
  `IF(ABS(${force})<0.001,1/2-${force}/3+${force}^2/8-${force}^3/30,((1-EXP(-${force}))/${force}-EXP(-${force}))/${force})`;
const bothForces = ({ q, delta }: Year): string => `(${delta}-LN(1-${q}))`;
const byAssumption = ({ q }: Year, ages: FractionalAges, uniform: string, constant: string): string =>
  ages !== 'constant-force' ? uniform : `IF(${q}>=${CERTAIN_DEATH},${uniform},${constant})`;

export function claimFormula(year: Year, claims: Claims, ages: FractionalAges): string {
  const { q, v, delta } = year;
  if (claims === 'year-end') return `${v}*${q}`;
  if (claims === 'mid-year') return `SQRT(${v})*${q}`;
  if (claims !== 'immediate') return `claimFactor*${v}*${q}`;
  return byAssumption(year, ages, `${q}*${meanDiscount(delta)}`, `-LN(1-${q})*${meanDiscount(bothForces(year))}`);
}

export function annuityFormula(year: Year, m: Frequency, ages: FractionalAges, inArrears = false): string | undefined {
  const { q, v, delta } = year;
  const carry = `${v}*(1-${q})`;
  if (inArrears && m !== 'continuous') return m === 1 ? carry : `${annuityFormula(year, m, ages)}-(1-${carry})/${m}`;
  if (m === 1) return undefined;
  if (ages === 'woolhouse') return `1-${m === 'continuous' ? '1/2' : `${m - 1}/${2 * m}`}*(1-${carry})`;
  if (m === 'continuous')
    return byAssumption(
      year,
      ages,
      `${meanDiscount(delta)}-${q}*${weightedDiscount(delta)}`,
      meanDiscount(bothForces(year)),
    );
  const sum = (term: (s: string) => string): string =>
    `(1+${Array.from({ length: m - 1 }, (_, j) => term(`${j + 1}/${m}`)).join('+')})/${m}`;
  return byAssumption(
    year,
    ages,
    sum((s) => `${v}^(${s})*(1-${s}*${q})`),
    sum((s) => `(${v}*(1-${q}))^(${s})`),
  );
}
