/** What the codes in a column mean. A word says it for sure; an initial or a number is a guess. */
import type { Sex } from '../../../engine/scenario';
import { hasWordFor, isWordFor } from '../../../files/detect/cell-words';
import { sexIn } from '../../../files/detect/sexes';
import { folded } from '../../../files/grid/sheet';
import { entryOf, MEANINGS, type Coded } from '../layout/layout';
import { flagged, guessStatus } from './statuses';

export type Meaning = (typeof MEANINGS)[Coded][number];

export interface Guess {
  meaning?: Meaning;
  sure: boolean;
}

/** `all` are the column's codes, folded, since one code may tell what another means. */
type Reader = (code: string, all: string[]) => Guess;

const INITIALS: Record<string, Sex> = { m: 'male', l: 'male', lk: 'male', f: 'female', w: 'female', pr: 'female' };

const sexNamed = (code: string): Sex | undefined => entryOf(INITIALS, code) ?? sexIn(code);

const sex: Reader = (code, all) => {
  const meaning = sexNamed(code);
  if (meaning) {
    // Beside an unknown code alone, an initial may be another language's: M is mujer beside H.
    const others = all.filter((each) => each !== '' && sexNamed(each) !== meaning);
    const isForeign = code.length === 1 && others.length > 0 && !others.some((each) => each === 'p' || sexNamed(each));
    return { meaning, sure: !isForeign };
  }
  if (code === 'p') {
    // P is perempuan beside L, and pria beside W.
    const [male, female] = [/^(l|lk|laki.*|m|male)$/, /^(w|wanita|f|female)$/].map((words) =>
      all.some((each) => words.test(each)),
    );
    return { meaning: female && !male ? 'male' : 'female', sure: male !== female };
  }
  return { meaning: entryOf<Sex>({ 1: 'male', 2: 'female', 0: 'female' }, code), sure: false };
};

/** Each mode's words, and the ways to give it in numbers. */
const MODES: [Meaning, (code: string) => boolean, RegExp?][] = [
  ['single', hasWordFor('single')],
  [2, hasWordFor('halfYearly'), /^6 ?(month|bulan)|^2x?$/],
  [4, hasWordFor('quarterly'), /^3 ?(month|bulan)|^4x?$/],
  [1, hasWordFor('yearly'), /^12 ?(month|bulan)|^1x?$/],
  [12, hasWordFor('monthly'), /^12x?$/],
];
export const isSingle = isWordFor('single');
const isRegular = isWordFor('regular');

const mode: Reader = (code, all) => {
  // Beside 3 or 6, the numbers count the months between premiums.
  if (all.some((each) => /^0?[36]$/.test(each)))
    return { meaning: entryOf<Meaning>({ 0: 'single', 1: 12, 3: 4, 6: 2, 12: 1 }, String(Number(code))), sure: false };
  const meaning = MODES.find(
    ([, isNamed, numbers]) => isNamed(code) || numbers?.test(code.replace(/^0(?=\d)/, '')),
  )?.[0];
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
  return { meaning: isRegular(code) ? 1 : entryOf(initials, code), sure: false };
};

/** An exit that no word names is proposed by the letters that systems use for it. */
const CAUSES = [
  { cause: 'surrender', isNamed: hasWordFor('surrender'), letters: ['s', 'sr', 'su', 'sur'] },
  { cause: 'death', isNamed: hasWordFor('death'), letters: ['d', 'dt', 'dth', 'md'] },
  { cause: 'lapse', isNamed: hasWordFor('lapse'), letters: ['l', 'lp', 'la', 'lps'] },
  { cause: 'maturity', isNamed: hasWordFor('maturity'), letters: ['m', 'mt', 'mat', 'hk', 'jt'] },
] as const;

const guessCause: Reader = (code) => {
  const named = CAUSES.find(({ isNamed }) => isNamed(code));
  const lettered = CAUSES.find(({ letters }) => letters.some((each) => each === code));
  return { meaning: (named ?? lettered)?.cause ?? 'other', sure: named !== undefined };
};

const READERS = { sex, status: guessStatus, mode, exit_cause: guessCause };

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

/** Codes that tell single premiums from regular ones, and no more. */
export const namePremiumKinds = (codes: string[]): boolean =>
  codes.some(isSingle) && codes.every((code) => isSingle(code) || isRegular(code));

export const namesMode = (code: string): boolean =>
  code.length < 16 && /^\D+$/.test(code) && mode(folded(code), []).sure;

const SIGNS: [string, RegExp][] = [
  ['IDR', /rp|idr|rupiah/i],
  ['USD', /\$|usd/i],
  ['EUR', /€|eur/i],
  ['GBP', /£/],
  ['MYR', /^rm/i],
  ['INR', /^rs|₹/i],
];

/** The currency that an amount is written with. */
export const signIn = (text: string): string | undefined => SIGNS.find(([, sign]) => sign.test(text))?.[0];
