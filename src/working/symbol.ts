/** An actuarial symbol as data, from which the page, LaTeX and Word each set their own. No user's text goes into it. */

/** A piece of a subscript or superscript: figures and letters, a name, years under the angle, or a pair under a bar. */
export type Mark = string | { upright: string } | { angle: number } | { barred: string };

export interface Glyph {
  /** One letter, which may be Greek. */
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
