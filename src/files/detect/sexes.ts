import type { Sex } from '../../engine/scenario';
import { folded } from '../grid/sheet';
import { saysWord, wholeWords } from './cell-words';

const saysMale = saysWord('male');
const saysFemale = saysWord('female');
const ANY_SEX = wholeWords('male', 'female');

/** The sex that a text names in full. One that names both names none. */
export function sexIn(text: string): Sex | undefined {
  if (saysMale(text) === saysFemale(text)) return undefined;
  return saysMale(text) ? 'male' : 'female';
}

export const withoutSex = (text: string): string => folded(text).replace(ANY_SEX, '');

/** Initials, male first. They mean a sex only as a pair: P is perempuan beside L, and pria beside W. */
export const INITIALS = ['mf', 'lp', 'pw', 'mw', 'hf', 'mv', 'hm', 'xy'];
