/** An actuarial symbol as data, from which the page, LaTeX and Word each set their own. Of a user's text it takes only letters and digits. */

/** A piece of a subscript or superscript: figures and letters, a name, years under the angle, or a pair under a bar. */
export type Mark = string | { upright: string } | { angle: number } | { barred: string };

export interface Glyph {
  /** One letter, which may be Greek, or a short name. */
  letter: string;
  accent?: 'bar' | 'dots';
  /** The subscript on the left, the one on the right, and the superscript. */
  before?: Mark[];
  under?: Mark[];
  over?: Mark[];
}

export const glyph = (letter: string, ...under: (Mark | number)[]): Glyph =>
  under.length === 0
    ? { letter }
    : { letter, under: under.map((mark) => (typeof mark === 'number' ? String(mark) : mark)) };

export const raised = (symbol: Glyph, mark: Mark): Glyph => ({ ...symbol, over: [...(symbol.over ?? []), mark] });

/** Equal symbols have equal keys. */
export const keyOf = ({ letter, accent, before, under, over }: Glyph): string =>
  JSON.stringify([letter, accent, before, under, over]);

/** The Greek letters by name. A typed parameter may have either. */
export const GREEK: Record<string, string> = Object.fromEntries(
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega'
    .split(' ')
    .map((name, place) => [name, String.fromCharCode('α'.charCodeAt(0) + place)]),
);

/** A parameter's name as a symbol: `theta` is θ, and `a1` or `a_1` has a subscript. */
export function namedGlyph(name: string): Glyph {
  const [, stem, rest] = /^([A-Za-z]+|.)(.*)$/u.exec(name) ?? ['', name, ''];
  const [letter, under] = [Object.hasOwn(GREEK, stem) ? GREEK[stem] : stem, rest.replaceAll('_', '')];
  return under ? { letter, under: [{ upright: under }] } : { letter };
}
