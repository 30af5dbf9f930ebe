/** A layout in the making. What the user has said stands; the rest is proposed, and each guess is a question. */
import { Choices, type Choice, type Matter, type Wording } from '../../../files/detect/question';
import type { Field } from '../../../text/fields';
import { columnOf, merged, type Column, type Layout } from '../layout/layout';

export class Proposal extends Choices<Layout> {
  /** They are merged only when the layout is next needed, since a file may have thousands of products. */
  private parts: Layout[];

  /** `offered` are answers that were given for another file. */
  constructor(
    given: Layout,
    readonly offered: Layout = {},
  ) {
    super(given);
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
  override settle<Value>(choice: Choice<Value, Layout>): Value | undefined {
    const value = super.settle(choice);
    if (value !== undefined) this.set(choice.answer(value).sets);
    return value;
  }

  /** A layout's key answers its questions, and no flag. */
  protected override keyOf(name: string): string {
    return name;
  }

  /** The same, for a choice that one key of a field's column answers. */
  columnSetting<Key extends keyof Column>(
    field: Field,
    key: Key,
    choice: Matter<NonNullable<Column[Key]>>,
    word: (option: NonNullable<Column[Key]>) => Wording,
  ): void {
    const { heading = '' } = columnOf(this.layout, field) ?? {};
    const said = columnOf(this.given, field);
    this.settle({
      ...choice,
      key: `columns.${field}.${key}`,
      details: { heading, ...choice.details },
      given: said?.[key] ?? undefined,
      answer: (option) => ({ ...word(option), sets: { columns: { [field]: { heading, [key]: option } } } }),
    });
  }
}
