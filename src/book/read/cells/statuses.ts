/** What words say of a policy's status: in a cell, in a heading, or in the line over a section. */
import { hasWordFor, isWordFor, wholeWords, wordsFor } from '../../../files/detect/cell-words';
import { mentions } from '../../../files/detect/words';
import { folded } from '../../../files/grid/sheet';
import type { MEANINGS } from '../layout/layout';

type Status = (typeof MEANINGS.status)[number];

interface Guess {
  meaning?: Status;
  sure: boolean;
}

const ENDINGS = ['surrender', 'death', 'lapse', 'maturity', 'otherEnd'] as const;
const [saysPaidUp, saysEnded, saysUndone] = [hasWordFor('paidUp'), hasWordFor(...ENDINGS), hasWordFor('undone')];
const IN_FORCE = new RegExp(`^(${wordsFor('inForce')})( ?[-(]? ?premium paying\\)?)?$`);

/** What the words say when each is taken alone. */
function statusNamed(code: string): Status | undefined {
  if (saysPaidUp(code) || code === 'rpu') return 'paid-up';
  if (saysEnded(code)) return 'ended';
  return IN_FORCE.test(code) ? 'in-force' : undefined;
}

/** Beside a word of ending, these say that the policy has not ended: "In force after claim", "Belum jatuh tempo". */
const UNDOING = [
  new RegExp(`^(${wordsFor('inForce')})\\b(?!.*(${wordsFor('paidUp')}))`),
  new RegExp(`\\b(${wordsFor('not')}).?(yet )?(${wordsFor('paidUp', ...ENDINGS)})`),
];
const KNOWN_WORDS = wholeWords('inForce', 'paidUp', ...ENDINGS, 'besideStatus');
const BESIDE_SECTION = wholeWords('besideSection');
const isNoSection = hasWordFor('notASection');
const isYes = isWordFor('yes');
const isNo = isWordFor('no');

/** Any other code is not taken for in force, since that would put every unknown exit into the total. */
const CODES: [Status, (code: string) => boolean][] = [
  ['paid-up', isWordFor('paidUpCode')],
  ['ended', isWordFor('endedCode')],
  ['in-force', isWordFor('inForceCode')],
];

function statusIn(code: string): Status | undefined {
  const status = statusNamed(code);
  return status && (saysUndone(code) || UNDOING.some((words) => words.test(code))) ? 'in-force' : status;
}

/** The status that a line such as "LAPSED POLICIES" or "B. Polis aktif" gives to the rows under it. */
export function statusOfSection(line: string): Status | undefined {
  const words = folded(line)
    .replace(/^(\w|[ivx]+)[.)] /, '')
    .replace(BESIDE_SECTION, '')
    .replace(/[:*=()]|^[- ]+|[- ]+$/g, '')
    .trim();
  return words.split(/ +/).length <= 4 && !/\d/.test(words) && !isNoSection(words) ? statusIn(words) : undefined;
}

/** Under a heading such as "Lapsed", yes is that status, and no is in force. */
export function flagged(code: string, heading: string): Guess | undefined {
  const meaning = statusIn(folded(heading));
  if (!meaning || meaning === 'in-force') return undefined;
  if (isYes(code)) return { meaning, sure: false };
  return code === '' || isNo(code) ? { meaning: 'in-force', sure: false } : undefined;
}

export function guessStatus(code: string): Guess {
  const meaning = statusIn(code);
  if (meaning) return { meaning, sure: statusNamed(code) === meaning && !/[a-z]/.test(code.replace(KNOWN_WORDS, '')) };
  return { meaning: code === '' ? 'in-force' : CODES.find(([, test]) => test(code))?.[0], sure: false };
}

/** The end of the policy, or of its premiums. */
export const namesEnding = (code: string): boolean => (statusIn(folded(code)) ?? 'in-force') !== 'in-force';
export const namesStatus = (code: string): boolean => statusIn(folded(code)) !== undefined;

/** Whether a column is plainly of the policy's own status: most of its codes are statuses, or answer a heading such as "Lapsed". */
export const areStatuses = (heading: string, codes: string[]): boolean =>
  !mentions(heading, 'elsewhere') &&
  codes.filter((code) => namesStatus(code) || flagged(folded(code), heading)).length > codes.length / 2;
