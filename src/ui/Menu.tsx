import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { Icon, type IconName } from './Icon';
import { usePopup } from './use-popup';

export interface MenuItem {
  label: string;
  run: () => void;
  /** The heading that it stands under. */
  group?: string;
  /** Makes it a tick box, which leaves the menu open. */
  checked?: boolean;
}

/** The arrow, Home and End keys move the focus among the container's buttons. Returns the button that it moved to. */
export function rove(event: KeyboardEvent<HTMLElement>, back: string, forward: string): HTMLButtonElement | undefined {
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  const at = buttons.findIndex((button) => button === document.activeElement);
  const to = { [back]: at - 1, [forward]: (at + 1) % buttons.length, Home: 0, End: -1 }[event.key];
  if (to === undefined) return undefined;
  event.preventDefault();
  buttons.at(to)?.focus();
  return buttons.at(to);
}

/** With an `icon`, the button shows only that. `items` is called when the menu opens. */
export function Menu({ label, icon, items }: { label: string; icon?: IconName; items: () => MenuItem[] }): ReactNode {
  const anchor = useRef<HTMLButtonElement>(null);
  const { open, setOpen, popup } = usePopup(anchor);
  const choose = ({ run, checked }: MenuItem): void => {
    if (checked === undefined) {
      setOpen(false);
      anchor.current?.focus();
    }
    run();
  };
  return (
    <>
      <button
        ref={anchor}
        type="button"
        className={icon ? 'quiet square' : 'quiet'}
        aria-haspopup="menu"
        aria-expanded={open}
        aria-label={icon && label}
        title={icon && label}
        onClick={() => setOpen(!open)}
      >
        {!icon && label}
        <Icon name={icon ?? 'down'} />
      </button>
      {open && (
        <div
          ref={popup}
          popover="manual"
          role="menu"
          aria-label={label}
          className="popup menu"
          onKeyDown={(event) => rove(event, 'ArrowUp', 'ArrowDown')}
        >
          {items().map((item, index, all) => (
            <button
              key={index}
              data-group={item.group === all[index - 1]?.group ? undefined : item.group}
              type="button"
              role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
              aria-checked={item.checked}
              tabIndex={index === 0 ? 0 : -1}
              onClick={() => choose(item)}
            >
              {item.checked !== undefined && <Icon name="check" />}
              {item.label}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
