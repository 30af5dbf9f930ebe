/** A few facts that follow from the figures, for the student to discuss. */
import { withoutDependence, type Model } from '../../../engine/model';
import type { Details } from '../../../engine/problem';
import { resultOf, type MethodId } from '../../../engine/valuation';
import { writeList } from '../../../text/read-list';
import { nameOfStep } from '../../../working/names';
import { note, paragraph } from '../blocks';
import { Chapter, type Part } from './chapter';

/** Years as runs, such as "1–19, 22". */
const spanOf = (years: number[], { say }: Chapter): string =>
  writeList(years).replace(/(\d+)-(\d+)/g, (_, from: string, to: string) => say('run', { from, to }));

function compared(chapter: Chapter, one: MethodId, other: MethodId): string[] {
  const { contract, valuation, say, term, show } = chapter;
  const [ours, theirs] = [one, other].map((id) => resultOf(valuation, id).reserves);
  const excess = ours.map((reserve, t) =>
    Math.abs(reserve - theirs[t]) > 1e-10 * contract.benefit ? reserve - theirs[t] : 0,
  );
  const last = excess.findLastIndex(Boolean);
  const names = { one: term(one), other: term(other) };
  if (last < 0) return [say('alwaysEqual', names)];
  const larger = [1, -1].flatMap((side) => {
    const years = excess.flatMap((amount, t) => (side * amount > 0 ? t : []));
    const most = Math.max(...excess.map((amount) => side * amount));
    const [high, low] = side > 0 ? [names.one, names.other] : [names.other, names.one];
    return years.length > 0
      ? say('larger', {
          high,
          low,
          years: spanOf(years, chapter),
          count: years.length,
          most: show(most),
          year: excess.indexOf(side * most),
        })
      : [];
  });
  return [
    ...larger,
    ...(last + 1 < ours.length ? [say('meet', { ...names, year: last + 1, amount: show(ours[last + 1]) })] : []),
  ];
}

function acrossCases(chapter: Chapter, figure: string, of: (model: Model) => number | undefined): string[] {
  const { cases, say, write } = chapter;
  const known = chapter
    .ofCases(of)
    .flatMap((value, place) => (value === undefined ? [] : { value, name: cases[place].name }));
  if (known.length < 2) return [];
  const sorted = known.toSorted((a, b) => a.value - b.value);
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  if (write(low.value) === write(high.value)) return [say('sameInCases', { figure, amount: write(low.value) })];
  const ways = new Set(known.slice(1).map(({ value }, place) => Math.sign(value - known[place].value)));
  const trend = known.length > 2 && ways.size === 1 ? [say(ways.has(1) ? 'rises' : 'falls')] : [];
  return [
    say('range', { figure, low: write(low.value), lowCase: low.name, high: write(high.value), highCase: high.name }),
    ...trend,
  ];
}

/** How the net level reserve runs: to the maturity amount, to a peak, or below zero. */
function courseOfReserve({ contract, valuation, say, show }: Chapter): string[] {
  const level = valuation.methods['net-level'].reserves;
  const [most, least] = [Math.max(...level), Math.min(...level)];
  const shows = (amount: number): boolean => /[1-9]/.test(show(amount));
  const at = (amount: number): Details => ({ year: level.indexOf(amount), amount: show(amount) });
  const ends = contract.paid.maturity > 0 && level.indexOf(most) === contract.lastYear;
  const sentences = [
    ...(shows(most) ? [say(ends ? 'reachesMaturity' : 'peaks', at(most))] : []),
    ...(least < 0 && shows(least) ? [say('negative', at(least))] : []),
  ];
  return sentences.length > 0 ? sentences : [say('noReserve')];
}

function againstNetLevel(chapter: Chapter, id: MethodId): string[] {
  const { rule } = resultOf(chapter.valuation, id);
  const fellBack = rule === 'fpt' && id !== 'fpt' ? [chapter.say('fellBack', { method: chapter.term(id) })] : [];
  return [...fellBack, ...compared(chapter, 'net-level', id)];
}

function ofCashValues({ valuation, say, show }: Chapter, year: number): string[] {
  const at = valuation.nonforfeiture?.years.at(year);
  return at
    ? [
        say('cashFinding', {
          year,
          cash: show(at.cashValue),
          reserve: show(valuation.methods['net-level'].reserves[year]),
        }),
      ]
    : [];
}

function ofDependence({ model, say, show }: Chapter): string[] {
  const independent = withoutDependence(model)?.contract.netPremium;
  return independent === undefined
    ? []
    : [say('aboutDependence', { premium: show(model.valuation.netPremium), independent: show(independent) })];
}

function ofExpenses({ valuation: { gross, netPremium }, say, show }: Chapter): string[] {
  return gross ? [say('loading', { gross: show(gross.premium), loading: show(gross.premium - netPremium) })] : [];
}

export function findingsOf(chapter: Chapter): string[] {
  const { model, say, term, methods } = chapter;
  const isSingle = model.contract.premiumYears === 1;
  const modified = isSingle ? [] : chapter.modified;
  const year = chapter.years.findLast((each) => each > 0) ?? 1;
  const pairs = modified.flatMap((one, place) => modified.slice(place + 1).map((other) => [one, other] as const));
  return [
    courseOfReserve(chapter),
    isSingle && chapter.modified.length > 0 ? [say('singlePremium')] : [],
    ...modified.map((id) => againstNetLevel(chapter, id)),
    ...pairs.slice(0, 3).map(([one, other]) => compared(chapter, one, other)),
    ofExpenses(chapter),
    ofCashValues(chapter, year),
    ofDependence(chapter),
    acrossCases(chapter, term('netPremium'), ({ valuation: own }) => own.netPremium),
    ...methods.map((id) =>
      acrossCases(
        chapter,
        nameOfStep({ name: 'reserve', details: { method: id, t: year } }, chapter.language),
        ({ valuation: own }) => own.methods[id]?.reserves[year],
      ),
    ),
  ]
    .map((sentences) => sentences.join(' '))
    .filter(Boolean);
}

export const findingsSection = (chapter: Chapter): Part[] => [
  note(chapter.say('aboutFindings')),
  ...findingsOf(chapter).map((finding) => paragraph(finding)),
];
