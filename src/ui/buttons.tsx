import type { ComponentProps, ReactNode } from 'react';
import { Icon, type IconName } from './Icon';

type Props = ComponentProps<'button'> & { label: ReactNode };

/** Unlike the browser's own, it does not submit the form that it stands in. */
export function Button({ label, ...props }: Props): ReactNode {
  return (
    <button type="button" {...props}>
      {label}
    </button>
  );
}

/** The button that takes the user onwards. */
export const MainButton = (props: Props): ReactNode => <Button className="primary" {...props} />;

/** A button that looks like a link. */
export const LinkButton = (props: Props): ReactNode => <Button className="link" {...props} />;

/** A link that adds a part to a form. */
export const AddButton = ({ label, ...props }: Props): ReactNode => (
  <LinkButton
    label={
      <>
        <span aria-hidden="true">+</span> {label}
      </>
    }
    {...props}
  />
);

export function IconButton({ name, label, ...props }: Props & { name: IconName; label: string }): ReactNode {
  return <Button className="quiet square" aria-label={label} title={label} label={<Icon name={name} />} {...props} />;
}
