/** One policy of a book as a scenario: its row first, then its product, then the basis. */
import { builtInFor, hasSexes } from '../mortality/built-in';
import { refuse } from '../problem';
import type { Mortality, Scenario } from '../scenario';
import type { Book, Product, Shape } from './book';

type Tables = Partial<Pick<Scenario, 'mortality' | 'mortalityBySex'>>;

/** A built-in table takes the row's sex. */
function mortalityFor({ mortality, mortalityBySex }: Tables, { sex }: Shape): Mortality | undefined {
  if (mortalityBySex) return sex ? mortalityBySex[sex] : refuse('sexNeeded', 'sex', { table: 'mortalityBySex' });
  if (!mortality || !('table' in mortality) || !hasSexes(mortality.table)) return mortality;
  return sex
    ? { ...mortality, ...builtInFor(mortality.table, sex) }
    : refuse('sexNeeded', 'sex', { table: mortality.table });
}

export const hasOneTable = ({ mortality, mortalityBySex }: Scenario): boolean =>
  !mortalityBySex && !('table' in mortality && hasSexes(mortality.table));

/** From the basis's own policy, a row takes only the timings and a second life. */
export function scenarioFor(basis: Scenario, product: Product, shape: Shape, benefit: number): Scenario {
  const { claims, premiumsPerYear, annuityPerYear, secondLife } = basis.policy;
  const { plan, age, term, premiumYears } = shape;
  const { bestEstimate: estimate } = basis;
  return {
    ...basis,
    ...product,
    mortality: mortalityFor(product, shape) ?? mortalityFor(basis, shape) ?? basis.mortality,
    policy: {
      claims,
      annuityPerYear,
      secondLife,
      ...product.policy,
      plan,
      age,
      term,
      premiumYears,
      benefit,
      premiumsPerYear: shape.premiumsPerYear ?? product.policy?.premiumsPerYear ?? premiumsPerYear,
    },
    bestEstimate: estimate && { ...estimate, mortality: mortalityFor(estimate, shape) },
  };
}

/** What a row's premium cell is multiplied by to give a year's premium. */
export const cellsAYear = ({ instalments }: Book, { policy: { premiumsPerYear: times = 1 } }: Scenario): number =>
  instalments && times !== 'continuous' ? times : 1;

/** The yearly premium of the policy in a row, where the row or its product gives it. */
function chargedAt(book: Book, index: number, scenario: Scenario): number | undefined {
  if (!book.premium || !book.shapes[book.shape[index]].priced) return scenario.policy.premium;
  return book.premium[index] * cellsAYear(book, scenario);
}

/** A row's policy at its own benefit and premium. */
export function policyAt(book: Book, index: number, basis: Scenario): Scenario {
  const shape = book.shapes[book.shape[index]];
  const scenario = scenarioFor(basis, book.products.get(shape.product) ?? {}, shape, book.benefit[index]);
  return { ...scenario, policy: { ...scenario.policy, premium: chargedAt(book, index, scenario) } };
}
