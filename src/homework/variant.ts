/** A student's own policy and questions. Links rest on these draws, so their order is fixed. */
import { INPUT_IDS, inputById } from '../engine/inputs';
import { methodById } from '../engine/methods';
import { modelOf, reservesOf } from '../engine/model';
import { termYearsOf } from '../engine/periods';
import { PLANS } from '../engine/plans';
import { attempt, Problem, refuse, type Cause } from '../engine/problem';
import type { PlanId, Scenario } from '../engine/scenario';
import { parseScenario } from '../engine/schema';
import { doubtOfTableEnd } from '../engine/table-end';
import { resultOf, type MethodId } from '../engine/valuation';
import { refuseFile } from '../files/refuse';
import { stepOfFigure, type WorkedFigure } from '../working/figures';
import type { Step } from '../working/step';
import { randomFor, type Draw } from './random';
import { asksOf, releasedDraw, type PracticeSet } from './released';
import { USUAL_FIGURES, type HomeworkQuestion, type HomeworkSet } from './set';

export interface Asked {
  question: HomeworkQuestion;
  /** Its value is the answer. */
  step: Step;
  /** The student must apply the method's test, since the policy may fail it. */
  needsTest: boolean;
}

export interface StudentVariant extends Draw {
  student: string;
  asked: Asked[];
}

const TRIES = 300;

/** The method that a question is about, if it is about one. */
export function methodAsked({ series }: WorkedFigure, drawn: MethodId): MethodId {
  return series === 'gross' ? 'net-level' : (series ?? drawn);
}

/** Another plan keeps the life, the benefit and the timings, and drops what shaped the old one. */
function withPlan(basis: Scenario, plan: PlanId): Scenario {
  if (plan === basis.policy.plan) return basis;
  const { age, benefit, claims, premiumsPerYear, secondLife, thirdLife, premiumYears } = basis.policy;
  const term = PLANS[plan].hasTerm ? termYearsOf(basis.policy) || 20 : undefined;
  return {
    ...basis,
    policy: { plan, age, benefit, claims, premiumsPerYear, secondLife, thirdLife, term, premiumYears },
  };
}

/** A premium that is charged keeps its share of the net premium, in round figures. */
function withPremiumInProportion(scenario: Scenario, basis: Scenario): Scenario {
  const { premium } = basis.policy;
  const netOf = (each: Scenario): number =>
    reservesOf({ ...each, policy: { ...each.policy, premium: undefined } }).contract.netPremium;
  if (!premium) return scenario;
  return {
    ...scenario,
    policy: { ...scenario.policy, premium: Number(((premium / netOf(basis)) * netOf(scenario)).toPrecision(3)) },
  };
}

function drawOnce({ basis, plans, methods, draws }: HomeworkSet, random: () => number): Draw {
  const pick = <Option>(options: Option[]): Option =>
    options[Math.floor(random() * options.length)] ?? refuseFile('nothingToDraw');
  let scenario = withPlan(basis, pick(plans));
  const method = pick(methods);
  for (const id of INPUT_IDS) {
    const { valueIn, set } = inputById(id);
    const most = id === 'premiumYears' ? termYearsOf(scenario.policy) || Infinity : Infinity;
    if (draws[id] && (id === 'premiumYears' || valueIn(scenario) !== undefined))
      scenario = set(scenario, pick(draws[id].filter((value) => value <= most)));
  }
  const model = modelOf(withPremiumInProportion(parseScenario(scenario), basis));
  const doubt = doubtOfTableEnd(model);
  if (doubt) refuse('pastTableEnd', 'mortality', doubt);
  // While premiums are paid, a modified reserve can still differ from net level.
  const years = (draws.year ?? [1]).filter((year) => year <= model.contract.lastYear);
  const early = years.filter((year) => year < model.contract.premiumYears);
  return { model, method, year: pick(early.length > 0 ? early : years) };
}

function askedOf(set: HomeworkSet, draw: Draw, questions = set.questions): Asked[] {
  return questions.map((question, place) => {
    const details = { question: place + 1 };
    const step = stepOfFigure(draw.model, question.figure, draw) ?? refuseFile('questionLacksFigure', details);
    const method = methodAsked(question.figure, draw.method);
    const mayFail = set.bothKinds || set.released !== undefined;
    const { rule } = resultOf(draw.model.valuation, method);
    if (rule !== method && !set.released && (!mayFail || rule !== 'fpt')) refuseFile('drawFailsTest', details);
    return { question, step, needsTest: mayFail && methodById(method).appliesAbove !== undefined };
  });
}

function releasedVariant(set: HomeworkSet, released: PracticeSet, student: string): Omit<StudentVariant, 'student'> {
  const draw = releasedDraw(released, set.basis, student);
  const questions = asksOf(released, draw).map(
    (ask) => set.questions.find(({ id }) => id === ask) ?? { id: ask, figure: USUAL_FIGURES[ask], marks: 1 },
  );
  return { ...draw, asked: askedOf(set, draw, questions) };
}

/** Draws until every question has an answer. A student whose own stream finds none goes on with the stream that every set is tried on. */
export function variantFor(set: HomeworkSet, student: string): StudentVariant {
  if (set.released) return { ...releasedVariant(set, set.released, student), student };
  const faults: Cause[] = [];
  for (const random of [randomFor(student), randomFor('')])
    for (let tries = 0; tries < TRIES; tries++) {
      const outcome = attempt(() => {
        const draw = drawOnce(set, random);
        return { ...draw, student, asked: askedOf(set, draw) };
      });
      if (outcome.ok) return outcome.value;
      faults.push(outcome.cause);
    }
  const { code, field, details } = faults.find((fault) => 'question' in fault.details) ?? faults[0];
  throw new Problem(code, field, details);
}

/** A year is right only if it is the very one. */
export const isWholeAnswer = ({ name }: Step): boolean =>
  name === 'meetingYear' || name === 'payback' || name === 'premiumYears';
