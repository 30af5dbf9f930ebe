import { useState, type ReactNode } from 'react';
import { phrasebook } from '../text/phrases';
import { Dialog } from './Dialog';
import { TextArea } from './fields/controls';
import { useSay } from './hooks';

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
  onPaste: (cells: string) => void;
}): ReactNode {
  const say = useSay(text);
  const [pasting, setPasting] = useState(false);
  const [cells, setCells] = useState('');
  return (
    <>
      <button type="button" className="link" onClick={() => setPasting(true)}>
        {label ?? say('paste')}
      </button>
      {pasting && (
        <Dialog title={title} onClose={() => setPasting(false)}>
          {help && <p className="aside">{help}</p>}
          <TextArea label={say('cells')} value={cells} onChange={setCells} rows={10} />
          <div className="row actions">
            <button
              type="button"
              className="primary"
              disabled={cells.trim() === ''}
              onClick={() => (setPasting(false), onPaste(cells))}
            >
              {say('read')}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
