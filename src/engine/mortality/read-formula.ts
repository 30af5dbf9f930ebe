/**
 * Reads a typed survival formula into the engine's `Formula`. It is never run as code.
 * Parsers of JavaScript expressions bind a leading minus before `^`, and do not say where a name stands, so this is our own.
 */
import type { Formula, Operator } from '../formula';
import { refuse, type Details, type EngineCode } from '../problem';

export const FORMULA_LIMITS = { characters: 500, parameters: 6, depth: 30 } as const;

export interface ReadFormula {
  /** Its leaves are `x` and the parameters' names. */
  formula: Formula<string>;
  /** Each parameter, with the character at which it first stands, counted from 1. */
  parameters: Map<string, number>;
}

interface Token {
  text: string;
  at: number;
  kind: 'number' | 'name' | 'sign' | 'end';
}

const FUNCTIONS = ['exp', 'ln', 'sqrt'] as const;
const TOKEN = /((?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][-+]?\d+)?)|([A-Za-zα-ω][A-Za-z\d_]*)|\S/gu;
/** Signs as they come when a formula is pasted from a document. */
const SAME_SIGNS = new Map(Object.entries({ '−': '-', '–': '-', '×': '*', '·': '*', '⋅': '*', '[': '(', ']': ')' }));

const LEFT_SIDE = /^\s*S[0₀]?\s*\(\s*x\s*\)\s*=/i;

/** A formula may begin with `S(x) =`. That is blanked, so that every character keeps its place. */
function tokensOf(typed: string): Token[] {
  const tokens = [...typed.replace(LEFT_SIDE, (side) => ' '.repeat(side.length)).matchAll(TOKEN)].map(
    ({ 0: text, 1: number, 2: name, index }): Token => ({
      text: SAME_SIGNS.get(text) ?? text,
      at: index + 1,
      kind: number ? 'number' : name ? 'name' : 'sign',
    }),
  );
  return [...tokens, { text: '', at: typed.trimEnd().length + 1, kind: 'end' }];
}

/** Each method reads one level of binding, from the loosest. */
class Reader {
  readonly parameters = new Map<string, number>();
  hasAge = false;
  private place = 0;
  private depth = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly field: string,
  ) {}

  private get next(): Token {
    return this.tokens[this.place];
  }

  private fail(code: EngineCode, { text, at } = this.next, details: Details = {}): never {
    refuse(code, this.field, { text: text.slice(0, 30), character: at, ...details });
  }

  private take<Sign extends string>(...signs: Sign[]): Sign | undefined {
    const sign = signs.find((each) => each === this.next.text);
    if (sign) this.place++;
    return sign;
  }

  private chain(signs: Operator[], part: () => Formula<string>): Formula<string> {
    let formula = part();
    for (let sign = this.take(...signs); sign; sign = this.take(...signs)) formula = [sign, formula, part()];
    return formula;
  }

  /** A sum that runs to the end, or to the bracket that closes `opening`. */
  whole(opening?: Token): Formula<string> {
    const formula = this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.signed()));
    const { kind, text } = this.next;
    if (opening ? this.take(')') : kind === 'end') return formula;
    if (kind === 'end') this.fail('formulaUnclosed', opening);
    return this.fail(kind !== 'sign' || text === '(' ? 'formulaNeedsSign' : 'formulaStray');
  }

  private signed(): Formula<string> {
    if (++this.depth > FORMULA_LIMITS.depth) this.fail('formulaTooDeep', this.next, { max: FORMULA_LIMITS.depth });
    const sign = this.take('-', '+');
    const formula = sign ? this.signed() : this.power();
    this.depth--;
    return sign === '-' ? ['*', -1, formula] : formula;
  }

  private power(): Formula<string> {
    const base = this.single();
    return this.take('^') ? ['^', base, this.signed()] : base;
  }

  private single(): Formula<string> {
    const token = this.next;
    if (this.take('(')) return this.whole(token);
    if (token.kind === 'end') this.fail('formulaUnfinished');
    if (token.kind === 'sign') this.fail('formulaStray');
    this.place++;
    return token.kind === 'number' ? this.number(token) : this.named(token);
  }

  private number(token: Token): number {
    if (/^[1-9]\d{0,2},\d{3}$/.test(token.text)) this.fail('formulaComma', token);
    const value = Number(token.text.replace(',', '.'));
    return Number.isFinite(value) ? value : this.fail('formulaStray', token);
  }

  private named(token: Token): Formula<string> {
    const [name, opening] = [token.text, this.next];
    const called = FUNCTIONS.find((each) => each === name);
    if (called) return this.take('(') ? [called, 1, this.whole(opening)] : this.fail('formulaNeedsBracket', token);
    if (opening.text === '(' && name.length > 1) this.fail('formulaFunction', token);
    if (name === 'x') this.hasAge = true;
    else if (!this.parameters.has(name)) this.parameters.set(name, token.at);
    if (this.parameters.size > FORMULA_LIMITS.parameters)
      this.fail('formulaParameters', token, { max: FORMULA_LIMITS.parameters });
    return name;
  }
}

/** A refusal names `field`, and the character at fault. */
export function readFormula(typed: string, field = ''): ReadFormula {
  if (typed.length > FORMULA_LIMITS.characters)
    refuse('formulaTooLong', field, { length: typed.length, max: FORMULA_LIMITS.characters });
  const reader = new Reader(tokensOf(typed), field);
  const formula = reader.whole();
  if (!reader.hasAge) refuse('formulaLacksAge', field);
  return { formula, parameters: reader.parameters };
}
