import { Component, lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { Button } from './buttons';
import { useSay } from './hooks';
import { uiText } from './text';

function Broken(): ReactNode {
  const say = useSay(uiText);
  return (
    <div className="refusal" role="alert">
      <p>{say('broken')}</p>
      <Button label={say('reload')} onClick={() => location.reload()} />
    </div>
  );
}

interface Props {
  children: ReactNode;
  /** A part that failed is tried again when this changes. */
  retry?: unknown;
}

/** A part of the page that may load late, and whose failure leaves the rest standing. */
export class Part extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidUpdate(before: Props): void {
    if (this.state.failed && before.retry !== this.props.retry) this.setState({ failed: false });
  }

  override render(): ReactNode {
    return this.state.failed ? <Broken /> : <Suspense>{this.props.children}</Suspense>;
  }
}

/** A component that is loaded when it is first shown, as a part of its own. */
export function lazyPart<Given extends object>(
  load: () => Promise<{ default: ComponentType<Given> }>,
): ComponentType<Given> {
  const Loaded = lazy(load) as ComponentType<Given>;
  return (given) => (
    <Part retry={given}>
      <Loaded {...given} />
    </Part>
  );
}
