import { lazy, memo, type ComponentType, type ReactNode } from 'react';
import type { Model } from '../engine/model';
import { ReservesTab } from '../features/reserves/ReservesTab';
import { TABS, type Tab } from '../state/document';
import { look, useView } from '../state/store';
import { Button } from '../ui/buttons';
import { useSay } from '../ui/hooks';
import { rove } from '../ui/Menu';
import { lazyPart } from '../ui/Part';
import { text } from './text';

const EstimatePanel = lazyPart(() => import('../features/estimate/EstimatePanel'));

const estimate = (model: Model): ReactNode => model.scenario.bestEstimate && <EstimatePanel model={model} />;

function Reserves({ model }: { model: Model }): ReactNode {
  return <ReservesTab model={model} estimate={estimate} />;
}

export const PANELS: Record<Exclude<Tab, 'portfolio'>, ComponentType<{ model: Model }>> = {
  reserves: Reserves,
  cash: lazy(() => import('../features/cash/CashTab')),
  profit: lazy(() => import('../features/profit/ProfitTab')),
  risk: lazy(() => import('../features/risk/RiskTab')),
  sensitivity: lazy(() => import('../features/sensitivity/SensitivityTab')),
  interest: lazy(() => import('../features/interest/InterestTab')),
  tables: lazy(() => import('../features/tables/TablesTab')),
  check: lazy(() => import('../features/check/CheckTab')),
};

/** The views of a policy. Tables and a book are places, in the header. */
export const POLICY_TABS: Tab[] = TABS.filter((tab) => tab !== 'tables' && tab !== 'portfolio');

export const TabList = memo(function TabList(): ReactNode {
  const [say, chosen] = [useSay(text), useView('tab')];
  return (
    <div
      className="tabs"
      role="tablist"
      aria-label={say('views')}
      onKeyDown={(event) => rove(event, 'ArrowLeft', 'ArrowRight')?.click()}
    >
      {POLICY_TABS.map((tab) => (
        <Button
          key={tab}
          label={say(tab)}
          role="tab"
          id={`tab-${tab}`}
          aria-selected={tab === chosen}
          aria-controls="panel"
          tabIndex={tab === chosen ? 0 : -1}
          onClick={({ currentTarget }) => {
            look({ tab });
            requestAnimationFrame(() => currentTarget.scrollIntoView({ block: 'nearest' }));
          }}
        />
      ))}
    </div>
  );
});
