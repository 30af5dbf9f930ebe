import type { ReactNode } from 'react';
import type { Outcome } from '../../engine/problem';
import { LinkButton } from '../../ui/buttons';
import { download } from '../../ui/files';
import { useSay } from '../../ui/hooks';
import type { Watch } from '../../ui/slices';
import { useRunning } from '../../ui/use-running';
import { text } from './text';

interface Props {
  label: string;
  fileName: string;
  write: (watch: Watch) => Promise<Outcome<Blob>>;
}

/** A CSV that the book's worker writes. */
export function Download({ label, fileName, write }: Props): ReactNode {
  const { progress, run } = useRunning(useSay(text)('writing'));
  const save = (): void => void run(write).then((file) => file && download(fileName, 'csv', file));
  return progress || <LinkButton label={label} onClick={save} />;
}
