/**
 * A book's totals. The reserve between anniversaries is linear in four amounts of a policy, so the policies of a shape
 * and a policy year are first added up, and the methods are applied to the sums.
 */
import { hasDeathBenefit } from '../contract';
import type { Cause } from '../problem';
import { premiumAt } from '../reserves';
import { LIMITS, PLAN_IDS, SEXES, type Scenario } from '../scenario';
import { METHOD_IDS, type MethodId } from '../valuation';
import type { PlacedBook } from './book';
import { yearOf } from './dates';
import { paymentAt, scheduler, statusAt, terminal, unexpired, type Schedule, type Status } from './schedule';
import { Sums } from './sums';

export type ByMethod = Record<MethodId, number>;

export interface Subtotal {
  key: string;
  policies: number;
  benefit: number;
  reserves: ByMethod;
}

export interface BookValuation {
  counts: Record<Status, number>;
  /** Shapes that the basis cannot value, by index, and how many policies they have between them. */
  refused: Map<number, Cause>;
  refusedPolicies: number;
  /** These count policies in force only. */
  totals: ByMethod;
  fellBack: ByMethod;
  withoutDeathBenefit: number;
  breakdown: Record<'plan' | 'sex' | 'issueYear', Subtotal[]>;
  /** The expected reserve at the valuation date and at each of its anniversaries. */
  runOff: Partial<Record<MethodId, number[]>>;
}

const METHODS = METHOD_IDS.length;
const YEARS = LIMITS.age + 2;
/** A subtotal's columns are the methods, then these two. */
const [POLICIES, BENEFIT, COLUMNS] = [METHODS, METHODS + 1, METHODS + 2];
/** The four amounts, Σb·(1−s), Σb·s, Σb·unearned and Σb·unexpired, and the count. */
const WEIGHTS = 5;

const byMethod = (figure: (index: number) => number): ByMethod =>
  Object.fromEntries(METHOD_IDS.map((id, index) => [id, figure(index)])) as ByMethod;

function subtotals(sums: Sums, keys: readonly string[]): Subtotal[] {
  const all = keys.map((key, row) => ({
    key,
    policies: sums.get(row * COLUMNS + POLICIES),
    benefit: sums.get(row * COLUMNS + BENEFIT),
    reserves: byMethod((method) => sums.get(row * COLUMNS + method)),
  }));
  return all.filter(({ policies }) => policies > 0);
}

class Totals {
  readonly counts = { inForce: 0, matured: 0, notIssued: 0 };
  readonly byPlan = new Sums(PLAN_IDS.length * COLUMNS);
  readonly bySex = new Sums(3 * COLUMNS);
  readonly byYearsAgo = new Sums((YEARS + 1) * COLUMNS);
  readonly runOff: Float64Array[];
  private readonly weights = new Sums(2 * YEARS * WEIGHTS);
  private readonly ofShape = new Sums(COLUMNS);
  /** A shape's four amounts by policy year, and one method's V(t), premium and payment by policy year. */
  private readonly amounts = new Float64Array(4 * YEARS);
  private readonly unit = new Float64Array(3 * (YEARS + 1));

  constructor(
    private readonly book: PlacedBook,
    private readonly runOffMethods: number[],
  ) {
    this.runOff = runOffMethods.map(() => new Float64Array(YEARS));
  }

  /** Adds up shape k's policies by policy year and issue year, and returns the latest policy year with any. */
  private gather(k: number, { contract }: Schedule): number {
    const { starts, benefit, duration, beforeAnniversary } = this.book;
    const { premiumsPerYear, annuityPerYear } = contract.basis.timing;
    const { weights } = this;
    let latest = -1;
    for (let at = starts[k]; at < starts[k + 1]; at++) {
      const status = statusAt(contract, duration[at]);
      if (status !== 'inForce') {
        this.counts[status]++;
        continue;
      }
      const t = Math.min(Math.floor(duration[at]), YEARS - 1);
      const s = duration[at] % 1;
      const slot = (2 * t + beforeAnniversary[at]) * WEIGHTS;
      weights.add(slot, benefit[at] * (1 - s));
      weights.add(slot + 1, benefit[at] * s);
      weights.add(slot + 2, benefit[at] * unexpired(s, premiumsPerYear));
      weights.add(slot + 3, benefit[at] * unexpired(s, annuityPerYear));
      weights.add(slot + 4, 1);
      if (t > latest) latest = t;
    }
    return latest;
  }

  private addCell({ contract, methods }: Schedule, t: number, half: number): void {
    const { weights, amounts } = this;
    const slot = (2 * t + half) * WEIGHTS;
    const policies = weights.take(slot + 4);
    if (policies === 0) return;
    const opening = weights.take(slot);
    const closing = weights.take(slot + 1);
    const unearned = weights.take(slot + 2);
    const paid = weights.take(slot + 3);
    amounts[4 * t] += opening;
    amounts[4 * t + 1] += closing;
    amounts[4 * t + 2] += unearned;
    amounts[4 * t + 3] += paid;
    for (let column = 0; column < COLUMNS; column++) {
      const method = methods[column];
      const figure =
        column < METHODS
          ? opening * terminal(contract, method, t) +
            closing * terminal(contract, method, t + 1) +
            unearned * premiumAt(contract, method, t) -
            paid * paymentAt(contract, t)
          : column === POLICIES
            ? policies
            : opening + closing;
      this.ofShape.add(column, figure);
      this.byYearsAgo.add((t + half) * COLUMNS + column, figure);
    }
  }

  /** Each policy's reserve j years on, times its chance of living j more years from its last anniversary. */
  private addRunOff({ contract, methods }: Schedule, method: number, latest: number, runOff: Float64Array): void {
    const { amounts, unit } = this;
    const { q } = contract.basis.life;
    const end = Math.min(contract.coverYears, YEARS);
    for (let t = 0; t <= Math.max(end, latest + 1); t++) {
      unit[3 * t] = terminal(contract, methods[method], t);
      unit[3 * t + 1] = premiumAt(contract, methods[method], t);
      unit[3 * t + 2] = paymentAt(contract, t);
    }
    for (let from = 0; from <= latest; from++) {
      const [opening, closing, unearned, paid] = [
        amounts[4 * from],
        amounts[4 * from + 1],
        amounts[4 * from + 2],
        amounts[4 * from + 3],
      ];
      if (opening === 0) continue;
      for (let t = from, alive = 1; t < end || t === from; t++) {
        runOff[t - from] +=
          alive *
          (opening * unit[3 * t] + closing * unit[3 * t + 3] + unearned * unit[3 * t + 1] - paid * unit[3 * t + 2]);
        if (t < end) alive *= 1 - q[t];
      }
    }
  }

  /** Returns how many of the shape's policies are in force. */
  addShape(k: number, schedule: Schedule): number {
    const latest = this.gather(k, schedule);
    this.amounts.fill(0, 0, 4 * (latest + 1));
    for (let cell = 0; cell <= 2 * latest + 1; cell++) this.addCell(schedule, cell >> 1, cell & 1);
    this.runOffMethods.forEach((method, index) => this.addRunOff(schedule, method, latest, this.runOff[index]));

    const { plan, sex } = this.book.shapes[k];
    const inForce = this.ofShape.get(POLICIES);
    for (let column = 0; column < COLUMNS; column++) {
      const figure = this.ofShape.take(column);
      this.byPlan.add(PLAN_IDS.indexOf(plan) * COLUMNS + column, figure);
      this.bySex.add((sex ? SEXES.indexOf(sex) : 2) * COLUMNS + column, figure);
    }
    this.counts.inForce += inForce;
    return inForce;
  }
}

export function valueBook(book: PlacedBook, basis: Scenario, runOffOf: MethodId[] = []): BookValuation {
  const scheduleOf = scheduler(basis);
  const totals = new Totals(
    book,
    runOffOf.map((id) => METHOD_IDS.indexOf(id)),
  );
  const refused = new Map<number, Cause>();
  const fellBack = new Float64Array(METHODS);
  let [refusedPolicies, withoutDeathBenefit] = [0, 0];
  book.shapes.forEach((shape, k) => {
    const schedule = scheduleOf(shape);
    if (!schedule.ok) {
      refused.set(k, schedule.cause);
      refusedPolicies += book.starts[k + 1] - book.starts[k];
      return;
    }
    const inForce = totals.addShape(k, schedule.value);
    if (!hasDeathBenefit(schedule.value.contract)) withoutDeathBenefit += inForce;
    schedule.value.methods.forEach(
      ({ rule }, index) => (fellBack[index] += rule === 'fpt' && METHOD_IDS[index] !== 'fpt' ? inForce : 0),
    );
  });

  const plan = subtotals(totals.byPlan, PLAN_IDS);
  const issueYears = Array.from({ length: YEARS + 1 }, (_, ago) => String(yearOf(book.date) - ago));
  const horizon = Math.max(0, ...totals.runOff.map((years) => years.findLastIndex((reserve) => reserve !== 0))) + 2;
  return {
    counts: totals.counts,
    refused,
    refusedPolicies,
    totals: byMethod((index) => plan.reduce((total, { reserves }) => total + reserves[METHOD_IDS[index]], 0)),
    fellBack: byMethod((index) => fellBack[index]),
    withoutDeathBenefit,
    breakdown: {
      plan,
      sex: subtotals(totals.bySex, [...SEXES, 'none']),
      issueYear: subtotals(totals.byYearsAgo, issueYears).reverse(),
    },
    runOff: Object.fromEntries(runOffOf.map((id, index) => [id, [...totals.runOff[index].subarray(0, horizon)]])),
  };
}
