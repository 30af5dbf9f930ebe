import { useState, type ReactNode } from 'react';
import { tableTemplate } from '../files/templates';
import { pasteTable, uploadTable } from '../state/stage';
import { phrasebook } from '../text/phrases';
import { Dialog } from './Dialog';
import { TextArea } from './fields/controls';
import { FileButton, sendTable } from './files';
import { useLanguage } from './hooks';
import { uiText } from './text';

const text = phrasebook({
  upload: ['Upload table', 'Unggah tabel'],
  paste: ['Paste', 'Tempel'],
  title: ['Paste a table', 'Tempel tabel'],
  cells: ['Cells copied from a spreadsheet', 'Sel yang disalin dari lembar kerja'],
  read: ['Read these cells', 'Baca sel ini'],
  file: ['Mortality table template', 'Templat tabel mortalitas'],
});

/** The ways to bring a mortality table. */
export function TableUploadButtons(): ReactNode {
  const language = useLanguage();
  const say = text(language);
  const [pasting, setPasting] = useState(false);
  const [cells, setCells] = useState('');
  return (
    <div className="row links">
      <FileButton quiet label={say('upload')} onFile={uploadTable} />
      <button type="button" className="link" onClick={() => setPasting(true)}>
        {say('paste')}
      </button>
      <button type="button" className="link" onClick={() => sendTable(say('file'), tableTemplate(language), 'csv')}>
        {uiText(language)('template')}
      </button>
      {pasting && (
        <Dialog title={say('title')} onClose={() => setPasting(false)}>
          <TextArea label={say('cells')} value={cells} onChange={setCells} rows={10} />
          <div className="row actions">
            <button
              type="button"
              className="primary"
              disabled={cells.trim() === ''}
              onClick={() => (setPasting(false), pasteTable(cells))}
            >
              {say('read')}
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
