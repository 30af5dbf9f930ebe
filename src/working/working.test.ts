import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { ACCOUNT_FIGURES } from '../engine/accounts/figures';
import moreLives from '../engine/cases/more-lives.json';
import { evaluate, fold } from '../engine/formula';
import { BI_RATE } from '../engine/interest/bi-rate';
import { fitModel, yearlyAverages } from '../engine/interest/fit';
import { modelOf } from '../engine/model';
import { LAW_IDS, usualLaw } from '../engine/mortality/law-rates';
import { attempt } from '../engine/problem';
import { anyContract, anyScenario, expectNear, REVANI, seeded } from '../engine/testing';
import { METHOD_IDS, reservesInState, statesOf } from '../engine/valuation';
import { accountStep } from './accounts/account-steps';
import { CASH_FIGURES, CashSteps } from './cash-steps';
import { linesOf } from './equation';
import { interestSteps } from './interest-steps';
import { asLatex, lineTex, symbolTex } from './latex';
import { nameOfStep } from './names';
import { BLOCK_FIGURES, POLICY_FIGURES, riskWorking } from './risk-figures';
import { partsOf } from './step';
import { workingOf } from './working';
import { YearSteps } from './year-steps';

const write = ({ value }) => value.toFixed(6);
const EXPENSES = {
  firstYear: { ofPremium: 0.3, perPolicy: 5, ofBenefit: 0.002 },
  renewal: { ofPremium: 0.05, perPolicy: 1 },
  perClaim: 2,
};

/** Each step's parts give its result, and it typesets. */
function expectSound(steps, benefit) {
  for (const step of steps) {
    const tex = `${symbolTex(step.symbol)} = ${linesOf(step, write, 'en')
      .map((line) => lineTex(line))
      .join('=')}`;
    expect(katex.renderToString(tex, { strict: true })).not.toMatch(/NaN|undefined|Infinity/);
    expect(nameOfStep(step, 'id')).not.toContain('{{');
    const scale = Math.max(
      Math.abs(step.value),
      step.name === 'variance' ? benefit ** 2 : step.money ? 10 * benefit : 1,
    );
    if (step.formula)
      expectNear(
        evaluate(step.formula(), ({ value }) => value),
        step.value,
        1e-9 * scale,
        `${step.name} ${tex}`,
      );
  }
}

/** Opens every part, to the given depth, and returns the steps that it saw. */
function open(step, depth, seen = new Map()) {
  const key = symbolTex(step.symbol) + step.value;
  if (seen.has(key)) return seen;
  seen.set(key, step);
  if (step.formula && depth > 0) for (const part of partsOf(step.formula())) open(part, depth - 1, seen);
  return seen;
}

test("each step's parts give its result, for any plan, timing and method, in both forms", () => {
  const target = fc.record({
    of: fc.constantFrom('reserve', 'premium', 'expenseReserve'),
    series: fc.constantFrom(...METHOD_IDS, 'gross'),
  });
  fc.assert(
    fc.property(
      anyScenario,
      target,
      fc.nat(45),
      fc.boolean(),
      fc.constantFrom(1, 1.5),
      (scenario, figure, year, commutation, multiple) => {
        const model = modelOf({ ...scenario, mortality: { ...scenario.mortality, multiple }, expenses: EXPENSES });
        for (const step of open(
          workingOf(model, figure, Math.min(year, model.contract.lastYear), commutation),
          7,
        ).values()) {
          expect(Number.isFinite(step.value), symbolTex(step.symbol)).toBe(true);
          if (!step.formula) continue;
          const scale = Math.max(Math.abs(step.value), step.money ? model.contract.benefit : 1);
          expectNear(
            evaluate(step.formula(), ({ value }) => value),
            step.value,
            1e-9 * scale,
            symbolTex(step.symbol),
          );
        }
      },
    ),
    seeded(400),
  );
});

test('the working agrees with the engine on any contract', () => {
  const target = fc.record({
    of: fc.constantFrom('reserve', 'reserve', 'premium', 'expenseReserve', 'deficiency', 'first', 'second', 'both'),
    series: fc.constantFrom(...METHOD_IDS, 'gross', 'gross', 'zillmer'),
  });
  fc.assert(
    fc.property(anyContract, target, fc.nat(12), fc.boolean(), (scenario, figure, year, commutation) => {
      const model = modelOf(scenario);
      for (const step of open(
        workingOf(model, figure, Math.min(year, model.contract.lastYear), commutation),
        7,
      ).values()) {
        if (!step.formula) continue;
        const scale = Math.max(Math.abs(step.value), step.money ? 10 * model.contract.benefit : 1);
        expectNear(
          evaluate(step.formula(), ({ value }) => value),
          step.value,
          1e-9 * scale,
          symbolTex(step.symbol),
        );
      }
    }),
    seeded(300),
  );
});
test('every step typesets, and one symbol means one thing within a formula', () => {
  fc.assert(
    fc.property(
      fc.oneof(anyScenario, anyContract),
      fc.constantFrom(...METHOD_IDS, 'gross'),
      fc.boolean(),
      (scenario, series, commutation) => {
        for (const step of open(
          workingOf(modelOf({ ...scenario, expenses: EXPENSES }), { of: 'reserve', series }, 1, commutation),
          4,
        ).values()) {
          const lines = linesOf(step, write, 'id');
          for (const tex of [
            `${symbolTex(step.symbol)} = ${lines.map((line) => lineTex(line)).join('=')}`,
            asLatex(step.symbol, lines),
          ])
            expect(katex.renderToString(tex, { strict: true })).toContain('katex');
          const parts = step.formula
            ? fold(
                step.formula(),
                (part) => (part.symbol ? [part] : []),
                (_, a, b) => [...a, ...b],
              )
            : [];
          for (const part of parts)
            expectNear(
              parts.find(({ symbol }) => symbolTex(symbol) === symbolTex(part.symbol)).value,
              part.value,
              1e-12 * Math.abs(part.value),
              symbolTex(part.symbol),
            );
        }
      },
    ),
    seeded(40),
  );
});

test('every headline figure of the risk and of the cash values has steps that give it', () => {
  const settings = fc.record({
    kind: fc.constantFrom('net', 'gross'),
    year: fc.nat(30),
    share: fc.constantFrom(0.1, 0.5, 0.95, 0.999),
    block: fc.constantFrom({ policies: 1000, amount: 0, chance: 0.05 }, { policies: 50, amount: 3, chance: 0.2 }),
  });
  fc.assert(
    fc.property(
      fc.oneof(anyScenario, anyContract),
      settings,
      fc.constantFrom('1941', '1980'),
      fc.boolean(),
      (scenario, wanted, rule, commutation) => {
        const model = modelOf({ ...scenario, nonforfeiture: { rule, loan: { balance: 0.01 } } });
        const year = Math.min(wanted.year, model.contract.lastYear);
        const risk = { ...wanted, year, kind: model.valuation.gross ? wanted.kind : 'net' };
        const cash = model.valuation.nonforfeiture && new CashSteps(model, commutation, year);
        const figures = [
          ...[...POLICY_FIGURES, ...BLOCK_FIGURES].flatMap(
            (figure) => riskWorking(model, figure, risk, commutation) ?? [],
          ),
          ...(cash ? CASH_FIGURES.map((figure) => cash[figure]) : []),
        ];
        for (const step of figures) expectSound(open(step, 2).values(), model.contract.benefit);
      },
    ),
    seeded(80),
  );
});

test.each([
  ...LAW_IDS.map(usualLaw),
  { law: 'formula', survival: 'exp(-x^2/theta_1) * sqrt(1 - -x/-ω) - -λ', parameters: { theta_1: 9000, ω: 120, λ: 0 } },
])('a rate under $law opens to its survival function', (mortality) => {
  const steps = [
    ...open(workingOf(modelOf({ ...REVANI, mortality }), { of: 'reserve', series: 'fpt' }, 1, false), 6).values(),
  ];
  expect(steps.map(({ name }) => name)).toEqual(expect.arrayContaining(['lawRate', 'survival', 'lawParameter']));
  expectSound(steps, 1e8);
});

test("Revani's Illinois reserve opens down to the table's rate at 41, and copies as plain LaTeX", () => {
  const reserve = workingOf(modelOf(REVANI), { of: 'reserve', series: 'illinois' }, 1, false);
  const latex = asLatex(reserve.symbol, linesOf(reserve, write, 'en'));
  expect(latex).toContain(
    '{}_{1}V^{\\mathrm{I}} &= b \\cdot \\bar{A}_{41:\\overline{29}|} - \\beta^{\\mathrm{I}} \\cdot \\ddot{a}_{41:\\overline{19}|}',
  );
  expect([...open(reserve, 3).values()].find(({ symbol }) => symbolTex(symbol) === 'q_{41}')).toMatchObject({
    name: 'tableRate',
    value: modelOf(REVANI).contract.basis.life.q[1],
  });
});

test('every figure of the accounts has steps that give it', () => {
  const bestEstimate = {
    discount: { rate: 0.07 },
    lapses: [0.1],
    surrender: [0, 0.6],
    expenses: { initial: { ofPremium: 0.2 }, commission: [0.3, 0.02] },
  };
  const alterations = fc.record({
    at: fc.constant(1),
    carry: fc.constantFrom('net-level', 'illinois', 'cash-value'),
    find: fc.constantFrom('premium', 'benefit', 'maturity'),
  });
  let alterationsWorked = 0;
  fc.assert(
    fc.property(
      fc.oneof(anyScenario, anyContract),
      fc.constantFrom(...METHOD_IDS),
      fc.nat(12),
      alterations,
      (scenario, wanted, year, alteration) => {
        const tested = { ...scenario, bestEstimate, profitTest: { hurdle: 0.1 } };
        const model = [{ ...tested, alteration }, tested, scenario]
          .map((each) => attempt(() => modelOf(each)))
          .find(({ ok }) => ok).value;
        const method = model.valuation.methods[wanted] ? wanted : 'net-level';
        alterationsWorked += Number(Boolean(model.valuation.altered));
        for (const step of ACCOUNT_FIGURES.flatMap(
          (figure) => accountStep(model, figure, { method, year }, false) ?? [],
        ))
          expectSound(open(step, 2).values(), model.contract.benefit);
      },
    ),
    seeded(60),
  );
  expect(alterationsWorked).toBeGreaterThan(10);
});

test.each(moreLives)('$name: the rates and every state have steps that give them', ({ scenario }) => {
  const model = modelOf(scenario);
  expectSound(open(new YearSteps(model, 3).q, 4).values(), 1);
  for (const of of statesOf(model.valuation)) {
    const step = workingOf(model, { of, series: 'illinois' }, 3, false);
    expectNear(step.value, reservesInState(model.valuation, of, 'illinois')[3], 1e-6);
    expectSound(open(step, 2).values(), 1e8);
  }
});

test('a monthly loan’s death benefit opens to its balances', () => {
  const model = modelOf({
    ...REVANI,
    policy: {
      plan: 'term',
      age: 30,
      termMonths: 30,
      benefit: 1e8,
      byYear: { death: { loanRate: 0.12, monthly: true } },
    },
  });
  const steps = [...open(workingOf(model, { of: 'reserve', series: 'net-level' }, 1, false), 5).values()];
  expect(steps.filter(({ name }) => name === 'balance')).toHaveLength(30);
  expectSound(steps, 1e8);
});

test.each([
  ['ordinary', BI_RATE],
  ['weighted', yearlyAverages(BI_RATE)],
])('the %s regression’s sums give the fitted parameters', (estimator, history) =>
  expectSound(interestSteps(history, estimator, fitModel(history, 'vasicek', estimator).interest).parameters, 1),
);
