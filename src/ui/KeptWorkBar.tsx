import type { ReactNode } from 'react';
import { writeJson } from '../files/scenario-file';
import type { KeptWorks, Titled } from '../state/kept-works';
import { tell } from '../state/messages';
import { openScenario } from '../state/open-scenario';
import { goTo } from '../state/places';
import { asGesture, endGesture } from '../state/work';
import { phrasebook } from '../text/phrases';
import { backupItems } from './backup-items';
import { LinkButton } from './buttons';
import { pickFile, saveBlob } from './files';
import { useLanguage, useSay, useUndoOf } from './hooks';
import { Menu, type MenuItem } from './Menu';
import { uiText } from './text';

const text = phrasebook({
  back: ['‹ Teaching', '‹ Pengajaran'],
  title: ['Title', 'Judul'],
  untitled: ['Untitled', 'Tanpa judul'],
  file: ['File', 'Berkas'],
  new: ['Start a new one', 'Buat yang baru'],
  save: ['Save as a file', 'Simpan sebagai berkas'],
  open: ['Open a file', 'Buka berkas'],
  delete: ['Delete this one', 'Hapus yang ini'],
  deleted: ['"{{title}}" was deleted.', '"{{title}}" telah dihapus.'],
  others: ['Your others', 'Milik Anda yang lain'],
});

interface Props<Item> {
  works: KeptWorks<Item>;
  item: Item;
  start: () => Item;
  /** What its file holds. */
  saved: () => object;
  children?: ReactNode;
}

/** The title of a lecture or a homework set, and the ways to keep, open and leave it. */
export function KeptWorkBar<Item extends Titled>({ works, item, start, saved, children }: Props<Item>): ReactNode {
  const [say, language] = [useSay(text), useLanguage()];
  const all = works.useAll();
  useUndoOf(works.work);
  const title = item.title.trim() || say('untitled');
  function remove(): void {
    works.remove(item);
    goTo({ place: 'teaching' });
    tell({
      topic: `deleted ${item.id}`,
      kind: 'note',
      text: text.later('deleted', { title }),
      action: { label: uiText.later('undo'), run: () => works.open(item) },
    });
  }
  const items = (): MenuItem[] => [
    { label: say('new'), run: () => works.open(start()) },
    {
      label: say('save'),
      run: () => saveBlob(title, 'json', writeJson(saved())),
    },
    { label: say('open'), run: () => pickFile((file) => void openScenario(file)) },
    { label: say('delete'), run: remove },
    ...all
      .filter(({ id }) => id !== item.id)
      .map((other) => ({
        group: say('others'),
        label: other.title.trim() || say('untitled'),
        run: () => works.open(other),
      })),
    ...backupItems(language),
  ];
  return (
    <div className="row work-bar" onBlur={endGesture}>
      <LinkButton label={say('back')} onClick={() => goTo({ place: 'teaching' })} />
      <input
        type="text"
        aria-label={say('title')}
        placeholder={say('title')}
        maxLength={120}
        value={item.title}
        onChange={({ target }) => asGesture('title', () => works.edit({ title: target.value } as Partial<Item>))}
      />
      {children}
      <Menu label={say('file')} items={items} />
    </div>
  );
}
