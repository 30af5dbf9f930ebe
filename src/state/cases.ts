/** The explorer's cases: those that lists of values make, the named ones, and the pin. */
import type { Model } from '../engine/model';
import type { NamedCase } from '../engine/named-case';
import { differences } from '../text/differences';
import type { Language } from '../text/numbers';
import { phrasebook } from '../text/phrases';
import { terms } from '../text/terms';
import type { Document, View } from './document';
import type { StoredTable } from './stored-table';
import { applyBoth, INPUT_TERMS, numberInput, usable, variantsOf, type Input, type Variant } from './sweep';
import { choiceOf } from './table-choices';

export type Cases = NonNullable<View['cases']>;
export type Listed = Cases['first'];

const text = phrasebook({ pinned: ['Pinned', 'Pembanding'], now: ['The policy now', 'Polis saat ini'] });

/** An input's values: those typed, or three around the scenario's own. Tables and sexes have none. */
export function valuesFor({ input, values }: Listed, { scenario, contract }: Model): number[] | undefined {
  const around = (middle: number, step: number, least: number): number[] =>
    [-1, 0, 1].map((side) => Number((middle + side * step).toFixed(8))).filter((value) => value >= least);
  const usual: Partial<Record<Input, number[]>> = {
    age: around(scenario.policy.age, 5, 0),
    interest: around(contract.basis.i[0], 0.01, -0.1),
    term: around(contract.term, 5, 1),
    premiumYears: around(contract.premiumYears - 5, 5, 1),
    multiple: [1, 1.5, 2],
  };
  const entry = numberInput(input);
  if (!entry) return undefined;
  const now = entry.valueIn(scenario) ?? 0;
  return values ?? usual[input] ?? around(now, entry.usual(now)[2], entry.range[0]);
}

export const usualCases = ({ scenario }: Model, library: StoredTable[]): Cases => ({
  first: { input: 'age' },
  second: choiceOf(scenario.mortality, library)?.bothSexes ? { input: 'sex' } : undefined,
});

/** The cases of one list of values, or of two that are crossed. */
export function listedCases(cases: Cases, model: Model, library: StoredTable[], language: Language): NamedCase[] {
  const variants = (listed: Listed): [Input, Variant][] =>
    variantsOf(listed.input, valuesFor(listed, model), model.scenario, library, language).map((variant) => [
      listed.input,
      variant,
    ]);
  const name = ([input, { label }]: [Input, Variant]): string =>
    input === 'sex' || input === 'table' || input === 'interest'
      ? label
      : `${terms(language)(input === 'age' ? input : INPUT_TERMS[input])} ${label}`;
  const first = usable(cases.first, model);
  return variants(first).flatMap((one) =>
    cases.second
      ? variants(usable(cases.second, model, first.input)).map((other) => ({
          name: `${name(one)}, ${name(other).toLowerCase()}`,
          scenario: applyBoth(model.scenario, one, other),
        }))
      : [{ name: name(one), scenario: one[1].apply(model.scenario) }],
  );
}

/** Until the user says otherwise, there is a list only while there is no named case. */
export const listsOf = ({ cases: named = [], view }: Document, model: Model, library: StoredTable[]): Cases =>
  view.cases ?? { ...usualCases(model, library), off: named.length > 0 };

/** With no list, the policy in hand is a case too, unless it is one of the others already. */
export function casesIn(document: Document, model: Model, library: StoredTable[], language: Language): NamedCase[] {
  const say = text(language);
  const lists = listsOf(document, model, library);
  const kept = [
    ...(document.cases ?? []),
    ...(document.pinned ? [{ name: say('pinned'), scenario: document.pinned }] : []),
  ];
  if (!lists.off) return [...listedCases(lists, model, library, language), ...kept];
  const isKept = kept.some(({ scenario }) => differences(scenario, model.scenario, language).length === 0);
  return isKept ? kept : [...kept, { name: say('now'), scenario: model.scenario }];
}

/** Whether the user has made any, or is looking at some. */
export const hasCases = ({ cases, pinned, view }: Document): boolean =>
  Boolean(cases ?? pinned ?? view.cases) || (view.tab === 'sensitivity' && view.whatIf === 'cases');
