import type { Sex } from '../../engine/scenario';
import { folded } from './sheet';

const MALE =
  'males?|men|man|boys?|laki[- ]?laki|laki2?|lelaki|pria|mannlich|manner|mannen|hommes?|masculin[oe]?s?|hombres?|varones|homens|homem|maschi|uomini|mezczyzni';
const FEMALE =
  'females?|women|woman|girls?|perempuan|wanita|weiblich|frauen|vrouwen|femmes?|femi?e?nin[oe]?s?|mujer(?:es)?|mulher(?:es)?|femmine|donne|kobiety';
const wordPattern = (words: string): RegExp => new RegExp(`(?<![a-z])(?:${words})(?![a-z])`);
const [IS_MALE, IS_FEMALE] = [MALE, FEMALE].map(wordPattern);
const ANY_SEX = new RegExp(wordPattern(`${MALE}|${FEMALE}`), 'g');

/** The sex that a text names in full. One that names both names none. */
export function sexIn(text: string): Sex | undefined {
  const words = folded(text);
  const male = IS_MALE.test(words);
  return male === IS_FEMALE.test(words) ? undefined : male ? 'male' : 'female';
}

export const withoutSex = (text: string): string => folded(text).replace(ANY_SEX, '');

/** Initials, male first. They mean a sex only as a pair: P is perempuan beside L, and pria beside W. */
export const INITIALS = ['mf', 'lp', 'pw', 'mw', 'hf', 'mv', 'hm', 'xy'];
