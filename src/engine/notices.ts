import { levelAmount, obstacleOf, type Contract } from './contract';
import { exceeds, failedTest, METHODS } from './methods';
import type { Scenario } from './scenario';
import type { MethodValuations, Notice, Yardsticks } from './valuation';

/** Less than this share of the benefit is rounding, not a negative amount. */
const NOISE = 1e-10;
/** A law always closes at its last age. That is worth saying only if this share of lives gets there. */
const FEW_LIVES = 1e-6;

function closingNotice(scenario: Scenario, contract: Contract, yardsticks?: Yardsticks): Notice[] {
  const { q, closedAt } = contract.basis.life;
  const usesWholeLife = yardsticks !== undefined || (!obstacleOf(contract) && scenario.nonforfeiture?.rule === '1941');
  if (closedAt === undefined || !(usesWholeLife || contract.coverYears === q.length)) return [];
  const survivors = q.slice(0, -1).reduce((alive, rate) => alive * (1 - rate), 1);
  return 'law' in scenario.mortality && survivors < FEW_LIVES
    ? []
    : [{ code: 'table-closed', age: closedAt, survivors }];
}

export function noticesOf(
  scenario: Scenario,
  contract: Contract,
  methods: MethodValuations,
  yardsticks?: Yardsticks,
): Notice[] {
  const notices = closingNotice(scenario, contract, yardsticks);
  const premium = contract.netPremium;
  const noise = NOISE * contract.benefit;
  const obstacle = obstacleOf(contract);
  const amount = levelAmount(contract);
  if (!obstacle && amount !== contract.benefit && (yardsticks || scenario.nonforfeiture))
    notices.push({ code: 'level-amount', amount });
  for (const rule of METHODS) {
    const { id: method, appliesAbove, meantUpTo } = rule;
    const result = methods[method];
    if (!result) {
      notices.push({ code: obstacle ?? 'no-death-benefit', method });
      continue;
    }
    const failed = yardsticks && failedTest(rule, contract, yardsticks);
    if (failed && appliesAbove) {
      notices.push({
        code: scenario.forceFormula ? 'test-skipped' : 'fell-back',
        method,
        premium,
        yardstick: yardsticks[appliesAbove],
        ...(failed === 'years' && { premiumYears: contract.premiumYears }),
      });
    }
    if (yardsticks && meantUpTo && exceeds(premium, yardsticks[meantUpTo])) {
      notices.push({ code: 'meant-for-cheaper', method, premium, yardstick: yardsticks[meantUpTo] });
    }
    const allowance = result.beta - result.alpha;
    if (allowance < -noise) notices.push({ code: 'negative-allowance', method, allowance });
    const year = result.reserves.findIndex((reserve) => reserve < -noise);
    if (year >= 0) notices.push({ code: 'negative-reserves', method, year, reserve: result.reserves[year] });
  }
  if (scenario.nonforfeiture && obstacle) notices.push({ code: 'no-cash-values', reason: obstacle });
  return notices;
}
