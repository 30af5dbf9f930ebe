import type { Model } from '../../engine/model';
import { MOST_CASES } from '../../engine/named-case';
import { valueCases } from '../../files/case-tables';
import { writeWorkbook } from '../../files/workbook/write-workbook';
import { casesIn, hasCases } from '../../state/cases';
import { useLibrary } from '../../state/library';
import { currentDocument } from '../../state/store';
import type { Language } from '../../text/numbers';
import { download } from '../../ui/files';
import { text } from './text';

/** Heavy: load it lazily. */
export function saveWorkbookOf(model: Model, language: Language): void {
  const document = currentDocument();
  const { duration, closedAt } = document.view;
  const cases = hasCases(document)
    ? casesIn(document, model, useLibrary.getState().tables, language).slice(0, MOST_CASES)
    : [];
  const bytes = writeWorkbook(model, language, {
    durations: duration === undefined ? [] : [Math.min(duration, model.contract.lastYear)],
    cases: valueCases(cases, language, closedAt),
  });
  download(text(language)('reserves'), 'xlsx', bytes);
}
