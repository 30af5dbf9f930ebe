import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { CASE_FIGURES, MOST_CASES } from '../../engine/named-case';
import { caseNotes, caseTables, caseText, premiumColumns, valueCases, type CaseTable } from '../../files/case-tables';
import { casesIn, listsOf } from '../../state/cases';
import { useTables } from '../../state/library';
import { useDrawn } from '../../state/model';
import { editView, useStore } from '../../state/store';
import { creditsOf, describeScenario } from '../../text/describe';
import { Lead, Notes } from '../../ui/blocks';
import { LinkButton } from '../../ui/buttons';
import { Chart } from '../../ui/chart/Chart';
import { pen } from '../../ui/chart/series';
import { useYearAxes } from '../../ui/chart/year-axes';
import { optionsOf, Segments } from '../../ui/fields/controls';
import { useAmounts, useLanguage, useSay } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import type { Column } from '../../ui/table/Row';
import { YearsTable } from '../../ui/table/YearsTable';
import { CaseLists } from './CaseLists';
import { NamedCases } from './NamedCases';
import { text } from './text';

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

export function CasesView({ model }: { model: Model }): ReactNode {
  const say = useSay(text);
  const words = useSay(caseText);
  const language = useLanguage();
  const document = useStore((store) => store.document);
  const library = useTables();
  const methods = useDrawn(model).map(([id]) => id);
  const { write, unit } = useAmounts(model.contract.benefit);
  const axes = useYearAxes(model);
  const { perThousand, closedAt } = document.view;
  const lists = listsOf(document, model, library);
  const all = casesIn(document, model, library, language);
  const cases = valueCases(all.slice(0, MOST_CASES), language, closedAt);
  const { show = 'reserves' } = lists;
  const tables = caseTables(cases, methods, show, language, perThousand);
  const showAs = (to: typeof show): void => editView({ cases: { ...lists, show: to } });
  const basis = [
    ...describeScenario(model.scenario, language),
    say('varied', { input: words('cases') }),
    ...creditsOf(model.scenario),
  ];
  const byRow = (columns: { label: string; values: (number | undefined)[] }[]): Column[] =>
    columns.map(({ label, values }) => ({ header: label, value: (row) => values[row], write }));
  return (
    <>
      <Lead>{say('casesLead', { count: cases.filter((each) => each.model).length })}</Lead>
      <CaseLists cases={lists} model={model} />
      <NamedCases lists={lists} model={model} />
      <div className="row">
        <Segments
          label={say('show')}
          value={show}
          options={optionsOf(CASE_FIGURES, (each) => say(`show:${each}`))}
          onChange={showAs}
        />
        {show === 'reserves' && overlap(tables) && (
          <p className="aside">
            {say('overlap')}{' '}
            <LinkButton label={say('seeDifferences')} onClick={() => showAs(cases.length > 1 ? 'first' : 'level')} />
          </p>
        )}
      </div>
      <div className="pair">
        {tables.map(({ method, title, columns }) => (
          <Chart
            key={method}
            title={title}
            {...axes}
            basis={basis}

            series={columns.map(({ label, values }, index) => ({ label, ...pen(index), y: values }))}
          />
        ))}
      </div>
      <Notes
        notes={[
          ...(all.length > MOST_CASES ? [say('cutCases', { most: MOST_CASES })] : []),
          ...caseNotes(cases, methods, language),
        ]}
      />
      <DataTable
        title={words('premiums') + unit}
        rows={[...cases.keys()]}
        columns={[
          { header: words('case'), text: true, value: (row) => cases[row].name },
          ...byRow(premiumColumns(cases, methods, language, perThousand)),
        ]}
      />
      {tables.map(({ method, title, columns }) => (
        <YearsTable
          key={method}
          title={title + unit}
          years={Math.max(...columns.map(({ values }) => values.length))}
          columns={byRow(columns)}
        />
      ))}
    </>
  );
}
