/** The columns of the Years sheet that say what is paid in each year. */
import { pays } from '../../engine/cash-flows';
import type { Model } from '../../engine/model';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { MULTIPLE } from './cells';
import type { Columns } from './columns';
import { workbookText } from './text';

const STREAMS = ['death', 'survival', 'annuity'] as const;
/** Each stream, and the column with the year's value of 1 paid in that way. */
const VALUED_BY = { death: 'claim', survival: 'carry', annuity: 'payment' };

export function addAmounts(sheet: Columns, { contract }: Model, language: Language, money: string): void {
  const [say, term] = [workbookText(language), terms(language)];
  const { flows, paid, benefit, premiumYears } = contract;
  sheet.add('weight', say('weight'), flows.weight.slice(0, premiumYears), MULTIPLE, undefined, 'input');
  for (const stream of STREAMS.filter((each) => pays(paid[each]))) {
    const multiples = flows.benefits[stream].map((amount) => amount / benefit);
    sheet.add(
      `${stream}Multiple`,
      say('multiple', { stream: term(`${stream}Stream`) }),
      multiples,
      MULTIPLE,
      undefined,
      'input',
    );
    sheet.add(
      stream,
      term(`${stream}Stream`),
      paid[stream],
      money,
      (t) => `benefit*${sheet.at(`${stream}Multiple`, t)}`,
    );
  }
}

/** A year's benefits, valued at its start. `address` finds a column's cell in that year. */
export const costFormula = (sheet: Columns, address: (key: string) => string): string =>
  STREAMS.filter((stream) => sheet.has(stream))
    .map((stream) => `${address(stream)}*${address(VALUED_BY[stream])}`)
    .join('+') || '0';

export const maturityFormula = ({ contract }: Model): string | undefined =>
  contract.paid.maturity > 0 ? 'benefit*maturityMultiple' : undefined;
