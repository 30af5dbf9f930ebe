import { useRef, type ReactNode } from 'react';
import { glossary, type GlossaryKey } from './glossary';
import { useSay } from './hooks';
import { Icon } from './Icon';
import { Rich } from './Rich';
import { uiText } from './text';
import { usePopup } from './use-popup';

/** A term's one-line explanation, behind a small button. */
export function Hint({ about }: { about: GlossaryKey }): ReactNode {
  const line = useSay(glossary)(about);
  const say = useSay(uiText);
  const anchor = useRef<HTMLButtonElement>(null);
  const { open, setOpen, popup } = usePopup(anchor);
  return (
    <>
      <button
        ref={anchor}
        type="button"
        className="hint"
        aria-label={say('explain')}
        aria-description={line}
        aria-expanded={open}
        title={line}
        onClick={() => setOpen(!open)}
      >
        <Icon name="info" />
      </button>
      {open && (
        <span ref={popup} popover="manual" role="note" className="popup note">
          <Rich>{line}</Rich>
        </span>
      )}
    </>
  );
}
