import type { ReactNode } from 'react';
import { parseLayout, writeLayout, type Layout } from '../../../book/read/layout/layout';
import { bookText } from '../../../book/words';
import { attemptAsync } from '../../../engine/problem';
import { readBlob } from '../../../files/read-blob';
import { readJson } from '../../../files/read-json';
import { dismiss, tell, tellRefusal } from '../../../state/messages';
import { valuation } from '../../../state/valuation';
import { LinkButton } from '../../../ui/buttons';
import { FileButton, saveBlob } from '../../../ui/files';
import { useSay } from '../../../ui/hooks';
import { uiText } from '../../../ui/text';
import { setLayout, type Book } from '../book';
import { text } from './text';

/** The offer to undo lasts only while starting afresh is the latest step. */
function startAfresh(book: Book): void {
  const layout: Layout = {};
  setLayout(book, layout);
  const action = { label: uiText.later('undo'), run: valuation.undo };
  const stop = valuation.useStore.subscribe(({ document }, { document: before }) => {
    if (before.layout !== layout && document.layout === layout)
      return tell({ topic: 'layout', kind: 'note', text: text.later('afresh'), action });
    if (valuation.useStore.getState().past.at(-1)?.layout === book.layout) return undefined;
    dismiss('layout');
    return stop();
  });
}

async function openLayout(book: Book, saved: File): Promise<void> {
  const layout = await attemptAsync(async () => parseLayout(readJson(await readBlob(saved))));
  if (layout.ok) setLayout(book, layout.value);
  else tellRefusal('layout', layout.cause);
}

export function LayoutButtons({ book }: { book: Book }): ReactNode {
  const [say, words] = [useSay(text), useSay(bookText)];
  return (
    <div className="row">
      <LinkButton
        label={say('saveLayout')}
        onClick={() => saveBlob(words('layout'), 'json', writeLayout(book.setup.layout))}
      />
      <FileButton quiet label={say('openLayout')} onFile={(saved) => void openLayout(book, saved)} />
      <LinkButton label={say('forget')} onClick={() => startAfresh(book)} />
    </div>
  );
}
