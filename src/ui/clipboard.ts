/** Copying. It must start within the user's own click, so nothing here is loaded lazily. */
import { cellText, type Value } from '../files/cell-text';
import { tell } from '../state/messages';
import { usePreferences } from '../state/preferences';
import { mayExport } from './export-guard';
import { uiText } from './text';

/** The old command works on plain http too, where the clipboard's own interface is absent. Safari needs a selection for it. */
function byCommand(text: string, html?: string): boolean {
  let copied = false;
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    if (html) event.clipboardData?.setData('text/html', html);
    copied = event.clipboardData !== null;
  };
  const mark = (document.querySelector('dialog[open]') ?? document.body).appendChild(
    Object.assign(document.createElement('span'), { textContent: '.' }),
  );
  getSelection()?.selectAllChildren(mark);
  document.addEventListener('copy', fill);
  const allowed = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  mark.remove();
  return allowed && copied;
}

/** Says whether it worked, to the user too. */
export async function copy(text: string, html?: string): Promise<boolean> {
  if (!mayExport()) return false;
  let copied = byCommand(text, html);
  if (!copied && isSecureContext)
    copied = await navigator.clipboard.writeText(text).then(
      () => true,
      () => false,
    );
  tell({ topic: 'copy', kind: copied ? 'brief' : 'error', text: uiText.later(copied ? 'copied' : 'notCopied') });
  return copied;
}

/** Word takes the table as it is shown. Excel, Calc and Sheets each find the unrounded number in an attribute of their own. */
export function copyTable(values: Value[][], shown: Value[][] = values): void {
  const { language } = usePreferences.getState();
  const table = Object.assign(document.createElement('table'), { border: '1', cellSpacing: '0' });
  values.forEach((cells, index) => {
    const row = table.insertRow();
    cells.forEach((value, column) => {
      const cell = row.appendChild(document.createElement(index === 0 ? 'th' : 'td'));
      cell.textContent =
        typeof value === 'number' ? String(shown[index][column]).replace('−', '-') : cellText(value, language);
      if (typeof value !== 'number') return;
      for (const [name, content] of Object.entries({
        align: 'right',
        'x:num': value,
        sdval: value,
        sdnum: '1033;',
        'data-sheets-value': JSON.stringify({ 1: 3, 3: value }),
      }))
        cell.setAttribute(name, String(content));
    });
  });
  const text = values
    .map((row) => `${row.map((value) => cellText(value, language).replace(/[\t\r\n]+/g, ' ')).join('\t')}\r\n`)
    .join('');
  void copy(
    text,
    `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><meta charset="utf-8">${table.outerHTML}</html>`,
  );
}
