/** Puts select years and their ultimate rates together as one table. */
import { sexIn } from '../detect/sexes';
import { folded, isBlank, type Sheet } from '../grid/sheet';
import type { Guess } from './guess';
import { entriesOf } from './pick';

const firstFilledAge = (sheets: Sheet[], { pick: { source } }: Guess): number =>
  entriesOf(sheets[source.sheet], source, undefined).find(({ cell }) => !isBlank(cell))?.age?.age ?? NaN;

function ageHeading({ series: { block, source } }: Guess): string {
  return folded((block.headings.get(source.parts[0].ageColumn ?? -1) ?? []).join(' '));
}

/** Only words can show that a row is an issue age. */
const runsByIssueAge = (first: Guess): boolean =>
  /issue|entry|select|masuk|\[x\]|row\\column|eintritt/.test(ageHeading(first)) ||
  first.series.block.titles.some((title) =>
    /(issue|entry) age|age at (issue|entry|selection)|usia masuk/.test(folded(title)),
  ) ||
  /\[x\]/.test(first.series.selectHeading ?? '');
/** British tables run by attained age: their headings say q[x−1]+1, or each select year starts a row later than the one before. */
function runsByAttainedAge(sheets: Sheet[], years: Guess[]): boolean {
  const notation = [...years.map(({ series }) => series.selectHeading ?? ''), ...years[0].series.block.titles];
  if (notation.some((words) => /\[x ?[-−–]/.test(words))) return true;
  if (/attained|dicapai/.test(ageHeading(years[0]))) return true;
  return (
    years.length > 1 &&
    firstFilledAge(sheets, years[1]) === firstFilledAge(sheets, years[0]) + 1 &&
    years[1].pick.source.parts[0].rows === years[0].pick.source.parts[0].rows
  );
}

function sexOf(sheets: Sheet[], { series, pick }: Guess): string | undefined {
  return [sheets[pick.source.sheet].name, ...series.block.titles, ...series.words].map(sexIn).findLast(Boolean);
}

export function joinSelectTables(sheets: Sheet[], guesses: Guess[]): Guess[] {
  const families = new Map<Guess['series']['block'], Map<string, Guess[]>>();
  for (const guess of guesses.filter(({ series }) => series.selectYear !== undefined)) {
    const inBlock = families.get(guess.series.block) ?? new Map<string, Guess[]>();
    families.set(guess.series.block, inBlock);
    const key = guess.series.words.join('\n');
    inBlock.set(key, [...(inBlock.get(key) ?? []), guess]);
  }

  let result = guesses;
  for (const family of [...families.values()].flatMap((inBlock) => [...inBlock.values()])) {
    const years = family
      .filter(({ series }) => series.selectYear !== 'ultimate')
      .sort((a, b) => Number(a.series.selectYear) - Number(b.series.selectYear));
    if (years.length === 0) continue;
    const refused = years.every(({ refusal }) => refusal);
    if (refused) continue;
    const byAttainedAge = runsByAttainedAge(sheets, years);
    const beside = family.find(({ series }) => series.selectYear === 'ultimate');
    const start = result.indexOf(years[0]);
    const apart = [...result.slice(start), ...result.slice(0, start).reverse()].find(
      (guess) =>
        guess.series.selectYear === undefined &&
        !guess.refusal &&
        !guess.pick.select &&
        (sexOf(sheets, guess) ?? sexOf(sheets, years[0])) === sexOf(sheets, years[0]),
    );
    const found = beside ?? apart;
    if (!found && years.length === 1) continue;
    const ultimate = found ?? years[years.length - 1];
    const lag = ultimate === apart ? 0 : years.length - (found ? 0 : 1);
    const ageShift = byAttainedAge ? 0 : lag;
    // Read by issue age, an ultimate column looks older than it is, so the first select year is the surer guide to the unit.
    const { measure, per } = ultimate === apart || !years[0].mortal ? ultimate.pick : years[0].pick;
    const joined: Guess = {
      series: { ...years[0].series, selectYear: undefined },
      pick: {
        ...ultimate.pick,
        measure,
        per,
        ageShift,
        select: { sources: years.map(({ pick }) => pick.source), byAttainedAge, lag },
      },
      named: true,
      mortal: ultimate.mortal,
      doubts:
        byAttainedAge || runsByIssueAge(years[0]) || years.length + lag === 1
          ? ultimate.doubts
          : [...ultimate.doubts, 'select'],
      notices: found ? ultimate.notices : [...ultimate.notices, { code: 'no-ultimate' }],
    };
    result = result.flatMap((guess) =>
      guess === years[0] ? [joined] : family.includes(guess) || guess === ultimate ? [] : [guess],
    );
  }
  return result;
}
