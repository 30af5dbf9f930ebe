/** A product proposed from its name, where the name says enough: ENDW, WL, Term20, Dwiguna 20. */
import type { PlanId, Policy } from '../../../engine/scenario';
import { folded } from '../../../files/grid/sheet';

const KINDS: [Partial<Policy> & { plan: PlanId }, sure: RegExp | undefined, guess?: RegExp][] = [
  [
    { plan: 'term', byYear: { death: { loanRate: 0.1, monthly: true } } },
    undefined,
    /\b(decreasing|credit|mortgage|menurun|kredit|krd|ajk|kpr|dta)\b/,
  ],
  [{ plan: 'term', refund: { atTerm: 1 } }, undefined, /\b(rop|return of premium|pengembalian premi)\b/],
  [{ plan: 'pure-endowment' }, /\b(pure ?endow(ment)?|(dwiguna|endowment?) ?murni|pe)\b/],
  [{ plan: 'deferred-annuity' }, /\b((deferred ?)?(life ?)?annuity|anuitas( hidup)?( ditunda| tertunda| tunda)?|da)\b/],
  [{ plan: 'endowment' }, /\b(endowment?|dwi ?guna|endow|endw|endo?)\b/, /\b(dwg|dw|edw)\b|^e \d/],
  [{ plan: 'whole-life' }, /\b(whole( ?(of ?)?life)?|seumur ?hidup|wl|wol)\b/, /\b(shd|sh|life pay|pay life)\b/],
  [{ plan: 'term' }, /\b(term( ?life)?|berjangka|ekawarsa|temporary)\b/, /\b(trm|bjk|tl|lta)\b|^t \d/],
];

/** These need a schedule that no name gives, or are beyond the engine. */
const BEYOND =
  /\b(unit|link(ed)?|ul|universal|variable|increasing|education|pendidikan|beasiswa|rider|health|accident)\b/;
const FILLERS = /\b(asuransi|jiwa|insurance|assurance|plan|policy|level|years?|yrs?|y|tahun|thn?)\b/g;

export interface NamedProduct {
  policy: Partial<Policy> & { plan: PlanId };
  /** The name holds nothing else. */
  sure: boolean;
}

export function productNamed(code: string): NamedProduct | undefined {
  const words = folded(code.slice(0, 100))
    .replace(/[^a-z\d]+|(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])/g, ' ')
    .trim();
  const kind = KINDS.find(([, sure, guess]) => sure?.test(words) || guess?.test(words));
  if (!kind || BEYOND.test(words)) return undefined;
  const [policy, name] = kind;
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
    sure: Boolean(name?.test(words)) && (rest === '' || (rest === String(years) && !forLife)),
  };
}
