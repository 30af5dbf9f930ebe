import { phrasebook } from '../text/phrases';

/** One line on each term. */
export const glossary = phrasebook({
  plan: [
    'Endowment pays on death or at the term; term insurance only on death within it; whole life on death at any age; a pure endowment or an annuity only on survival.',
    'Asuransi berjangka membayar jika tertanggung meninggal dalam jangka waktu tertentu, seumur hidup pada usia berapa pun, dan dwiguna juga jika ia hidup sampai akhir jangka. Dwiguna murni dan anuitas hanya membayar jika tertanggung hidup.',
  ],
  issueAge: ["x: the insured's age when the policy starts.", 'x: usia tertanggung saat polis dimulai.'],
  termYears: ['n: how many years the cover lasts.', 'n: lama masa pertanggungan, dalam tahun.'],
  deferral: ['n: the years before the annuity starts.', 'n: jumlah tahun sebelum anuitas mulai dibayar.'],
  premiumYears: [
    'h: how many years premiums are paid. 1 is a single premium; leave it empty for the whole term.',
    'h: lama pembayaran premi. Isi 1 untuk premi tunggal, atau kosongkan jika sama dengan jangka waktu.',
  ],
  benefit: [
    'b: the sum insured, or the yearly annuity. You can type "100 million" or "Rp 100 juta".',
    'b: uang pertanggungan, atau anuitas per tahun. Boleh ditulis "Rp 100 juta".',
  ],
  claimsPaid: [
    'When in the year of death the benefit is paid. Sooner costs more.',
    'Waktu pembayaran santunan pada tahun kematian. Semakin awal dibayar, semakin besar preminya.',
  ],
  claimFactor: [
    'Multiplies the value of a claim paid at year end, as √(1+i) does for mid-year.',
    'Pengali nilai sekarang santunan akhir tahun, misalnya √(1+i) untuk pembayaran di tengah tahun.',
  ],
  timing: [
    'Fully discrete: claims at year end, yearly premiums. Semi-continuous: claims at death. Fully continuous: premiums flow continuously too.',
    'Diskrit: santunan di akhir tahun dan premi tahunan. Semikontinu: santunan saat meninggal. Kontinu: premi juga dibayar secara kontinu.',
  ],
  premiumsPaid: [
    'How often premiums fall due. Every premium is still shown as a yearly rate.',
    'Frekuensi pembayaran premi. Semua premi tetap dinyatakan per tahun.',
  ],
  annuityPaid: ['How often the annuity is paid.', 'Banyaknya pembayaran anuitas dalam setahun.'],
  inArrears: [
    'Each instalment is paid at the end of its period, not at its start.',
    'Anuitas dibayar di akhir tiap periode, bukan di awalnya.',
  ],
  force: [
    'δ = ln(1 + i): the same interest, compounded continuously.',
    'δ = ln(1 + i): suku bunga yang sama, dimajemukkan secara kontinu.',
  ],
  chargedPremium: [
    'The premium really charged. It stays as it is while you change the basis, so the gross premium reserve is then the reserve on a new basis at the old premium.',
    'Premi yang benar-benar ditagih. Nilainya tetap ketika asumsi diubah, sehingga cadangan premi kotor menjadi cadangan dengan asumsi baru pada premi lama.',
  ],
  bestEstimate: [
    'A gross premium valuation: the present value of expected claims, surrenders, expenses and commission, less that of the premiums charged. It has no risk margin.',
    'Gross Premium Valuation: nilai sekarang ekspektasi klaim, nilai tebus, biaya, dan komisi, dikurangi nilai sekarang premi yang ditagih. Belum termasuk marjin risiko.',
  ],
  profit: [
    'The value at issue of the charged premiums, less that of the benefits and any expenses.',
    'Nilai sekarang premi yang ditagih dikurangi nilai sekarang santunan dan biaya, pada saat polis terbit.',
  ],
  deficiency: [
    'The value of what the valuation premiums exceed the charged premium by. It is held on top of the reserve.',
    'Nilai sekarang selisih premi valuasi di atas premi yang ditagih. Jumlah ini ditambahkan pada cadangan.',
  ],
  sufficiency: [
    'The gross premium reserve, with four loadings: α and γ on the benefit, β on the premium, and γ′ once premiums have ended.',
    'Cadangan berdasarkan premi kotor dengan empat biaya: α dan γ dari santunan, β dari premi, dan γ′ setelah masa bayar premi.',
  ],
  fractionalAges: [
    'How deaths are spread within a year of age. It matters only for payments within the year.',
    'Asumsi distribusi kematian di antara dua usia bulat. Hanya berpengaruh jika ada pembayaran di tengah tahun.',
  ],
  table: [
    'The chance q of dying within a year, at each age: from a table, or from a law.',
    'Peluang q meninggal dalam setahun pada tiap usia: dari tabel, atau dari hukum mortalitas.',
  ],
  multiple: ['Multiplies every q: 1.5 is 150% of the table.', 'Mengalikan setiap q: 1,5 berarti 150% dari tabel.'],
  secondLife: [
    'Two independent lives. The policy then pays at the first death, or at the last.',
    'Dua tertanggung yang saling bebas. Santunan dibayar pada kematian pertama (joint life) atau terakhir (last survivor).',
  ],
  interestRate: [
    'i: the effective yearly rate at which future payments are discounted.',
    'i: suku bunga efektif tahunan untuk mendiskonto pembayaran mendatang.',
  ],
  forceFormula: [
    'Use the Illinois, Canadian and Ohio formulas even where their tests fail, as many theses do.',
    'Pakai rumus Illinois, Canadian dan Ohio walau syaratnya tidak terpenuhi, seperti di banyak skripsi.',
  ],
  zillmerRate: [
    'The first-year cost that Zillmer borrows, as a share of the benefit or of the premiums.',
    'Biaya tahun pertama pada metode Zillmer, sebagai bagian dari santunan atau dari premi.',
  ],
  zillmerYears: [
    'The years over which Zillmer repays it. Leave it empty for all the premium years.',
    'Lama biaya awal dicicil. Kosongkan jika sama dengan masa bayar premi.',
  ],
  expenses: [
    "The insurer's own costs. With them come the gross premium and its reserve.",
    'Biaya operasional perusahaan. Jika diisi, premi kotor dan cadangannya ikut dihitung.',
  ],
  netPremium: [
    'The level yearly premium whose value equals that of the benefits.',
    'Premi tahunan tetap yang nilai sekarangnya sama dengan nilai sekarang santunan (prinsip ekuivalensi).',
  ],
  alpha: [
    'What the method counts as premium in year 1, in place of P.',
    'Premi modifikasi tahun pertama, pengganti P.',
  ],
  beta: [
    'What it counts from year 2 to the meeting year, to repay the difference.',
    'Premi modifikasi mulai tahun kedua sampai akhir masa modifikasi. Besarnya di atas P untuk menutup kekurangan tahun pertama.',
  ],
  relief: [
    "P − α: what is freed to meet the first year's costs.",
    'P − α: bagian premi bersih tahun pertama yang dipakai untuk biaya. Ini berbeda dari penyisihan biaya, β − α.',
  ],
  test: [
    'Some methods apply only to policies dearer than a whole life yardstick. Others fall back to full preliminary term.',
    'Beberapa metode hanya berlaku jika premi polis melebihi premi asuransi seumur hidup pembandingnya. Jika tidak, dipakai Full Preliminary Term.',
  ],
  grossPremium: [
    'The premium that covers benefits and expenses. Its loading is G − P.',
    'Premi yang menutup santunan dan biaya. Bebannya adalah G − P.',
  ],
  'net-level': [
    'Future benefits less future net premiums, with no allowance for costs.',
    'Nilai sekarang santunan dikurangi nilai sekarang premi bersih yang akan datang, tanpa memperhitungkan biaya.',
  ],
  illinois: [
    'Borrows no more than 20-pay life could, and repays it within 20 years.',
    'Penyisihan biayanya dibatasi sebesar milik asuransi seumur hidup 20 kali bayar, dan dilunasi paling lama 20 tahun.',
  ],
  crvm: [
    'Full preliminary term, capped at the 20-pay life allowance, repaid over all the premium years.',
    'Seperti Full Preliminary Term, dengan batas penyisihan biaya asuransi seumur hidup 20 kali bayar. Dilunasi selama masa bayar premi.',
  ],
  canadian: [
    'Gives the first-year relief that whole life would get.',
    'Dana biaya awalnya, P − α, disamakan dengan milik asuransi seumur hidup.',
  ],
  ohio: [
    'Gives the allowance β − α that whole life would get, to a dearer policy with fewer than 20 premium years.',
    'Penyisihan biayanya, β − α, disamakan dengan milik asuransi seumur hidup. Berlaku untuk polis yang lebih mahal dengan masa bayar kurang dari 20 tahun.',
  ],
  'new-jersey': [
    'Holds nothing after year 1, and catches up within 20 years.',
    'Cadangan akhir tahun pertama nol, lalu sama dengan cadangan prospektif paling lambat pada tahun ke-20.',
  ],
  fpt: [
    'Treats year 1 as term insurance, so that no reserve is held at its end.',
    'Tahun pertama dianggap asuransi berjangka satu tahun, sehingga cadangan akhir tahun pertama nol.',
  ],
  zillmer: [
    'Borrows a set share of the benefit. Early reserves can be negative.',
    'Biaya awal ditetapkan sebesar persentase tertentu dan dicicil dari premi. Cadangan tahun-tahun awal dapat negatif.',
  ],
  cashValue: [
    'What the policyholder gets on giving up the policy.',
    'Jumlah yang diterima pemegang polis jika polisnya ditebus.',
  ],
  surrenderCharge: [
    'The part of the net level reserve that the insurer keeps.',
    'Bagian cadangan prospektif yang ditahan perusahaan.',
  ],
  paidUp: [
    'The smaller benefit that the cash value buys, with no more premiums.',
    'Santunan yang lebih kecil, dibeli dengan nilai tunai sebagai premi tunggal.',
  ],
  extendedTerm: [
    'How long the cash value keeps up the full benefit as term insurance.',
    'Lama asuransi berjangka dengan santunan penuh yang dapat dibeli dengan nilai tunai.',
  ],
  loan: [
    'The premium can be borrowed while the debt stays within the cash value. Debt comes off any benefit.',
    'Premi boleh dipinjam selama utangnya tidak melebihi nilai tunai. Utang dipotong dari santunan.',
  ],
  adjustedPremium: [
    'The net premium raised by the expense allowance of the chosen rule.',
    'Premi bersih ditambah penyisihan biaya menurut aturan yang dipilih.',
  ],
  cashRule: [
    'The US Standard Nonforfeiture Law of 1941, or its revision of 1980.',
    'Standard Nonforfeiture Law Amerika Serikat tahun 1941, atau revisinya tahun 1980.',
  ],
  loss: [
    'What is still to be paid out less what is still to come in, for one policy, valued at the chosen year. Its mean is the reserve.',
    'Nilai sekarang pengeluaran dikurangi penerimaan yang akan datang untuk satu polis, pada tahun terpilih. Ekspektasinya adalah cadangan.',
  ],
  deviation: [
    "How far one policy's loss typically lies from its mean.",
    'Ukuran penyebaran kerugian satu polis di sekitar ekspektasinya.',
  ],
  speed: [
    'How fast the rate is pulled back to its mean, per year.',
    'Seberapa cepat suku bunga tertarik kembali ke rata-ratanya, per tahun.',
  ],
  mean: ['The rate that the model settles at.', 'Suku bunga yang dituju model dalam jangka panjang.'],
  volatility: [
    'The size of the random shocks. It widens the fan, and leaves the expected path alone.',
    'Besar fluktuasi acak suku bunga. Nilai ini melebarkan sebaran simulasi, tetapi tidak mengubah ekspektasinya.',
  ],
  start: ['The rate now.', 'Suku bunga saat ini.'],
  halfLife: [
    'The years in which half of a gap to the mean is expected to close.',
    'Waktu yang diperlukan agar selisih suku bunga dari rata-ratanya tinggal separuh.',
  ],
  mape: [
    'The mean absolute percentage error of forecasting each rate from the one before.',
    'Rata-rata persentase galat mutlak saat meramal tiap suku bunga dari yang sebelumnya.',
  ],
  seed: [
    'The same seed gives the same paths, in any browser.',
    'Seed yang sama menghasilkan simulasi yang sama di peramban mana pun.',
  ],
  shortfall: [
    'The share of paths that would have needed more than the reserve on the expected path.',
    'Proporsi simulasi yang kebutuhan cadangannya melebihi cadangan pada suku bunga ekspektasi.',
  ],
});

export type GlossaryKey = Parameters<ReturnType<typeof glossary>>[0];
