import { useState, type ReactNode } from 'react';
import type { Cause } from '../engine/problem';
import { phrasebook } from '../text/phrases';
import { wordProblem } from '../text/problems';
import { LinkButton, MainButton } from './buttons';
import { Dialog } from './Dialog';
import { TextArea } from './fields/controls';
import { useLanguage, useSay } from './hooks';

const text = phrasebook({
  paste: ['Paste', 'Tempel'],
  cells: ['Cells copied from a spreadsheet', 'Sel yang disalin dari Excel'],
  read: ['Read these cells', 'Baca sel ini'],
});

export function PasteButton({
  title,
  label,
  help,
  onPaste,
}: {
  title: string;
  label?: string;
  help?: string;
  /** A refusal that it returns is shown at the cells, which stay to be mended. */
  onPaste: (cells: string) => Cause | undefined;
}): ReactNode {
  const say = useSay(text);
  const [pasting, setPasting] = useState(false);
  const [cells, setCells] = useState('');
  const [[refused, setRefused], language] = [useState<Cause>(), useLanguage()];
  function read(): void {
    const cause = onPaste(cells);
    setRefused(cause);
    setPasting(cause !== undefined);
  }
  return (
    <>
      <LinkButton label={label ?? say('paste')} onClick={() => setPasting(true)} />
      {pasting && (
        <Dialog title={title} onClose={() => setPasting(false)}>
          {help && <p className="aside">{help}</p>}
          <TextArea
            label={say('cells')}
            value={cells}
            error={refused && wordProblem(refused, language)}
            onChange={(to) => (setCells(to), setRefused(undefined))}
            rows={10}
          />
          <div className="row actions">
            <MainButton label={say('read')} disabled={cells.trim() === ''} onClick={read} />
          </div>
        </Dialog>
      )}
    </>
  );
}
