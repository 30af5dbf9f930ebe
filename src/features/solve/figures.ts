/** The headline figures that an input can be solved for. */
import { profitTesterOf } from '../../engine/accounts/profit';
import { obstacleOf } from '../../engine/contract';
import type { Model } from '../../engine/model';
import { cashValuesOf } from '../../engine/nonforfeiture';
import type { Valuation } from '../../engine/valuation';
import type { View } from '../../state/document';
import { heldIn, methodOf } from '../../state/model';
import type { Language } from '../../text/numbers';
import { phrasebook } from '../../text/phrases';
import { terms } from '../../text/terms';

export const text = phrasebook({
  title: ['Solve for: {{input}}', 'Cari nilai: {{input}}'],
  figure: ['So that', 'Agar'],
  target: ['Equals', 'Sama dengan'],
  now: ['It is now {{value}}.', 'Nilainya sekarang {{value}}.'],
  found: ['{{input}} {{value}} gives {{figure}}.', '{{input}} {{value}} menghasilkan {{figure}}.'],
  outOfReach: [
    'No value reaches that. The nearest is about {{figure}}, where {{input}} is {{value}}.',
    'Tidak ada nilai yang mencapainya. Yang terdekat sekitar {{figure}}, saat {{input}} bernilai {{value}}.',
  ],
  use: ['Use this value', 'Pakai nilai ini'],
  reserve: ['{{method}} reserve at year {{year}}', 'Cadangan {{method}} tahun ke-{{year}}'],
  cashValue: ['Cash value at year {{year}}', 'Nilai tunai tahun ke-{{year}}'],
  estimate: ['Best estimate at issue', 'Estimasi terbaik saat terbit'],
  npv: ['Profit’s value at the hurdle rate', 'Nilai kini laba'],
  margin: ['Profit margin', 'Margin laba'],
  irr: ['Rate of return', 'Imbal hasil internal'],
  altered: ['Premium after the alteration', 'Premi sesudah perubahan'],
});

export interface Headline {
  label: string;
  kind: 'amount' | 'percent';
  of: (model: Model) => number | undefined;
}

/** Those that the model has, for the method, year and held reserves on show. */
export function headlinesOf(model: Model, view: View, language: Language): Headline[] {
  const [say, term] = [text(language), terms(language)];
  const [method, year] = [methodOf(model, view.method), Math.min(view.year, model.contract.lastYear)];
  const amount = (label: string, of: (valuation: Valuation) => number | undefined): Headline => ({
    label,
    kind: 'amount',
    of: ({ valuation }) => of(valuation),
  });
  const ofProfit = (['margin', 'npv', 'irr'] as const).map((key): Headline => ({
    label: say(key),
    kind: key === 'npv' ? 'amount' : 'percent',
    of: (each) => profitTesterOf(each)?.under(heldIn(each, view))[key],
  }));
  const others = [
    amount(term('netPremium'), ({ netPremium }) => netPremium),
    amount(term('grossPremium'), ({ gross }) => gross?.premium),
    amount(term('singlePremium'), ({ singlePremium }) => singlePremium),
    amount(term('alpha'), ({ methods }) => methods[method]?.alpha),
    amount(term('beta'), ({ methods }) => methods[method]?.beta),
    amount(say('reserve', { method: term(method), year }), ({ methods }) => methods[method]?.reserves[year]),
    {
      label: say('cashValue', { year }),
      kind: 'amount' as const,
      of: (each: Model) => (obstacleOf(each.contract) ? undefined : cashValuesOf(each).years[year]?.cashValue),
    },
    amount(say('estimate'), ({ bestEstimate }) => bestEstimate?.reserves[0]),
    amount(say('altered'), ({ altered }) => altered?.premium),
  ];
  return (view.tab === 'profit' ? [...ofProfit, ...others] : [...others, ...ofProfit]).filter(
    ({ of }) => of(model) !== undefined,
  );
}
