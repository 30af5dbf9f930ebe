import type { ReactNode } from 'react';
import { reservesOf, type Model, type Reserves } from '../../engine/model';
import { attempt } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import { resultOf } from '../../engine/valuation';
import { useMethod } from '../../state/model';
import { commit, currentDocument, replaceScenario, useStore } from '../../state/store';
import { describeScenario } from '../../text/describe';
import { differences } from '../../text/differences';
import { Lead, Refusal } from '../../ui/blocks';
import { Button, LinkButton } from '../../ui/buttons';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT, methodPen, MUTED } from '../../ui/chart/series';
import { useYearAxes } from '../../ui/chart/year-axes';
import { MethodField } from '../../ui/fields/shared';
import { useAmounts, useLanguage, useTerms } from '../../ui/hooks';
import { YearsTable } from '../../ui/table/YearsTable';
import { text } from './text';

const pin = (pinned?: Scenario): void => commit({ ...currentDocument(), pinned });

function BeforeAndAfter({ model, pinned, old }: { model: Model; pinned: Scenario; old: Reserves }): ReactNode {
  const [language, term, method] = [useLanguage(), useTerms(), useMethod(model)];
  const say = text(language);
  const [was, is] = [useAmounts(pinned.policy.benefit), useAmounts(model.contract.benefit)];
  const { write, unit } = is;
  const before = resultOf(old, method).reserves.map((reserve) => was.scale * reserve);
  const after = resultOf(model.valuation, method).reserves.map((reserve) => is.scale * reserve);
  const change = after.slice(0, before.length).map((reserve, t) => reserve - before[t]);
  const changes = differences(pinned, model.scenario, language);
  const shared = { ...useYearAxes(model), basis: [...describeScenario(model.scenario, language), ...changes] };
  const title = say('family', { method: term(method) });
  return (
    <>
      {changes.length > 0 && (
        <ul className="changes" aria-label={say('changed')}>
          {changes.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
      <div className="pair">
        <Chart
          {...shared}
          title={title}

          series={[
            { label: say('before'), ...MUTED, y: before },
            { label: say('after'), ...methodPen(method), y: after },
          ]}
        />
        <Chart
          {...shared}
          title={say('changeChart')}
          yTitle={say('change') + unit}
          series={[{ label: say('change'), ...ACCENT, y: change }]}
        />
      </div>
      <YearsTable
        title={title + unit}
        years={Math.max(before.length, after.length)}
        columns={[
          { header: say('before'), value: (t) => before[t], write },
          { header: say('after'), value: (t) => after[t], write },
          { header: say('change'), value: (t) => change[t], write },
        ]}
      />
    </>
  );
}

export function PinView({ model }: { model: Model }): ReactNode {
  const say = text(useLanguage());
  const pinned = useStore(({ document }) => document.pinned);
  const old = pinned && attempt(() => reservesOf(pinned));
  const [was, is] = [useAmounts(pinned?.policy.benefit ?? 1), useAmounts(model.contract.benefit)];
  const same = JSON.stringify(pinned) === JSON.stringify(model.scenario);
  return (
    <>
      <Lead>
        {!old?.ok
          ? say('pinLead')
          : same
            ? say('unchanged')
            : say('changedLead', {
                before: was.show(old.value.contract.netPremium),
                after: is.show(model.contract.netPremium),
              })}
      </Lead>
      <div className="controls">
        {pinned && <MethodField model={model} />}
        <Button
          className={pinned ? undefined : 'primary'}
          label={say('pinIt')}
          disabled={same}
          onClick={() => pin(model.scenario)}
        />
        {pinned && <LinkButton label={say('unpin')} onClick={() => pin()} />}
        {pinned && !same && <LinkButton label={say('restore')} onClick={() => replaceScenario(pinned)} />}
      </div>
      {pinned &&
        old &&
        (old.ok ? <BeforeAndAfter model={model} pinned={pinned} old={old.value} /> : <Refusal cause={old.cause} />)}
    </>
  );
}
