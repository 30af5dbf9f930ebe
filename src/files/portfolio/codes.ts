/** What the codes in a column mean. A word says it for sure; an initial or a number is a guess. */
import type { Sex } from '../../engine/scenario';
import { sexIn } from '../grid/sexes';
import { folded } from '../grid/sheet';
import { entryOf, MEANINGS, type Coded } from './layout';

export type Meaning = (typeof MEANINGS)[Coded][number];

export interface Guess {
  meaning?: Meaning;
  sure: boolean;
}

/** `all` are the column's codes, folded, since one code may tell what another means. */
type Reader = (code: string, all: string[]) => Guess;

const INITIALS: Record<string, Sex> = { m: 'male', l: 'male', lk: 'male', f: 'female', w: 'female', pr: 'female' };

const sex: Reader = (code, all) => {
  const meaning = entryOf(INITIALS, code) ?? sexIn(code);
  if (meaning) return { meaning, sure: true };
  if (code === 'p') {
    // P is perempuan beside L, and pria beside W.
    const [male, female] = [/^(l|lk|laki.*|m|male)$/, /^(w|wanita|f|female)$/].map((words) =>
      all.some((each) => words.test(each)),
    );
    return { meaning: female && !male ? 'male' : 'female', sure: male !== female };
  }
  return { meaning: entryOf<Sex>({ 1: 'male', 2: 'female', 0: 'female' }, code), sure: false };
};

type Status = (typeof MEANINGS.status)[number];

const STATUS_WORDS: [Status, RegExp][] = [
  ['paid-up', /paid.?up|bebas premi|^rpu$/],
  [
    'ended',
    /laps|surr?ender|dead|death|died|deceased|claim|klaim|matur|expir|cancel|terminat|void|closed|forfeit|inactive|not (in.?force|active|taken)|batal|tebus|meninggal|wafat|habis|berakhir|jatuh tempo|kadaluw?arsa|(tidak|non|tdk).?(aktif|berlaku)|putus/,
  ],
  ['in-force', /^(in.?force|active|aktif|berlaku|berjalan|live|premium paying)( ?[-(]? ?premium paying\)?)?$/],
];

const statusIn = (code: string): Status | undefined => STATUS_WORDS.find(([, words]) => words.test(code))?.[0];

/** The status that a line such as "LAPSED POLICIES" or "B. Polis aktif" gives to the rows under it. */
export function statusOfSection(line: string): Status | undefined {
  const words = folded(line)
    .replace(/^(\w|[ivx]+)[.)] /, '')
    .replace(/\b(polic(y|ies)|polis|business|contracts?|list of|daftar|status|yang)\b|[:*=()]|^[- ]+|[- ]+$/g, '')
    .trim();
  return words.split(/ +/).length <= 4 && !/\d|total|jumlah|excl|tanpa|termasuk/.test(words)
    ? statusIn(words)
    : undefined;
}

/** Under a heading such as "Lapsed", yes is that status, and no is in force. */
function flagged(code: string, heading: string): Guess | undefined {
  const meaning = statusIn(folded(heading));
  if (!meaning || meaning === 'in-force') return undefined;
  if (/^(y|ya|yes|1|true|x|v)$/.test(code)) return { meaning, sure: false };
  return /^(n|no|t|tidak|0|false|)$/.test(code) ? { meaning: 'in-force', sure: false } : undefined;
}

const status: Reader = (code) => {
  const meaning = statusIn(code);
  if (meaning) return { meaning, sure: !/pending|proses|waiver|reinstat|pulih|\b(no|tanpa|belum)\b/.test(code) };
  if (/^(p|pu|pup|bp)$/.test(code)) return { meaning: 'paid-up', sure: false };
  return { meaning: /^([lskdmctxenb0]|lp|sr|no|false|tidak)$/.test(code) ? 'ended' : 'in-force', sure: false };
};

const MODE_WORDS: [Meaning, RegExp][] = [
  ['single', /single|sekaligus|tunggal|lump/],
  [2, /semi|half|semester|^6 ?(month|bulan)|^2x?$/],
  [4, /quarter|triwulan|kuartal|kwartal|^3 ?(month|bulan)|^4x?$/],
  [1, /annual|year|tahun|^12 ?(month|bulan)|^1x?$/],
  [12, /month|bulan|^12x?$/],
];

const mode: Reader = (code, all) => {
  // Beside 3 or 6, the numbers count the months between premiums.
  if (all.some((each) => /^0?[36]$/.test(each)))
    return { meaning: entryOf<Meaning>({ 0: 'single', 1: 12, 3: 4, 6: 2, 12: 1 }, String(Number(code))), sure: false };
  const meaning = MODE_WORDS.find(([, words]) => words.test(code.replace(/^0(?=\d)/, '')))?.[0];
  if (meaning) return { meaning, sure: true };
  const initials: Record<string, Meaning> = {
    a: 1,
    y: 1,
    t: 1,
    h: 2,
    s: all.includes('h') ? 'single' : 2,
    q: 4,
    k: 4,
    m: 12,
    b: 12,
    x: 'single',
    sp: 'single',
    0: 'single',
  };
  return { meaning: entryOf(initials, code), sure: false };
};

const READERS = { sex, status, mode };

/** A heading such as "Sex (1=F, 2=M)" has the last word. */
export function meaningOf(field: Coded, code: string, all: string[], heading: string): Guess {
  const legend = [...folded(heading).matchAll(/(\w+) ?[=:] ?([a-z][a-z -]*?)(?= ?[,;/)\]]| \w+ ?[=:]|$)/g)];
  const said = legend.find(([, key]) => key === folded(code))?.[2];
  const own = MEANINGS[field].find((meaning) => String(meaning) === code && field !== 'mode');
  if (own) return { meaning: own, sure: true };
  const flag = field === 'status' && !said && flagged(folded(code), heading);
  if (flag) return flag;
  return said
    ? READERS[field](
        said,
        legend.map(([, , word]) => word),
      )
    : READERS[field](folded(code), all.map(folded));
}

export const namesStatus = (code: string): boolean => statusIn(folded(code)) !== undefined;
export const namesMode = (code: string): boolean =>
  code.length < 16 && /^\D+$/.test(code) && mode(folded(code), []).sure;

const SIGNS: [string, RegExp][] = [
  ['IDR', /rp|idr|rupiah/i],
  ['USD', /\$|usd/i],
  ['EUR', /€|eur/i],
  ['GBP', /£/],
];

/** The currency that an amount is written with. */
export const signIn = (text: string): string | undefined => SIGNS.find(([, sign]) => sign.test(text))?.[0];

export const namesCurrency = (code: string): boolean =>
  /^(idr|usd|eur|gbp|sgd|aud|jpy|myr|cny|hkd|chf|cad|rp\.?|rupiah|dollar|us\$|[$€£])$/i.test(code);
