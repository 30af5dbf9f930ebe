/** A table of cases: the reserves by year for a list of values, crossed with a second input. */
import type { Model } from '../engine/model';
import type { MethodId } from '../engine/valuation';
import { formatPlain, type Language } from '../text/numbers';
import { phrasebook } from '../text/phrases';
import { terms } from '../text/terms';
import { MOST_CASES, type View } from './document';
import type { StoredTable } from './stored-table';
import {
  applyBoth,
  INPUT_TERMS,
  numberInput,
  pointOf,
  usable,
  variantsOf,
  type Input,
  type Point,
  type Variant,
} from './sweep';
import { choiceOf } from './table-choices';

export type Cases = NonNullable<View['cases']>;
export type Listed = Cases['first'];

const text = phrasebook({
  reserves: ['{{method}} reserves by case', 'Cadangan {{method}} per kasus'],
  level: ['{{method}} less net level, by case', 'Selisih cadangan {{method}} dari prospektif, per kasus'],
  first: ['{{method}} reserves less the first case’s', 'Selisih cadangan {{method}} dari kasus pertama'],
  fellBack: [
    '{{label}}: {{method}} falls back to full preliminary term.',
    '{{label}}: syarat {{method}} tidak terpenuhi, sehingga dipakai Full Preliminary Term.',
  ],
  leftOut: ['{{label}}: {{method}} does not apply.', '{{label}}: {{method}} tidak berlaku.'],
});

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

export interface CaseTable {
  method: MethodId;
  title: string;
  /** Each case's figures by year, which are none where it has no value. */
  columns: { label: string; values: number[] }[];
}

export function casesOf(
  cases: Cases,
  model: Model,
  methods: MethodId[],
  library: StoredTable[],
  language: Language,
): { tables: CaseTable[]; count: number; notes: string[] } {
  const [say, term] = [text(language), terms(language)];
  const variants = (listed: Listed): [Input, Variant][] =>
    variantsOf(listed.input, valuesFor(listed, model), model.scenario, library, language).map((variant) => [
      listed.input,
      variant,
    ]);
  const name = ([input, { label, x }]: [Input, Variant]): string =>
    input === 'sex' || input === 'table' || input === 'interest'
      ? label
      : `${term(input === 'age' ? input : INPUT_TERMS[input])} ${formatPlain(x, language)}`;
  const first = usable(cases.first, model);
  const all = variants(first).flatMap((one) =>
    cases.second
      ? variants(usable(cases.second, model, first.input)).map((other) => ({
          label: `${name(one)}, ${name(other).toLowerCase()}`,
          scenario: applyBoth(model.scenario, one, other),
        }))
      : [{ label: name(one), scenario: one[1].apply(model.scenario) }],
  );
  const points = all
    .slice(0, MOST_CASES)
    .map(({ label, scenario }): Point & { label: string } => ({ label, ...pointOf(scenario, language) }));

  const { show = 'reserves' } = cases;
  const shown = methods.filter((id) => show !== 'level' || id !== 'net-level' || methods.length === 1);
  const tables = shown.map((method): CaseTable => ({
    method,
    title: say(show, { method: term(method) }),
    columns: points.map(({ label, reserves }) => {
      const base =
        show === 'level'
          ? reserves?.methods['net-level'].reserves
          : show === 'first'
            ? (points[0].reserves?.methods[method]?.reserves ?? [])
            : undefined;
      return {
        label,
        values: (reserves?.methods[method]?.reserves ?? [])
          .slice(0, base?.length)
          .map((reserve, t) => reserve - (base?.[t] ?? 0)),
      };
    }),
  }));
  const notes = points.flatMap(({ label, reserves, why }) =>
    reserves
      ? methods.flatMap((id) => {
          const rule = reserves.methods[id]?.rule;
          return rule && (rule !== 'fpt' || id === 'fpt')
            ? []
            : say(rule ? 'fellBack' : 'leftOut', { label, method: term(id) });
        })
      : `${label}: ${why}`,
  );
  return { tables, count: all.length, notes };
}

/** For a report, in which a table of differences needs the reserves that it is of. */
export function reportedCases(...[cases, ...rest]: Parameters<typeof casesOf>): ReturnType<typeof casesOf> {
  const shown = casesOf(cases, ...rest);
  if ((cases.show ?? 'reserves') === 'reserves') return shown;
  return { ...shown, tables: [...casesOf({ ...cases, show: 'reserves' }, ...rest).tables, ...shown.tables] };
}
