/** What the Risk tab and its part of the Word file are worked for. */
import type { Model } from '../engine/model';
import type { RiskSettings } from '../working/risk-figures';
import type { View } from './document';

export const riskSettingsOf = (
  { valuation, contract }: Model,
  { loss = 'gross', year, percentile, block }: View,
): RiskSettings => ({
  kind: valuation.gross ? loss : 'net',
  year: Math.min(year, contract.lastYear),
  share: percentile ?? 0.95,
  block: block ?? { policies: 1000, amount: 0, chance: 0.05 },
});
