/** The words of the accounts that the page, the workbook and the chapter share. */
import type { HeldId } from '../engine/valuation';
import type { Language } from './numbers';
import { phrasebook } from './phrases';
import { terms } from './terms';

export const ACCOUNT_WORDS = {
  split: ['Recursion', 'Rekursi'],
  between: ['Between anniversaries', 'Antara ulang tahun'],
  profit: ['Profit', 'Laba'],
  measures: ['Measures', 'Ukuran'],
  riskPremium: ['Risk premium', 'Premi risiko'],
  savingsPremium: ['Savings premium', 'Premi tabungan'],
  growth: ['Growth g', 'Faktor akumulasi g'],
  left: ['Share that stays p', 'Bagian yang tetap aktif p'],
  income: ['Net income F, with interest', 'Pemasukan bersih F, berikut bunga'],
  inForce: ['In force', 'Polis aktif'],
  assetShare: ['Asset share', 'Bagian aset'],
  atHurdle: [
    'Premiums, with the hurdle rate to the year’s end',
    'Premi, berikut imbal hasil minimum sampai akhir tahun',
  ],
  held: ['Reserve held', 'Cadangan yang ditahan'],
  signature: ['Per policy issued', 'Per polis terbit'],
  npv: ['Value at the hurdle rate', 'Nilai kini laba'],
  margin: ['Margin', 'Margin laba'],
  irr: ['Rate of return', 'Imbal hasil internal'],
  payback: ['Payback year', 'Tahun balik modal'],
  gains: ['Gain by source', 'Laba menurut sumbernya'],
  none: ['No reserves', 'Tanpa cadangan'],
  zeroised: ['Zeroised', 'Dinolkan'],
  given: ['Your own', 'Cadangan Anda'],
  'gain:expected': ['On the valuation basis', 'Menurut dasar valuasi'],
  'gain:interest': ['Interest', 'Bunga'],
  'gain:expenses': ['Expenses', 'Biaya'],
  'gain:mortality': ['Mortality', 'Mortalitas'],
  'gain:lapses': ['Lapses', 'Lapse'],
} as const;

export const accountText = phrasebook(ACCOUNT_WORDS);

export const heldName = (id: HeldId, language: Language): string =>
  id === 'none' || id === 'zeroised' || id === 'given' ? accountText(language)(id) : terms(language)(id);
