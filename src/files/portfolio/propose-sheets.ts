/** Which sheets, rows and blocks hold the policies. */
import { found, guessedIf } from '../detect/question';
import { textOf, type Cell, type Sheet } from '../grid/sheet';
import { refuseFile } from '../refuse';
import { knownHeadings } from './layout';
import type { Listing, Opened } from './listing';
import type { Proposal } from './proposal';
import { topOf, type Top } from './top';

const filled = (row: Cell[] = []): string[] => row.map(textOf).filter(Boolean);

const kindOf = (cell: Cell): string =>
  textOf(cell)
    .replace(/\d+/g, '9')
    .replace(/[^\d]+/g, 'a')
    .slice(0, 3);
/** A sheet with no headings of its own, whose first row is made like the list's. */
function goesOn(sheet: Sheet, first: Sheet, top: Top): boolean {
  const [ours, theirs] = [first.rows[top.body] ?? [], sheet.rows.find((row) => row.length > 0) ?? []];
  return (
    theirs.length > 2 &&
    theirs.length <= top.headings.length + 1 &&
    theirs.filter((cell, at) => cell !== undefined && kindOf(cell) === kindOf(ours[at])).length >=
      0.7 * filled(ours).length
  );
}

export function proposeSheets(proposal: Proposal, { sheets, streamed }: Opened): void {
  if (streamed) return;
  const known = knownHeadings(proposal.given);
  const ranked = sheets
    .map((sheet) => ({ sheet, top: topOf(sheet.rows, known) }))
    .filter(({ sheet }) => sheet.rows.length > 0);
  const standing = ({ sheet, top }: (typeof ranked)[0]): number =>
    Math.min(top.named, 4.5) + (top.named >= 2.5 && !sheet.hidden ? 100 : 0);
  const best = ranked.toSorted((a, b) => standing(b) - standing(a)).at(0) ?? refuseFile('emptyFile');
  const isAlike = ({ sheet, top }: typeof best): boolean =>
    top.named >= 2.5
      ? best.top.headings.every((heading) => top.headings.includes(heading))
      : goesOn(sheet, best.sheet, best.top);
  const others = ranked.filter(
    (each) => each !== best && (each.top.named >= Math.max(2.5, 0.6 * best.top.named) || isAlike(each)),
  );
  const together = [best, ...others.filter((each) => isAlike(each) && !each.sheet.hidden)];
  const lists = [
    ...(together.length > 1 ? [together] : []),
    [best],
    ...others.filter(({ top }) => top.named >= 2.5).map((each) => [each]),
  ].map((list) => list.map(({ sheet }) => sheet.name));
  if (lists.length === 1 && !proposal.given.sheets) return proposal.set({ sheets: lists[0] });
  // Sheets that start with the same policy are more likely two dates of one book than its two parts.
  const starts = new Set(
    together.map(({ sheet, top }) =>
      filled(sheet.rows[top.named >= 2.5 ? top.body : 0])
        .slice(0, 4)
        .join(),
    ),
  );
  const { sheets: given } = proposal.given;
  return proposal.take({
    code: 'sheets',
    key: 'sheets',
    finding: guessedIf(
      others.some(({ sheet }) => !sheet.hidden),
      lists[Number(starts.size < together.length)],
    ),
    given: lists.find((list) => String(list) === String(given)) ?? given,
    options: lists,
    answer: (names) => ({ code: 'named', details: { name: names.join(' + ') }, sets: { sheets: names } }),
  });
}

export function proposeRows(proposal: Proposal, { sheets, top }: Listing): void {
  const hidden = sheets.flatMap((sheet) =>
    (sheet.hiddenRows ?? []).filter((row) => row >= top.body).map((row) => sheet.rows[row]),
  );
  if (hidden.length > 0)
    proposal.take({
      code: 'hidden-rows',
      key: 'hiddenRows',
      details: { rows: hidden.length },
      finding: found(
        'read',
        'guess',
        hidden.slice(0, 3).map((row) => filled(row)[0] ?? ''),
      ),
      given: proposal.given.hiddenRows,
      options: ['read', 'skip'] as const,
      answer: (code) => ({ code, sets: { hiddenRows: code } }),
    });
  const { count } = top.blocks;
  if (count > 1)
    proposal.take({
      code: 'blocks',
      key: 'blocks',
      details: { found: count },
      finding: found(count, 'guess'),
      given: proposal.given.blocks,
      options: [count, 1],
      answer: (blocks) => ({ code: blocks === 1 ? 'first' : 'all', sets: { blocks } }),
    });
}
