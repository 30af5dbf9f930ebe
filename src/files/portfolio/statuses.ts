/** What words say of a policy's status: in a cell, in a heading, or in the line over a section. */
import { folded } from '../grid/sheet';
import type { MEANINGS } from './layout';

type Status = (typeof MEANINGS.status)[number];

interface Guess {
  meaning: Status;
  sure: boolean;
}

const STATUS_WORDS: [Status, RegExp][] = [
  ['paid-up', /paid.?up|bebas premi|^rpu$/],
  [
    'ended',
    /laps|surr?ender|dead|death|died|deceased|claim|klaim|matur|expir|cancel|terminat|void|closed|forfeit|inactive|not (in.?force|active|taken)|batal|tebus|meninggal|wafat|habis|berakhir|jatuh tempo|kadaluw?arsa|(tidak|non|tdk).?(aktif|berlaku)|putus/,
  ],
  ['in-force', /^(in.?force|active|aktif|berlaku|berjalan|live|premium paying)( ?[-(]? ?premium paying\)?)?$/],
];

/** Beside a word of ending, these say that the policy has not ended: "Claim declined", "Partial surrender", "Belum jatuh tempo". */
const UNDOING = [
  /^(in.?force|active|aktif|berlaku)\b(?!.*(paid.?up|bebas premi))/,
  /\b(not?|non|never|un|pre|belum|tidak|tanpa|bukan).?(yet )?(laps|surr|claim|klaim|matur|expir|cancel|termin|batal|jatuh|habis|berakhir|paid.?up)/,
  /partial|sebagian|reject|declin|denied|tolak|tahapan|disab|cacat|waiver|reinstated|revived|pulih|to date/,
];
/** Words that leave a status as sure as it was. */
const PLAIN =
  /^(paid|up|paidup|reduced|bebas|premi|premium|paying|rpu|laps\w*|surr?ender\w*|dead|death|died|deceased|claim\w*|klaim|matur\w*|expir\w*|cancel\w*|terminat\w*|void\w*|closed|forfeit\w*|inactive|not|in|force|inforce|active|taken|(di)?batal(kan)?|(di)?tebus|meninggal|dunia|wafat|habis|kontrak|berakhir|jatuh|tempo|kadaluw?arsa|tidak|non|tdk|(non)?aktif|berlaku|berjalan|live|putus|policy|polis|full|by|on|due|to|of)$/;

function statusIn(code: string): Status | undefined {
  const status = STATUS_WORDS.find(([, words]) => words.test(code))?.[0];
  return status && UNDOING.some((words) => words.test(code)) ? 'in-force' : status;
}

/** The status that a line such as "LAPSED POLICIES" or "B. Polis aktif" gives to the rows under it. */
export function statusOfSection(line: string): Status | undefined {
  const words = folded(line)
    .replace(/^(\w|[ivx]+)[.)] /, '')
    .replace(/\b(polic(y|ies)|polis|business|contracts?|list of|daftar|status|yang)\b|[:*=()]|^[- ]+|[- ]+$/g, '')
    .trim();
  return words.split(/ +/).length <= 4 && !/\d|total|jumlah|excl|tanpa|termasuk/.test(words)
    ? statusIn(words)
    : undefined;
}

/** Under a heading such as "Lapsed", yes is that status, and no is in force. */
export function flagged(code: string, heading: string): Guess | undefined {
  const meaning = statusIn(folded(heading));
  if (!meaning || meaning === 'in-force') return undefined;
  if (/^(y|ya|yes|1|true|x|v)$/.test(code)) return { meaning, sure: false };
  return /^(n|no|t|tidak|0|false|)$/.test(code) ? { meaning: 'in-force', sure: false } : undefined;
}

export function guessStatus(code: string): Guess {
  const meaning = statusIn(code);
  const agreed = STATUS_WORDS.find(([, words]) => words.test(code))?.[0] === meaning;
  if (meaning) return { meaning, sure: agreed && (code.match(/[a-z]+/g) ?? []).every((word) => PLAIN.test(word)) };
  if (/^(p|pu|pup|bp|lunas|fully.?paid)$/.test(code)) return { meaning: 'paid-up', sure: false };
  return {
    meaning: /^([lskdmctxenb0]|lp|sr|dt|dth|mt|no|false|tidak)$/.test(code) ? 'ended' : 'in-force',
    sure: false,
  };
}

/** The end of the policy, or of its premiums. */
export const namesEnding = (code: string): boolean => (statusIn(folded(code)) ?? 'in-force') !== 'in-force';
export const namesStatus = (code: string): boolean => statusIn(folded(code)) !== undefined;
