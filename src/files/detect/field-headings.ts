/** The field that a heading names, by the concepts of its words. */
import { FIELDS, recordOf, type Field } from '../../text/fields';
import { A_YEAR, type Concept } from '../../text/lexicon';
import { SCALES } from '../../text/scale-words';
import type { Certainty } from './question';
import { mentions, wordsOf } from './words';

export interface Match {
  field: Field;
  certainty: Certainty;
  /** Some of the heading's words are not accounted for. */
  partial?: true;
}

export const CERTAINTIES = ['stated', 'likely', 'guess'] as const;

const NAMES = CERTAINTIES.flatMap((certainty) =>
  FIELDS.flatMap((field) =>
    (recordOf(field)[certainty]?.split(', ') ?? []).map((name) => {
      const concepts = name.split(' ');
      return {
        field,
        certainty,
        needs: concepts.filter((each) => !each.endsWith('?')) as Concept[],
        allows: concepts.map((each) => each.replace('?', '')),
      };
    }),
  ),
);

/** These tell the unit or whose it is, and not the field. */
const BESIDE = new Set<string>([
  ...Object.keys(SCALES),
  ...Object.keys(A_YEAR),
  'percent',
  'money',
  'filler',
  'policy',
  'person',
  'assured',
]);

/** Brackets that hold a legend or a format, such as (M/F), (1=F, 2=M) or (dd/mm/yyyy), and the mark of a repeated heading. */
const LEGEND = /[([][^)\]]*(=|\/|yy|#)[^)\]]*[)\]]/gi;

/** The textbooks' own letters, and initials that have other meanings too. They count only as a whole heading. */
const LETTERS = new Map<string, Match>([
  ...Object.entries({ n: 'term', h: 'premium_years', b: 'benefit', t: 'duration' } as const).map(
    ([letter, field]): [string, Match] => [letter, { field, certainty: 'likely' }],
  ),
  ...Object.entries({ x: 'age', m: 'premium_years', pt: 'term', ma: 'term' } as const).map(
    ([letter, field]): [string, Match] => [letter, { field, certainty: 'guess' }],
  ),
]);

/** Every field that the heading may name, surest first. */
export function matchesOf(heading: string): Match[] {
  const letter = LETTERS.get(heading.toLowerCase());
  if (letter) return [letter];
  const { concepts, unknown } = wordsOf(heading.length > 80 ? '' : heading.replace(LEGEND, ' '));
  if (concepts.size === 0 || concepts.has('elsewhere')) return [];
  const strange = unknown.filter((word) => word !== 'm' && word !== 'x').length;
  const fitting = NAMES.filter(({ needs }) => needs.every((concept) => concepts.has(concept)));
  const whole = fitting.filter(
    ({ allows }) => strange === 0 && [...concepts].every((concept) => allows.includes(concept) || BESIDE.has(concept)),
  );
  // The name that accounts for the most words is the one meant: "issue year" is no issue date.
  const fullest = (names: typeof NAMES): typeof NAMES => names.toSorted((a, b) => b.needs.length - a.needs.length);
  if (whole.length > 0) return fullest(whole).map(({ field, certainty }) => ({ field, certainty }));
  const partial = fitting.filter(
    ({ field, certainty }) => certainty !== 'guess' && field !== 'id' && !concepts.has('second'),
  );
  return fullest(partial).map(({ field }) => ({ field, certainty: 'guess', partial: true }));
}

export const matchHeading = (heading: string): Match | undefined => matchesOf(heading).at(0);

/** Headings of things that no valuation uses. */
export const isBystander = (heading: string): boolean => mentions(heading, 'elsewhere', 'bystander', 'name', 'number');
