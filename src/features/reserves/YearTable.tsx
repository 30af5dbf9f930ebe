import { memo, type ReactNode } from 'react';
import { recursionOf, type Recursion } from '../../engine/accounts/recursion';
import { expectedFlows, type Expected } from '../../engine/expected';
import type { Model } from '../../engine/model';
import { premiumAt } from '../../engine/reserves';
import { reservesInState, resultOf, type MethodId } from '../../engine/valuation';
import { YEAR_COLUMNS, type WorkingTarget } from '../../state/document';
import { useDrawn, useMethod } from '../../state/model';
import { editView, look, useView } from '../../state/store';
import { gapToGrossName } from '../../text/describe';
import { formatFixed, formatPercent, type Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { methodPen, type Pen } from '../../ui/chart/series';
import { SelectField } from '../../ui/fields/controls';
import { useAmounts, useLanguage, useNarrow } from '../../ui/hooks';
import { Menu } from '../../ui/Menu';
import type { Column } from '../../ui/table/DataTable';
import { YearsTable } from '../../ui/table/YearsTable';
import { ESTIMATE_PEN, grossName, statesDrawn } from './pens';
import { text } from './text';

type Optional = (typeof YEAR_COLUMNS)[number];

function headerOf(column: Optional, method: MethodId, language: Language): string {
  const [say, term] = [text(language), terms(language)];
  if (column === 'methodPremium' || column === 'insurance' || column === 'savings')
    return say(column, { method: term(method) });
  if (column === 'premium') return term('netPremium');
  return column === 'age' || column === 'interest' || column === 'benefitValue' || column === 'annuityValue'
    ? term(column)
    : say(column);
}

const Tools = memo(function Tools({ method }: { method: MethodId }): ReactNode {
  const [language, shown, perThousand] = [useLanguage(), useView('columns'), useView('perThousand')];
  const say = text(language);
  const toggle = (column: Optional): void =>
    editView({ columns: YEAR_COLUMNS.filter((each) => shown.includes(each) !== (each === column)) });
  const decimals = [
    { value: -1, label: say('auto') },
    ...[0, 1, 2, 3, 4, 5, 6, 8].map((value) => ({ value, label: String(value) })),
  ];
  return (
    <>
      <span className="aside wide-only">{say('clickFigure')}</span>
      <span className="aside narrow-only">{say('swipe')}</span>
      <SelectField
        label={say('decimals')}
        value={useView('decimals') ?? -1}
        options={decimals}
        onChange={(to) => editView({ decimals: to < 0 ? undefined : to })}
      />
      <Menu
        label={say('columns')}
        items={() => [
          { label: say('perThousand'), checked: perThousand, run: () => editView({ perThousand: !perThousand }) },
          ...YEAR_COLUMNS.map((column) => ({
            label: headerOf(column, method, language).normalize('NFKC'),
            checked: shown.includes(column),
            run: () => toggle(column),
          })),
        ]}
      />
    </>
  );
});

/** A row is a policy year: its rates and premium, then the values at its end. Row 0 is the moment of issue. */
export function YearTable({ model }: { model: Model }): ReactNode {
  const [language, shown, drawn, method] = [useLanguage(), useView('columns'), useDrawn(model), useMethod(model)];
  const [say, term] = [text(language), terms(language)];
  const { scenario, contract, valuation } = model;
  const { scale, write, unit } = useAmounts(contract.benefit);
  const level = valuation.methods['net-level'].reserves;

  const during = (figure: (t: number) => number) => (row: number) => (row === 0 ? undefined : figure(row - 1));
  const premium = (series: MethodId): Omit<Column, 'header'> => ({
    value: (row) =>
      row === 0 || row > contract.premiumYears
        ? undefined
        : scale * contract.flows.weight[row - 1] * premiumAt(contract, resultOf(valuation, series), row - 1),
    write,
    onOpen: (row) => look({ working: { of: 'premium', series, year: row - 1 } }),
  });
  const reserve = (header: string, values: (number | null)[], working: WorkingTarget, pen?: Pen): Column => ({
    header,
    pen,
    value: (row) => (values[row] === null ? undefined : scale * values[row]),
    write,
    onOpen: () => look({ working }),
  });
  const { paid } = contract;
  const split = (t: number): Recursion => recursionOf(contract, resultOf(valuation, method), t);
  let flows: Expected | undefined;
  const expected = (): Expected => (flows ??= expectedFlows(contract));
  const optional: Record<Exclude<Optional, 'gap'>, Omit<Column, 'header'>> = {
    age: { value: (row) => scenario.policy.age + row },
    q: { value: during((t) => contract.basis.life.q[t]), write: (q) => formatFixed(q, language, 6) },
    interest: { value: during((t) => contract.basis.i[t]), write: (rate) => formatPercent(rate, language, 5) },
    premium: premium('net-level'),
    methodPremium: premium(method),
    benefitValue: { value: (row) => scale * contract.benefits[row], write },
    annuityValue: { value: (row) => contract.annuity[row], write: (value) => formatFixed(value, language, 6) },
    insurance: {
      value: during((t) => scale * split(t).riskPremium),
      write,
      onOpen: () => look({ accountWorking: 'riskPremium' }),
    },
    savings: {
      value: during((t) => scale * split(t).savingsPremium),
      write,
      onOpen: () => look({ accountWorking: 'savingsPremium' }),
    },
    death: { value: during((t) => scale * paid.death[t]), write },
    toLiving: {
      value: during(
        (t) => scale * (paid.survival[t] + paid.annuity[t] + (t === contract.coverYears - 1 ? paid.maturity : 0)),
      ),
      write,
    },
    alive: { value: (row) => expected().alive[row], write: (share) => formatFixed(share, language, 6) },
    expectedPremiums: { value: during((t) => scale * expected().premiums[t]), write },
    expectedClaims: { value: during((t) => scale * expected().claims[t]), write },
  };
  const { gross, states } = valuation;
  const { deficiency } = resultOf(valuation, method);
  const modified = shown.includes('gap')
    ? drawn.filter(([id]) => id !== 'net-level' && (drawn.length <= 3 || id === method))
    : [];
  const chosen = YEAR_COLUMNS.flatMap((column) =>
    column !== 'gap' && shown.includes(column)
      ? { header: headerOf(column, method, language), ...optional[column] }
      : [],
  );
  // A phone has room for the reserves only if they come first.
  const leading = useNarrow() ? 0 : chosen.length;
  const columns: Column[] = [
    ...chosen.slice(0, leading),
    ...drawn.map(([series, { reserves }]) =>
      reserve(term(series), reserves, { of: 'reserve', series }, methodPen(series)),
    ),
    ...modified.map(([id, { reserves }]): Column => ({
      header: drawn.length > 2 ? say('gapOf', { method: term(id) }) : say('gap'),
      value: (row) => scale * (level[row] - reserves[row]),
      write,
    })),
    ...(gross
      ? [
          reserve(term(grossName(model)), gross.reserves, { of: 'reserve', series: 'gross' }),
          reserve(term(gapToGrossName(model)), gross.expenseReserves, { of: 'expenseReserve', series: 'gross' }),
        ]
      : []),
    ...(valuation.bestEstimate
      ? [
          {
            header: term('bestEstimate'),
            pen: ESTIMATE_PEN,
            value: (row: number) => scale * (valuation.bestEstimate?.reserves[row] ?? 0),
            write,
            onOpen: () => document.getElementById('estimate')?.focus(),
          },
        ]
      : []),
    ...(deficiency && deficiency[0] > 1e-9 * contract.benefit
      ? [reserve(term('deficiency'), deficiency, { of: 'deficiency', series: method })]
      : []),
    ...(states
      ? statesDrawn(model, language).map(({ state: of, name, pen }) =>
          reserve(`${name}: ${term(method)}`, reservesInState(valuation, of, method), { of, series: method }, pen),
        )
      : []),
    ...chosen.slice(leading),
  ];
  return (
    <YearsTable
      title={say('yearTable') + unit}
      columns={columns}
      years={level.length}
      tools={<Tools method={method} />}
    />
  );
}
