/** A contract under best-estimate assumptions, by policy year. */
import { livesOf, type Timing } from '../basis';
import { cashFlowsOf, uncutWeight, withRefunds, type Benefits } from '../cash-flows';
import { obstacleOf, type Contract } from '../contract';
import type { MonthlyCover } from '../monthly-cover';
import { groupOf } from '../mortality/groups';
import { lifeOf, loaded, type Life } from '../mortality/life';
import { valueNonforfeiture } from '../nonforfeiture';
import { entryAt } from '../patterns';
import { periodsOf, type Periods } from '../periods';
import { chargedPremium } from '../present-values';
import { attempt, Problem, refuse } from '../problem';
import type { BestEstimate, PlanId, Policy, Scenario } from '../scenario';

export interface EstimateYears {
  estimate: BestEstimate;
  timing: Timing;
  /** These two run to the end of the best estimate's own table, which is also where cover for life ends. */
  q: number[];
  lapse: number[];
  life: Life;
  coverYears: number;
  weight: number[];
  months?: MonthlyCover;
  /** Per 1 of the benefit, like the rest. */
  paid: Benefits;
  /** What a lapse gets a share of, at a duration; that share; and the net premium due in a year. */
  held: (t: number) => number;
  share: (t: number) => number;
  unearned: (t: number) => number;
}

/** The life as the best estimate expects it. `own` is the life on the valuation table. */
export function expectedLife(scenario: Scenario, { mortality: table, mortalityTimes }: BestEstimate, own: Life): Life {
  if (!table && mortalityTimes === undefined) return own;
  const mortality = loaded(table ?? scenario.mortality, mortalityTimes);
  const field = 'bestEstimate.mortality';
  const lives = livesOf(scenario).with(0, lifeOf(mortality, scenario.policy.age, field, field));
  return groupOf(lives, scenario.policy.secondLife);
}

/** The policy has fitted the scenario's own table, so a fault here lies with the best estimate's. */
function periodsOn({ policy }: Scenario, life: Life): Periods {
  const outcome = attempt(() => periodsOf(policy, life));
  if (outcome.ok) return outcome.value;
  const { code, field, details } = outcome.cause;
  if (code === 'missingRate') throw new Problem(code, field, details);
  return refuse('pastEstimateTable', 'bestEstimate.mortality', { lastAge: policy.age + life.q.length - 1 });
}

function heldOnLapse(
  { nonforfeiture }: Scenario,
  { surrender }: BestEstimate,
  contract: Contract,
  reserves: number[],
): number[] {
  if (surrender !== 'cash-value') return reserves;
  if (!nonforfeiture || obstacleOf(contract)) refuse('noCashValue', 'bestEstimate.surrender');
  return valueNonforfeiture(contract, { rule: nonforfeiture.rule }, reserves, 0).years.map(
    ({ cashValue }) => cashValue,
  );
}

/** What a lapse is paid, as shares of whatever it rests on. */
export function surrenderShares({ surrender = [0] }: Partial<BestEstimate>): number[] {
  if (surrender === 'cash-value') return [1];
  return Array.isArray(surrender) ? surrender : surrender.ofBenefit;
}

export const isOfBenefit = ({ surrender }: Partial<BestEstimate>): boolean =>
  typeof surrender === 'object' && !Array.isArray(surrender);

export const claimsOf = ({ claims, timing }: Partial<BestEstimate>): NonNullable<BestEstimate['claims']> =>
  claims ?? (timing === 'yearly' ? 'year-end' : 'mid-month');

/** An annuity that is being paid does not lapse. */
export const lapseRate = ({ plan, term = 0 }: Policy, { lapses = [0] }: BestEstimate, t: number): number =>
  plan === 'deferred-annuity' && t >= term ? 0 : entryAt(lapses, t);

/** A lapse takes the reserve of any plan but term cover away, so what it is paid must be said, even if that is 0. */
export function requireSurrender(plan: PlanId, { lapses = [], surrender }: BestEstimate): void {
  if (plan !== 'term' && surrender === undefined && lapses.some((rate) => rate > 0))
    refuse('needsSurrender', 'bestEstimate.surrender');
}

/** `reserves` are the contract's net level ones. */
export function estimateYears(
  scenario: Scenario,
  estimate: BestEstimate,
  contract: Contract,
  reserves: number[],
): EstimateYears {
  requireSurrender(scenario.policy.plan, estimate);
  const { benefit, netPremium, basis } = contract;
  const life = expectedLife(scenario, estimate, basis.life);
  const periods = periodsOn(scenario, life);
  const { benefits, refunds, weight, months } = cashFlowsOf({ policy: { ...scenario.policy, benefit: 1 } }, periods);
  const held = heldOnLapse(scenario, estimate, contract, reserves);
  const coverYears = Math.min(periods.coverYears, life.q.length);
  const { faceAmounts, benefits: own } = contract.flows;
  if (faceAmounts)
    benefits.death = benefits.death.map(
      (face, t) => face + (entryAt(own.death, t) - entryAt(faceAmounts, t)) / benefit,
    );
  const isLastOfYearly = (t: number): boolean => estimate.timing === 'yearly' && t >= coverYears - 1;

  return {
    estimate,
    timing: basis.timing,
    q: life.q,
    life,
    coverYears,
    lapse: life.q.map((_, t) => (isLastOfYearly(t) ? 0 : lapseRate(scenario.policy, estimate, t))),
    weight,
    months,
    paid: refunds ? withRefunds(benefits, refunds, chargedPremium(contract) / benefit) : benefits,
    held: (t) => entryAt(held, t) / benefit,
    share: (t) => entryAt(surrenderShares(estimate), t),
    unearned: (t) => (netPremium * uncutWeight({ weight, months }, t)) / benefit,
  };
}

/** The first release took a missing surrender value for 0. What it stored keeps those figures by saying so. */
export function withSurrenderStated(scenario: Scenario): Scenario {
  const { bestEstimate } = scenario;
  const isUnstated = bestEstimate?.surrender === undefined && bestEstimate?.lapses?.some((rate) => rate > 0);
  return isUnstated && bestEstimate ? { ...scenario, bestEstimate: { ...bestEstimate, surrender: [0] } } : scenario;
}
