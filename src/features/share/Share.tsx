import { lazy, Suspense, useState, type ComponentType, type ReactNode } from 'react';
import { attempt } from '../../engine/problem';
import { parseScenario } from '../../engine/schema';
import { tablesOf } from '../../state/document';
import { isUsers } from '../../state/library';
import { addressOf } from '../../state/link';
import { useStore, useView } from '../../state/store';
import { tableName } from '../../text/describe';
import { Refusal } from '../../ui/blocks';
import { Dialog } from '../../ui/Dialog';
import { Checkbox } from '../../ui/fields/controls';
import { useLanguage, useSay } from '../../ui/hooks';
import { LinkField } from '../../ui/LinkField';
import { Menu } from '../../ui/Menu';
import { openScenario, saveBook, saveScenario, saveWorkbook, soundModel } from './actions';
import type { ChartsProps } from './WordDialog';
import { text } from './text';

function ShareDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [language, document] = [useLanguage(), useStore((store) => store.document)];
  const say = text(language);
  const [withRates, setWithRates] = useState(false);
  const names = [
    ...new Set(tablesOf(document).flatMap((table) => (isUsers(table) ? `"${tableName(table, language)}"` : []))),
  ];
  const link = attempt(() => parseScenario(document.scenario) && addressOf(document, withRates));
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
        <LinkField label={say('link')} link={link.value} onCopied={onClose} />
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
      <button type="button" className="quiet" onClick={() => setOpen(true)}>
        {say('share')}
      </button>
      {open && <ShareDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function chooseScenario(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json,application/json' });
  input.onchange = () => void (input.files?.[0] && openScenario(input.files[0]));
  input.click();
}

const WordDialog = lazy(() => import('./WordDialog'));

/** `charts` draws the charts that go into Word. */
export function ExportMenu({ charts }: { charts: ComponentType<ChartsProps> }): ReactNode {
  const [toWord, setToWord] = useState(false);
  const say = useSay(text);
  const ofBook = useView('tab') === 'portfolio';
  const items = [
    ofBook ? { label: say('bookWorkbook'), run: saveBook } : { label: say('workbook'), run: () => void saveWorkbook() },
    ...(ofBook ? [] : [{ label: say('word'), run: () => setToWord(soundModel() !== undefined) }]),
    { label: say('print'), run: () => void setTimeout(print) },
    { label: say('save'), run: saveScenario },
    { label: say('open'), run: chooseScenario },
  ];
  return (
    <>
      <Menu label={say('export')} items={() => items} />
      {toWord && (
        <Suspense>
          <WordDialog Charts={charts} onClose={() => setToWord(false)} />
        </Suspense>
      )}
    </>
  );
}
