/** What the page listens to on the window as a whole. */
import { flushSync } from 'react-dom';
import { tell } from '../state/messages';
import { currentPlace, stepHistory } from '../state/places';
import { usePreferences } from '../state/preferences';
import { pasteTable, setStage } from '../state/stage';
import { currentDocument } from '../state/store';
import { text } from './text';

export function followPreferences(): void {
  const apply = (): void => {
    const { language, theme = '' } = usePreferences.getState();
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = theme;
  };
  apply();
  usePreferences.subscribe(apply);
}

const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.matches('textarea, input[type=text], dialog *');

export function listenToWindow(): void {
  addEventListener('keydown', (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key) || isTyping(event)) return;
    event.preventDefault();
    stepHistory(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  });
  // Cells pasted outside any field are a mortality table, except on the tabs that take other kinds of data.
  addEventListener('paste', (event) => {
    const cells = event.clipboardData?.getData('text/plain') ?? '';
    if (
      !isTyping(event) &&
      /\d[^]*[\n\t][^]*\d/.test(cells.slice(0, 2000)) &&
      currentPlace() === 'explorer' &&
      !['interest', 'check'].includes(currentDocument().view.tab)
    )
      pasteTable(cells);
  });
  addEventListener('beforeprint', () => flushSync(() => setStage({ printing: true })));
  addEventListener('afterprint', () => setStage({ printing: false }));
  addEventListener('vite:preloadError', () => tell({ topic: 'load', kind: 'error', text: text.later('notLoaded') }));
}
