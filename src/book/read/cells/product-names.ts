/** A product proposed from its name, where the name says enough: ENDW, WL, Term20, Dwiguna 20. */
import type { PlanId, Policy } from '../../../engine/scenario';
import { saysWord, wholeWords } from '../../../files/detect/cell-words';
import { folded } from '../../../files/grid/sheet';

interface Kind {
  policy: Partial<Policy> & { plan: PlanId };
  name?: RegExp;
  /** Its codes, and the letter that stands for it before a number, as in E20. */
  code?: RegExp;
  letter?: string;
}

const KINDS: Kind[] = [
  { policy: { plan: 'term', byYear: { death: { loanRate: 0.1, monthly: true } } }, code: wholeWords('creditLife') },
  { policy: { plan: 'term', refund: { atTerm: 1 } }, code: wholeWords('returnOfPremium') },
  { policy: { plan: 'pure-endowment' }, name: wholeWords('pureEndowment') },
  { policy: { plan: 'deferred-annuity' }, name: wholeWords('deferredAnnuity') },
  // An annuity that is not called deferred is in payment from issue, unless a row gives it a term.
  { policy: { plan: 'deferred-annuity', term: 0 }, name: wholeWords('annuity') },
  { policy: { plan: 'endowment' }, name: wholeWords('endowment'), code: wholeWords('endowmentCode'), letter: 'e' },
  { policy: { plan: 'whole-life' }, name: wholeWords('wholeLife'), code: wholeWords('wholeLifeCode') },
  { policy: { plan: 'term' }, name: wholeWords('termCover'), code: wholeWords('termCode'), letter: 't' },
];

const isOtherProduct = saysWord('otherProduct');
const FILLERS = wholeWords('besideProduct');

export interface NamedProduct {
  policy: Partial<Policy> & { plan: PlanId };
  /** The name holds nothing else. */
  sure: boolean;
}

export function productNamed(code: string): NamedProduct | undefined {
  const words = folded(code.slice(0, 100))
    .replace(/[^a-z\d]+|(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])/g, ' ')
    .trim();
  const has = (pattern?: RegExp): boolean => pattern !== undefined && words.search(pattern) >= 0;
  const initial = /^([a-z]) \d/.exec(words)?.[1] ?? '';
  const kind = KINDS.find(({ name, code: short, letter }) => has(name) || has(short) || letter === initial);
  if (!kind || isOtherProduct(words)) return undefined;
  const { policy, name } = kind;
  const paying = /\b(\d\d?) (pay|p|x|kali)\b|\b(?:pay|bayar) (\d\d?)\b/.exec(words);
  const rest = words
    .replace(paying?.[0] ?? '', '')
    .replace(name ?? '', '')
    .replace(FILLERS, '')
    .trim();
  const numbers = (rest.match(/\d+/g) ?? []).map(Number);
  // A larger number is more likely an age or a year of launch.
  const years =
    numbers.length === 1 && numbers[0] >= 1 && numbers[0] <= 50 && !/\b(0\d|age|usia|to)\b/.test(rest)
      ? numbers[0]
      : undefined;
  const forLife = policy.plan === 'whole-life';
  const premiumYears = paying
    ? Number(paying[1] ?? paying[3])
    : /\b(sp|single|sekaligus)\b/.test(rest)
      ? 1
      : forLife
        ? years
        : undefined;
  return {
    policy: { ...policy, ...(years && !forLife && { term: years }), ...(premiumYears && { premiumYears }) },
    sure: has(name) && (rest === '' || (rest === String(years) && !forLife)),
  };
}
