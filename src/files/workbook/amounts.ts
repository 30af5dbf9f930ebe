/** The columns of the Years sheet that say what is paid in each year. */
import { pays, premiumsPaid } from '../../engine/cash-flows';
import type { Model } from '../../engine/model';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { MULTIPLE } from './cells';
import type { Columns } from './columns';
import { workbookText } from './text';

const STREAMS = ['death', 'survival', 'annuity'] as const;
/** Each stream, and the column with the year's value of 1 paid in that way. */
const VALUED_BY = { death: 'claim', survival: 'carry', annuity: 'payment' };

/** What comes back on death for a charged premium of 1, from the premiums paid by the year's end. */
function addRefunds(sheet: Columns, { scenario, contract: { flows, term } }: Model, language: Language): void {
  const { refund } = scenario.policy;
  if (!refund || !flows.refunds) return;
  const say = workbookText(language);
  sheet.add('paidIn', say('paidIn'), premiumsPaid(flows.weight, refund), MULTIPLE, (t) =>
    t > 0 ? `(${sheet.at('paidIn', t - 1)}+${sheet.at('weight', t - 1)})*(1+refundInterest)` : undefined,
  );
  sheet.add('refund', say('refund'), flows.refunds.death, MULTIPLE, (t) =>
    t < (refund.years ?? term) ? `refundOnDeath*${sheet.at('paidIn', t + 1)}` : undefined,
  );
}

export function addAmounts(sheet: Columns, model: Model, language: Language, money: string): void {
  const [say, term] = [workbookText(language), terms(language)];
  const { flows, paid, benefit, premiumYears, coverYears } = model.contract;
  sheet.addInput('weight', say('weight'), flows.weight.slice(0, flows.refunds ? coverYears : premiumYears), MULTIPLE);
  addRefunds(sheet, model, language);
  if (flows.faceAmounts) {
    const faces = flows.faceAmounts.map((amount) => amount / benefit);
    sheet.addInput('faceMultiple', say('multiple', { stream: term('benefit') }), faces, MULTIPLE);
  }
  for (const stream of STREAMS) {
    const refunded = stream === 'death' && sheet.has('refund');
    if (!refunded && !pays(paid[stream])) continue;
    const multiples = flows.benefits[stream].map((amount) => amount / benefit);
    sheet.addInput(`${stream}Multiple`, say('multiple', { stream: term(`${stream}Stream`) }), multiples, MULTIPLE);
    sheet.add(
      stream,
      term(`${stream}Stream`),
      paid[stream],
      money,
      (t) => `benefit*${sheet.at(`${stream}Multiple`, t)}` + (refunded ? `+grossPremium*${sheet.at('refund', t)}` : ''),
    );
  }
}

/** A year's benefits, valued at its start. `address` finds a column's cell in that year. With `Multiple`, they are per 1 of b, and without refunds. */
export const costFormula = (sheet: Columns, address: (key: string) => string, suffix: '' | 'Multiple' = ''): string =>
  STREAMS.filter((stream) => sheet.has(stream))
    .map((stream) => `${address(stream + suffix)}*${address(VALUED_BY[stream])}`)
    .join('+') || '0';

export const hasMaturity = ({ contract }: Model): boolean => contract.paid.maturity > 0;

/** What is paid at the end of cover: as scheduled, as a refund on a premium of 1, and in all. */
export function maturityFormulas(sheet: Columns, model: Model): { scheduled?: string; refund?: string; paid?: string } {
  if (!hasMaturity(model)) return {};
  const scheduled = 'benefit*maturityMultiple';
  if (!sheet.has('refund')) return { scheduled, paid: scheduled };
  const refund = `refundAtTerm*${sheet.at('paidIn', model.contract.coverYears)}`;
  return { scheduled, refund, paid: `${scheduled}+grossPremium*${refund}` };
}
