import { useState, type ReactNode } from 'react';
import { phrasebook } from '../text/phrases';
import { Dialog } from './Dialog';
import { TextArea } from './fields/controls';
import { useLanguage, useSay } from './hooks';
import type { Cause } from '../engine/problem';
import { wordProblem } from '../text/problems';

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
      <button type="button" className="link" onClick={() => setPasting(true)}>
        {label ?? say('paste')}
      </button>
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
            <button type="button" className="primary" disabled={cells.trim() === ''} onClick={read}>
              {say('read')}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
