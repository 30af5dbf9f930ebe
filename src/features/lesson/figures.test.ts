import { randomLcg } from 'd3-random';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf, reservesOf } from '../../engine/model';
import { anyContract, expectNear, REVANI, seeded, withPolicy } from '../../engine/testing';
import {
  byTerm,
  firstYearAt,
  forTheLesson,
  fundAt,
  groupFlows,
  illinoisPaidFor,
  premiumStep,
  loanAt,
  meetingYear,
  mostPremiumYears,
} from './figures';
import { drawQuiz } from './quiz';
import { policyFor, SCENES } from './scenes';

const { contract, valuation } = modelOf(REVANI);
const level = valuation.methods['net-level'].reserves;

test('the group pays level premiums, its claims rise, and the survivors are paid at the end', () => {
  const { alive, premiums, claims, maturity } = groupFlows(contract);
  expectNear(premiums[10] / alive[10], valuation.netPremium, 1e-6);
  expect(claims.every((amount, t) => t === 0 || amount > claims[t - 1])).toBe(true);
  expectNear(claims.reduce((sum, amount) => sum + amount) + maturity, 1000 * contract.benefit, 0.01);
});

test('the fund ends at 0 only at P, and each survivor’s share of it is then the reserve', () => {
  const { left, shares } = fundAt(contract, valuation.netPremium);
  expectNear(left, 0, 0.01);
  shares.forEach((share, t) => expectNear(share, level[t], 1e-4));
  expect([0.99, 1.01].map((times) => Math.sign(fundAt(contract, times * valuation.netPremium).left))).toEqual([-1, 1]);
});

test('what the first year is short by is worth what the later years have to spare', () => {
  const { short, spare } = firstYearAt(REVANI, contract.netPremium, 1.2e6);
  expectNear(short, spare * (contract.annuity[0] - 1), 1e-5);
});

test('a loan is what was borrowed, and its gap closes in just the dragged year', () => {
  for (let years = 2; years <= 25; years++) {
    const loan = loanAt(REVANI, 1e6, years);
    expectNear(loan.relief, 1e6, 1e-5);
    expectNear(loan.owed[1], 1e6 / contract.basis.carry[0], 1e-5);
    expect(meetingYear(loan)).toBe(years);
  }
  const saved = contract.netPremium - valuation.yardsticks.firstYearCost;
  expect([saved - 1, saved + 1].map((relief) => Math.sign(loanAt(REVANI, relief, 20).firstReserve))).toEqual([1, -1]);
});

test('the traced meeting year is min(h, 20)', () => {
  expect(mostPremiumYears(REVANI, contract)).toBeGreaterThan(25);
  for (let years = 2; years <= mostPremiumYears(REVANI, contract); years++)
    expect(meetingYear(illinoisPaidFor(REVANI, years))).toBe(Math.min(years, 20));
});

test('α rests on the first year’s claims from the term at which P falls below 20-pay life’s', () => {
  const terms = byTerm(REVANI, contract);
  expect(new Set(terms.map(({ applies }) => applies)).size).toBe(2);
  for (const { applies, premium, twentyPay, alpha, floor } of terms)
    expect([applies, alpha === floor]).toEqual([premium > twentyPay, premium <= twentyPay]);
});

test('a scene shows any policy, or says why it cannot', () => {
  const reasons = (scenario) => SCENES.map((scene) => policyFor(scene, forTheLesson(scenario)).reason);
  expect(reasons(REVANI).filter(Boolean)).toEqual([]);
  expect(reasons(withPolicy({ plan: 'pure-endowment' })).slice(3, 7)).toEqual([
    undefined,
    'noIllinois',
    'notEndowment',
    'noIllinois',
  ]);
  fc.assert(
    fc.property(anyContract, (scenario) => {
      const { scenario: shown, contract: own } = policyFor(SCENES[3], forTheLesson(scenario));
      expect(loanAt(shown, own.netPremium / 2, 3).owed.every(Number.isFinite)).toBe(true);
    }),
    seeded(40),
  );
});

test('the questions are drawn anew, each with one right answer and a reason for every other', () => {
  const random = randomLcg(0.1);
  const quizzes = Array.from({ length: 20 }, () => drawQuiz(random));
  expect(new Set(quizzes.map((quiz) => JSON.stringify(quiz))).size).toBe(20);
  for (const { answers } of quizzes.flat())
    expect([answers.filter(({ right }) => right).length, new Set(answers.map(({ because }) => because)).size]).toEqual([
      1, 3,
    ]);
});

test("the fund's handle keeps any plan's deficit near the size of its fund", () => {
  const stepOf = (policy) => {
    const { contract } = reservesOf(withPolicy(policy));
    const step = premiumStep(contract, 60);
    const peak = Math.max(...fundAt(contract, contract.netPremium).fund);
    expect(-fundAt(contract, contract.netPremium * (1 - 60 * step)).left).toBeLessThan(1.1 * peak);
    return step;
  };
  expect(stepOf({})).toBe(0.01);
  expect(stepOf({ plan: 'term' })).toBeLessThan(0.005);
});

test('a first premium that is dragged to nothing is exactly 0', () => {
  const { contract } = reservesOf(withPolicy({}));
  expect(loanAt(withPolicy({}), contract.netPremium, 25).alpha).toBe(0);
});
