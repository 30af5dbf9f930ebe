/** The top of a list: its title, its headings and any row of units. */
import { sum } from 'es-toolkit';
import { recordOf } from '../../text/fields';
import { cleanCell, columnName, textOf, type Cell } from '../grid/sheet';
import { MOST_COLUMNS } from '../refuse';
import { matchesOf, matchHeading } from './field-headings';
import { perYearIn, scaleIn } from './units';

export interface Top {
  title: string;
  /** The line of the headings, or 0 where there are none. */
  line: number;
  /** No two are alike, and none is empty, so that a layout can name each. */
  headings: string[];
  /** What a row under the headings says of each column. */
  units: string[];
  /** The index of the first row of policies. */
  body: number;
  /** How many fields the headings name. */
  named: number;
  /** How many lists with these headings stand side by side, and how far apart. */
  blocks: { count: number; apart: number };
}

const HEADER_WITHIN = 200;

export const textsOf = (row: Cell[] = []): string[] =>
  Array.from(row.slice(0, MOST_COLUMNS), (cell) => cleanCell(textOf(cell).slice(0, 300)) ?? '');
const isWords = (texts: string[]): boolean =>
  texts.some(Boolean) && texts.filter((text) => /^[-+]?\d[\d.,/-]*$/.test(text)).length <= texts.length / 8;

const WORTH = { stated: 1, likely: 0.75, guess: 0.4 };

/** A sure name counts for more than a guess, a heading that a layout names for more still, and a field counts once. */
function scoreOf(texts: string[], known: string[]): number {
  const scores = new Map<string, number>();
  for (const text of texts) {
    const match = matchHeading(text);
    if (known.includes(text)) scores.set(text, 2);
    else if (match) scores.set(match.field, Math.max(scores.get(match.field) ?? 0, WORTH[match.certainty]));
  }
  return sum([...scores.values()]);
}

export const namesColumns = (texts: string[], known: string[]): boolean => scoreOf(texts, known) >= 2.5;

function namesAList(texts: string[]): boolean {
  const parts = texts.flatMap((text) => matchHeading(text) ?? []).map(({ field }) => recordOf(field).gives);
  return parts.includes('age') && parts.includes('benefit');
}

/** A heading that was merged over several columns stands in the first. With `spread`, it serves the others too. */
function joined(upper: string[], lower: string[], spread: boolean): string[] {
  let over = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    over = upper[at] || (spread && lower[at] && lower[at - 1] ? over : '');
    return [...new Set([over, lower[at]])].filter(Boolean).join(' ');
  });
}

const isUnits = (texts: string[]): boolean =>
  texts.some(Boolean) &&
  texts.every(
    (text) =>
      text === '' ||
      (text.length < 25 &&
        (/^[([].*[)\]]$|^(rp|idr|usd|%)\.?$|yy/i.test(text) ||
          (!/[1-9]/.test(text) &&
            !matchesOf(text).some(({ certainty }) => certainty !== 'guess') &&
            (perYearIn(text) ?? scaleIn(text))))),
  );

function blocksOf(texts: string[]): Top['blocks'] {
  const first = texts.findIndex(Boolean);
  const apart = texts.indexOf(texts[first], first + 1) - first;
  const repeats =
    first >= 0 && apart >= 3 && texts.slice(first + apart).every((text, at) => text === texts[first + at]);
  return repeats ? { count: Math.ceil((texts.length - first) / apart), apart } : { count: 1, apart: 0 };
}

/** An export may change the capitals, spaces and marks in its headings from one year to the next. */
export const lettersOf = (heading: string): string => heading.toLowerCase().replace(/[\s_.-]+/g, '');

/** Spells each heading as the layout has it. */
export function speltAs(known: string[]): (texts: string[]) => string[] {
  const spellings = new Map(known.map((heading) => [lettersOf(heading), heading]));
  return (texts) =>
    texts.map((text) => {
      const spelt = text && spellings.get(lettersOf(text));
      return !spelt || known.includes(text) || texts.includes(spelt) ? text : spelt;
    });
}

/** `known` are the headings that a layout names. `headerRow` is the line that the user has pointed at, or 0 for none. */
export function topOf(rows: Cell[][], known: string[] = [], headerRow?: number): Top {
  const texts = rows.slice(0, HEADER_WITHIN).map(textsOf).map(speltAs(known));
  const options = texts.flatMap((row, at) => {
    if (!isWords(row)) return [];
    const below = texts[at + 1] ?? [];
    const twoRows = isWords(below) && !isUnits(below) && row.filter(Boolean).length > 1;
    return [
      { at, names: row, body: at + 1 },
      ...(twoRows ? [false, true].map((spread) => ({ at, names: joined(row, below, spread), body: at + 2 })) : []),
    ];
  });
  const widths = texts.map((row) => row.filter(Boolean).length);
  const widest = widths.indexOf(Math.max(...widths));
  const scored = options.map((option) => ({
    ...option,
    score: scoreOf(option.names, known) - (option.body - option.at) / 100,
  }));
  const ranked = scored
    .filter(({ score, at }) => score > 1.2 && (headerRow === undefined || at === headerRow - 1))
    .sort((a, b) => b.score - a.score);
  // Headings further down may be plainer than the first, but the policies above them are no title.
  const lists = ranked.filter(
    ({ names, body }) => namesAList(names) && !isWords(texts[body] ?? []) && widths[body] > 3,
  );
  const firstList = Math.min(...lists.map(({ body }) => body));
  const best = (firstList < ranked[0]?.at && lists.find(({ body }) => body === firstList)) || ranked.at(0);
  // A first row that is mostly numbers is a policy, and the file has no headings.
  const numbers = texts[widest]?.filter((text) => /^[-+]?\d/.test(text)).length ?? 0;
  const line = headerRow ?? (widest === 0 && numbers >= 3 && 2 * numbers >= widths[0] ? 0 : widest + 1);
  const plain = line === 0 ? (texts[widest] ?? []).map(() => '') : (texts[line - 1] ?? []);
  const { at, names, body } = best ?? { at: line - 1, names: plain, body: line };
  const units = isUnits(texts[body] ?? []) ? texts[body] : undefined;
  const headings: string[] = [];
  for (const [column, name] of names.entries()) {
    const heading = name || columnName(column).replace(/^/, '#');
    headings.push(headings.includes(heading) ? `${heading} (#${column + 1})` : heading);
  }
  return {
    line: at + 1,
    title: texts.slice(0, Math.max(0, at)).flat().filter(Boolean).join(' · ').slice(0, 400),
    headings,
    units: units ?? [],
    body: units ? body + 1 : body,
    named: best?.score ?? 0,
    blocks: blocksOf(names),
  };
}

export function listsPolicies({ rows }: { rows: Cell[][] }): boolean {
  const fields = new Set(
    topOf(rows.slice(0, 30).map((row) => row.slice(0, 100)))
      .headings.map((heading) => matchHeading(heading))
      .flatMap((match) => (match && match.certainty !== 'guess' ? match.field : [])),
  );
  return fields.size >= 4 && fields.has('benefit');
}
