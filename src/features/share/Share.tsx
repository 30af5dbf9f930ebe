import { useState, type ReactNode } from 'react';
import { openScenario } from '../../state/open-scenario';
import { backupItems } from '../../ui/backup-items';
import { Button } from '../../ui/buttons';
import { mayExport } from '../../ui/export-guard';
import { pickFile } from '../../ui/files';
import { useLanguage, useSay } from '../../ui/hooks';
import { Menu } from '../../ui/Menu';
import { lazyPart } from '../../ui/Part';
import { uiText } from '../../ui/text';
import { addScreenToLecture, saveScenario, saveWorkbook, soundModel } from './actions';
import { text } from './text';

const ShareDialog = lazyPart(() => import('./ShareDialog'));

export function ShareButton(): ReactNode {
  const say = useSay(text);
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button className="quiet" label={say('share')} onClick={() => setOpen(mayExport())} />
      {open && <ShareDialog onClose={() => setOpen(false)} />}
    </>
  );
}

const WordDialog = lazyPart(() => import('./WordDialog'));

export function ExportMenu(): ReactNode {
  const [toWord, setToWord] = useState(false);
  const language = useLanguage();
  const say = text(language);
  const items = [
    { label: say('workbook'), run: () => void saveWorkbook() },
    { label: say('word'), run: () => setToWord(soundModel() !== undefined) },
    { label: say('print'), run: () => void (mayExport() && setTimeout(print)) },
    { label: uiText(language)('addToLecture'), run: addScreenToLecture },
    { label: say('save'), run: saveScenario },
    { label: say('open'), run: () => pickFile((file) => void openScenario(file)) },
  ];
  return (
    <>
      <Menu label={say('export')} items={() => [...items, ...backupItems(language)]} />
      {toWord && <WordDialog onClose={() => setToWord(false)} />}
    </>
  );
}
