/** Which sheets, rows and blocks hold the policies. */
import { topOf, type Top } from '../../../files/detect/list-top';
import { asName, asWord, found, guessedIf } from '../../../files/detect/question';
import { ENCODINGS, textOf, type Cell, type Sheet } from '../../../files/grid/sheet';
import { refuseFile } from '../../../files/refuse';
import { Survey } from '../cells/survey';
import { HIDDEN_ROWS, knownHeadings } from '../layout/layout';
import type { Listing, Opened } from '../list/listing';
import type { Proposal } from './proposal';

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
  const doubt = others.some(({ sheet }) => !sheet.hidden);
  const finding = guessedIf(doubt, lists[Number(starts.size < together.length)]);
  const said = proposal.given.sheets;
  const given = lists.find((list) => String(list) === String(said)) ?? said;
  proposal.setting('sheets', { code: 'sheets', finding, given, options: lists }, (names) => asName(names.join(' + ')));
}

/** A character that could not be decoded may keep a code from matching its product or its rule. */
export function proposeEncoding(proposal: Proposal, { opened }: Listing, { undecoded }: Survey): void {
  if (!opened.streamed || !(undecoded ?? proposal.given.encoding)) return;
  const finding = { ...found(opened.encoding, 'guess'), blind: true };
  const details = undecoded ?? { context: 'settled' };
  proposal.setting('encoding', { code: 'encoding', details, finding, options: ENCODINGS }, asName);
}

export function proposeRows(proposal: Proposal, { sheets, top }: Listing): void {
  const hidden = sheets.flatMap((sheet) =>
    (sheet.hiddenRows ?? []).filter((row) => row >= top.body).map((row) => sheet.rows[row]),
  );
  if (hidden.length > 0) {
    const firstCells = hidden.slice(0, 3).map((row) => filled(row)[0] ?? '');
    const [details, finding] = [{ rows: hidden.length }, found('read', 'guess', firstCells)];
    proposal.setting('hiddenRows', { code: 'hidden-rows', details, finding, options: HIDDEN_ROWS }, asWord);
  }
  const { count } = top.blocks;
  if (count > 1)
    proposal.setting(
      'blocks',
      { code: 'blocks', details: { found: count }, finding: found(count, 'guess'), options: [count, 1] },
      (blocks) => asWord(blocks === 1 ? 'first' : 'all'),
    );
}
