/** What can be wrong or doubtful about a series. To catch another kind of file, add a check here, with its case in the test. */
import { LIMITS } from '../../engine/scenario';
import type { FileNotice } from '../../text/file-notices';
import type { FileCode } from '../../text/file-problems';
import { sexIn } from '../detect/sexes';
import { folded } from '../grid/sheet';
import type { Evidence, Heading } from './evidence';
import { kindOf, namesAge, namesMonths, namesNoMortality, namesSeveralYears } from './headings';
import type { Doubt, TablePick } from './pick';

export interface Finding {
  refusal?: FileCode;
  notice?: FileNotice;
  doubt?: Doubt;
  change?: Partial<TablePick>;
}

export interface Check<Facts> {
  name: string;
  reason: string;
  find: (facts: Facts) => Finding | false | undefined;
}

/** These need only the words, so they run before any cell is read. */
export const HEADING_CHECKS: Check<Heading>[] = [
  {
    name: 'other figures',
    reason: 'Factors, deaths and policy numbers stand beside rates, and look like them.',
    find: ({ kind, series }) =>
      (kind === 'other' || namesNoMortality(series.block.about.get('content type') ?? '')) && {
        refusal: 'notMortality',
      },
  },
  {
    name: 'central rates',
    reason: 'A central rate is near q but is not q. The heading says so, or a title over an unnamed column.',
    find: ({ kind, titles }) =>
      (kind ? kind === 'm' : titles.some((title) => kindOf([title]) === 'm')) && { refusal: 'centralRates' },
  },
  {
    name: 'monthly heading',
    reason: 'A monthly rate would be a twelfth of the right one.',
    find: ({ words }) => words.some(namesMonths) && { refusal: 'monthlyRates' },
  },
];

const isAgeless = ({ pick }: Evidence): boolean => pick.source.parts[0].ageColumn === null;

const FIRST_AGE = new RegExp(
  String.raw`(?:\b(?:from|start(?:ing)?(?: at)?|first|issue|entry|mulai|dari) (?:age|usia|umur)|\bage at (?:issue|entry)|\b(?:usia|umur) (?:awal|mulai|masuk)|\bx ?=)(?: \(x\))?\W{0,3}(\d\d?)\b|[qpl]\W{0,2}(\d\d?)\]? ?\+ ?[tkn]\b`,
  'i',
);

/** The age at which the words over a series say that it starts. */
function saidAge({ titles, words, series }: Evidence): number | undefined {
  const said = FIRST_AGE.exec(folded([...titles, ...[...series.block.about].flat(), ...words].join(' ')));
  return said ? Number(said[1] ?? said[2]) : undefined;
}

export const CHECKS: Check<Evidence>[] = [
  {
    name: 'kind of exposure',
    reason: 'A central exposure is smaller than the initial one by half of the deaths.',
    find: ({ series: { source, exposureIs } }) =>
      source.parts[0].over && {
        change: { per: 1, measure: 'q', exposureIs },
        doubt: exposureIs ? undefined : 'exposure',
      },
  },
  {
    name: 'several years at every age',
    reason: 'Five-year probabilities at single ages overlap, and cannot be split.',
    find: ({ wide, words }) =>
      !wide &&
      words.some((word) => /\d|five|ten/i.test(word) && namesSeveralYears(word)) && { refusal: 'severalYears' },
  },
  {
    name: 'unstated unit',
    reason: 'Only the size of the rates says that they are per 100 or 1,000.',
    find: ({ pick: { per, source }, unit }) =>
      !source.parts[0].over && per !== 1 && per !== unit && { notice: { code: 'guessed-unit', per }, doubt: 'per' },
  },
  {
    name: 'monthly title',
    reason: 'A title may mention months over yearly rates. They must then be plainly yearly, in the stated unit.',
    find: ({ titles, mortal, pick, unit = 1 }) =>
      titles.some(namesMonths) &&
      !(mortal && mortal.level > 0.3 && (pick.measure === 'l' || pick.per === unit)) && { refusal: 'monthlyRates' },
  },
  {
    name: 'survival from the first age',
    reason: 'A "survival probability" that only falls from certainty is lx, not px.',
    find: ({ cumulative }) => cumulative && { notice: { code: 'cumulative' } },
  },
  {
    name: 'years lived',
    reason: 'Lx beside Tx, or with no round figure at birth, is half a year older than lx.',
    find: ({ words, series, rows }) =>
      words.some((word) => /^n?Lx$/.test(word)) &&
      ([...series.block.headings.values()].flat().includes('Tx') ||
        (rows[0]?.age === 0 && !/^10*$/.test(String(rows[0].value)))) && { notice: { code: 'years-lived' } },
  },
  {
    name: 'suspect title',
    reason: 'Premium rates and improvement factors rise or fall with age too.',
    find: ({ kind, titles, mortal }: Evidence): Finding | false => {
      const title =
        !kind && titles.find((each) => namesNoMortality(each) || /premi(um)?s?\b|\btarif/.test(folded(each)));
      if (!title) return false;
      return mortal ? { notice: { code: 'suspect-title', title: title.slice(0, 80) } } : { refusal: 'notMortality' };
    },
  },
  {
    name: 'unstated span',
    reason: 'A rate at every fifth age may be for one year or for five.',
    find: ({ sampled, pick }) => sampled && pick.measure !== 'l' && !pick.source.parts[0].over && { doubt: 'span' },
  },
  {
    name: 'midpoints',
    reason: 'Ages 2, 7, 12 beside five-year probabilities are the middles of the bands 0-4, 5-9, 10-14.',
    find: ({ sampled, wide, rows, pick }) =>
      wide &&
      pick.measure !== 'l' &&
      rows.filter(({ age }) => age % 5 === 2).length >= Math.max(3, rows.length - 3) &&
      (!sampled || !pick.oneYear) && { doubt: 'midpoints', change: { midpoints: true } },
  },
  {
    name: 'first age in words',
    reason: 'With no column of ages, a title may say where they start.',
    find: (facts) =>
      isAgeless(facts) && { doubt: 'firstAge', change: { ageShift: saidAge(facts) ?? facts.pick.ageShift } },
  },
  {
    name: 'years from an issue age',
    reason:
      'A column that counts from 0 or 1 under "Issue age 25", or beside q(20+t), holds policy years and not ages.',
    find: (facts: Evidence): Finding | false => {
      const { source } = facts.pick;
      const [part, ...more] = source.parts;
      const heading = facts.series.block.headings.get(part.ageColumn ?? -1)?.at(-1);
      const ageShift = saidAge(facts);
      const counts = facts.rows[0]?.age <= 1 && facts.rows.length === part.rows.length && !facts.wide;
      if (!heading || namesAge(heading) || !counts || more.length > 0 || (ageShift ?? 0) <= 1) return false;
      return { doubt: 'firstAge', change: { ageShift, source: { ...source, parts: [{ ...part, ageColumn: null }] } } };
    },
  },
  {
    name: 'nameless and ageless',
    reason: 'With no ages to lean on, a column must be named, or be plainly a mortality curve.',
    find: (facts) =>
      isAgeless(facts) &&
      !facts.kind &&
      !(facts.mortal && facts.mortal.slope > 0.05 && facts.rows.length <= LIMITS.age + 1) && { refusal: 'noTable' },
  },
  {
    name: 'no sign of mortality',
    reason: 'Any two columns of numbers are not a table.',
    find: ({ mortal, kind, series, words, shaped }) =>
      !(mortal || kind || series.agesNamed || words.some(sexIn) || (!shaped && words.join('') === '')) && {
        refusal: 'noTable',
      },
  },
];
