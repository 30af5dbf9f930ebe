import { mayBeCleared } from '../state/lasting-storage';
import type { Language } from '../text/numbers';
import { phrasebook } from '../text/phrases';
import { pickFile, saveBlob } from './files';
import type { MenuItem } from './Menu';

const text = phrasebook({
  group: ['Kept in this browser', 'Data di peramban ini'],
  unsafe: ['Kept in this browser, which may clear it', 'Data di peramban ini, yang dapat terhapus'],
  backUp: ['Save a backup (ZIP)', 'Simpan salinan (ZIP)'],
  restore: ['Restore from a backup', 'Pulihkan dari salinan'],
});

/** The end of each Export menu. */
export function backupItems(language: Language): MenuItem[] {
  const say = text(language);
  const group = say(mayBeCleared() ? 'unsafe' : 'group');
  const save = (content: Blob): void => saveBlob('Reserve Explorer backup', 'zip', content);
  const restore = (file: File): void => void import('../state/backup').then(({ restoreBackup }) => restoreBackup(file));
  return [
    {
      group,
      label: say('backUp'),
      run: () => void import('../state/backup').then(({ backUp }) => backUp(save)),
    },
    { group, label: say('restore'), run: () => pickFile(restore, '.zip,application/zip') },
  ];
}
