/** One policy at every issue age, sex, term and premium term. */
import { statusOf } from './basis';
import { validModelOf, type Model } from './model';
import type { Life } from './mortality/life';
import { periodsOf, termYearsOf } from './periods';
import { PLANS } from './plans';
import { attempt, refuse, type Details, type Outcome } from './problem';
import { rateBookSchema, type RateBookOptions } from './rate-book-options';
import type { Mortality, Scenario, Sex } from './scenario';
import { parseScenario, parseWith } from './schema';
import { doubtOfCover, doubtOfTableEnd } from './table-end';
import { METHOD_IDS } from './valuation';

export const MOST_ROWS = 5_000_000;
const MOST_COMBINATIONS = 250_000;

export interface Combination {
  sex?: Sex;
  age: number;
  term?: number;
  premiumYears?: number;
}

/** A figure that a policy lacks is left empty. */
export type RateRow = (string | number | undefined)[];

type Figure = (model: Model, t: number) => number | undefined;

const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

export function tableFor({ mortality, mortalityBySex }: Scenario, sex?: Sex): Mortality {
  const own = 'sex' in mortality ? mortality.sex : undefined;
  if (!sex || sex === own) return mortality;
  if (mortalityBySex) return mortalityBySex[sex];
  if (!own) return mortality;
  return 'table' in mortality ? { ...mortality, sex } : refuse('noSuchSex', 'sexes');
}

function figuresIn({ valuation: { methods, gross, nonforfeiture } }: Model): [name: string, figure: Figure][] {
  const all: [string, unknown, Figure][] = [
    ['net_premium', true, ({ valuation }) => valuation.netPremium],
    ['gross_premium', gross, ({ valuation }) => valuation.gross?.premium],
    ...METHOD_IDS.map((id): [string, unknown, Figure] => [
      id,
      methods[id],
      ({ valuation }, t) => valuation.methods[id]?.reserves[t],
    ]),
    ['gross', gross, ({ valuation }, t) => valuation.gross?.reserves[t]],
    ['cash_value', nonforfeiture, ({ valuation }, t) => valuation.nonforfeiture?.years[t].cashValue],
    ['paid_up', nonforfeiture, ({ valuation }, t) => valuation.nonforfeiture?.years[t].paidUp],
  ];
  return all.flatMap(([name, isThere, figure]): [string, Figure][] => (isThere ? [[name, figure]] : []));
}

export class RateBook {
  readonly scenario: Scenario;
  readonly options: RateBookOptions;
  /** In the order of the rows. */
  readonly combinations: Combination[] = [];
  /** The names of the columns that say which policy and year a row is of, and of those that hold figures. */
  readonly keys: string[];
  readonly figures: string[];
  /** Of the combinations that can be valued, and of their rows. */
  policyCount = 0;
  rowCount = 0;
  /** The first combination's cover that runs past an early end of its table, unless the table is to be closed. */
  doubt?: Details;
  private readonly readers: Figure[];

  constructor(input: unknown, options: unknown = {}) {
    const { bestEstimate, profitTest, alteration, ...scenario } = parseScenario(input);
    this.scenario = scenario;
    this.options = parseWith(rateBookSchema, options);
    const figures = figuresIn(validModelOf(scenario));
    this.combine();
    const [first] = this.combinations;
    this.keys = [
      first?.sex && 'sex',
      'age',
      PLANS[scenario.policy.plan].hasTerm && 'term',
      'premium_years',
      'duration',
    ].filter((key) => typeof key === 'string');
    this.figures = figures.map(([name]) => name);
    this.readers = figures.map(([, figure]) => figure);
    this.count();
  }

  private combine(): void {
    const { policy, mortality } = this.scenario;
    const { ages = [policy.age], terms, premiumYears, sexes } = this.options;
    const ownTerm = termYearsOf(policy);
    if (terms && ownTerm === undefined) refuse('termUnused', 'terms', { term: terms[0] });
    const ownPremiumYears = policy.premiumYears === ownTerm ? undefined : policy.premiumYears;
    const allSexes = sexes ? [...new Set(sexes)] : ['sex' in mortality ? mortality.sex : undefined];
    const allAges = ascending(ages);
    const allTerms = terms ? ascending(terms) : [ownTerm];
    const allPaying = premiumYears ? ascending(premiumYears) : [ownPremiumYears];
    if (allSexes.length * allAges.length * allTerms.length * allPaying.length > MOST_COMBINATIONS) this.refuseSize();
    for (const sex of allSexes)
      for (const age of allAges)
        for (const term of allTerms)
          for (const paying of allPaying)
            if (!paying || term === undefined || term === 0 || paying <= term)
              this.combinations.push({ sex, age, term, premiumYears: paying });
    if (this.combinations.length === 0) refuse('noCombination', 'premiumYears');
    allSexes.forEach((sex) => tableFor(this.scenario, sex));
  }

  private refuseSize(): never {
    return refuse('bookTooLarge', '', { most: MOST_ROWS, policies: MOST_COMBINATIONS });
  }

  private scenarioOf({ sex, age, term, premiumYears }: Combination): Scenario {
    const { scenario } = this;
    const policy = {
      ...scenario.policy,
      age,
      premiumYears,
      ...(this.options.terms && { term, termMonths: undefined }),
    };
    return { ...scenario, policy, mortality: tableFor(scenario, sex) };
  }

  private count(): void {
    const lives = new Map<string, Outcome<Life>>();
    for (const combination of this.combinations) {
      const [scenario, key] = [this.scenarioOf(combination), `${combination.sex} ${combination.age}`];
      const life = lives.get(key) ?? attempt(() => statusOf(scenario));
      lives.set(key, life);
      const periods = life.ok ? attempt(() => periodsOf(scenario.policy, life.value)) : life;
      if (!life.ok || !periods.ok) continue;
      const doubt = this.options.closeTable
        ? undefined
        : doubtOfCover(scenario.mortality, life.value, periods.value.coverYears);
      this.doubt ??= doubt;
      if (doubt) continue;
      this.policyCount++;
      this.rowCount += periods.value.lastYear + 1;
      if (this.rowCount > MOST_ROWS) this.refuseSize();
    }
  }

  /** A combination's rows, or why it cannot be valued. */
  rowsOf(combination: Combination): Outcome<RateRow[]> {
    const { per = 1000, decimals, closeTable } = this.options;
    const scale = per / this.scenario.policy.benefit;
    const written = (figure?: number): number | undefined =>
      figure && (decimals === undefined ? scale * figure : Number((scale * figure).toFixed(decimals)) + 0);
    return attempt(() => {
      const model = validModelOf(this.scenarioOf(combination));
      const doubt = !closeTable && doubtOfTableEnd(model);
      if (doubt) refuse('pastTableEnd', 'mortality', doubt);
      const { sex, age, term } = combination;
      const keys = [sex, age, term, model.contract.premiumYears].filter((key) => key !== undefined);
      return model.valuation.lossDeviation.map((_, t) => [
        ...keys,
        t,
        ...this.readers.map((figure) => written(figure(model, t))),
      ]);
    });
  }
}
