/** Files in and out. */
import { useState, type ReactNode } from 'react';
import type { Value } from '../files/csv';
import { usePreferences } from '../state/preferences';
import { mayExport } from './export-guard';
import { Icon } from './Icon';

export function FileButton({
  label,
  onFile,
  onFiles,
  quiet,
}: {
  label: string;
  onFile?: (file: File) => void;
  /** In place of `onFile`, to choose several. */
  onFiles?: (files: File[]) => void;
  quiet?: boolean;
}): ReactNode {
  return (
    <label className={quiet ? 'button link' : 'button'}>
      <Icon name="upload" />
      {label}
      <input
        type="file"
        multiple={onFiles !== undefined}
        className="unseen"
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          if (files[0]) onFile?.(files[0]);
          onFiles?.(files);
          target.value = '';
        }}
      />
    </label>
  );
}

/** Opens the browser's own picker, as a menu's item must. */
export function pickFile(onFile: (file: File) => void, accept = '.json,application/json'): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  input.onchange = () => void (input.files?.[0] && onFile(input.files[0]));
  input.click();
}

/** Takes a file that is dropped on it. The innermost zone wins. */
export function DropZone({
  onFile,
  className = '',
  children,
}: {
  onFile: (file: File) => void;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const [over, setOver] = useState(false);
  return (
    <div
      className={`${className} ${over ? 'dropping' : ''}`}
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes('Files')) return;
        setOver(!event.isDefaultPrevented());
        event.preventDefault();
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false);
        const [file] = event.dataTransfer.files;
        if (!file || event.isDefaultPrevented()) return;
        event.preventDefault();
        onFile(file);
      }}
    >
      {children}
    </div>
  );
}

export function download(title: string, extension: string, content: BlobPart): void {
  if (mayExport()) saveBlob(title, extension, content);
}

/** For a file that holds no figure of the work in hand. */
export function saveBlob(title: string, extension: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.download = `${
    title
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 80) || 'reserve-explorer'
  }.${extension}`;
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Writes rows so that a spreadsheet in the user's language opens them rightly. */
export function saveCsv(title: string, rows: Value[][]): void {
  const { language } = usePreferences.getState();
  void import('../files/csv').then(({ csvFile, delimited }) =>
    download(title, 'csv', csvFile(delimited(rows, language))),
  );
}
