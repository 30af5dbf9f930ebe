/** Messages that float over the page. */
import { create } from 'zustand';
import type { Cause } from '../engine/problem';
import { phrasebook, type Words } from '../text/phrases';
import { wordWithName } from '../text/problems';

export interface Message {
  /** A new message replaces any other on the same topic. */
  topic: string;
  /** A `brief` one goes by itself. */
  kind: 'brief' | 'note' | 'error';
  text: Words;
  details?: Words[];
  action?: { label: Words; run: () => void };
}

export const useMessages = create<{ messages: Message[] }>(() => ({ messages: [] }));

export const dismiss = (topic: string): void =>
  useMessages.setState(({ messages }) => ({ messages: messages.filter((message) => message.topic !== topic) }));

export function tell(message: Message): void {
  dismiss(message.topic);
  useMessages.setState(({ messages }) => ({ messages: [...messages, message] }));
}

const text = phrasebook({ unchanged: ['Nothing was changed.', 'Tidak ada yang diubah.'] });

export function tellRefusal(topic: string, cause: Cause, more: Partial<Message> = {}): void {
  tell({
    topic,
    kind: 'error',
    text: (language) => wordWithName(cause, language),
    details: [text.later('unchanged')],
    ...more,
  });
}
