/** Cases side by side, for the page, the workbook and the chapter. A case is any policy with a name. */
import { modelOf, type Model } from '../engine/model';
import { CASE_FIGURES, type NamedCase } from '../engine/named-case';
import { attempt, refuse } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import { doubtOfTableEnd } from '../engine/table-end';
import type { MethodId, Valuation } from '../engine/valuation';
import { differences } from '../text/differences';
import type { Language } from '../text/numbers';
import { phrasebook } from '../text/phrases';
import { wordProblem } from '../text/problems';
import { terms } from '../text/terms';

export const caseText = phrasebook({
  reserves: ['{{method}} reserves by case', 'Cadangan {{method}} per kasus'],
  level: ['{{method}} less net level, by case', 'Selisih cadangan {{method}} dari prospektif, per kasus'],
  first: ['{{method}} reserves less the first case’s', 'Selisih cadangan {{method}} dari kasus pertama'],
  fellBack: [
    '{{label}}: {{method}} falls back to full preliminary term.',
    '{{label}}: syarat {{method}} tidak terpenuhi, sehingga dipakai Full Preliminary Term.',
  ],
  leftOut: ['{{label}}: {{method}} does not apply.', '{{label}}: {{method}} tidak berlaku.'],
  case: ['Case', 'Kasus'],
  cases: ['Cases', 'Kasus'],
  premiums: ['Premiums by case', 'Premi tiap kasus'],
  differs: ['How it differs from the policy', 'Bedanya dari polis utama'],
  same: ['It is the policy itself', 'Sama dengan polis utama'],
});

/** A case that cannot be valued has its reason. */
export type ValuedCase = NamedCase & ({ model: Model; why?: undefined } | { model?: undefined; why: string });

/** Names head the columns and the curves, so none may be blank and no two alike. */
function withDistinctNames(cases: NamedCase[], language: Language): NamedCase[] {
  const names = cases.map(({ name }, place) => name.trim() || `${caseText(language)('case')} ${place + 1}`);
  return cases.map((each, place) => ({
    ...each,
    name: names.indexOf(names[place]) === place ? names[place] : `${names[place]} (${place + 1})`,
  }));
}

/** Cover that runs past a table's early end has no figures, unless the user has closed the table at that age. */
export const valueCases = (cases: NamedCase[], language: Language, closedAt?: number): ValuedCase[] =>
  withDistinctNames(cases, language).map((each) => {
    const outcome = attempt(() => {
      const model = modelOf({
        ...each.scenario,
        bestEstimate: undefined,
        profitTest: undefined,
        alteration: undefined,
      });
      const doubt = doubtOfTableEnd(model, closedAt);
      return doubt ? refuse('pastTableEnd', 'mortality', doubt) : model;
    });
    return outcome.ok ? { ...each, model: outcome.value } : { ...each, why: wordProblem(outcome.cause, language) };
  });

export interface CaseTable {
  method: MethodId;
  title: string;
  /** Each case's figures by year, which are none where it has no value. */
  columns: { label: string; values: number[] }[];
}

/** With `perThousand`, each case is per 1,000 of its own benefit. */
export const scaleOf = ({ scenario }: NamedCase, perThousand = false): number =>
  perThousand ? 1000 / scenario.policy.benefit : 1;

/** One figure of each case. A case that cannot be valued has none. */
export const figureOfCases = (
  cases: ValuedCase[],
  figure: (model: Model) => number | undefined,
  perThousand = false,
): (number | undefined)[] =>
  cases.map((each) => {
    const value = each.model && figure(each.model);
    return value && scaleOf(each, perThousand) * value;
  });

export function caseTables(
  cases: ValuedCase[],
  methods: MethodId[],
  show: (typeof CASE_FIGURES)[number],
  language: Language,
  perThousand = false,
): CaseTable[] {
  const reservesIn = (each: ValuedCase, method: MethodId): number[] =>
    each.model?.valuation.methods[method]?.reserves.map((reserve) => scaleOf(each, perThousand) * reserve) ?? [];
  const shown = methods.filter((id) => show !== 'level' || id !== 'net-level' || methods.length === 1);
  return shown.map((method) => ({
    method,
    title: caseText(language)(show, { method: terms(language)(method) }),
    columns: cases
      .filter(({ model }) => model)
      .map((each) => {
        const base =
          show === 'level'
            ? reservesIn(each, 'net-level')
            : show === 'first'
              ? reservesIn(cases[0], method)
              : undefined;
        return {
          label: each.name,
          values: reservesIn(each, method)
            .slice(0, base?.length)
            .map((reserve, t) => reserve - (base?.[t] ?? 0)),
        };
      }),
  }));
}

export const caseNotes = (cases: ValuedCase[], methods: MethodId[], language: Language): string[] =>
  cases.flatMap(({ name: label, model, why }) =>
    model
      ? methods.flatMap((id) => {
          const rule = model.valuation.methods[id]?.rule;
          return rule && (rule !== 'fpt' || id === 'fpt')
            ? []
            : caseText(language)(rule ? 'fellBack' : 'leftOut', { label, method: terms(language)(id) });
        })
      : `${label}: ${why}`,
  );

/** P, and each modified method's α and β, for every case. */
export function premiumColumns(
  cases: ValuedCase[],
  methods: MethodId[],
  language: Language,
  perThousand = false,
): { label: string; values: (number | undefined)[] }[] {
  const term = terms(language);
  const column = (
    label: string,
    figure: (valuation: Valuation) => number | undefined,
  ): { label: string; values: (number | undefined)[] } => ({
    label,
    values: figureOfCases(cases, ({ valuation }) => figure(valuation), perThousand),
  });
  return [
    column(term('netPremium'), ({ netPremium }) => netPremium),
    ...methods
      .filter((id) => id !== 'net-level')
      .flatMap((id) => [
        column(`α, ${term(id)}`, ({ methods: all }) => all[id]?.alpha),
        column(`β, ${term(id)}`, ({ methods: all }) => all[id]?.beta),
      ]),
  ];
}

export const describeCase = ({ scenario }: NamedCase, main: Scenario, language: Language): string =>
  differences(main, scenario, language).join('; ') || caseText(language)('same');
