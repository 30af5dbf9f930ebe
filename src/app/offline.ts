import { registerSW } from 'virtual:pwa-register';
import { flushAddress } from '../state/address';
import { tell } from '../state/messages';
import { text } from './text';

/** The service worker keeps every part of the page. A new version waits until the user asks for it. */
export function workOffline(): void {
  function takeUpdate(): void {
    flushAddress();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    void update();
  }
  const update = registerSW({
    onNeedRefresh: () =>
      tell({
        topic: 'update',
        kind: 'note',
        text: (language) => text(language)('update'),
        action: { label: (language) => text(language)('updateNow'), run: takeUpdate },
      }),
  });
}
