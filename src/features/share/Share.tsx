import { lazy, Suspense, useState, type ReactNode } from 'react';
import { attempt } from '../../engine/problem';
import { parseScenario } from '../../engine/schema';
import { tablesOf } from '../../state/document';
import { isUsers, ownersOf } from '../../state/library';
import { addressOf, writeLink } from '../../state/link';
import { openScenario } from '../../state/open-scenario';
import { useStore } from '../../state/store';
import { tableName } from '../../text/describe';
import { backupItems } from '../../ui/backup-items';
import { Refusal } from '../../ui/blocks';
import { Dialog } from '../../ui/Dialog';
import { mayExport } from '../../ui/export-guard';
import { Checkbox } from '../../ui/fields/controls';
import { pickFile } from '../../ui/files';
import { useLanguage, useSay } from '../../ui/hooks';
import { LinkField } from '../../ui/LinkField';
import { Menu } from '../../ui/Menu';
import { uiText } from '../../ui/text';
import { addScreenToLecture, saveScenario, saveWorkbook, soundModel } from './actions';
import { text } from './text';

const EmbedDialog = lazy(() => import('./EmbedDialog'));

function ShareDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [language, document] = [useLanguage(), useStore((store) => store.document)];
  const say = text(language);
  const [withRates, setWithRates] = useState(false);
  const [isEmbedding, setEmbedding] = useState(false);
  const history = document.view.fit?.own;
  const names = [
    ...new Set(tablesOf(document).flatMap((table) => (isUsers(table) ? `"${tableName(table, language)}"` : []))),
    ...(history?.history ? [`"${history.name}"`] : []),
  ];
  const pairs = ownersOf(tablesOf(document)).filter(({ parts }) => parts.length > 1);
  const link = attempt(() => parseScenario(document.scenario) && addressOf(writeLink(document, withRates, pairs)));
  if (isEmbedding)
    return (
      <Suspense>
        <EmbedDialog document={document} onClose={onClose} />
      </Suspense>
    );
  return (
    <Dialog title={say('share')} onClose={onClose}>
      <p>{say('about')}</p>
      {names.length > 0 && (
        <div>
          <Checkbox label={say('withRates', { names: names.join(', ') })} checked={withRates} onChange={setWithRates} />
          <p className="aside">{say(withRates ? 'included' : 'named')}</p>
        </div>
      )}
      {link.ok ? (
        <LinkField label={say('link')} link={link.value} onCopied={onClose}>
          <button type="button" onClick={() => setEmbedding(true)}>
            {say('embed')}
          </button>
        </LinkField>
      ) : (
        <Refusal cause={link.cause} />
      )}
    </Dialog>
  );
}

export function ShareButton(): ReactNode {
  const say = useSay(text);
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="quiet" onClick={() => setOpen(mayExport())}>
        {say('share')}
      </button>
      {open && <ShareDialog onClose={() => setOpen(false)} />}
    </>
  );
}

const WordDialog = lazy(() => import('./WordDialog'));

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
      {toWord && (
        <Suspense>
          <WordDialog onClose={() => setToWord(false)} />
        </Suspense>
      )}
    </>
  );
}
