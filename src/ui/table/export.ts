import { csvFile, delimited, type Value } from '../../files/csv';
import type { Language } from '../../text/numbers';
import { copyText, download } from '../files';

export function exportTable(title: string, rows: Value[][], language: Language, to: 'csv' | 'clipboard'): void {
  if (to === 'csv') download(title, 'csv', csvFile(delimited(rows, language)));
  else void copyText(delimited(rows, language, '\t'));
}
