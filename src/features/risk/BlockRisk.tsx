import type { ReactNode } from 'react';
import { chanceOfPassing, premiumFor } from '../../engine/block';
import { lossMoments } from '../../engine/loss';
import type { Model } from '../../engine/model';
import { attempt } from '../../engine/problem';
import { LIMITS } from '../../engine/scenario';
import { MOST_POLICIES } from '../../state/document';
import { editView } from '../../state/store';
import { formatPercent } from '../../text/numbers';
import { Fact, Facts } from '../../ui/blocks';
import { binder } from '../../ui/fields/bind';
import { NumberField } from '../../ui/fields/NumberField';
import { useAmounts, useLanguage } from '../../ui/hooks';
import type { RiskFigure, RiskSettings } from '../../working/risk-figures';
import { text } from './text';

interface Props {
  model: Model;
  settings: RiskSettings;
  open: (figure: RiskFigure) => () => void;
}

export function BlockRisk({ model, settings: { kind, year, block }, open }: Props): ReactNode {
  const language = useLanguage();
  const say = text(language);
  const { show, unit } = useAmounts(model.contract.benefit);

  const { policies, chance } = block;
  const bind = binder(block, (change) => editView({ block: { ...block, ...change } }));
  const { mean, deviation } = lossMoments(model.contract, kind);
  const passes = (t: number): string =>
    formatPercent(Number(chanceOfPassing(block, mean[t], deviation[t]).toFixed(8)), language, 4);
  const premium = attempt(() => premiumFor(model, kind, block, chance));
  return (
    <div className="stack">
      <div className="controls">
        <NumberField label={say('policies')} kind="count" within={[1, MOST_POLICIES]} {...bind('policies')} />
        <NumberField
          label={say('amount')}
          kind="amount"
          within={[-LIMITS.benefit, LIMITS.benefit]}
          {...bind('amount')}
        />
        <NumberField label={say('allowed')} kind="percent" within={[1e-6, 0.999]} {...bind('chance')} />
      </div>
      <Facts>
        <Fact
          label={say('total') + unit}
          value={show(policies * mean[0])}
          onClick={open('total')}
          under={say('spread', { amount: show(Math.sqrt(policies) * deviation[0]) })}
        />
        <Fact
          label={say('passes')}
          value={passes(0)}
          onClick={open('passes')}
          under={year > 0 ? say('later', { chance: passes(year), year }) : undefined}
        />
        <Fact
          label={say('premium')}
          under={say('needed', { chance })}
          onClick={premium.ok && premium.value !== undefined ? open('premium') : undefined}
          value={premium.ok && premium.value !== undefined ? show(premium.value) : say('noPremium')}
        />
      </Facts>
      <p className="aside">{say('normal')}</p>
    </div>
  );
}
