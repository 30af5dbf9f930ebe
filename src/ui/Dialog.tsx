import { useId, type ReactNode } from 'react';
import { IconButton } from './buttons';
import { useSay } from './hooks';
import { uiText } from './text';

function show(dialog: HTMLDialogElement | null): () => void {
  const opener = document.activeElement;
  dialog?.showModal();
  if (!dialog?.classList.contains('wide')) dialog?.querySelector<HTMLElement>('input[type=text], textarea')?.focus();
  return () =>
    void setTimeout(() => opener instanceof HTMLElement && document.activeElement === document.body && opener.focus());
}

export function Dialog({
  title,
  onClose,
  wide,
  children,
}: {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  const say = useSay(uiText);
  return (
    <dialog
      ref={show}
      className={wide ? 'wide' : undefined}
      aria-labelledby={id}
      onClose={({ target, currentTarget }) => target === currentTarget && onClose()}
    >
      <div className="bar">
        <h2 id={id}>{title}</h2>
        <IconButton name="close" label={say('close')} onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}
