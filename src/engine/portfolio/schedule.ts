/** A valuation that the policies of a shape share, each in proportion to its benefit. */
import { basisOf, type Basis } from '../basis';
import { reserveBetween } from '../between';
import { expenseYears } from '../cash-flows';
import { endOfCover, type Contract } from '../contract';

import { streamsOn } from '../estimate/policy';
import { Projection } from '../estimate/projection';
import type { Streams } from '../estimate/streams';
import { stressed, type Stress } from '../estimate/stress';
import { estimateYears } from '../estimate/years';
import { reservesOf } from '../model';
import { chargedPremium } from '../present-values';
import { attempt, refuse, type Outcome } from '../problem';
import type { Scenario } from '../scenario';
import { METHOD_IDS, resultOf, type MethodValuation } from '../valuation';
import type { Book, Shape } from './book';
import { cellsAYear, policyAt, scenarioFor } from './policy-scenario';

export type Status = 'inForce' | 'matured' | 'notIssued' | 'ended';

/** Unless it is given, the charged premium is so much per 1 of benefit, and so much per policy. */
function fairPremium({ flows, basis, benefit }: Contract): [ofBenefit: number, perPolicy: number] {
  const nothing = flows.weight.map(() => 0);
  const expenses = flows.expenses?.map((year) => ({ ...year, perPolicy: 0, perClaim: 0 }));
  const benefits = { death: nothing, survival: nothing, annuity: nothing, maturity: 0 };
  return [
    chargedPremium({ flows: { ...flows, expenses }, basis, benefit }) / benefit,
    chargedPremium({ flows: { ...flows, benefits }, basis, benefit: 0 }),
  ];
}

/** What a row's premium cell, its benefit and 1 are each multiplied by. */
type PremiumRule = Record<'ofCell' | 'ofBenefit' | 'perPolicy', number>;

export const yearlyPremium = ({ ofCell, ofBenefit, perPolicy }: PremiumRule, benefit: number, cell: number): number =>
  ofCell * cell + ofBenefit * benefit + perPolicy;

export class Schedule {
  readonly contract: Contract;
  /** In the order of `METHOD_IDS`. A method that does not apply to the contract has the net level figures. */
  readonly methods: MethodValuation[];
  readonly projection?: Projection;
  /** The duration at which it has matured. */
  readonly end: number;
  private readonly fair: [number, number] = [0, 0];

  constructor(
    private readonly scenario: Scenario,
    basis: Basis,
    priced: boolean,
    streams?: Streams,
    stress?: Stress,
  ) {
    const { contract, methods } = reservesOf(scenario, basis);
    this.contract = contract;
    this.end = endOfCover(contract);
    this.methods = METHOD_IDS.map((id) => resultOf({ methods }, id));
    const { bestEstimate: given, mortality } = scenario;
    if (!given || !streams) return;
    const estimate = stress ? stressed(given, mortality, stress) : given;
    this.projection = new Projection(
      estimateYears(scenario, estimate, contract, methods['net-level'].reserves),
      streams,
    );
    if (!priced) this.fair = fairPremium(contract);
  }

  statusAt(duration: number): Status {
    if (duration < 0) return 'notIssued';
    return duration >= this.end ? 'matured' : 'inForce';
  }

  /** Methods go by their place in `METHOD_IDS`. */
  reserveAt(method: number, duration: number, benefit: number): number {
    if (this.statusAt(duration) !== 'inForce') return 0;
    return (benefit / this.contract.benefit) * reserveBetween(this.contract, this.methods[method], duration);
  }

  /** Each method's reserve for one policy of this benefit. */
  reservesAt(duration: number, benefit: number): number[] {
    return this.methods.map((_, method) => this.reserveAt(method, duration, benefit));
  }

  /** The yearly premium that the best estimate takes for a row of the shape. */
  premiums(book: Book, { priced }: Shape): PremiumRule {
    const { premium } = this.scenario.policy;
    const [ofBenefit, perPolicy] = this.fair;
    if (priced) return { ofCell: cellsAYear(book, this.scenario), ofBenefit: 0, perPolicy: 0 };
    return premium === undefined
      ? { ofCell: 0, ofBenefit, perPolicy }
      : { ofCell: 0, ofBenefit: 0, perPolicy: premium };
  }
}

/** Makes the schedules of a book on one basis. Policies of one product, sex, age and mode share their rates by year. */
export class Scheduler {
  private readonly bases = new Map<string, Basis>();
  private readonly streams?: Streams;

  constructor(
    private readonly book: Book,
    private readonly basis: Scenario,
    private readonly stress?: Stress,
  ) {
    const { bestEstimate: estimate, mortality } = basis;
    this.streams = estimate && streamsOn(stress ? stressed(estimate, mortality, stress) : estimate);
  }

  /** Refunds, and a Zillmer rate on the premium, make the reserve depend on the premium. */
  private restsOnPremium({ product: code }: Shape): boolean {
    const { policy, zillmer = this.basis.zillmer } = this.book.products.get(code) ?? {};
    return Boolean(policy?.refund) || (zillmer?.of ?? 'benefit') !== 'benefit';
  }

  /** Where such a premium is not in proportion to the benefit, each policy needs a schedule of its own. */
  isShared(shape: Shape): boolean {
    if (!this.restsOnPremium(shape)) return true;
    const { policy, expenses = this.basis.expenses ?? {} } = this.book.products.get(shape.product) ?? {};
    const fixed =
      expenses.perClaim || [...expenseYears(expenses), expenses.afterPremiums].some((year) => year?.perPolicy);
    return !shape.priced && policy?.premium === undefined && !fixed;
  }

  /** The schedule of a row's policy, and so of its shape if that is shared. */
  at(index: number): Outcome<Schedule> {
    const { book, basis } = this;
    const shape = book.shapes[book.shape[index]];
    return attempt(() => {
      if (shape.mispriced && (basis.bestEstimate || this.restsOnPremium(shape))) refuse('premiumUnread', 'premium');
      const scenario = this.isShared(shape)
        ? scenarioFor(basis, book.products.get(shape.product) ?? {}, shape, 1)
        : policyAt(book, index, basis);
      const key = `${shape.sex} ${shape.age} ${shape.premiumsPerYear} ${shape.product}`;
      const years = this.bases.get(key) ?? basisOf(scenario);
      this.bases.set(key, years);
      return new Schedule(scenario, years, Boolean(shape.priced), this.streams, this.stress);
    });
  }
}
