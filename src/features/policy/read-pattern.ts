/** Amounts and percents, as people type them, turned into the multiples that a scenario holds. */
import { formatPercent, type Language } from '../../text/numbers';
import { readAmount, readPercent, shifted } from '../../text/read-number';
import { readYears, writeYears } from '../../text/year-ranges';
import { text } from './text';

type Cell = { percent: number } | { amount: number };

function readCell(typed: string, language: Language): Cell | undefined {
  const isPercent = /%|persen|percent/i.test(typed);
  const value = isPercent ? readPercent(typed) : readAmount(typed, language);
  return value === undefined ? undefined : isPercent ? { percent: value } : { amount: value };
}

const tidy = (multiple: number): number => Number(multiple.toPrecision(15));

/** An amount this far below the benefit was probably meant as a share of it. */
const looksLikeShare = (amount: number, unit: number): boolean =>
  amount !== 0 && Math.abs(amount) <= 100 && unit >= 10_000;

/** One share. Without a `unit`, only a percent will do. */
export function readShare(
  typed: string,
  unit: number | undefined,
  language: Language,
): { share: number; note?: string } | { error: string } {
  const [say, cell] = [text(language), readCell(typed.trim(), language)];
  if (cell && 'percent' in cell) return { share: cell.percent };
  if (!cell || unit === undefined) return { error: say(unit === undefined ? 'percentOnly' : 'amountOrPercent') };
  return {
    share: tidy(cell.amount / unit),
    note: looksLikeShare(cell.amount, unit) ? say('readAsAmounts') : undefined,
  };
}

export interface Multiples {
  list: number[];
  /** What 1 stands for, where the amounts themselves set it. */
  unit?: number;
  note?: string;
}

/** A list by year. Amounts are divided by `unit`, which `first` takes from the first of them. A year left out gets `otherwise`. */
export function readMultiples(
  typed: string,
  unit: number | 'first' | undefined,
  otherwise: number,
  language: Language,
): Multiples | { error: string } {
  const say = text(language);
  const found = readYears(typed, (cell) => readCell(cell, language) !== undefined);
  if ('fault' in found) return { error: say(found.fault, found) };
  const cells = found.cells.map((cell) => (cell === undefined ? undefined : readCell(cell, language)));
  const amounts = cells.flatMap((cell) => (cell && 'amount' in cell && cell.amount !== 0 ? cell.amount : []));
  if (amounts.length > 0 && unit === undefined) return { error: say('percentOnly') };
  if (amounts.length > 0 && unit === 'first' && cells.some((cell) => cell && 'percent' in cell))
    return { error: say('notBoth') };
  const by = (unit === 'first' ? amounts.at(0) : unit) ?? 1;
  const list = cells.map((cell) => (!cell ? otherwise : 'percent' in cell ? cell.percent : tidy(cell.amount / by)));
  const notes = [
    unit !== 'first' &&
      amounts.length > 0 &&
      amounts.every((amount) => looksLikeShare(amount, by)) &&
      say('readAsAmounts'),
    unit === 'first' && amounts.length > 0 && say('setsPremium'),
    (!found.open || cells.includes(undefined)) && say('otherYears', { share: formatPercent(otherwise, language) }),
  ];
  return {
    list: found.open ? list : [...list, otherwise],
    unit: unit === 'first' ? amounts.at(0) : undefined,
    note: notes.filter(Boolean).join(' '),
  };
}

/** With every digit, so that reading it back changes nothing. */
export const writeShare = (share: number, language: Language): string =>
  `${String(shifted(share, 2)).replace('.', language === 'id' ? ',' : '.')}%`;

export const writeMultiples = (list: number[], language: Language): string[] =>
  writeYears(list, (share) => writeShare(share, language));
