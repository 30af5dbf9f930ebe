import type { ReactNode } from 'react';
import { tell } from '../../state/messages';
import { openScenario } from '../../state/open-scenario';
import { backupItems } from '../../ui/backup-items';
import { mayExport } from '../../ui/export-guard';
import { pickFile } from '../../ui/files';
import { useLanguage } from '../../ui/hooks';
import { Menu } from '../../ui/Menu';
import { openSavedValuation, useBook } from './book';
import { text } from './text';

/** The valuation's own Export menu. */
export default function ValuationMenu(): ReactNode {
  const language = useLanguage();
  const say = text(language);
  const withTotals = (name: 'workbook' | 'valuation') => (): void => {
    const { exports, loading } = useBook.getState();
    if (!mayExport()) return;
    if (exports && !loading) exports[name]();
    else tell({ topic: 'export', kind: 'note', text: text.later('noTotals') });
  };
  return (
    <Menu
      label={say('export')}
      items={() => [
        { label: say('workbook'), run: withTotals('workbook') },
        { label: say('print'), run: () => void (mayExport() && setTimeout(print)) },
        { label: say('saveValuation'), run: withTotals('valuation') },
        { label: say('openValuation'), run: () => pickFile((file) => void openSavedValuation(file)) },
        { label: say('openScenario'), run: () => pickFile((file) => void openScenario(file)) },
        ...backupItems(language),
      ]}
    />
  );
}
