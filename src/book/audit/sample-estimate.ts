/** One policy's best estimate as formulas: a row for each month from the valuation date, and a pair of columns for each kind of payment. */

import { range } from 'es-toolkit';
import { unexpired } from '../../engine/between';
import { decrementsOf } from '../../engine/estimate/decrements';
import { Factors } from '../../engine/estimate/discount';
import { dueAtEnd, duesOf } from '../../engine/estimate/months';
import { estimateYears, type EstimateYears } from '../../engine/estimate/years';
import type { Model } from '../../engine/model';
import { chargedPremium } from '../../engine/present-values';
import type { BestEstimate } from '../../engine/scenario';
import { FLOWS } from '../../engine/valuation';
import { MULTIPLE, PERCENT, RATE } from '../../files/workbook/cells';
import { needsCharged } from '../../files/workbook/charged';
import { Columns } from '../../files/workbook/columns';
import type { Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import type { PlainRow } from '../value/plain';
import { CurveSheet } from './assumptions';
import { computed, MONEY, type Entry } from './tables';
import { auditText } from './text';

const SIZES = ['benefit', 'estimatePremium', '1'];

/** What a lapse gets at a month's end, from the sheet's own net level reserves. It is a plain figure for a cash value, or cover in months. */
function surrenderFormula(
  { scenario, contract }: Model,
  { share }: EstimateYears,
  years: Columns,
  reserves: Columns,
  month: number,
): string | undefined {
  const [t, m] = [Math.floor(month / 12), contract.basis.timing.premiumsPerYear];
  if (!Array.isArray(scenario.bestEstimate?.surrender ?? []) || contract.flows.months || t >= contract.lastYear)
    return undefined;
  const part = (month % 12) + 1;
  const closing = reserves.at('net-level', t + 1) + (years.has('survival') ? `+${years.at('survival', t)}` : '');
  const ahead =
    t < contract.premiumYears
      ? `+${unexpired(part / 12, m === 'continuous' ? 12 : m)}*netPremium*${years.at('weight', t)}`
      : '';
  return `${share(t)}*MAX(0,(1-${part}/12)*${reserves.at('net-level', t)}+${part}/12*(${closing})${ahead})/benefit`;
}

interface Blocks {
  years: Columns;
  reserves: Columns;
  curves: CurveSheet;
}

/** Returns the columns, the named cells that they need, and the formula of the reserve for one policy. */
export function estimateBlock(
  { model, start }: PlainRow,
  estimate: BestEstimate,
  blocks: Blocks,
  language: Language,
): { months: Columns; inputs: Entry[][]; formula: string } {
  const [say, term] = [auditText(language), terms(language)];
  const { scenario, contract, valuation } = model;
  const expected = estimateYears(scenario, estimate, contract, valuation.methods['net-level'].reserves);
  const decrements = decrementsOf(expected, start.month);
  const months = range(
    Math.max(0, Math.min(decrements.inForce.length - 1, 12 * expected.coverYears - start.month)),
  ).map((row) => start.month + row);
  const sheet = new Columns('', blocks.reserves.end + 1);
  const at = (key: string, row: number): string => sheet.at(key, row);
  const yearly = (rates: number[]): number[] => months.map((month) => rates[Math.floor(month / 12)]);
  const upTo = (values: number[]): number[] => values.slice(0, months.length);

  sheet.add('month', say('month'), months, '0');
  sheet.add('q', say('yearlyQ'), yearly(expected.q), RATE, undefined, 'input');
  sheet.add('lapse', say('yearlyLapse'), yearly(expected.lapse), RATE, undefined, 'input');
  const dying = (row: number): string =>
    `IF(${at('q', row)}=1,1/(12-MOD(${at('month', row)},12)),1-(1-${at('q', row)})^(1/12))`;
  const lapsing = (row: number): string =>
    estimate.timing === 'yearly'
      ? `IF(MOD(${at('month', row)},12)=11,${at('lapse', row)},0)`
      : `(1-(1-${at('lapse', row)})^(1/12))`;
  sheet.add('inForce', say('inForce'), decrements.inForce.slice(0, months.length + 1), RATE, (row) =>
    row > 0 ? `${at('inForce', row - 1)}*(1-${dying(row - 1)})*(1-${lapsing(row - 1)})` : undefined,
  );
  sheet.add('deaths', say('deaths'), upTo(decrements.deaths), RATE, (row) => `${at('inForce', row)}*${dying(row)}`);
  sheet.add(
    'lapses',
    say('lapses'),
    upTo(decrements.lapses),
    RATE,
    (row) => `(${at('inForce', row)}-${at('deaths', row)})*${lapsing(row)}`,
  );

  const inflation = estimate.expenses?.inflation ?? 0;
  const factors = new Factors(estimate.discount, inflation);
  const dues = duesOf(expected);
  for (const moment of new Set(dues.map((each) => each.moment)))
    sheet.add(
      `v${moment}`,
      say('discount', { moment: say(`at${moment}`) }),
      upTo([...factors.of(moment, false, start.month, months.length)]),
      RATE,
      (row) => {
        const ahead = row + (moment === 'anniversary' ? 12 - (months[row] % 12) : moment);
        return `(1+${blocks.curves.spot(estimate.discount, ahead / 12, `${ahead}/12`)})^(-${ahead}/12)`;
      },
    );

  const sizes = [contract.benefit, chargedPremium(contract), 1];
  const sums = dues.map(({ flow, by, who, moment, inflated, offset, step, amounts, monthly }, place) => {
    const name = term(`flow:${FLOWS[flow]}`);
    const due = months.map((month) =>
      (month - offset) % step === 0 ? (amounts[monthly ? month : Math.floor(month / 12)] ?? 0) : 0,
    );
    const rule = (row: number): string | undefined =>
      who === 'lapses' && due[row] > 0
        ? surrenderFormula(model, expected, blocks.years, blocks.reserves, months[row])
        : undefined;
    sheet.add(`due${place}`, say(`per${by}`, { flow: name }), due, MULTIPLE, rule);
    const discount = factors.of(moment, inflated, start.month, months.length);
    const values = due.map(
      (amount, row) =>
        sizes[by] * amount * (who === 'left' ? decrements.inForce[row + 1] : decrements[who][row]) * discount[row],
    );
    sheet.add(`value${place}`, say('value', { flow: name }), values, MONEY, (row) =>
      [
        SIZES[by],
        at(`due${place}`, row),
        who === 'left' ? at('inForce', row + 1) : at(who, row),
        at(`v${moment}`, row),
        ...(inflated ? [`(1+inflation)^(${row}/12)`] : []),
      ].join('*'),
    );
    return `${FLOWS[flow] === 'premiums' ? '-' : '+'}SUM(${at(`value${place}`, 0)}:${at(`value${place}`, months.length)})`;
  });
  const inputs: Entry[][] = [
    [
      term('chargedPremium'),
      { name: 'estimatePremium', ...computed(sizes[1], needsCharged(model) ? 'grossPremium' : 'netPremium') },
    ],
    [say('inflation'), { name: 'inflation', value: inflation, format: PERCENT, look: 'input' }],
    [
      say('dueAtOnce'),
      { name: 'dueAtOnce', value: start.early ? dueAtEnd(expected, start.month - 1) : 0, format: MULTIPLE },
    ],
  ];
  return { months: sheet, inputs, formula: `benefit*dueAtOnce${sums.join('')}` };
}
