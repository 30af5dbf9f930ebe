/** Finds a row's shape among those of the rows before it. */
import { compact } from 'es-toolkit';
import { FREQUENCIES, SEXES, type Product } from '../../../engine/scenario';
import { fieldsGiving, PARTS, recordOf, type Part } from '../../../text/fields';
import type { Shape } from '../../book';
import type { Read } from '../cells/cells';
import { fieldFor, type Layout } from '../layout/layout';
import { ENDED } from './endings';
import { KeyTree } from './key-tree';
import type { Row } from './row';

const LATE: Part[] = ['term', 'premiumYears', 'age'];

/** An ended row may have parts that could not be read. */
const ifRead = (value: Read): Read => (Number.isNaN(value) ? undefined : value);

export class ShapeTable {
  readonly shapes: Shape[] = [];
  /** What tells one contract from another under this layout. */
  private readonly keys: (keyof Row)[];
  private readonly places = new KeyTree<number>();

  constructor(
    layout: Layout,
    private readonly products: [code: string, product: Product][],
  ) {
    // A product may fill the premium years, and a date of exit the status. Parts with few values come first, so that the tree stays small.
    const parts = PARTS.filter((part) => fieldsGiving(part).some((field) => recordOf(field).changesContract))
      .filter((part) => fieldFor(layout, part) || ['premiumYears', 'status', 'age'].includes(part))
      .sort((one, other) => LATE.indexOf(one) - LATE.indexOf(other));
    this.keys = [...compact([layout.rules && 'rules', fieldFor(layout, 'premium') && 'priced'] as const), ...parts];
  }

  placeOf(row: Row): number {
    let tree = this.places;
    for (const key of this.keys) tree = tree.branch(row[key]);
    return (tree.value ??= this.shapes.push(this.shapeOf(row)) - 1);
  }

  private shapeOf(row: Row): Shape {
    const [product, { policy }] = this.products[row.product ?? NaN] ?? ['', {}];
    const inMonths = row.term !== undefined && !Number.isInteger(row.term);
    return {
      product,
      plan: row.own?.plan ?? policy?.plan ?? 'term',
      sex: SEXES[row.sex ?? NaN],
      age: row.age ?? 0,
      term: inMonths ? undefined : row.term,
      termMonths: inMonths ? Math.round(12 * (row.term ?? 0)) : undefined,
      premiumYears: row.premiumYears,
      premiumsPerYear: FREQUENCIES[row.mode ?? NaN],
      secondAge: ifRead(row.secondAge),
      secondSex: SEXES[row.secondSex ?? NaN],
      extraMortality: ifRead(row.extraMortality),
      loanRate: ifRead(row.loanRate),
      interestRate: ifRead(row.interestRate),
      rules: row.rules,
      priced: row.priced === 'yes',
      mispriced: row.priced === 'unreadable',
      ended: row.status === ENDED,
      unread: row.age === undefined,
    };
  }
}
