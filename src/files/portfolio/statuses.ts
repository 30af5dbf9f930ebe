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

const statusIn = (code: string): Status | undefined => STATUS_WORDS.find(([, words]) => words.test(code))?.[0];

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
  if (meaning) return { meaning, sure: !/pending|proses|waiver|reinstat|pulih|\b(no|tanpa|belum)\b/.test(code) };
  if (/^(p|pu|pup|bp)$/.test(code)) return { meaning: 'paid-up', sure: false };
  return { meaning: /^([lskdmctxenb0]|lp|sr|no|false|tidak)$/.test(code) ? 'ended' : 'in-force', sure: false };
}

export const namesStatus = (code: string): boolean => statusIn(folded(code)) !== undefined;
