import { registerSW } from 'virtual:pwa-register';
import { flushAddress } from '../state/address';
import { tell } from '../state/messages';
import { text } from './text';

/** The service worker keeps every part of the page. A new version waits until the user asks for it. */
export function workOffline(): void {
  async function takeUpdate(): Promise<void> {
    flushAddress();
    const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
    // Another tab may have taken the update already.
    if (!waiting) return location.reload();
    // A tab on its first visit may have no controller to change, so it watches the worker itself.
    waiting.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
    return update();
  }
  function offer(): void {
    tell({
      topic: 'update',
      kind: 'note',
      text: text.later('update'),
      action: { label: text.later('updateNow'), run: () => void takeUpdate() },
    });
  }
  const update = registerSW({
    onNeedRefresh: offer,
    // Only the tab that asks is reloaded: another may hold a book.
    onNeedReload: offer,
  });
  // A tab in the background can miss the new version's wait, and first learn of it when it takes over.
  if (!('serviceWorker' in navigator)) return;
  let controlled = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    if (controlled) offer();
    controlled = true;
  });
}
