/** Two or more tables by their ratio to one of them, their expectation of life, and the current policy's figures. */
import { useState, type ReactNode } from 'react';
import { validModelOf, type Model } from '../../engine/model';
import { rateAt } from '../../engine/mortality/extend';
import { attempt } from '../../engine/problem';
import { agesOf, expectationsOf, plainRates, ratioAt } from '../../engine/recipe/rates';
import type { Mortality } from '../../engine/scenario';
import { doubtOfTableEnd } from '../../engine/table-end';
import { resultOf } from '../../engine/valuation';
import { heading, PERCENT, RATE, type BookSheet } from '../../files/workbook/cells';
import { useMethod, useYear } from '../../state/model';
import { currentDocument } from '../../state/store';
import { describeMortality } from '../../text/describe';
import { formatFixed, formatPercent } from '../../text/numbers';
import { Disclosure } from '../../ui/blocks';
import { Button } from '../../ui/buttons';
import { Chart } from '../../ui/chart/Chart';
import { pen } from '../../ui/chart/series';
import { SelectField } from '../../ui/fields/controls';
import { download } from '../../ui/files';
import { useAmounts, useLanguage, useSay, useTerms } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import type { Column } from '../../ui/table/Row';
import { RatioChart } from './RatioChart';
import { text } from './text';

/** A table of the page as a sheet. */
const sheetOf = (name: string, columns: (Column & { format?: string })[], size: number): BookSheet => ({
  name,
  frozen: true,
  widths: columns.map(({ text }) => (text ? 40 : 20)),
  rows: [
    columns.map(({ header }) => heading(header)),
    ...Array.from({ length: size }, (_, row) =>
      columns.map(
        ({ value: at, format }) =>
          [at(row, row)].map((value) => (value === undefined ? undefined : { value, format }))[0],
      ),
    ),
  ],
});

export function Differences({ model, tables }: { model: Model; tables: Mortality[] }): ReactNode {
  const say = useSay(text);
  const term = useTerms();
  const language = useLanguage();
  const method = useMethod(model);
  const year = useYear(model);
  const { scale, write, unit } = useAmounts(model.contract.benefit);
  const [chosen, choose] = useState(1);
  const { scenario } = model;
  const all = tables.map((mortality, place) => {
    const rates = plainRates(mortality, '');
    const outcome = attempt(() => validModelOf({ ...scenario, mortality, alteration: undefined }));
    const valuation =
      outcome.ok && !doubtOfTableEnd(outcome.value, place === 0 ? currentDocument().view.closedAt : undefined)
        ? outcome.value.valuation
        : undefined;
    return {
      label: describeMortality(mortality, language),
      pen: pen(place),
      rates,
      expectations: expectationsOf(rates),
      valuation,
    };
  });
  const reference = all[Math.min(chosen, all.length - 1)];
  const others = all.filter((each) => each !== reference);
  const ages = [...new Set(all.flatMap(({ rates }) => agesOf(rates)))].sort((a, b) => a - b);
  const reserves = all.map(({ valuation }) => (valuation ? resultOf(valuation, method).reserves : []));
  const money = { write, format: '#,##0.00' };
  const years = { write: (count: number) => formatFixed(count, language, 2), format: '0.00' };
  const scaled = (amount?: number): number | undefined => amount && scale * amount;
  const byTable = [
    { header: term('table'), text: true, value: (row: number) => all[row].label },
    {
      header: say('expectationAt', { age: scenario.policy.age }),
      ...years,
      value: (row: number) => all[row].expectations[scenario.policy.age - all[row].rates.firstAge],
    },
    { header: term('netPremium') + unit, ...money, value: (row: number) => scaled(all[row].valuation?.netPremium) },
    {
      header: say('reserveAt', { method: term(method), year }) + unit,
      ...money,
      value: (row: number) => scaled(reserves[row][year]),
    },
  ];
  const byAge = [
    { header: term('age'), value: (row: number) => ages[row] },
    ...all.map(({ label, rates }) => ({
      header: `q: ${label}`,
      format: RATE,
      write: (q: number) => formatFixed(q, language, 6),
      value: (row: number) => rateAt(rates, ages[row]),
    })),
    ...others.map(({ label, rates }) => ({
      header: `${say('ratio')}: ${label}`,
      format: PERCENT,
      write: (ratio: number) => formatPercent(ratio, language, 4),
      value: (row: number) => ratioAt(rates, reference.rates, ages[row]),
    })),
    ...all.map(({ label, rates, expectations }) => ({
      header: `e: ${label}`,
      ...years,
      value: (row: number) => expectations[ages[row] - rates.firstAge],
    })),
  ];
  async function saveWorkbook(): Promise<void> {
    const { writeXlsx } = await import('../../files/workbook/xlsx');
    const byYear = [
      { header: term('year'), value: (row: number) => row },
      ...all.map(({ label }, place) => ({
        header: label,
        ...money,
        value: (row: number) => scaled(reserves[place][row]),
      })),
    ];
    const sheets = [
      sheetOf(say('tables'), byTable, all.length),
      sheetOf(say('byAge'), byAge, ages.length),
      sheetOf(term(method), byYear, Math.max(...reserves.map(({ length }) => length))),
    ];
    download(say('comparison'), 'xlsx', writeXlsx(sheets));
  }
  const basis = all.map(({ label }) => label);
  return (
    <>
      <div className="pair">
        <RatioChart
          title={say('ratioTo', { table: reference.label })}
          reference={reference.rates}
          tables={others}
          basis={basis}
        />
        <Chart
          title={say('expectation')}
          xTitle={term('age')}
          yTitle="e"
          basis={basis}
          write={years.write}
          series={all.map(({ label, pen, rates, expectations }) => ({
            label,
            ...pen,
            x: agesOf(rates),
            y: expectations,
          }))}
        />
      </div>
      <div className="controls no-print">
        <SelectField
          label={say('reference')}
          value={all.indexOf(reference)}
          options={all.map(({ label }, value) => ({ value, label }))}
          onChange={choose}
        />
        <Button label={say('comparisonWorkbook')} onClick={() => void saveWorkbook()} />
      </div>
      <DataTable title={say('comparison')} columns={byTable} rows={[...all.keys()]} />
      <Disclosure title={say('byAge')}>
        <DataTable title={say('byAge')} columns={byAge} rows={[...ages.keys()]} />
      </Disclosure>
    </>
  );
}
