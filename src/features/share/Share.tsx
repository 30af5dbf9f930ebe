import { useId, useState, type ReactNode } from 'react';
import { attempt } from '../../engine/problem';
import { parseScenario } from '../../engine/schema';
import { tablesOf } from '../../state/document';
import { isUsers } from '../../state/library';
import { writeLink } from '../../state/link';
import { useStore, useView } from '../../state/store';
import { tableName } from '../../text/describe';
import { Refusal } from '../../ui/blocks';
import { Dialog } from '../../ui/Dialog';
import { Checkbox, FieldLabel } from '../../ui/fields/controls';
import { copyText } from '../../ui/files';
import { useLanguage, useSay } from '../../ui/hooks';
import { Menu } from '../../ui/Menu';
import { openScenario, saveBook, saveScenario, saveWorkbook } from './actions';
import { text } from './text';

function ShareDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [id, language, document] = [useId(), useLanguage(), useStore((store) => store.document)];
  const say = text(language);
  const [withRates, setWithRates] = useState(false);
  const names = [
    ...new Set(tablesOf(document).flatMap((table) => (isUsers(table) ? `"${tableName(table, language)}"` : []))),
  ];
  const link = attempt(
    () => parseScenario(document.scenario) && `${location.href.split('#')[0]}#${writeLink(document, withRates)}`,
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
        <>
          <div className="field words">
            <FieldLabel id={id} label={say('link')} />
            <input id={id} type="text" readOnly value={link.value} onFocus={({ target }) => target.select()} />
          </div>
          {['127.0.0.1', 'localhost'].includes(location.hostname) && <p className="aside">{say('local')}</p>}
          <div className="row actions">
            <button type="button" className="primary" onClick={() => void copyText(link.value).then(onClose)}>
              {say('copy')}
            </button>
          </div>
        </>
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

export function ExportMenu(): ReactNode {
  const say = useSay(text);
  const ofBook = useView('tab') === 'portfolio';
  const items = [
    ofBook ? { label: say('bookWorkbook'), run: saveBook } : { label: say('workbook'), run: () => void saveWorkbook() },
    { label: say('print'), run: () => void setTimeout(print) },
    { label: say('save'), run: saveScenario },
    { label: say('open'), run: chooseScenario },
  ];
  return <Menu label={say('export')} items={() => items} />;
}
