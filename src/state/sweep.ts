/** The values that an input is swept over, and the figure that each gives. */
import { INPUTS, type NumberInput } from '../engine/inputs';
import { reservesOf, type Model, type Reserves } from '../engine/model';
import { attempt } from '../engine/problem';
import { SEXES, type Mortality, type Scenario, type Sex } from '../engine/scenario';
import { parseScenario } from '../engine/schema';
import { resultOf, type MethodId } from '../engine/valuation';
import { formatPercent, formatPlain, type Language } from '../text/numbers';
import { phrasebook } from '../text/phrases';
import { wordProblem } from '../text/problems';
import { terms, type Term } from '../text/terms';
import { SWEEP_INPUTS, type SweepAxis, type View } from './document';
import type { StoredTable } from './stored-table';
import { choiceOf, sexOf, switched, tableChoices } from './table-choices';

const text = phrasebook({
  couple: ['{{first}} and {{second}}', '{{first}} dan {{second}}'],
  ended: ['The schedule ends at year {{year}}.', 'Polis berakhir pada tahun ke-{{year}}.'],
});
export type Input = SweepAxis['input'];
export type Range = Record<'from' | 'to' | 'step', number>;

export const INPUT_TERMS: Record<Input, Term> = {
  interest: 'interestRate',
  age: 'issueAge',
  term: 'termYears',
  premiumYears: 'premiumYears',
  termMonths: 'termMonths',
  secondAge: 'secondAge',
  thirdAge: 'thirdAge',
  claimFactor: 'claimFactor',
  benefit: 'benefit',
  zillmerRate: 'zillmerRate',
  multiple: 'multiple',
  table: 'table',
  sex: 'sex',
};
export const MOST_VALUES = 60;

/** Tables and sexes are chosen from a list, and are no number. */
export const numberInput = (input: Input): NumberInput | undefined =>
  input === 'table' || input === 'sex' ? undefined : INPUTS[input];

export const inputsOf = ({ scenario }: Model): Input[] =>
  SWEEP_INPUTS.filter((input) => input === 'table' || input === 'sex' || INPUTS[input].valueIn(scenario) !== undefined);

/** An axis that the plan lacks, or that the other axis has taken, gives way to the first that is free. */
export function usable<Axis extends SweepAxis>(
  axis: Axis,
  model: Model,
  taken?: Input,
): Axis | Pick<SweepAxis, 'input'> {
  const free = inputsOf(model).filter((input) => input !== taken);
  return free.includes(axis.input) ? axis : { input: free[0] };
}

/** The range, with what the user left out filled in. Tables and sexes have none. */
export function rangeOf(
  { input, from, to, step }: SweepAxis,
  { scenario, contract }: Model,
  coarse: boolean,
): Range | undefined {
  const paying = Math.min(contract.term, 40);
  const entry = numberInput(input);
  const fewer = input === 'premiumYears' && coarse && paying > 9;
  const range = fewer
    ? [5, paying, 5]
    : entry?.usual(input === 'premiumYears' ? paying : (entry.valueIn(scenario) ?? 0));
  return range && { from: from ?? range[0], to: to ?? range[1], step: step && step > 0 ? step : range[2] };
}

export const countOf = ({ from, to, step }: Range): number => Math.floor(Math.abs(to - from) / step + 1e-9) + 1;

export interface Variant {
  label: string;
  /** Its place on a number line; for tables and sexes, its index. */
  x: number;
  apply: (scenario: Scenario) => Scenario;
}

function valuesOf(range: Range): number[] {
  const first = Math.min(range.from, range.to);
  return Array.from({ length: Math.min(MOST_VALUES, countOf(range)) }, (_, index) =>
    Number((first + index * range.step).toFixed(10)),
  );
}

export function variantsOf(
  input: Input,
  range: Range | number[] | undefined,
  base: Scenario,
  library: StoredTable[],
  language: Language,
): Variant[] {
  const entry = numberInput(input);
  if (range && entry) {
    return (Array.isArray(range) ? range : valuesOf(range)).map((x) => ({
      x,
      label: entry.kind === 'percent' ? formatPercent(x, language) : formatPlain(x, language),
      apply: (scenario) => entry.set(scenario, x),
    }));
  }
  if (input === 'table')
    return tableChoices(library).map((choice, x) => ({
      x,
      label: `${x + 1}. ${choice.name}`,
      apply: (scenario) => ({ ...scenario, mortality: switched(scenario.mortality, choice) }),
    }));
  return sexVariants(base, library, language);
}

/** Each sex for one life, and both ways round for a couple: a mixed couple is swapped, and any other changes together. */
function sexVariants(base: Scenario, library: StoredTable[], language: Language): Variant[] {
  const as = (sex: Sex, mortality: Mortality): Mortality => {
    const choice = choiceOf(mortality, library);
    return choice ? switched(mortality, choice, sex) : mortality;
  };
  const partner = base.policy.secondLife?.mortality;
  const isMixed = partner && sexOf(partner) !== sexOf(base.mortality);
  const hasSexes = partner && choiceOf(partner, library)?.bothSexes;
  return SEXES.map((sex, x) => {
    const partnerSex = hasSexes ? (isMixed ? SEXES[1 - x] : sex) : partner && sexOf(partner);
    const name = terms(language)(sex);
    return {
      x,
      label: partnerSex
        ? text(language)('couple', { first: name, second: terms(language)(partnerSex).toLowerCase() })
        : name,
      apply({ policy, ...scenario }) {
        const second = policy.secondLife;
        const secondLife = second?.mortality && { ...second, mortality: as(partnerSex ?? sex, second.mortality) };
        return {
          ...scenario,
          mortality: as(sex, scenario.mortality),
          policy: secondLife ? { ...policy, secondLife } : policy,
        };
      },
    };
  });
}

/** A term shortens the premium years, and a table keeps the sex, so these are applied first. */
export function applyBoth(scenario: Scenario, one: [Input, Variant], other: [Input, Variant]): Scenario {
  const [first, second] = ['term', 'termMonths', 'table'].includes(other[0]) ? [other, one] : [one, other];
  return second[1].apply(first[1].apply(scenario));
}

export type Point = { reserves: Reserves; why?: undefined } | { reserves?: undefined; why: string };

export function pointOf(scenario: Scenario, language: Language): Point {
  const outcome = attempt(() => reservesOf(parseScenario(scenario)));
  return outcome.ok ? { reserves: outcome.value } : { why: wordProblem(outcome.cause, language) };
}

/** The figure of a point, or why it has none. Amounts are unscaled. */
export function figureOf(
  point: Point,
  figure: View['figure'],
  method: MethodId,
  year: number,
  language: Language,
): number | string {
  if (!point.reserves) return point.why;
  const { contract, methods } = point.reserves;
  const { reserves, modificationYears } = resultOf(point.reserves, method);
  if (figure === 'premium') return contract.netPremium;
  if (figure === 'meetingYear') return modificationYears;
  if (year > contract.lastYear) return text(language)('ended', { year: contract.lastYear });
  return figure === 'gap' ? methods['net-level'].reserves[year] - reserves[year] : reserves[year];
}

export const fallsBack = ({ reserves }: Point, method: MethodId): boolean =>
  method !== 'fpt' && reserves?.methods[method]?.rule === 'fpt';
