/** The engine's notices in words. */
import { methodById } from '../engine/methods';
import type { MethodId, Notice, Yardsticks } from '../engine/valuation';
import { formatPercent, type Language } from './numbers';
import { phrasebook } from './phrases';
import { terms } from './terms';

export const YARDSTICK_SYMBOLS: Record<keyof Yardsticks, string> = {
  firstYearCost: 'c',
  wholeLife: 'Pₓ',
  twentyPayLife: '₂₀Pₓ',
  nineteenPayLife: '₁₉Pₓ₊₁',
  wholeLifeNextYear: 'Pₓ₊₁',
};

/** The yardstick that a method compares P with, if it has one. */
export const yardstickOf = (id: MethodId): keyof Yardsticks | undefined =>
  methodById(id).appliesAbove ?? methodById(id).meantUpTo;

const text = phrasebook({
  'no-states': [
    'With dependence, a survivor’s reserve rests on when the other died, so there are no reserves by who is alive.',
    'Dengan dependensi, cadangan bagi yang masih hidup bergantung pada saat pasangannya meninggal, sehingga cadangan menurut status tidak dihitung.',
  ],
  'fell-back': [
    '{{method}} does not apply: P = {{premium}} is not above {{symbol}} = {{yardstick}}. It falls back to full preliminary term.',
    'Syarat metode {{method}} tidak terpenuhi, karena P = {{premium}} tidak melebihi {{symbol}} = {{yardstick}}. Cadangan dihitung dengan Full Preliminary Term.',
  ],
  'test-skipped': [
    '{{method}} fails its test, since P = {{premium}} is not above {{symbol}} = {{yardstick}}. Its formula is used anyway, as you asked.',
    'Syarat metode {{method}} tidak terpenuhi, karena P = {{premium}} tidak melebihi {{symbol}} = {{yardstick}}. Rumusnya tetap dipakai sesuai pilihan Anda.',
  ],
  'fell-back:years': [
    '{{method}} does not apply: it is for policies with fewer than {{limit}} premium years, and this one has {{premiumYears}}. It falls back to full preliminary term.',
    'Syarat metode {{method}} tidak terpenuhi, karena masa bayar harus kurang dari {{limit}} tahun, sedangkan polis ini {{premiumYears}} tahun. Cadangan dihitung dengan Full Preliminary Term.',
  ],
  'test-skipped:years': [
    '{{method}} fails its test, since {{premiumYears}} premium years are not fewer than {{limit}}. Its formula is used anyway, as you asked.',
    'Syarat metode {{method}} tidak terpenuhi, karena masa bayar {{premiumYears}} tahun tidak kurang dari {{limit}}. Rumusnya tetap dipakai sesuai pilihan Anda.',
  ],
  'meant-for-cheaper': [
    '{{method}} is meant for cheaper plans: P = {{premium}} is above {{symbol}} = {{yardstick}}.',
    'Metode {{method}} ditujukan untuk polis berpremi rendah, sedangkan P = {{premium}} melebihi {{symbol}} = {{yardstick}}.',
  ],
  'negative-reserves': [
    '{{method}} gives a negative reserve, first in year {{year}}: {{reserve}}. It is shown as it is.',
    'Cadangan {{method}} bernilai negatif mulai tahun ke-{{year}}, yaitu {{reserve}}. Nilai itu tidak diubah menjadi nol.',
  ],
  'negative-allowance': [
    '{{method}} has a negative allowance, β − α = {{allowance}}, so it lies above net level.',
    'Penyisihan biaya metode {{method}} negatif, β − α = {{allowance}}, sehingga cadangannya melebihi cadangan prospektif.',
  ],
  'no-death-benefit': [
    '{{method}} is left out, because this plan has no death benefit.',
    '{{method}} tidak dihitung, karena polis ini tidak memiliki santunan kematian.',
  ],
  'no-early-cover': [
    '{{method}} is left out, because no death benefit is scheduled in the first ten years.',
    '{{method}} tidak dihitung, karena tidak ada santunan kematian dalam sepuluh tahun pertama selain pengembalian premi.',
  ],
  'uneven-premiums': [
    '{{method}} is left out, because the premiums are not level.',
    '{{method}} tidak dihitung, karena preminya tidak tetap.',
  ],
  'cash:no-death-benefit': [
    'Cash values are defined for plans with a death benefit, and this plan has none.',
    'Nilai tunai hanya dihitung untuk polis dengan santunan kematian, dan polis ini tidak memilikinya.',
  ],
  'cash:no-early-cover': [
    'The cash value rules rest on the death benefit of the first ten years, and none is scheduled then.',
    'Aturan nilai tunai memakai santunan kematian sepuluh tahun pertama, dan polis ini tidak memilikinya.',
  ],
  'cash:uneven-premiums': [
    'The cash value rules are for level premiums, and these are not level.',
    'Aturan nilai tunai hanya berlaku untuk premi tetap, sedangkan premi polis ini berubah.',
  ],
  'level-amount': [
    'The yardsticks and cash value rules take {{amount}} for the benefit: the mean death benefit of the first ten years, or of all if there are fewer.',
    'Premi pembanding dan aturan nilai tunai memakai santunan {{amount}}, yaitu rata-rata santunan kematian sepuluh tahun pertama, atau seluruhnya jika kurang dari itu.',
  ],
  'assumed:net': [
    'No charged premium is given, so the best estimate takes the net premium, {{amount}}.',
    'Premi yang ditagih belum diisi, sehingga estimasi terbaik memakai premi bersih, {{amount}}.',
  ],
  'assumed:gross': [
    'No charged premium is given, so the best estimate takes the gross premium, {{amount}}.',
    'Premi yang ditagih belum diisi, sehingga estimasi terbaik memakai premi kotor, {{amount}}.',
  ],
  'lapses-forfeit': [
    'Lapses get no surrender value, so the insurer keeps their reserve, which lowers the best estimate.',
    'Polis yang lapse tidak mendapat nilai tebus, sehingga cadangannya tetap pada perusahaan dan estimasi terbaik menjadi lebih rendah.',
  ],
  'table-closed': [
    'The table never reaches q = 1, so it is closed at age {{age}}, when {{survivors}} of these lives are left.',
    'Tabel ini tidak mencapai q = 1, sehingga ditutup pada usia {{age}}. Peluang hidup sampai usia itu {{survivors}}.',
  ],
});

/** `show` writes an amount. */
export function wordNotice(notice: Notice, language: Language, show: (amount: number) => string): string {
  const say = text(language);
  if (notice.code === 'no-cash-values') return say(`cash:${notice.reason}`);
  if (notice.code === 'lapses-forfeit' || notice.code === 'no-states') return say(notice.code);
  if (notice.code === 'premium-assumed') return say(`assumed:${notice.kind}`, { amount: show(notice.amount) });
  if (notice.code === 'level-amount') return say(notice.code, { amount: show(notice.amount) });
  if (notice.code === 'table-closed')
    return say(notice.code, {
      age: notice.age,
      survivors: formatPercent(Number(notice.survivors.toFixed(10)), language, 2),
    });
  const method = terms(language)(notice.method);

  if (notice.code === 'negative-reserves')
    return say(notice.code, { method, year: notice.year, reserve: show(notice.reserve) });
  if (notice.code === 'negative-allowance') return say(notice.code, { method, allowance: show(notice.allowance) });
  if (!('premium' in notice)) return say(notice.code, { method });
  if (notice.premiumYears && notice.code !== 'meant-for-cheaper')
    return say(`${notice.code}:years`, {
      method,
      premiumYears: notice.premiumYears,
      limit: methodById(notice.method).appliesUnder ?? 0,
    });
  const symbol = YARDSTICK_SYMBOLS[yardstickOf(notice.method) ?? 'wholeLife'];
  return say(notice.code, { method, symbol, premium: show(notice.premium), yardstick: show(notice.yardstick) });
}
