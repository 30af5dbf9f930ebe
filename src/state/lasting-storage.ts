/** A browser may clear what a page keeps, unless it agrees not to. Safari does so after seven days without a visit. */
import * as v from 'valibot';
import { phrasebook } from '../text/phrases';
import { tell, useMessages, type Message } from './messages';
import { keep, recall } from './web-storage';

const text = phrasebook({
  refused: [
    'This browser may clear what it keeps, when space is short or after days without a visit. The Export menu saves a backup.',
    'Peramban ini dapat menghapus data yang tersimpan jika ruang menipis atau halaman lama tidak dibuka. Buat salinannya melalui menu Ekspor.',
  ],
});

let answer: Promise<boolean> | undefined;

/** Asks once in a visit, and gives whether the browser agreed. */
export function askToLast(): Promise<boolean> {
  return (answer ??= Promise.resolve()
    .then(() => navigator.storage.persist())
    .catch(() => false)
    .then((granted) => (keep('localStorage', 'may-be-cleared', !granted), granted)));
}

export const mayBeCleared = (): boolean => recall('localStorage', 'may-be-cleared', v.boolean()) === true;

/** Most browsers refuse a site that is new to them, so a refusal is said only once. It joins any note on what was just kept. */
export async function askAndSay(): Promise<void> {
  if ((await askToLast()) || recall('localStorage', 'refusal-said', v.literal(true))) return;
  keep('localStorage', 'refusal-said', true);
  const words: Message['text'] = text.later('refused');
  const latest = useMessages.getState().messages.at(-1);
  if (latest?.kind === 'note') tell({ ...latest, details: [...(latest.details ?? []), words] });
  else tell({ topic: 'lasting', kind: 'note', text: words });
}
