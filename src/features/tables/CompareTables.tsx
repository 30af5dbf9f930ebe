import type { ReactNode } from 'react';
import { reservesOf, type Model } from '../../engine/model';
import { lifeOf } from '../../engine/mortality/life';
import { attempt } from '../../engine/problem';
import { expectationsOf } from '../../engine/recipe/rates';
import { resultOf } from '../../engine/valuation';
import { useTables } from '../../state/library';
import { useMethod } from '../../state/model';
import { look, useScenario, useView } from '../../state/store';
import { choiceOf, keyOf, switched, tableChoices } from '../../state/table-choices';
import { creditsOf, describeMortality } from '../../text/describe';
import { wordFileNotice } from '../../text/file-notices';
import { lawFitText } from '../../text/law-fit';
import { formatFixed } from '../../text/numbers';
import { wordProblem } from '../../text/problems';
import { Disclosure, Lead, Notes } from '../../ui/blocks';
import { Chart } from '../../ui/chart/Chart';
import { MortalityChart } from '../../ui/chart/MortalityChart';
import { pen } from '../../ui/chart/series';
import { useYearAxes } from '../../ui/chart/year-axes';
import { useAmounts, useLanguage, useTerms } from '../../ui/hooks';
import { lazyPart } from '../../ui/Part';
import { commutationTable } from '../../working/commutation-table';
import { Differences } from './Differences';
import { LifeTable } from './LifeTable';
import { TableList } from './TableList';
import { text } from './text';

const LawFitPanel = lazyPart(() => import('./LawFitPanel'));

export function CompareTables({ model }: { model: Model }): ReactNode {
  const [language, term, method] = [useLanguage(), useTerms(), useMethod(model)];
  const say = text(language);
  const { scenario } = model;
  const { scale } = useAmounts(scenario.policy.benefit);
  const axes = useYearAxes(model);
  const library = useTables();
  const compared = useView('compared');
  const hasFit = useView('lawFit') !== undefined;
  const isFitting = useView('fitting') ?? hasFit;
  const { mortality } = useScenario();
  const choices = tableChoices(library, model.scenario.mortality);

  const others = choices.filter(({ key }) => compared.includes(key) && key !== keyOf(scenario.mortality, library));
  // A loaded table is compared with itself unloaded.
  const unloaded = (scenario.mortality.multiple ?? 1) === 1 ? [] : [{ ...scenario.mortality, multiple: undefined }];
  const tables = [scenario.mortality, ...unloaded, ...others.map((choice) => switched(scenario.mortality, choice))];
  const valued = tables.map((table) => ({
    label: describeMortality(table, language),
    outcome: attempt(() => resultOf(reservesOf({ ...scenario, mortality: table }), method)),
  }));
  const table = commutationTable(model);
  const [expectation] = expectationsOf({ firstAge: 0, q: lifeOf(scenario.mortality, scenario.policy.age).q });
  const { age } = scenario.policy;
  return (
    <>
      <Lead>{say('lead', { table: valued[0].label, age, years: formatFixed(expectation, language, 1) })}</Lead>
      <div className="pair">
        <MortalityChart
          tables={tables}
          basis={[...new Set(tables.flatMap((table) => creditsOf({ ...scenario, mortality: table })))]}
        />
        <Chart
          title={say('reserves', { method: term(method) })}
          {...axes}

          series={valued.flatMap(({ label, outcome }, index) =>
            outcome.ok ? { label, ...pen(index), y: outcome.value.reserves.map((reserve) => scale * reserve) } : [],
          )}
        />
      </div>
      {tables.length > 1 && <Differences model={model} tables={tables} />}
      <Notes
        notes={[
          ...valued.flatMap(({ label, outcome }) =>
            outcome.ok ? [] : `${label}: ${wordProblem(outcome.cause, language)}`,
          ),
          ...(choiceOf(scenario.mortality, library)?.stored?.notices.map((notice) =>
            wordFileNotice(notice, language),
          ) ?? []),
        ]}
      />
      <Disclosure title={lawFitText(language)('fit')} open={isFitting} onToggle={(fitting) => look({ fitting })}>
        <LawFitPanel />
      </Disclosure>
      <TableList
        choices={choices}
        mortality={mortality}
        current={keyOf(mortality, library)}
        compared={compared}
        onCompare={(keys) => look({ compared: keys })}
      />
      <LifeTable scenario={scenario} table={table} />
    </>
  );
}
