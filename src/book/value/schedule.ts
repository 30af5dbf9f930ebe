/** A valuation that the policies of a shape share, each in proportion to its benefit. */
import type { Basis } from '../../engine/basis';
import { blend, endsFrom, sharesAt, type YearEnds } from '../../engine/between';
import { contractOf, endOfCover, yardsticksOf, type Contract } from '../../engine/contract';
import { Projection, unitReserveOf, type Size, type Start } from '../../engine/estimate/projection';
import type { Streams } from '../../engine/estimate/streams';
import { stressed, type Stress } from '../../engine/estimate/stress';
import { estimateYears } from '../../engine/estimate/years';
import { runsPastTable, type Life } from '../../engine/mortality/life';
import { chargedPremium } from '../../engine/present-values';
import { modificationsOf, netLevelReserves, reserveAt, valuationOf, type Modification } from '../../engine/reserves';
import type { Scenario } from '../../engine/scenario';
import { METHOD_IDS, type MethodValuation } from '../../engine/valuation';
import type { Book, Shape } from '../book';
import { cellsAYear } from './policy-scenario';

const NET_LEVEL = METHOD_IDS.indexOf('net-level');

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
export type PremiumRule = Record<'ofCell' | 'ofBenefit' | 'perPolicy', number>;

export const yearlyPremium = ({ ofCell, ofBenefit, perPolicy }: PremiumRule, benefit: number, cell: number): number =>
  ofCell * cell + ofBenefit * benefit + perPolicy;

export class Schedule {
  readonly contract: Contract;
  /** The net level reserves, and how each method differs, in the order of `METHOD_IDS`. One that does not apply is net level. */
  readonly level: number[];
  readonly modifications: Modification[];
  private valuations?: MethodValuation[];
  private fair?: ReturnType<typeof fairPremium>;
  private readonly estimates = new Map<number, Size>();
  private readonly years: (YearEnds[] | undefined)[] = [];
  readonly projection?: Projection;
  /** The life, on either basis, if its cover runs past the last rate of its table. */
  readonly pastTable?: Life;
  /** The duration at which it has matured. */
  readonly end: number;

  constructor(
    readonly scenario: Scenario,
    basis: Basis,
    streams?: Streams,
    stress?: Stress,
  ) {
    const contract = contractOf(scenario, basis);
    const modifications = modificationsOf(scenario, contract, yardsticksOf(contract));
    this.contract = contract;
    this.end = endOfCover(contract);
    this.level = netLevelReserves(contract);
    this.modifications = modifications.map((each) => each ?? modifications[0]);
    if (runsPastTable(basis.life, contract.coverYears)) this.pastTable = basis.life;
    const { bestEstimate: given, mortality } = scenario;
    if (!given || !streams) return;
    const estimate = stress ? stressed(given, mortality, stress) : given;
    const years = estimateYears(scenario, estimate, contract, this.level);
    this.projection = new Projection(years, streams);
    if (runsPastTable(years.life, years.coverYears)) this.pastTable ??= years.life;
  }

  /** Each method's reserves for every year. A book's totals need only the years that its rows are in. */
  get methods(): MethodValuation[] {
    return (this.valuations ??= this.modifications.map((each) => valuationOf(each, this.level)));
  }

  /** What a method's reserve is blended from, within policy year t. */
  endsOf(method: number, t: number): YearEnds {
    const modification = this.modifications[method];
    return endsFrom(this.contract, modification, t, (year) => reserveAt(modification, this.level, year));
  }

  /** The same for every method. From the year in which one meets net level, it has net level's reserves. */
  endsIn(t: number): YearEnds[] {
    const known = this.years[t];
    if (known) return known;
    const level = this.endsOf(NET_LEVEL, t);
    const ends = this.modifications.map(({ modificationYears }, method) =>
      t < modificationYears ? this.endsOf(method, t) : level,
    );
    this.years[t] = ends;
    return ends;
  }

  statusAt(duration: number): Status {
    if (duration < 0) return 'notIssued';
    return duration >= this.end ? 'matured' : 'inForce';
  }

  /** Each method's reserve for this benefit, at a duration within the cover. */
  reservesAt(duration: number, benefit: number): number[] {
    const t = Math.floor(duration);
    const shares = sharesAt(t, duration - t, this.contract);
    const scale = benefit / this.contract.benefit;
    return this.endsIn(t).map((ends) => scale * blend(shares, ends));
  }

  /** The best estimate per 1 of benefit, of premium and of policy, if the basis has one. */
  estimateAt(start: Start): Size | undefined {
    if (!this.projection) return undefined;
    const key = 2 * start.month + Number(start.early);
    const unit = this.estimates.get(key) ?? unitReserveOf(this.projection.values(start));
    this.estimates.set(key, unit);
    return unit;
  }

  /** The yearly premium that a row of the shape is charged. */
  premiums(book: Book, { priced }: Shape): PremiumRule {
    const { premium } = this.scenario.policy;
    if (priced) return { ofCell: cellsAYear(book, this.scenario), ofBenefit: 0, perPolicy: 0 };
    if (premium !== undefined) return { ofCell: 0, ofBenefit: 0, perPolicy: premium };
    const [ofBenefit, perPolicy] = (this.fair ??= fairPremium(this.contract));
    return { ofCell: 0, ofBenefit, perPolicy };
  }
}
