import type { ReactNode } from 'react';
import { tableTemplate } from '../files/templates';
import { pasteTable, uploadTable } from '../state/stage';
import { phrasebook } from '../text/phrases';
import { LinkButton } from './buttons';
import { FileButton, saveCsv } from './files';
import { useLanguage } from './hooks';
import { PasteButton } from './PasteButton';
import { uiText } from './text';

const text = phrasebook({
  upload: ['Upload table', 'Unggah tabel'],
  title: ['Paste a table', 'Tempel tabel'],
  file: ['Mortality table template', 'Templat tabel mortalitas'],
});

/** The ways to bring a mortality table. `isBrief` leaves all but the upload to the place for tables. */
export function TableUploadButtons({ isBrief }: { isBrief?: boolean }): ReactNode {
  const language = useLanguage();
  const say = text(language);
  return (
    <div className="row links">
      <FileButton quiet label={say('upload')} onFile={uploadTable} />
      {!isBrief && <PasteButton title={say('title')} onPaste={(cells) => void pasteTable(cells)} />}
      {!isBrief && (
        <LinkButton
          label={uiText(language)('template')}
          onClick={() => saveCsv(say('file'), tableTemplate(language))}
        />
      )}
    </div>
  );
}
