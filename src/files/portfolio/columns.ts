/** The columns of a list of policies, and the words in them, in both languages. */
import type { PlanId, Sex } from '../../engine/scenario';
import { sexIn } from '../grid/sexes';
import { folded, textOf, type Cell } from '../grid/sheet';

export const COLUMNS = [
  'id',
  'plan',
  'sex',
  'age',
  'term',
  'premium_years',
  'benefit',
  'duration',
  'issue_date',
] as const;
export type Column = (typeof COLUMNS)[number];
/** Where each column is in a row. */
export type Mapping = Partial<Record<Column, number>>;

/** Matched against a whole heading, without its spaces, punctuation or a unit in brackets. The first name is the surest. */
const NAMES: Record<Column, string[]> = {
  id: ['id', 'policy(id|no|number|num)?|(no|nomor|id|kode)polis|polis', 'contract(id|no)?|ref(erence)?', 'no|nomor'],
  plan: [
    'plan',
    'plan(type|name|code)|product(type)?|produk|jenis(asuransi|polis|produk)?|policytype',
    'type|tipe|asuransi|program',
  ],
  sex: ['sex', 'gender|jeniskelamin|kelamin|jk|lp|mf'],
  age: ['(issue|entry)age|ageat(issue|entry)|(usia|umur)(masuk|awal|saatmasuk)', 'age|usia|umur|x'],
  term: [
    'term',
    '(policy|cover|coverage|benefit)(term|period|years)|termyears|jangka(waktu)?|masa(pertanggungan|asuransi|kontrak)',
    'n|tenor|deferral',
  ],
  premium_years: [
    'premiumyears',
    'prem(ium)?(paying|payment|pay)?(term|period|years|yrs|duration)|(limited)?pay(ment|ing)?(term|period|years|yrs)|limitedpay|(years|yrs|number|no)of(premium|payment)s?|ppt|(masa|lama|jangka|tahun)((pem)?bayar(an)?(premi)?|premi)|mpp',
    'h',
  ],
  benefit: [
    'benefit',
    'sum(assured|insured)|face(amount|value)?|benefitamount|(uang)?(santunan|pertanggungan)|manfaat',
    'sa|up|amount|b',
  ],
  duration: [
    'duration',
    'durasi|durationyears|yearsinforce|(policy)?duration|lama(berjalan|polis)|(masa|tahun)berjalan',
    't',
  ],
  issue_date: [
    'issuedate',
    'dateofissue|issued|(start|inception|effective|commencement|policy)date|(tanggal|tgl)(terbit|mulai|polis|masuk|efektif|penerbitan)(polis)?',
    'date|tanggal',
  ],
};

export function matchColumns(header: Cell[]): Mapping {
  const keys = header.map((cell) =>
    folded(textOf(cell).normalize('NFKC')).replace(
      /\(.*\)|\[.*\]|(?<=. )(in |dalam )?(months|bulan|thousands|ribu|millions|juta|rp|idr|usd)\b|[^a-z]/g,
      '',
    ),
  );
  const mapping: Mapping = {};
  for (const column of COLUMNS) {
    const found = NAMES[column]
      .map((names) => keys.findIndex((key) => new RegExp(`^(?:${names})$`).test(key)))
      .find((index) => index >= 0);
    if (found !== undefined) mapping[column] = found;
  }
  return mapping;
}

export function missingColumns(mapping: Mapping): string[] {
  const missing: string[] = (['plan', 'age', 'benefit'] as const).filter((column) => mapping[column] === undefined);
  return mapping.duration === undefined && mapping.issue_date === undefined
    ? [...missing, 'duration / issue_date']
    : missing;
}

const PLAN_WORDS: [PlanId, RegExp][] = [
  ['pure-endowment', /^(pureendowment|(dwiguna|endowmen|endowment)murni|pe)$/],
  ['deferred-annuity', /^((deferred)?(life)?annuity|anuitas(hidup)?(ditunda|tertunda|tunda)?|da)$/],
  ['endowment', /^(endowment?|dwiguna|endow|end)$/],
  ['whole-life', /^(whole(of)?life|seumurhidup|wl|wol)$/],
  ['term', /^(term(life)?|berjangka|ekawarsa|temporary)$/],
];

export function planIn(text: string): PlanId | undefined {
  const key = folded(text).replace(/\b(asuransi|jiwa|insurance|assurance|plan)\b|[^a-z]/g, '');
  return PLAN_WORDS.find(([, pattern]) => pattern.test(key))?.[0];
}

/** P is perempuan, unless the file also has W for wanita: then it is pria. */
export function sexOfCell(text: string, hasW: boolean): Sex | undefined {
  const initials: Record<string, Sex> = {
    m: 'male',
    l: 'male',
    lk: 'male',
    f: 'female',
    w: 'female',
    pr: 'female',
    p: hasW ? 'male' : 'female',
  };
  const key = folded(text);
  return Object.hasOwn(initials, key) ? initials[key] : sexIn(text);
}
