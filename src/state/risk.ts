/** What the Risk tab and its part of the Word file are worked for. */
import type { Model } from '../engine/model';
import { USUAL_RISK, type RiskSettings } from '../working/risk-figures';
import type { View } from './document';

export const riskSettingsOf = (
  { valuation, contract }: Model,
  { loss = 'gross', year, percentile, block }: View,
): RiskSettings => ({
  kind: valuation.gross ? loss : 'net',
  year: Math.min(year, contract.lastYear),
  share: percentile ?? USUAL_RISK.share,
  block: block ?? USUAL_RISK.block,
});
