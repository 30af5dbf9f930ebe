/** What the words of a heading say: its field, and its unit. */
import { folded } from '../grid/sheet';
import { FIELDS, type Column, type Field } from './layout';

const ISSUE =
  'issued?|entry|start(ofcover)?|inception|commencement|effective|masuk|awal|terbit|penerbitan|mulai|mli|akad|efektif';
const DATE = 'date|dt|tanggal|tgl';
const AGE = 'age|usia|umur';
const TERM = 'term|period|duration|masa|jangka(waktu)?|tenor';
const PAYING = 'prem(ium)?s?(pay(ing|ment)?)?|pay(ing|ment)?|(pem)?(bayar|byr)(an)?(premi)?|premi';
const CEASE = 'end|cease|cessation|expiry|stop|to|until|akhir|berakhir|selesai|sampai';
const END = 'maturity|expiry|expiration|end|cover(age)?end|jatuhtempo|akhir|berakhir|habis|selesai';

/** A heading's letters, without its fillers, must match one of these whole. The first is the surest, and the third is a guess. */
const NAMES: Record<Field, [sure: string, fair?: string, guess?: string]> = {
  id: [
    'id|(policy|pol|contract|certificate)(id|no|nr|number|num|ref)?|(no|nomor|id|kode)(polis|pol|kontrak|peserta|sertifikat)|polis',
    'ref(erence)?|(model)?point(id)?',
    'no|nomor',
  ],
  plan: [
    'plan(type|name|id)?|jenis(asuransi|produk|plan)?',
    '(nama)?(product|produk|prod|prd)(type|name|id)?|(cover(age)?|insurance|contract)type',
    'type|tipe|asuransi|program',
  ],
  sex: ['sex|gender|(jenis|jns)?kelamin|jk|lp|mf|pw|jenkel|sx'],
  age: [`(${ISSUE})(${AGE})|(${AGE})(saat|waktu)?(${ISSUE})`, AGE, 'x|a[nl]b'],
  birth_date: [`(${DATE})?(birth|born|lahir|lhr)(${DATE}|day)?|dob`],
  current_age: [
    `(current|attained|present|valuation)(${AGE})|(${AGE})(now|current|attained|today|valuation(date)?|(saat)?(ini|valuasi)|sekarang|kini|berjalan|dicapai)`,
  ],
  term: [
    `(cover(age)?|benefit|insurance|contract)?(term|period)|cover(age)?(years|duration)|(masa|jangka(waktu)?|lama)(pertanggungan|asuransi|kontrak)|jangka(waktu)?`,
    'masa|tenor|deferral|n|years',
  ],
  end_date: [`(${END})(${DATE})|(${DATE})(${END})(kontrak|cover|asuransi)?`, 'maturity|expiry|jatuhtempo'],
  end_age: [`(${END})(${AGE})|(${AGE})(${END})(kontrak)?|(${TERM}|cover)?(to|until|sampai|sd|hingga)(${AGE})`],
  remaining_term: [
    `(remaining|outstanding|unexpired|residual|rem|sisa)(${TERM}|years)(asuransi|pertanggungan|kontrak)?|(${TERM}|years)(remaining|left|outstanding|unexpired|to(maturity|run|go|expiry)|tersisa)`,
  ],
  premium_years: [
    'prem(ium)?(paying|payment|pay)?(term|period|years|yrs|duration)|(limited)?pay(ment|ing)?(term|period|years|yrs)|limitedpay|(years|yrs|number|no)(premium|payment)s?|ppt|ppp|(masa|lama|jangka(waktu)?|tahun)((pem)?(bayar|byr)(an)?(premi)?|premi|iuran|setor)|mpp',
    'h|(prem|prm)(trm|term)|pterm|(years|yrs)payable',
  ],
  premium_end_age: [`(${PAYING})(${CEASE})(${AGE})|(${AGE})(${CEASE})(${PAYING})`],
  // It may be the day of the last premium, or the anniversary after it, so it is always asked about.
  premium_end_date: ['(?!)', '(?!)', `(${PAYING})(${CEASE})(${DATE})|(${DATE})(${CEASE})(${PAYING})`],
  benefit: [
    '(death)?benefit(amount)?|(amount)?sum(assured|insured)|face(amount|value)?|(uang|jumlah|nilai)?(santunan|pertanggungan)|manfaat|amount(benefit|insured|assured)|cover(age)?amount',
    '(sa|si|up|jup)(awal)?|b',
    'amount|cover(age)?',
  ],
  issue_date: [
    `(${ISSUE})(${DATE})|(${DATE})(${ISSUE})(asuransi|pertanggungan|kontrak)?|issued|doc|policydate|(tanggal|tgl)polis`,
    'inception|commencement|start|mulai|terbit',
    DATE,
  ],
  duration: [
    '(elapsed)?(duration|dur|durasi)(if|inforce|elapsed)?|(years|months|time)(inforce|elapsed)|lama(berjalan|polis)|(masa|tahun|bulan)berjalan',
    't',
  ],
  issue_year: [`(${ISSUE}|underwriting|uw)(year|yr)|(year|tahun|thn)(${ISSUE})|cohort`],
  count: [
    '(policy|pol)?(count|cnt)|(number|no|num|n|nb)(policies|pols|lives|contracts)|policies|(jumlah|jml|banyak|cacah)(polis|peserta|tertanggung)',
    'pols(if)?(init)?|lives|qty|quantity',
    'jumlah|jml|weight|bobot',
  ],
  status: ['(contract|record)?(status|sts|stat)', 'inforce|active|aktif'],
  mode: [
    '(prem(ium)?|pay(ment)?|billing)?(frequency|freq)|(cara|frekuensi|frek|moda|periode)((pem)?(bayar|byr)(an)?)?(premi)?|premiumsperyear',
    '(prem(ium)?|pay(ment)?|billing)?mode|cb',
  ],
  premium: [
    '(annual(i[sz]ed)?|yearly)(gross|office)?prem(ium)?|(gross)?prem(ium)?(annual|pa|peryear|ayear)|premi(bruto|kotor)?(tahunan|setahun|pertahun|disetahunkan)|ape',
    '(amount|gross|office)?prem(ium|i)?(amount|bruto|kotor)?|prm',
  ],
  instalment: [
    '(modal|instal+ment)(prem(ium)?)?|prem(ium)?(instal+ment|perpayment)|(angsuran|cicilan)(premi)?|premi(berkala|cicilan|angsuran|perbayar)',
  ],
  currency: ['currency|ccy|curr?|matauang|valuta', 'mu'],
  booked: [
    '(booked|held|company|reported|system)(reserve)?|reserve(booked|held)?|cadangan(premi|teknis|dibukukan|tercatat|perusahaan)?',
  ],
};
const PATTERNS = FIELDS.map((field) => ({ field, ranks: NAMES[field].map((names) => new RegExp(`^(?:${names})$`)) }));

const FILLERS =
  /\b(of|the|at|in|dalam|code|kode|kd|basic|dasar|main|utama|original|initial|life assured|(next|last|nearest) birthday)\b|^kd(?=[a-z]{3})/g;
const OWNERS = /\b(policy|polis|pol|tertanggung|ttg|peserta|life|(?<!sum |amount )insured'?s?)\b/g;
const UNIT_WORDS =
  /(?<![a-z])(years?|yrs?|tahun|thn?|months?|mths?|mos?|bulan|bln|days?|hari|thousands?|ribu(an)?|rb|k|millions?|mn|mio|m|juta(an)?|jt|billions?|bn|mil[iy]ar(an)?|lakhs?|lacs?|crores?|cents|pence|rp|idr|usd|eur|gbp|rupiah|000s)(?![a-z])/g;
/** Brackets that hold a legend or a format, such as (M/F), (1=F, 2=M) or (dd/mm/yyyy). */
const LEGEND = /[([][^)\]]*(=|\/|yy)[^)\]]*[)\]]/g;
/** These are about someone or something else. */
const OTHERS =
  /\b(spouse|pasangan|rider|agent?|holder|policyholder|owner|pemegang|pay[eo]r|beneficiary|waris|max|min|reins\w*|reas\w*|retention|ceded|marital|smok\w*|nikah|kawin|pernikahan|perkawinan|rokok|print|cetak|report|laporan|extract|last|next|terakhir)\b/;

export interface Match {
  field: Field;
  /** 0 is sure and 1 fair. From 2 on it is a guess, to be asked about. */
  rank: number;
}

export const wordsIn = (heading: string): string => folded(heading.normalize('NFKC')).replace(/ \(#\d+\)$/, '');

function matchWhole(words: string): Match | undefined {
  const key = words.replace(/[^a-z]/g, '');
  const matches = PATTERNS.map(({ field, ranks }) => ({
    field,
    rank: ranks.findIndex((pattern) => pattern.test(key)),
  }));
  return matches.filter(({ rank }) => rank >= 0).sort((a, b) => a.rank - b.rank)[0];
}

export function matchHeading(heading: string): Match | undefined {
  const all = wordsIn(heading);
  if (all.length > 80 || !/[a-z]/.test(all)) return undefined;
  const words = all.replace(LEGEND, ' ').replace(FILLERS, ' ');
  const tries = [
    all,
    words,
    words.replace(OWNERS, ' '),
    words.replace(UNIT_WORDS, ' '),
    words.replace(OWNERS, ' ').replace(UNIT_WORDS, ' '),
  ];
  const whole = tries.map(matchWhole).find(Boolean);
  if (whole?.field === 'age' && whole.rank > 0 && /birthday/.test(all)) return { field: 'age', rank: 2 };
  // An age on a stated day, such as "Age at 31/12/2025", is no issue age.
  if (whole?.field === 'age' && whole.rank > 0 && /(19|20)\d\d|\d[-/.]\d+[-/.]\d/.test(all))
    return { field: 'current_age', rank: 2 };
  if (whole || OTHERS.test(words)) return whole;
  // Some of its words are unknown, so the longest run of the others can only give a guess.
  const parts = words.match(/[a-z]+/g) ?? [];
  for (let length = parts.length - 1; length > 0; length--)
    for (let from = 0; from + length <= parts.length; from++) {
      const run = parts.slice(from, from + length).join('');
      const part = run.length > 2 ? matchWhole(run) : undefined;
      if (part && part.rank < 2 && part.field !== 'id' && run !== 'years')
        return {
          field:
            part.field === 'age' && part.rank > 0 && /(19|20)\d\d|\bas (at|of)\b/.test(all)
              ? 'current_age'
              : part.field,
          rank: 3,
        };
    }
  return undefined;
}

export function unitIn(text: string): Column['unit'] {
  const words = folded(text);
  if (/(months?|mths?|bulan|bln)\b|\(m\)|\bmos?\b/.test(words)) return 'months';
  if (/\b(days?|hari)\b/.test(words)) return 'days';
  return /\b(years?|yrs?|tahun|thn?)\b/.test(words) ? 'years' : undefined;
}

const SCALES: [RegExp, number][] = [
  [/(?<![a-z])(billions?|bn|mil[iy]ar(an)?)\b/, 1e9],
  [/(?<![a-z])crores?\b/, 1e7],
  [/(?<![a-z])(lakhs?|lacs?)\b/, 1e5],
  [/(?<![a-z]|per )(cents|pence)\b|\bdalam sen\b/, 0.01],
  [/(?<![a-z])(millions?|mn|mio|mm|juta(an)?|jt)\b|(?<![\d.,])(1[.,]?)?000[.,]?000(?![\d.,])/, 1e6],
  [/(?<![a-z])(thousands?|ribu(an)?|rb|k)\b|(?<![\d.,])(1[.,]?)?000(?![\d.,])|rp\.000/, 1e3],
];

/** What some words multiply amounts by. A lone M is a million in English, and a miliar in Indonesian. */
export function scaleIn(text: string): { times: number; sure: boolean } | undefined {
  const words = folded(text);
  const times = SCALES.find(([pattern]) => pattern.test(words))?.[1];
  if (times) return { times, sure: true };
  // American systems count face amounts in units of 1,000.
  if (/\b(face|benefit|coverage|insurance) units\b/.test(words)) return { times: 1e3, sure: false };
  if (!/(?<![a-z/])m(?![a-z/])/.test(words)) return undefined;
  return { times: /\b(rp|up|uang|santunan|premi|dalam)\b/.test(words) ? 1e9 : 1e6, sure: false };
}

/** Headings of things that no valuation uses. */
export const isBystander = (heading: string): boolean =>
  OTHERS.test(wordsIn(heading)) ||
  /\b(names?|nama|branch|cabang|channel|region|wilayah|city|kota|address|alamat|phone|zip|occupation|pekerjaan|no|nomor|row|line|index|notes?|catatan)\b/.test(
    wordsIn(heading),
  );
