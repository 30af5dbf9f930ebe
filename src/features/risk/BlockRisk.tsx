import type { ReactNode } from 'react';
import { chanceOfPassing, premiumFor } from '../../engine/block';
import { lossMoments, type LossKind } from '../../engine/loss';
import type { Model } from '../../engine/model';
import { attempt } from '../../engine/problem';
import { LIMITS } from '../../engine/scenario';
import { MOST_POLICIES } from '../../state/document';
import { useYear } from '../../state/model';
import { editView, useView } from '../../state/store';
import { formatPercent } from '../../text/numbers';
import { Fact, Facts } from '../../ui/blocks';
import { NumberField } from '../../ui/fields/NumberField';
import { useAmounts, useLanguage } from '../../ui/hooks';
import { text } from './text';

export function BlockRisk({ model, kind }: { model: Model; kind: LossKind }): ReactNode {
  const [language, year] = [useLanguage(), useYear(model)];
  const say = text(language);
  const { show, unit } = useAmounts(model.contract.benefit);
  const block = useView('block') ?? { policies: 1000, amount: 0, chance: 0.05 };
  const { policies, amount, chance } = block;
  const edit = (change: Partial<typeof block>): void => editView({ block: { ...block, ...change } });
  const { mean, deviation } = lossMoments(model.contract, kind);
  const passes = (t: number): string =>
    formatPercent(Number(chanceOfPassing(block, mean[t], deviation[t]).toFixed(8)), language, 4);
  const premium = attempt(() => premiumFor(model, kind, block, chance));
  return (
    <div className="stack">
      <div className="controls">
        <NumberField
          label={say('policies')}
          kind="count"
          within={[1, MOST_POLICIES]}
          value={policies}
          onChange={(to) => edit({ policies: to })}
        />
        <NumberField
          label={say('amount')}
          kind="amount"
          within={[-LIMITS.benefit, LIMITS.benefit]}
          value={amount}
          onChange={(to) => edit({ amount: to })}
        />
        <NumberField
          label={say('allowed')}
          kind="percent"
          within={[1e-6, 0.999]}
          value={chance}
          onChange={(to) => edit({ chance: to })}
        />
      </div>
      <Facts>
        <Fact
          label={say('total') + unit}
          value={show(policies * mean[0])}
          under={say('spread', { amount: show(Math.sqrt(policies) * deviation[0]) })}
        />
        <Fact
          label={say('passes')}
          value={passes(0)}
          under={year > 0 ? say('later', { chance: passes(year), year }) : undefined}
        />
        <Fact
          label={say('needed', { chance })}
          value={premium.ok && premium.value !== undefined ? show(premium.value) : say('noPremium')}
        />
      </Facts>
      <p className="aside">{say('normal')}</p>
    </div>
  );
}
