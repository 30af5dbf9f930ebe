/** Which sheets, rows and blocks hold the policies. */
import { textOf, type Cell, type Sheet } from '../grid/sheet';
import { refuseFile } from '../refuse';
import { knownHeadings, type Listing, type Opened } from './listing';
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
  const { sheets: given } = proposal.given;
  if (given && !lists.some((list) => String(list) === String(given))) lists.push(given);
  // Sheets that start with the same policy are more likely two dates of one book than its two parts.
  const starts = new Set(
    together.map(({ sheet, top }) =>
      filled(sheet.rows[top.named >= 2.5 ? top.body : 0])
        .slice(0, 4)
        .join(),
    ),
  );
  const proposed = given
    ? lists.findIndex((list) => String(list) === String(given))
    : Number(starts.size < together.length);
  if (lists.length === 1) return proposal.set({ sheets: lists[0] });
  const answers = lists.map((names) => ({
    code: 'named' as const,
    details: { name: names.join(' + ') },
    sets: { sheets: names },
  }));
  proposal.choose('sheets', 'sheets', {}, [], answers, proposed, !given && others.some(({ sheet }) => !sheet.hidden));
}

export function proposeRows(proposal: Proposal, { sheets, top }: Listing): void {
  const { hiddenRows, blocks } = proposal.given;
  const hidden = sheets.flatMap((sheet) =>
    (sheet.hiddenRows ?? []).filter((row) => row >= top.body).map((row) => sheet.rows[row]),
  );
  if (hidden.length > 0) {
    const answers = (['read', 'skip'] as const).map((code) => ({ code, sets: { hiddenRows: code } }));
    proposal.choose(
      'hidden-rows',
      'hiddenRows',
      { rows: hidden.length },
      hidden.slice(0, 3).map((row) => filled(row)[0] ?? ''),
      answers,
      Number(hiddenRows === 'skip'),
      !hiddenRows,
    );
  }
  const { count } = top.blocks;
  if (count > 1)
    proposal.choose(
      'blocks',
      'blocks',
      { found: count },
      [],
      [
        { code: 'all', sets: { blocks: count } },
        { code: 'first', sets: { blocks: 1 } },
      ],
      Number(blocks === 1),
      !blocks,
    );
}
