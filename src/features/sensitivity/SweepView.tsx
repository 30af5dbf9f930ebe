import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { resultOf, type MethodId } from '../../engine/valuation';
import { useTables } from '../../state/library';
import { useDrawn, useMethod, useYear } from '../../state/model';
import { useView } from '../../state/store';
import {
  fallsBack,
  figureOf,
  INPUT_TERMS,
  numberInput,
  pointOf,
  rangeOf,
  usable,
  variantsOf,
  type Input,
} from '../../state/sweep';
import { creditsOf, describeScenario, termName } from '../../text/describe';
import type { Language } from '../../text/numbers';
import type { Term } from '../../text/terms';
import { Lead } from '../../ui/blocks';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT, methodPen, pen, type Pen, type Series } from '../../ui/chart/series';
import { useYearAxes } from '../../ui/chart/year-axes';
import { useAmounts, useLanguage, useTerms } from '../../ui/hooks';
import { DataTable, type Column } from '../../ui/table/DataTable';
import { AxisFields, AxisNotes, FigureFields, useFigure } from './SweepFields';
import { text } from './text';

/** More curves than this cannot be told apart, so a long sweep draws every second or third. */
const MOST_CURVES = 10;
const shade = (share: number): Pen => ({
  colour: `color-mix(in oklab, var(--series-1) ${Math.round(100 * share)}%, var(--series-2))`,
});

/** From end to end, where the figure moves one way along a number line; otherwise its lowest and highest. */
function summary(
  known: { value: number; at: string }[],
  names: Record<'input' | 'figure', string>,
  ordered: boolean,
  write: (value: number) => string,
  language: Language,
): string {
  if (known.length === 0) return text(language)('noLead');
  const values = known.map(({ value }) => value);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const ends = [known[0], known[known.length - 1]];
  const steady = ordered && [low, high].every((extreme) => ends.some(({ value }) => write(value) === write(extreme)));
  const [first, last] = steady ? ends : [low, high].map((extreme) => known[values.indexOf(extreme)]);
  const figure = steady ? names.figure[0].toLowerCase() + names.figure.slice(1) : names.figure;
  return text(language)(steady ? 'sweepLead' : 'rangeLead', {
    ...names,
    figure,
    first: write(first.value),
    from: first.at,
    last: write(last.value),
    to: last.at,
  });
}

export function SweepView({ model }: { model: Model }): ReactNode {
  const language = useLanguage();
  const term = useTerms();
  const method = useMethod(model);
  const year = useYear(model);
  const figure = useView('figure');
  const drawn = useDrawn(model);
  const say = text(language);
  const axes = useYearAxes(model);
  const amounts = useAmounts(model.contract.benefit);
  const { scale, write, name, title } = useFigure(model);
  const axis = usable(useView('sweep'), model);
  const range = rangeOf(axis, model, false);
  const variants = variantsOf(axis.input, range, model.scenario, useTables(), language);
  const points = variants.map(({ apply }) => pointOf(apply(model.scenario), language));
  const input = term(INPUT_TERMS[axis.input]);
  const kind = numberInput(axis.input)?.kind;

  const figures = (id: MethodId): (number | undefined)[] =>
    points
      .map((point) => figureOf(point, figure, id, year, language))
      .map((value) => (typeof value === 'number' ? scale * value : undefined));
  const ids = [...new Set([...drawn.map(([id]) => id), method])].filter(
    (id) => id === method || (figure !== 'premium' && (figure === 'reserve' || id !== 'net-level')),
  );
  const lines = ids.map((id): Series => ({
    ...(figure === 'premium' ? { label: name, ...ACCENT } : { label: term(id), ...methodPen(id) }),
    kind: range && variants.length > 1 ? 'line' : 'dots',
    x: variants.map(({ x }) => x),
    y: figures(id),
  }));
  const last = points.length - 1;
  const stride = range ? Math.ceil(points.length / MOST_CURVES) : 1;
  const family = points.flatMap(({ reserves }, index): Series[] =>
    reserves && (index % stride === 0 || index === last)
      ? [
          {
            label: variants[index].label,
            ...(range ? shade(index / (last || 1)) : pen(index)),
            y: resultOf(reserves, method).reserves.map((reserve) => amounts.scale * reserve),
          },
        ]
      : [],
  );

  const noteOf = (row: number): string => {
    const value = figureOf(points[row], figure, method, year, language);
    return typeof value === 'string'
      ? value
      : fallsBack(points[row], method)
        ? `${term(method)} ${say('fallsBack')}`
        : '';
  };
  const premium = (key: 'alpha' | 'beta', letter: string): Column => ({
    header: `${letter}, ${term(method)}`,
    write: amounts.write,
    value: (row) => points[row].reserves && amounts.scale * resultOf(points[row].reserves, method)[key],
  });
  const columns: Column[] = [
    { header: input, text: true, value: (row) => variants[row].label },
    ...lines.map(({ label, y }): Column => ({
      header: figure === 'premium' ? label : `${name}, ${label}`,
      value: (row) => y[row],
      write,
    })),
    ...(method !== 'net-level' && lines.length < 3 ? [premium('alpha', 'α'), premium('beta', 'β')] : []),
    ...(points.some((_, row) => noteOf(row)) ? [{ header: say('note'), text: true, value: noteOf }] : []),
  ];
  const known = figures(method).flatMap((value, index) =>
    value === undefined ? [] : { value, at: variants[index].label },
  );
  const inDescription: Partial<Record<Input, Term>> = {
    interest: 'interest',
    term: termName(model.scenario.policy),
    termMonths: 'termYears',
    claimFactor: 'claimsPaid',
  };
  const described = inDescription[axis.input] ?? INPUT_TERMS[axis.input];
  const basis = [
    ...describeScenario(model.scenario, language, { [described]: undefined }),
    say('varied', { input }),
    ...creditsOf(model.scenario),
  ];
  const against = say('against', { figure: name, input: input.toLowerCase() });
  return (
    <>
      <Lead>{summary(known, { input, figure: title }, range !== undefined, write, language)}</Lead>
      <AxisFields name="sweep" axis={axis} range={range} model={model} />
      <FigureFields model={model} />
      <div className="pair">
        <Chart title={say('family', { method: term(method) })} {...axes} series={family} basis={basis} />
        <Chart
          title={against}
          xTitle={input}
          yTitle={name}
          write={write}
          series={lines}
          nameLoneCurve={figure !== 'premium'}
          basis={basis}
          floating={figure !== 'meetingYear'}
          xStyle={kind === 'percent' ? 'percent' : kind === 'amount' ? 'short' : 'plain'}
          fractional={kind !== undefined && kind !== 'count'}
          categories={
            range ? undefined : variants.map(({ label, x }) => (axis.input === 'table' ? String(x + 1) : label))
          }
        />
      </div>
      <AxisNotes model={model} axes={[[axis.input, range]]} />
      <DataTable title={against} columns={columns} rows={[...points.keys()]} />
    </>
  );
}
