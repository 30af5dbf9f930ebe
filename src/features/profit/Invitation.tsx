/** What the Profit view shows until there is a profit test. */
import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { chargedPremium } from '../../engine/present-values';
import { explorerEditor } from '../../state/editor';
import { usualEstimate } from '../../state/estimate';
import { editScenario } from '../../state/store';
import { Lead } from '../../ui/blocks';
import { Button, MainButton } from '../../ui/buttons';
import { useSay } from '../../ui/hooks';
import { text } from './text';

const profitTest = { hurdle: 0.1 };

export function Invitation({ model: { scenario, contract } }: { model: Model }): ReactNode {
  const say = useSay(text);
  const { policy, bestEstimate: own } = scenario;
  const bestEstimate = own ?? {
    timing: 'yearly',
    claims: contract.basis.timing.claims === 'year-end' ? undefined : 'mid-month',
    ...usualEstimate(explorerEditor),
  };

  function tryExample(): void {
    const premium = policy.premium ?? Number((1.15 * chargedPremium(contract)).toPrecision(3));
    const expenses = { initial: { ofPremium: 0.3 }, commission: [0.4, 0.05] };
    editScenario({ profitTest, policy: { ...policy, premium }, bestEstimate: { ...bestEstimate, expenses } });
  }

  return (
    <>
      <Lead>{say('invitation')}</Lead>
      <p>{say('restsOn')}</p>
      <div className="row">
        <MainButton label={say('start')} onClick={() => editScenario({ profitTest, bestEstimate })} />
        {!own && <Button label={say('tryExample')} onClick={tryExample} />}
      </div>
    </>
  );
}
