import type { Setup } from '../../book/read/read-policies';
import type { Valuing } from '../../book/valuation';
import { codedColumn } from '../../book/value/groups';
import { Portfolio } from '../../book/value/portfolio';
import { readEarlier, type Earlier } from '../../book/year-end/earlier';
import { Comparison } from '../../book/year-end/movement';
import { openOnes } from '../../files/detect/question';
import { blobSource } from '../../files/grid/batches';
import { refuseFile } from '../../files/refuse';

/** What the book's worker holds between queries: the book, and the latest of each thing that is slow to make. */

let held: { name: string; setup: Setup; portfolio?: Portfolio } | undefined;

export const hold = (loaded: typeof held): void => void (held = loaded);
export const heldFile = (): NonNullable<typeof held> => held ?? refuseFile('noPolicies');
export const heldBook = (): Portfolio => heldFile().portfolio ?? refuseFile('noPolicies');

/** Keeps the result for the latest arguments. */
function latest<Arguments extends unknown[], Result>(
  make: (...given: Arguments) => Promise<Result>,
): (...given: Arguments) => Promise<Result> {
  let kept: { key: string; result: Promise<Result> } | undefined;
  return (...given) => {
    const key = JSON.stringify(given, (_, part: unknown) =>
      part instanceof File ? [part.name, part.size, part.lastModified] : part,
    );
    if (kept?.key !== key) kept = { key, result: make(...given) };
    return kept.result;
  };
}

export const heldColumn = latest((heading: string) => codedColumn(heldBook().file, heading));

export const heldEarlier = latest((earlier: Earlier) =>
  readEarlier(blobSource(earlier.file ?? refuseFile('noPolicies')), earlier, heldFile().setup),
);

export const heldComparison = latest(async ({ basis, date }: Valuing, earlier: Earlier) => {
  const { portfolio, date: before, setup } = await heldEarlier(earlier);
  if (!portfolio || !before || openOnes(setup.choices).length > 0) refuseFile('needsDate');
  return Comparison.of({ portfolio, basis: earlier.basis, date: before }, { portfolio: heldBook(), basis, date });
});
