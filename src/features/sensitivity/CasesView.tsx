import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { casesOf, usualCases, valuesFor, type Cases, type CaseTable, type Listed } from '../../state/cases';
import { CASE_FIGURES, MOST_CASES } from '../../state/document';
import { useLibrary } from '../../state/library';
import { useDrawn, useYear } from '../../state/model';
import { chooseYear, editView, useView } from '../../state/store';
import { INPUT_TERMS, inputsOf, numberInput, usable, type Input } from '../../state/sweep';
import { creditsOf, describeScenario } from '../../text/describe';
import { formatPlain } from '../../text/numbers';
import { shifted } from '../../text/read-number';
import { readAmounts, readRates } from '../../text/read-rates';
import { Lead, Notes } from '../../ui/blocks';
import { Chart } from '../../ui/chart/Chart';
import { pen } from '../../ui/chart/series';
import { optionsOf, Segments, SelectField } from '../../ui/fields/controls';
import { TypedField, type Reading } from '../../ui/fields/TypedField';
import { useAmounts, useLanguage, useSay, useTerms } from '../../ui/hooks';
import { DataTable, type Column } from '../../ui/table/DataTable';
import { AxisNotes } from './SweepFields';
import { text } from './text';

function ValuesField({
  label,
  listed,
  model,
  onChange,
}: {
  label: string;
  listed: Listed;
  model: Model;
  onChange: (listed: Listed) => void;
}): ReactNode {
  const language = useLanguage();
  const say = text(language);
  const values = valuesFor(listed, model);
  if (!values) return null;
  const kind = numberInput(listed.input)?.kind;
  const places = kind === 'percent' ? 2 : 0;
  const whole = kind === 'count';
  function read(typed: string): Reading {
    const found =
      kind === 'amount' ? readAmounts(typed, language) : readRates(whole ? typed.replaceAll(',', ' ') : typed);
    if ('place' in found) return { error: say('badValue', found) };
    const numbers = 'amounts' in found ? found.amounts : found.rates.map((rate) => shifted(rate, 2 - places));
    if (numbers.length === 0 || numbers.length > MOST_CASES) return { error: say('howMany', { most: MOST_CASES }) };
    return { apply: () => onChange({ ...listed, values: numbers }) };
  }
  return (
    <TypedField
      key={listed.input}
      label={label + (places ? ', %' : '')}
      written={values.map((value) => formatPlain(shifted(value, places), language)).join(whole ? ', ' : '; ')}
      read={read}
    />
  );
}

function useCases(model: Model): { cases: Cases } & ReturnType<typeof casesOf> {
  const library = useLibrary(({ tables }) => tables);
  const cases = useView('cases') ?? usualCases(model, library);
  return {
    cases,
    ...casesOf(
      cases,
      model,
      useDrawn(model).map(([id]) => id),
      library,
      useLanguage(),
    ),
  };
}

/** No two curves are ever more than a few hundredths of the axis apart. */
function overlap(tables: CaseTable[]): boolean {
  const curves = tables
    .flatMap(({ columns }) => columns.map(({ values }) => values))
    .filter((values) => values.length > 0);
  const height = Math.max(...curves.flat().map(Math.abs));
  return (
    curves.length > 1 &&
    curves.every((values) => values.every((value, t) => Math.abs(value - (curves[0][t] ?? value)) < 0.06 * height))
  );
}

export function CasesCharts({ model }: { model: Model }): ReactNode {
  const [language, say, term, year, { cases, tables }] = [
    useLanguage(),
    useSay(text),
    useTerms(),
    useYear(model),
    useCases(model),
  ];
  const { scale, write, unit } = useAmounts(model.contract.benefit);
  const varied = [cases.first, cases.second].flatMap((listed) => (listed ? term(INPUT_TERMS[listed.input]) : []));
  const basis = [
    ...describeScenario(model.scenario, language),
    say('varied', { input: varied.join(', ') }),
    ...creditsOf(model.scenario),
  ];
  return (
    <div className="pair">
      {tables.map(({ method, title, columns }) => (
        <Chart
          key={method}
          title={title}
          xTitle={term('policyYear')}
          yTitle={term('reserve') + unit}
          write={write}
          basis={basis}
          cursor={year}
          onPick={chooseYear}
          series={columns.map(({ label, values }, index) => ({
            label,
            ...pen(index),
            y: values.map((value) => scale * value),
          }))}
        />
      ))}
    </div>
  );
}

export function CasesView({ model }: { model: Model }): ReactNode {
  const [say, term, year, { cases, tables, count, notes }] = [
    useSay(text),
    useTerms(),
    useYear(model),
    useCases(model),
  ];
  const { scale, write, unit } = useAmounts(model.contract.benefit);
  const edit = (change: Partial<Cases>): void => editView({ cases: { ...cases, ...change } });
  const first = usable(cases.first, model);
  const second = cases.second && usable(cases.second, model, first.input);
  const inputs = (taken?: Input): ReturnType<typeof optionsOf<Input>> =>
    optionsOf(
      inputsOf(model).filter((input) => input !== taken),
      (input) => term(INPUT_TERMS[input]),
    );
  const { show = 'reserves' } = cases;
  return (
    <>
      <Lead>{say('casesLead', { count: Math.min(count, MOST_CASES) })}</Lead>
      <div className="controls stacked lists">
        <SelectField
          label={say('vary')}
          value={first.input}
          options={inputs()}
          onChange={(input) => edit({ first: { input } })}
        />
        <ValuesField label={say('values')} listed={first} model={model} onChange={(to) => edit({ first: to })} />
        <SelectField
          label={say('crossed')}
          value={second?.input ?? 'none'}
          options={[{ value: 'none' as const, label: term('none') }, ...inputs(first.input)]}
          onChange={(input) => edit({ second: input === 'none' ? undefined : { input } })}
        />
        {second && (
          <ValuesField
            label={say('secondValues')}
            listed={second}
            model={model}
            onChange={(to) => edit({ second: to })}
          />
        )}
      </div>
      <div className="row">
        <Segments
          label={say('show')}
          value={show}
          options={optionsOf(CASE_FIGURES, (each) => say(`show:${each}`))}
          onChange={(to) => edit({ show: to })}
        />
        {show === 'reserves' && overlap(tables) && (
          <p className="aside">
            {say('overlap')}{' '}
            <button type="button" className="link" onClick={() => edit({ show: count > 1 ? 'first' : 'level' })}>
              {say('seeDifferences')}
            </button>
          </p>
        )}
      </div>
      <CasesCharts model={model} />
      <AxisNotes
        model={model}
        axes={[first, second].flatMap((listed): [Input, undefined][] => (listed ? [[listed.input, undefined]] : []))}
      />
      <Notes notes={[...(count > MOST_CASES ? [say('cutCases', { most: MOST_CASES })] : []), ...notes]} />
      {tables.map(({ method, title, columns }) => (
        <DataTable
          key={method}
          title={title + unit}
          size={Math.max(...columns.map(({ values }) => values.length))}
          chosen={year}
          onChoose={chooseYear}
          columns={[
            { header: term('year'), value: (row) => row },
            ...columns.map(({ label, values }): Column => ({
              header: label,
              value: (row) => (row < values.length ? scale * values[row] : undefined),
              write,
            })),
          ]}
        />
      ))}
    </>
  );
}
