/** A layout in the making. What the user has said stands; the rest is proposed, and each guess is a question. */
import type { Field } from '../../text/fields';
import { settle, type Answer, type Choice, type Question } from '../detect/question';
import { columnOf, merged, type Column, type Layout } from './layout';

export class Proposal {
  readonly choices: Question<Layout>[] = [];
  /** They are merged only when the layout is next needed, since a file may have thousands of products. */
  private parts: Layout[];

  /** `offered` are answers that were given for another file. */
  constructor(
    readonly given: Layout,
    readonly offered: Layout = {},
  ) {
    this.parts = [given];
  }

  get layout(): Layout {
    if (this.parts.length > 1) this.parts = [merged(...this.parts)];
    return this.parts[0];
  }

  set(part: Layout): void {
    this.parts.push(part);
  }

  /** Settles a choice, and takes its answer into the layout. */
  take<Value>(choice: Choice<Value, Layout>): void {
    const value = settle(this.choices, choice);
    if (value !== undefined) this.set(choice.answer(value).sets);
  }

  /** The same, for a choice that one key of a field's column answers. */
  takeForColumn<Key extends keyof Column>(
    field: Field,
    key: Key,
    choice: Pick<Choice<NonNullable<Column[Key]>, Layout>, 'code' | 'details' | 'finding' | 'options'>,
    word: (option: NonNullable<Column[Key]>) => Omit<Answer<Layout>, 'sets'>,
  ): void {
    const { heading = '' } = columnOf(this.layout, field) ?? {};
    const said = columnOf(this.given, field);
    this.take({
      ...choice,
      key: `columns.${field}.${key}`,
      details: { heading, ...choice.details },
      given: said?.[key] ?? undefined,
      answer: (option) => ({ ...word(option), sets: { columns: { [field]: { heading, [key]: option } } } }),
    });
  }
}
