/** What the words above a column say about it. Words come from the lexicon, and only actuarial notation is matched here. */
import type { CellMeaning } from '../../text/cell-lexicon';
import { isWordFor, saysWord, wordsFor } from '../detect/cell-words';
import { folded } from '../grid/sheet';

/** Death probability, survival probability, survivors, central rate. */
export type Measure = 'q' | 'p' | 'l' | 'm';
export type Kind = Measure | 'other';

type Test = (text: string) => boolean;

function matches(pattern: RegExp): Test {
  return (text) => pattern.test(folded(text));
}

/** Such as qx, nqx or q[x]. */
const hasSymbol = (letters: string): Test =>
  matches(new RegExp(String.raw`(?<![a-z])n?(?:${letters}) ?[([{]*[xy][mf]?(?![a-z])`));
const anyOf =
  (...tests: Test[]): Test =>
  (text) =>
    tests.some((test) => test(text));
const isOnly = (...meanings: CellMeaning[]): Test => {
  const test = isWordFor(...meanings);
  return (text) => test(folded(text));
};

/** The mortality of disabled lives is mortality all the same. */
const namesDisablement = matches(/disab(ility|lement)(?!.*(mortal|retire|annuit|pension))/);
export const namesNoMortality = anyOf(saysWord('notMortality'), namesDisablement);
export const namesCounter = isOnly('counter');

/** The first that fits decides. */
const KINDS: [Kind, ...Test[]][] = [
  ['other', namesNoMortality, saysWord('otherFigure', 'cumulativeDeaths'), isOnly('otherDecrement')],
  ['other', matches(/^(no|nr|nomor|id|[vdei]|#)\.?$/)],
  ['q', hasSymbol('q'), matches(/(?<![a-z])q[mf]?(?![a-z])/)],
  ['m', hasSymbol('m|mu|μ'), saysWord('centralRate'), matches(/death rates \((period|cohort)|^(mu|μ)$/)],
  ['p', hasSymbol('p')],
  ['l', matches(/^s0? ?\(x\)$|survival function/)],
  ['other', hasSymbol('[dtenacsrv]'), saysWord('yearsLived')],
  ['l', hasSymbol('l')],
  ['p', saysWord('survivalChance')],
  ['q', saysWord('deathChance', 'deathRate'), matches(/(deaths|kematian) per 1(00?)?[ .,]?000/)],
  ['l', saysWord('survivors')],
  ['other', saysWord('deathCount'), matches(/^population$/)],
];

/** The nearest heading that names a kind decides: "qx" under "Projected table" is q, and "Male" under "Improvement" is not. */
export function kindOf(headings: string[]): Kind | undefined {
  for (const heading of headings.toReversed()) {
    const found = KINDS.find(([, ...tests]) => tests.some((test) => test(heading)));
    if (found) return found[0];
  }
  return undefined;
}

const PER = String.raw`(?:per|pour|por|pro|je|par|x|×|\*|/) ?`;
const UNITS: [number, RegExp][] = [
  [
    100_000,
    new RegExp(String.raw`${PER}(?:100[ .,]?000|10\^5)(?![\d.,]*\d)|(?<![\d.,])(?:100[ .,]?000|10\^5) ?[*×·x]? ?q`),
  ],
  [10_000, new RegExp(String.raw`${PER}10[ .,]?000(?![\d.,]*\d)`)],
  [
    1000,
    new RegExp(
      String.raw`‰|0/00|p(?:er|or|ro|our) ?mil(?:le)?\b|per ?(?:thousand|seribu)|${PER}1[ .,]?000(?![\d.,]*\d)|(?<![\d.,])1[ .,]?000 ?[*×·x]? ?q`,
    ),
  ],
  [100, /(?<![\d.,] ?)%|per ?cent|persen|prozent|pourcent|por ?ciento|per 100(?![\d.,]*\d)/],
];

/** The number of lives that the rates are stated per, if the text says. */
export const unitOf = (text: string): number | undefined =>
  UNITS.find(([, pattern]) => pattern.test(folded(text)))?.[0];

const saysAge = anyOf(saysWord('age'), matches(/^[([]?x[)\]]?$|row\\column/));
const isByAge = anyOf(saysWord('byAge'), matches(/[xy] ?\+/));
export const namesAge: Test = (heading) => heading.length <= 40 && saysAge(heading) && !isByAge(heading);

const saysDeaths = saysWord('actualDeaths');
const saysExpected = saysWord('expected');
export const namesDeaths: Test = (heading) => saysDeaths(heading) && !saysExpected(heading);
export const namesExposure = saysWord('exposure');
export const namesInitialExposure = saysWord('initialExposure');
export const namesCentralExposure = saysWord('centralExposure');
export const namesDuration = matches(new RegExp(`^(${wordsFor('selectYear')})\\b`));
export const namesAttainedAge = matches(/^(age )?\(?x ?\+ ?\d+\)?$|attained|dicapai/);
export const namesMonths = anyOf(saysWord('partOfYear'), matches(/1\/12/));
export const namesSeveralYears = matches(
  /(?<![\d.,a-z^])(n|[2-9]|10) ?q ?\(?x|(5|five|ten|10)[- ](year|tahun)|x ?\+ ?(n|5)\b.*\bq/,
);
export const namesOneYear = anyOf(saysWord('oneYear'), matches(/(?<![\d.,])1 ?qx/));
export const namesUltimate = matches(/\bult|^[a-z ]*\d+ ?\+$|(>=|≥) ?\d/);

const saysRate = anyOf(saysWord('deathRate'), matches(/deaths per/));
const hasQ = matches(/(?<![a-z])n?q ?\(?x?(?![a-z])/);
/** A "rate" may be q or a central rate, so a column that is called a probability comes before it. */
export const namesLooseRate: Test = (heading) => saysRate(heading) && !hasQ(heading);

/** The select year of a heading such as "3", "Duration 3", "q[x]+2" or "q[x-2]+2", as the file counts it. */
export function durationOf(heading: string): number | undefined {
  const text = folded(heading).replace(/[ {}()]/g, '');
  const match =
    /^(?:dur(?:ation|asi)?|(?:policy|select)?year|yr|tahun(?:polis|seleksi)?(?:ke-?)?|jahr|annee|ano|t=?|d)?(\d{1,2})(?:\.0+)?$|^(?:1000)?[ql]?\[x(?:[-−–]\d+)?\](?:\+(\d+))?$/.exec(
      text,
    );
  return match ? Number(match[1] ?? match[2] ?? 0) : undefined;
}
