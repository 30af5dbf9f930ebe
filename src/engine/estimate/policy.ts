/** The best estimate of one policy. Each duration is its own valuation date. */
import type { Contract } from '../contract';
import { chargedPremium } from '../present-values';
import type { BestEstimate, Scenario } from '../scenario';
import { byFlow, type ByFlow, type EstimateValuation, type Notice } from '../valuation';
import { CashTotals } from './cash-totals';
import { Factors } from './discount';
import { Projection, reserveOf, sized, type Size, type Start } from './projection';
import { Streams } from './streams';
import { estimateYears, surrenderShares } from './years';

export const streamsOn = ({ discount, expenses }: BestEstimate): Streams =>
  new Streams(new Factors(discount, expenses?.inflation ?? 0));

const KEPT_CURVES = 8;
const latest = new Map<string, Streams>();

/** A drag of the policy or the basis leaves the discount factors as they were, and often most of the payments. */
function latestStreams(estimate: BestEstimate): Streams {
  const key = JSON.stringify([estimate.discount, estimate.expenses?.inflation]);
  const streams = latest.get(key) ?? streamsOn(estimate);
  if (latest.size === KEPT_CURVES) latest.clear();
  latest.set(key, streams);
  return streams;
}

export class PolicyEstimate {
  private readonly projection: Projection;
  private readonly size: Size;

  /** `reserves` are the contract's net level ones. */
  constructor(
    scenario: Scenario,
    estimate: BestEstimate,
    private readonly contract: Contract,
    reserves: number[],
  ) {
    this.projection = new Projection(estimateYears(scenario, estimate, contract, reserves), latestStreams(estimate));
    this.size = [contract.benefit, chargedPremium(contract), 1];
  }

  /** At the end of cover, the maturity amount is still to pay. */
  private atYear(t: number): ByFlow<number> | undefined {
    const { lifelong, coverYears, paid } = this.contract;
    return !lifelong && t === coverYears ? byFlow((flow) => (flow === 'survival' ? paid.maturity : 0)) : undefined;
  }

  presentValues(start: Start): ByFlow<number> {
    const values = this.projection.values(start);
    return (
      (start.early ? undefined : this.atYear(start.month / 12)) ?? byFlow((_, flow) => sized(values[flow], this.size))
    );
  }

  cashFlows(start: Start): ByFlow<number[]> {
    const totals = new CashTotals();
    this.projection.addCashFlows(start, this.size, totals);
    return totals.result;
  }

  get valuation(): EstimateValuation {
    const values = Array.from({ length: this.contract.lastYear + 1 }, (_, t) =>
      this.presentValues({ month: 12 * t, early: false }),
    );
    return {
      premium: this.size[1],
      reserves: values.map(reserveOf),
      presentValues: byFlow((flow) => values.map((each) => each[flow])),
    };
  }
}

/** Lapses that take a reserve away and pay nothing for it. */
export const forfeits = (estimate: BestEstimate): boolean =>
  (estimate.lapses ?? []).some((rate) => rate > 0) && surrenderShares(estimate).every((share) => share === 0);

export function estimateNotices(estimate: BestEstimate, contract: Contract, reserves: number[]): Notice[] {
  const notices: Notice[] = [];
  if (contract.flows.charged === undefined)
    notices.push({
      code: 'premium-assumed',
      kind: contract.flows.expenses ? 'gross' : 'net',
      amount: chargedPremium(contract),
    });
  if (forfeits(estimate) && reserves.some((reserve) => reserve > 1e-9 * contract.benefit))
    notices.push({ code: 'lapses-forfeit' });
  return notices;
}
