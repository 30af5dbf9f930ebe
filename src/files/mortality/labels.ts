/** Names the tables of a file, and tells their sexes. */
import type { Sex } from '../../engine/scenario';
import { INITIALS, sexIn, withoutSex } from '../detect/sexes';
import { columnName, folded, type Sheet } from '../grid/sheet';
import type { Guess } from './guess';

export interface Label {
  label: string;
  sex?: Sex;
  /** The label without its sex: a male and a female table with the same family are a pair. */
  family: string;
}

const INITIAL = /(?<=^|[^a-z]|[ql]x?)[a-z](?![a-z])/g;

/** "BRS-2015M" or "qx_F_NS": a lone letter is a sex only if a sibling differs from it in just the partner letter. */
function byInitial(words: string[], siblings: Set<string>): Pick<Label, 'sex' | 'family'> | undefined {
  for (const word of words.toReversed()) {
    const text = folded(word);
    for (const { 0: letter, index: at } of [...text.matchAll(INITIAL)].reverse()) {
      const swapped = (other: string): string => text.slice(0, at) + other + text.slice(at + 1);
      const pair = INITIALS.find((each) => each.includes(letter) && siblings.has(swapped(each.replace(letter, ''))));
      if (pair)
        return {
          sex: pair[0] === letter ? 'male' : 'female',
          family: words.map((each) => (each === word ? swapped('') : each)).join(' '),
        };
    }
  }
  return undefined;
}

export function labelsOf(sheets: Sheet[], guesses: Guess[]): Label[] {
  const siblings = new Set(guesses.flatMap(({ series }) => series.words.map(folded)));
  const manySheets = new Set(guesses.map(({ pick }) => pick.source.sheet)).size > 1;
  const manyBlocks = new Set(guesses.map(({ series }) => series.block)).size > 1;

  const labels = guesses.map(({ series: { block, words }, pick }): Label => {
    const { name } = sheets[pick.source.sheet];
    const exported = block.about.get('table name');
    const saidAgain = (word: string, index: number): boolean =>
      Boolean(sexIn(word)) && words.slice(index + 1).some(sexIn);
    const own = words.filter(
      (word, index) =>
        words.indexOf(word) === index &&
        /[\p{L}\d]/u.test(word) &&
        !saidAgain(word, index) &&
        !(exported && word === '1'),
    );
    const titles = exported
      ? [(manyBlocks && block.about.get('table description')) || exported]
      : block.titles.map((title) => title.replace(/ last modified.*/i, '')).filter((title) => title.length < 140);
    const titled = titles.findLast(sexIn);
    const initial = own.some(sexIn) ? undefined : byInitial(own, siblings);
    const sex = own.map(sexIn).findLast(Boolean) ?? initial?.sex ?? sexIn(titled ?? '') ?? sexIn(name);
    const isSymbol = own.length === 0 || own.every((word) => word.length <= 3);
    const title =
      own.some(sexIn) || initial
        ? undefined
        : (titled ?? (exported || isSymbol || manyBlocks ? titles.at(-1) : undefined));
    const prefix =
      manySheets || (own.length === 0 && !title) || (sex && sex === sexIn(name) && !own.some(sexIn)) ? name : '';
    const label = [prefix, [title, ...own].filter(Boolean).join(' · ')].filter(Boolean).join(': ').slice(0, 200);
    const family = withoutSex(initial ? `${prefix} ${initial.family}` : label).replace(/[^\p{L}\d]/gu, '');
    return {
      label: label || `${pick.select ? 'q[x]' : `${pick.measure}x`} (${columnName(pick.source.parts[0].column)})`,
      sex,
      family,
    };
  });

  const times = new Map<string, number>();
  for (const { label } of labels) times.set(label, (times.get(label) ?? 0) + 1);
  return labels.map((each, index) => {
    const [{ column, rows }] = guesses[index].pick.source.parts;
    return times.get(each.label) === 1
      ? each
      : { ...each, label: `${each.label} (${columnName(column)}${rows[0] + 1})` };
  });
}
