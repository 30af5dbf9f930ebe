/** Backing up what the browser keeps, and restoring it. A restore adds; it replaces only when the user says so. */
import { attemptAsync } from '../engine/problem';
import { parseSet } from '../homework/set';
import { phrasebook } from '../text/phrases';
import { readBackup, writeBackup, type Backup } from './backup-file';
import { homeworkSets } from './homework';
import { useRestored } from './keeping';
import { keepBook, lookInStorage, recallBook, recordOfBook, type Stored } from './kept-book';
import { lectures, parseLecture } from './lectures';
import { saveTable, useLibrary } from './library';
import { tell, tellRefusal, type Message } from './messages';
import { layoutKey, rememberedLayouts, rememberLayout } from './remembered-layouts';
import { valuation } from './valuation';

const text = phrasebook({
  nothing: [
    'This browser keeps no table, layout, book, lecture or homework yet, so there is nothing to back up.',
    'Belum ada tabel, susunan kolom, portofolio, kuliah, atau tugas yang tersimpan di peramban ini, jadi tidak ada yang perlu disalin.',
  ],
  backedUp: ['The backup is saved.', 'Salinan telah disimpan.'],
  restored: ['The backup is restored.', 'Salinan telah dipulihkan.'],
  teaching: ['Lectures: {{lectures}}. Homework sets: {{sets}}.', 'Kuliah: {{lectures}}. Tugas: {{sets}}.'],
  counts: ['Tables: {{tables}}. Layouts: {{layouts}}.', 'Tabel: {{tables}}. Susunan kolom: {{layouts}}.'],
  book: [
    'The kept book "{{name}}", with its policies and its valuation.',
    'Portofolio tersimpan "{{name}}", beserta data polis dan valuasinya.',
  ],
  notKept: [
    '"{{name}}" is open but not kept on this computer, so it is not in the backup.',
    '"{{name}}" sedang dibuka tetapi tidak disimpan di komputer ini, jadi tidak ikut disalin.',
  ],
  differs: [
    'This browser has other versions of these, and they were left as they are:',
    'Peramban ini menyimpan versi lain dari data berikut, dan data itu tidak diubah:',
  ],
  replace: ["Replace them with the backup's", 'Ganti dengan isi salinan'],
  changedElsewhere: [
    '"{{name}}" was not restored, because another tab has just changed the kept book. Restore the backup again.',
    '"{{name}}" tidak dipulihkan, karena tab lain baru saja mengubah portofolio tersimpan. Pulihkan salinan sekali lagi.',
  ],
  noRoom: [
    'The browser could not keep "{{name}}": its storage is full or switched off.',
    'Peramban tidak dapat menyimpan "{{name}}": penyimpanannya penuh atau dimatikan.',
  ],
});

async function keptNow(): Promise<Backup> {
  const tables = useLibrary.getState().tables.filter(({ deleted }) => !deleted);
  return {
    tables,
    layouts: rememberedLayouts(),
    book: (await recallBook()).book,
    lectures: lectures.useAll.getState(),
    homework: homeworkSets.useAll.getState(),
  };
}

const isEmpty = ({ book, ...lists }: Backup): boolean =>
  Object.values(lists).every(({ length }) => length === 0) && !book;

function contentsOf({ tables, layouts, book, lectures, homework }: Backup): Message['text'][] {
  const lines: Message['text'][] = [];
  if (tables.length + layouts.length > 0)
    lines.push(text.later('counts', { tables: tables.length, layouts: layouts.length }));
  if (lectures.length + homework.length > 0)
    lines.push(text.later('teaching', { lectures: lectures.length, sets: homework.length }));
  if (book) lines.push(text.later('book', { name: book.file.name }));
  return lines;
}

export async function backUp(save: (content: Blob) => void): Promise<void> {
  const kept = await keptNow();
  const { file } = valuation.inputs();
  const details = contentsOf(kept);
  if (file && (file.name !== kept.book?.file.name || file.size !== kept.book.file.size))
    details.push(text.later('notKept', { name: file.name }));
  if (!isEmpty(kept)) save(new Blob([await writeBackup(kept)], { type: 'application/zip' }));
  tell({
    topic: 'backup',
    kind: 'note',
    text: text.later(isEmpty(kept) ? 'nothing' : 'backedUp'),
    details,
  });
}

/** Parts a backup into what the browser lacks and what it keeps in another version. What it already has is in neither. */
function compare(backup: Backup, kept: Backup, stored?: Stored): Record<'absent' | 'different', Backup> {
  const [absent, different]: Backup[] = [0, 1].map(() => ({ tables: [], layouts: [], lectures: [], homework: [] }));
  const sideOf = (ours: unknown, theirs: unknown): Backup | undefined =>
    ours === undefined ? absent : JSON.stringify(ours) === JSON.stringify(theirs) ? undefined : different;
  for (const table of backup.tables) {
    const ours = kept.tables.find(({ id }) => id === table.id);
    sideOf(ours && [ours.name, table.recipes && ours.recipes], [table.name, table.recipes])?.tables.push(table);
  }
  for (const each of backup.layouts) {
    const ours = kept.layouts.find(({ headings }) => layoutKey(headings) === layoutKey(each.headings));
    sideOf(ours?.layout, each.layout)?.layouts.push(each);
  }
  for (const each of backup.lectures) {
    const ours = kept.lectures.find(({ id }) => id === each.id);
    sideOf(ours && parseLecture(ours), each)?.lectures.push(each);
  }
  for (const each of backup.homework) {
    const ours = kept.homework.find(({ id }) => id === each.id);
    sideOf(ours && parseSet(ours), each)?.homework.push(each);
  }
  // A stored book that cannot be read is another version too, and is not replaced unasked.
  const side = backup.book && sideOf(kept.book ? recordOfBook(kept.book) : stored, recordOfBook(backup.book));
  if (side) side.book = backup.book;
  return { absent, different };
}

/** Says whether all of it could be kept. */
async function put({ tables, layouts, book, ...teaching }: Backup, over?: Stored): Promise<boolean> {
  teaching.lectures.forEach(lectures.put);
  teaching.homework.forEach(homeworkSets.put);
  tables.forEach(saveTable);
  for (const { headings, layout } of layouts.toReversed()) rememberLayout(headings, layout, true);
  if (!book) return true;
  const result = await keepBook(book, over?.stamp);
  if (typeof result !== 'string') useRestored.setState((count) => count + 1);
  else {
    const fault = result === 'changedElsewhere' ? result : 'noRoom';
    tell({ topic: 'backup', kind: 'error', text: text.later(fault, { name: book.file.name }) });
  }
  return typeof result !== 'string';
}

export async function restoreBackup(file: Blob): Promise<void> {
  const outcome = await attemptAsync(async () => readBackup(new Uint8Array(await file.arrayBuffer())));
  if (!outcome.ok) return tellRefusal('backup', outcome.cause);
  const stored = await lookInStorage();
  const { absent, different } = compare(outcome.value, await keptNow(), stored);
  if (!(await put(absent))) return;
  const done: Message = {
    topic: 'backup',
    kind: 'note',
    text: text.later('restored'),
    details: contentsOf(outcome.value),
  };
  if (isEmpty(different)) return tell(done);
  tell({
    ...done,
    details: [text.later('differs'), ...contentsOf(different)],
    action: {
      label: text.later('replace'),
      run: () => void put(different, stored).then((isKept) => isKept && tell(done)),
    },
  });
}
